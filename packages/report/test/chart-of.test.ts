import { followedIn } from "@shipwhen/planner/wording";
import { beforeAll, describe, expect, it } from "vitest";
import { chartOf, chartToSvg } from "../src/index";
import {
  analyze,
  analyzeQuickly,
  document,
  drawn,
  falling,
  figures,
  HOSTILE,
  historyOf,
  near,
  PATIENCE,
  paper,
  readProject,
  withAdvice,
} from "./support";

const COSTED = [
  "readiness",
  "chanceTrack",
  "adviceTrack",
  "fieldTesting",
  "conventional",
  "cost",
  "surface",
  "utility",
  "frontier",
  "sensitivity",
];
const FOUND = 124;

describe("the charts of a history with the team's figures", () => {
  let analysis;
  beforeAll(async () => {
    analysis = await analyzeQuickly({
      history: historyOf(falling),
      assumptions: { figures: { ...figures, due: 11 } },
    });
  }, PATIENCE);

  it("draw the running total, and the forecast on top of it", () => {
    const chart = drawn("outlook", analysis);
    const totals = [0, 30, 54, 74, 88, 97, 109, 116, 120, 123, 124];
    const ahead = (part) => [
      [10, FOUND],
      ...analysis.forecast.steps.map((step) => [step.time, FOUND + step[part]]),
    ];
    expect(analysis.forecast.newFaults.median).toBeGreaterThan(3);
    expect(chart.paths("found")).toEqual([near(totals.map((total, week) => [week, total]))]);
    expect(chart.paths("forecast")).toEqual([near(ahead("median"))]);
    expect(chart.paths("range")).toEqual([near([...ahead("high"), ...ahead("low").reverse()])]);
  });

  it("mark now, the promise and the advice, each at its time", () => {
    const { release, stopWindow } = followedIn(analysis.plan.advice);
    const chart = drawn("outlook", analysis);
    const timeOf = (name) =>
      chart.milestones().find(({ text }) => text.toLowerCase().includes(name)).time;
    expect(stopWindow.to).toBeGreaterThan(stopWindow.from + 1);
    expect(["now", "due", "release"].map(timeOf)).toEqual(near([10, 11, release], 0.02));
    expect([chart.bars("stop")[0][0]]).toEqual(near([stopWindow.to], 0.02));
  });

  it("name a stop that lies far off at the edge, and keep their scale", () => {
    const { plan } = analysis;
    const advice = { ...plan.advice, due: null, stopWindow: { from: 900, to: 900 } };
    const chart = drawn("outlook", { ...analysis, plan: { ...plan, advice } });
    expect(chart.milestones().at(-1)).toEqual({ text: "Stop testing → week 900", time: null });
    expect(chart.valuesAt(900, 0)[0]).toBeLessThan(1.1 * analysis.forecast.to);
  });

  it("draw the chance that testing has stopped paying by each date", () => {
    const { byDate, target, by50, by85 } = analysis.plan.advice.ready;
    const chart = drawn("readiness", analysis);
    expect(byDate.length).toBeGreaterThan(3);
    expect(chart.dots("dates")).toEqual(
      near(
        byDate.map(({ time, chance }) => [time, chance]),
        0.01,
      ),
    );
    expect(chart.dots("promised")).toEqual(near([[11, target.chance]], 0.01));
    expect(chart.milestones().map(({ time }) => time)).toEqual(
      near([...new Set([11, by50.time, by85.time])], 0.01),
    );
  });

  it("leave that chance out while open bugs hold the release", () => {
    const held = withAdvice(analysis, { summary: { status: "at-risk", reasons: ["in-the-way"] } });
    expect(chartOf("readiness", held)).toBeNull();
  });

  it("mark only the first step of a long slip", () => {
    const due = { ...analysis.plan.advice.due, closeBecause: null, holdUntilTime: 13 };
    const flags = drawn(
      "outlook",
      withAdvice(analysis, { due, release: 18, action: "wait" }),
    ).milestones();
    expect(flags.map(({ text }) => text)).toEqual([
      "Now week 10",
      "Due week 11",
      "Look again week 13",
    ]);
  });

  it("draw the bugs of each week, and regroup uneven periods into equal ones", () => {
    const heights = (some) =>
      drawn("pace", some)
        .bars("found")
        .map(([, count]) => count);
    const observed = [0.5, 1, 1.2, 4, 5.5, 9].map((time, at) => ({ time, value: at + 1 }));
    expect(heights(analysis)).toEqual(near(falling));
    expect(heights({ ...analysis, timeline: { ...analysis.timeline, observed } })).toEqual(
      near([3, 2, 1]),
    );
  });

  it("draw the status of each week on its own row", () => {
    const statuses = ["on-track", "blocked", "at-risk"];
    const steps = analysis.track.steps.map((step, at) => ({
      ...step,
      summary: { status: statuses[at], reasons: at > 0 ? ["in-the-way"] : [] },
    }));
    const chart = drawn("statusTrack", { ...analysis, track: { ...analysis.track, steps } });
    expect(statuses.flatMap(chart.dots)).toEqual(
      near(
        [
          [8, 2],
          [9, 0],
          [10, 1],
        ],
        0.01,
      ),
    );
    expect(chart.readouts()[1]).toBe("Data up to week 9. Blocked. Bugs are in the way");
  });

  it("read out each week, as one tab stop that starts at now", () => {
    const chart = drawn("outlook", analysis);
    const { median, low, high } = analysis.forecast.newFaults;
    const inputs = [...chart.svg.querySelectorAll("input")];
    expect(chart.readouts()).toContain("Week 3. Found so far: 74");
    expect(chart.readouts().at(-1)).toContain(
      `Forecast total: ${FOUND + median} (${FOUND + low} to ${FOUND + high}). New from now: ${median} (${low} to ${high})`,
    );
    expect(new Set(inputs.map((input) => input.getAttribute("name"))).size).toBe(1);
    expect(chart.svg.querySelector("[checked]").getAttribute("aria-label")).toBe(
      "Week 10. Found so far: 124",
    );
    expect(drawn("outlook", analysis).svg.querySelector("input").getAttribute("name")).not.toBe(
      inputs[0].getAttribute("name"),
    );
  });

  it("draw the fit, the trend and the backtest from the analysis", () => {
    const { timeline, backtest, plan } = analysis;
    const xy = (points) => points.map(({ time, value }) => [time, value]);
    const trend = drawn("trend", analysis);
    const trials = drawn("backtest", analysis);
    expect(drawn("history", analysis).paths("fit")).toEqual(
      [timeline.fitted, ...timeline.classic].map(({ points }) => near(xy(points))),
    );
    expect(timeline.classic).toHaveLength(2);
    expect(trend.paths("laplace")).toEqual([near(xy(timeline.laplace), 0.02)]);
    expect([trend.paths("threshold")[0][0][1]]).toEqual(
      near([plan.evidence.trend.threshold], 0.02),
    );
    expect(backtest.cuts.length).toBeGreaterThan(1);
    expect(trials.dots("actual")).toEqual(
      near(backtest.cuts.map(({ found }, at) => [at, FOUND - found])),
    );
    expect(trials.dots("forecast")).toEqual(
      near(backtest.cuts.map(({ forecast }, at) => [at, forecast.median])),
    );
  });

  it("draw how the forecast and the advice moved", () => {
    const { steps } = analysis.track;
    const advice = drawn("adviceTrack", analysis);
    expect(drawn("forecastTrack", analysis).paths("forecast")).toEqual([
      near(
        steps.map(({ time, escapes }) => [time, escapes.median]),
        0.1,
      ),
    ]);
    const along = (value, tolerance) => [
      near(
        steps.map((step) => [step.time, value(step)]),
        tolerance,
      ),
    ];
    expect(advice.paths("release")).toEqual(along(({ release }) => release, 0.1));
    expect(advice.paths("stopTesting")).toEqual(along(({ stopWindow }) => stopWindow.to, 0.1));
    expect(drawn("chanceTrack", analysis).paths("chance")).toEqual(
      along(({ due }) => due.chance, 0.01),
    );
  });

  it("put an earlier step's advice on today's axis, and break the line where there was none", () => {
    const [first, second, third] = analysis.track.steps;
    const steps = [{ ...first, offset: 2 }, { ...second, release: null, stopWindow: null }, third];
    const chart = drawn("adviceTrack", { ...analysis, track: { ...analysis.track, steps } });
    expect(chart.paths("release")).toEqual([
      near([[8, first.release + 2]]),
      near([[10, third.release]]),
    ]);
  });

  it("refuse a name or a width that can't be used", () => {
    expect(() => chartOf("lineup", analysis)).toThrow(/lineUp/);
    expect(() => chartOf("outlook", analysis.plan)).toThrow(/analysis\.plan/);
    expect(() => chartOf("outlook", analysis).draw({ width: Number.NaN, document })).toThrow(
      /width/,
    );
  });
});

describe("with no cost figures", () => {
  it("no chart shows the placeholders' plan, and the promise is still marked", async () => {
    const { surface, frontier, sensitivity } = await analyze({ assumptions: paper });
    const quick = await analyzeQuickly({
      history: historyOf(falling),
      assumptions: { figures: { due: 12 } },
    });
    const analysis = { ...quick, surface, frontier, sensitivity };
    expect(analysis.plan.policies.fieldTesting.feasible).toBe(true);
    expect(COSTED.filter((id) => chartOf(id, analysis))).toEqual([]);
    expect(
      drawn("outlook", analysis)
        .milestones()
        .map(({ text }) => text),
    ).toEqual(["Now week 10", "Due week 12"]);
  });

  it("a past release is marked as a fact", async () => {
    const analysis = await analyzeQuickly({
      history: historyOf(falling),
      assumptions: { released: 6 },
    });
    expect(
      drawn("outlook", analysis)
        .milestones()
        .map(({ text }) => text),
    ).toEqual(["Released week 6", "Now week 10"]);
  });
});

describe("the charts of a project with several releases", () => {
  let analysis;
  beforeAll(async () => {
    analysis = await analyzeQuickly(await readProject({}));
  }, PATIENCE);

  it("line every release up on its date, under this one's forecast", () => {
    const { releases, forecast } = analysis.timeline.lineUp;
    const chart = drawn("lineUp", analysis);
    const lines = releases.map(({ points }) =>
      near(points.map(({ weeks, faults }) => [weeks, faults])),
    );
    expect([...chart.paths("other"), ...chart.paths("found")]).toEqual(lines);
    expect(chart.dots("today")).toEqual(near([[-3, 136]]));
    expect(chart.paths("forecast")).toEqual([
      near(forecast.map(({ weeks, median }) => [weeks, median])),
    ]);
    expect(
      [...chart.svg.querySelectorAll('[data-mark="name"]')].map((name) => name.textContent).sort(),
    ).toEqual(["3.0", "3.1", "3.2", "3.3", "3.4", "3.5"]);
  });

  it("end on the same forecast as the lead chart", () => {
    const [lead, lined] = ["outlook", "lineUp"].map(
      (id) => drawn(id, analysis).paths("forecast")[0].at(-1)[1],
    );
    expect([lined]).toEqual(near([lead], 1));
  });

  it("set faults found against faults fixed", () => {
    const { periods } = analysis.plan.evidence.backlog;
    const chart = drawn("backlog", analysis);
    for (const name of ["found", "fixed"])
      expect(chart.bars(name).map(([, height]) => height)).toEqual(
        near(
          periods.map((period) => period[name]),
          0.05,
        ),
      );
    expect(chart.readouts().at(-1)).toBe("Only 5 days, up to 24 Apr. Found: 3. Fixed: 8");
    const fills = [...chart.svg.querySelectorAll('[data-mark="found"]')].map((bar) =>
      bar.getAttribute("fill"),
    );
    expect(fills.indexOf("none")).toBe(periods.length - 1);
  });

  it("in brief, keep to the 13 weeks on either side of the day", () => {
    const { svg, valuesAt } = chartOf("lineUp", analysis).draw({
      width: 900,
      document,
      brief: true,
    });
    const end = svg.querySelector('[data-mark="forecast"]').getAttribute("d").split("L").at(-1);
    const [weeks, count] = valuesAt(...end.split(" ").map(Number));
    const { forecast } = analysis.timeline.lineUp;
    expect(weeks).toBeCloseTo(13, 1);
    expect(count).toBeGreaterThan(forecast.findLast((point) => point.weeks <= 13).median - 1);
    expect(count).toBeLessThan(forecast.find((point) => point.weeks >= 13).median + 1);
  });

  it("replay each release", () => {
    expect(drawn("backtest", analysis).dots("actual")).toEqual(
      near(analysis.backtest.releases.map(({ actual }, at) => [at, actual])),
    );
  });
});

describe("the charts of the paper's scenario", () => {
  let analysis;
  beforeAll(async () => {
    analysis = await analyze({ assumptions: paper });
  }, PATIENCE);

  it("mark the paper's optimum, and the reader's own pick", () => {
    const surface = drawn("surface", analysis, 900, { release: 20, stopTesting: 60 });
    expect(surface.dots("best")).toEqual(near([[9.584, 47.182]], 0.05));
    expect(surface.dots("pick")).toEqual(near([[20, 60]], 0.05));
    expect(drawn("utility", analysis).dots("best")).toEqual(
      near(
        [
          [9.584, 0.759],
          [48.362, 0.727],
        ],
        0.01,
      ),
    );
  });

  it("stack the faults by who finds them, with users' finds after testing on top", () => {
    const chart = drawn("fieldTesting", analysis);
    const points = analysis.timeline.phases.fieldTesting;
    const topOf = (phase) => chart.paths(phase)[0][points.length - 1][1];
    const { postTesting } = points.at(-1);
    expect(postTesting).toBeGreaterThan(20);
    expect(["inHouse", "fieldTesters", "fieldUsers", "postTesting"].map(topOf)).toEqual(
      near([40, 104, 129, 129 + postTesting], 1),
    );
  });

  it("draw each cost, the frontier and the strongest influence", () => {
    const { plan, frontier, sensitivity } = analysis;
    const costs = Object.values(plan.policies).flatMap(({ costs: { extra: _, ...parts } }) =>
      Object.values(parts),
    );
    const cheapest = frontier.points.filter(({ policy }) => policy === "conventional");
    expect(
      drawn("cost", analysis)
        .bars("bars")
        .map(([cost]) => cost),
    ).toEqual(near(costs, 30));
    expect(
      drawn("frontier", analysis)
        .paths("conventional")[0]
        .map(([, cost]) => cost),
    ).toEqual(
      near(
        cheapest.map(({ cost }) => cost),
        200,
      ),
    );
    const [{ label, high }] = sensitivity.influences;
    const shift = Number((high.release - sensitivity.base.release).toPrecision(2));
    expect(drawn("sensitivity", analysis).readouts()[0]).toMatch(
      new RegExp(`^${label}\\. .*Higher: \\+?${shift}$`),
    );
  });

  it("are null where they need a history", () => {
    expect(
      ["outlook", "lineUp", "backlog", "forecastTrack", "history"].filter((id) =>
        chartOf(id, analysis),
      ),
    ).toEqual([]);
  });
});

it("an SVG file is a still picture that keeps users' text as text", async () => {
  const analysis = await analyzeQuickly({ history: historyOf(falling, HOSTILE) });
  const svg = chartToSvg(chartOf("history", analysis), { width: 600, document });
  expect(svg).toMatch(/^<svg [^>]*viewBox="0 0 600 /);
  expect(svg).toContain("&lt;img");
  expect(svg).not.toMatch(/var\(--|<img|<input|foreignObject/i);
});
