import { expect, it } from "vitest";
import { createStudy } from "../src/index";
import { describeAdvice } from "../src/wording";
import { best, codes, exampleText, figures, planOf, project, studyOf } from "./support";

const costs = figures({ testingCost: "9000/week", lateCost: "15000/week" });
const { history } = await project();
const lines = exampleText("project-simulated.csv").trim().split("\n");
const rows = lines.slice(2).map((line) => line.split(","));
const [CREATED, RESOLVED, VERSION] = [5, 6, 7];
const exportOf = (some) => [lines[1], ...some.map((row) => row.join(","))].join("\n");

it("plans with no growth, and takes the planned date for the promised one", async () => {
  const plan = await planOf(studyOf(history, costs));
  expect([plan.evidence.trend.status, plan.status, plan.advice.due.date]).toEqual([
    "no-growth",
    "ok",
    "2026-05-15",
  ]);
  expect(plan.evidence.releases).toEqual({
    version: "3.5",
    date: "2026-05-15",
    isPast: false,
    earlier: ["3.0", "3.1", "3.2", "3.3", "3.4"],
  });
  expect([codes(plan), plan.assumptions["detection.userHazardRatio"]]).toEqual([[], undefined]);
});

it("with no release dates, asks for them and not for the version that was chosen", async () => {
  const { history, warnings } = await project({ releases: undefined });
  const plan = await (await createStudy({ history, warnings })).plan({ ranges: false });
  expect(describeAdvice(plan).find(({ topic }) => topic === "help").remedies).toMatchObject([
    { option: "releases" },
  ]);
});

it("expects more after release where the earlier releases had more", async () => {
  const isLate = (row) => row[VERSION] === "3.4" && row[CREATED] > "2025-11-28";
  const tripled = [
    ...rows,
    ...[1, 2].flatMap((copy) =>
      rows.filter(isLate).map((row) => row.with(0, `${row[0]}${copy}00`)),
    ),
  ];
  const [usual, worse] = await Promise.all(
    [rows, tripled].map(
      async (some) =>
        (await studyOf((await project({}, exportOf(some))).history)).forecast().newFaults.median,
    ),
  );
  expect(worse).toBeGreaterThan(1.2 * usual);
});

it("leans on the built-in prior where there are few releases, and says so", async () => {
  const study = await studyOf((await project({ version: ["3.0"], until: "2024-02-23" })).history);
  expect(study.forecast().warnings).toContainEqual({
    code: "few-releases",
    message: expect.stringMatching(/no earlier release.*built-in prior/),
  });
});

it("changes no answer when anything after the data's end changes", async () => {
  const until = "2025-06-06";
  async function answers(some, table) {
    const { history: cut, warnings } = await project(
      { version: ["3.3"], until },
      exportOf(some),
      table,
    );
    const assumptions = {
      figures: { testingCost: "9k/week", lateCost: "5k/week", escapeCost: "Blocker=30k, other=4k" },
    };
    const study = await createStudy({ history: cut, warnings, assumptions });
    return [
      await study.plan(),
      study.forecast(),
      study.backtest(),
      study.fit(),
      study.gate({ maxOpen: 9, maxRemaining: 99 }),
      study.evaluate({}),
    ];
  }
  const future = rows
    .filter((row) => row[CREATED] > until)
    .map((row, at) => row.with(VERSION, ["3.3", "3.2", "9.9"][at % 3]).with(2, "Blocker"));
  const past = rows
    .filter((row) => row[CREATED] <= until)
    .map((row) => (row[RESOLVED] > until ? row.with(RESOLVED, "2026-04-01") : row));
  const table = exampleText("project-releases.csv");
  const before = await answers(rows, table);
  expect(await answers([...past, ...future], table.replace("2025-11-28", "2025-08-01"))).toEqual(
    before,
  );
  expect(await answers(past, table.replace(/3\.[45],.*\n/g, ""))).toEqual(before);
});

it("replays each release as it would have been forecast on its day", async () => {
  // A ticket that was rejected later still counted on the day, and a replay can't know of it.
  const valid = exportOf(rows.filter((row) => ["Fixed", ""].includes(row[4])));
  const asOf = async (options) => (await project(options, valid)).history;
  const { releases, coverage, cuts } = (await studyOf(await asOf({}))).backtest();
  expect([releases.map(({ earlier }) => earlier), cuts]).toEqual([[0, 1, 2, 3, 4], []]);
  expect(coverage).toBe(releases.filter(({ covered }) => covered).length / 5);
  for (const { version, date, days, forecast, actual, found } of releases.slice(3)) {
    const then = await asOf({ version: [version], until: date });
    const until = new Date(Date.parse(date) + days * 864e5).toISOString().slice(0, 10);
    const later = await asOf({ version: [version], until });
    const total = ({ releases: { current } }) => current.faults.reduce((a, b) => a + b);
    expect((await studyOf(then)).forecast({ within: `${days} days` }).newFaults).toMatchObject(
      forecast,
    );
    expect([found, actual]).toEqual([total(then), total(later) - total(then)]);
  }
});

it("finds in-house what users then don't", async () => {
  const study = await studyOf(history, {
    ...figures({ support: "100 years" }),
    "detection.afterRelease": "split",
  });
  const [planned, later] = ["2026-05-15", "2026-06-12"].map(
    (release) => study.evaluate({ release }).faults,
  );
  expect(later.inHouse - planned.inHouse).toBeGreaterThan(10);
  expect(later.inHouse + later.postTesting).toBeCloseTo(planned.inHouse + planned.postTesting, 2);
});

it("gives one outlook in plan, evaluate and forecast", async () => {
  const study = await studyOf(history, { "figures.due": "2026-05-15" });
  const { afterRelease } = (await planOf(study)).advice;
  expect(study.evaluate({ stopTesting: "2026-12-01" }).afterRelease).toEqual(afterRelease);
  const [before, after] = ["2026-05-15", "2026-06-12"].map(
    (to) => study.forecast({ to }).newFaults.median,
  );
  expect(Math.abs(after - before - afterRelease.median)).toBeLessThanOrEqual(3);
});

it("splits a forecast by severity, in parts that add up", async () => {
  const { newFaults, bySeverity, answer } = (await studyOf(history)).forecast();
  expect(bySeverity.map(({ name }) => name)).toEqual([
    "Blocker",
    "Critical",
    "Major",
    "Minor",
    "Trivial",
  ]);
  expect(bySeverity.reduce((sum, { median }) => sum + median, 0)).toBe(newFaults.median);
  const share = rows.filter((row) => row[2] === "Major").length / rows.length;
  expect(bySeverity[2].median / newFaults.median).toBeCloseTo(share, 1);
  for (const { low, median, high } of bySeverity.slice(1, 4))
    expect([high / median > 0.75 * (newFaults.high / newFaults.median), low < median / 2]).toEqual([
      true,
      true,
    ]);
  expect(answer).toContain(
    `of which ${bySeverity[0].median} Blocker and ${bySeverity[1].median} Critical`,
  );
});

it("keeps the severities in order where this release has none of the worst so far", async () => {
  const mild = rows.filter((row) => row[VERSION] !== "3.5" || row[2] !== "Blocker");
  const { bySeverity } = (await studyOf((await project({}, exportOf(mild))).history)).forecast();
  expect(bySeverity[0]).toMatchObject({
    name: "Blocker",
    median: expect.toSatisfy((count) => count > 0),
  });
});

it("gates on the faults that are in the release's way", async () => {
  const study = await studyOf(history);
  const { evidence, advice } = await planOf(study);
  const { open, periods } = evidence.backlog;
  expect(open).toBe(history.backlog.open.reduce((sum, { faults }) => sum + faults, 0));
  expect(periods.at(-2)).toMatchObject({
    date: "2026-04-19",
    found: history.faults.at(-2),
    fixed: history.backlog.fixed.at(-2),
  });
  const inTheWay = advice.inTheWay.all.open;
  expect(inTheWay).not.toBe(open);
  expect([inTheWay - 1, inTheWay].map((maxOpen) => study.gate({ maxOpen }).passed)).toEqual([
    false,
    true,
  ]);
});

it("plans only the end of testing once the release is past, counting the past as it was", async () => {
  const { history: past } = await project({ version: ["3.4"], until: "2026-01-09" });
  const study = await studyOf(past, figures());
  const plan = await planOf(study);
  expect([plan.advice.action, best(plan).releaseDate]).toEqual(["keep-testing", "2025-11-28"]);
  const { inHouse, fieldTesters, fieldUsers } = study.evaluate({
    stopTesting: "2026-01-09",
  }).faults;
  expect(inHouse + fieldTesters + fieldUsers).toBeCloseTo(plan.evidence.faults, 5);
});

it("gives the same advice by day as by week", async () => {
  const [week, day] = await Promise.all(
    [history, (await project({ period: "day" })).history].map((each) =>
      planOf(studyOf(each, costs)),
    ),
  );
  const { low, median, high } = week.advice.afterRelease;
  expect(day.advice).toMatchObject({
    releaseDate: week.advice.releaseDate,
    afterRelease: { low, median, high },
  });
  expect(
    Math.abs(Date.parse(day.advice.stopTestingDate) - Date.parse(week.advice.stopTestingDate)),
  ).toBeLessThanOrEqual(3 * 864e5);
});

it("lines the releases up on their dates, with the forecast from where this one ends", async () => {
  const analysis = await new Promise((resolve) => {
    const controller = new AbortController();
    const onPartial = (first) => {
      resolve(first);
      controller.abort();
    };
    studyOf(history).then((study) =>
      study.analyze({ onPartial, signal: controller.signal }).catch(() => {}),
    );
  });
  const { releases, forecast } = analysis.timeline.lineUp;
  expect(releases.at(-1).points.at(-1)).toEqual({ weeks: -3, faults: 136 });
  expect([forecast[0].median, forecast.at(-1).median]).toEqual([
    136,
    136 + analysis.forecast.newFaults.median,
  ]);
  expect(releases[0].points.find(({ weeks }) => weeks === 0).faults).toBe(
    (await studyOf(history)).backtest().releases[0].found,
  );
});

it("gives no date for several versions mixed", async () => {
  const { history: mixed, warnings } = await project({ version: undefined });
  const plan = await planOf(
    createStudy({
      history: mixed,
      warnings,
      assumptions: { figures: { testingCost: 1, lateCost: 1, escapeCost: 1 } },
    }),
  );
  expect([plan.answer, plan.advice.missing, plan.advice.release]).toEqual([
    "Choose a version first.",
    ["version"],
    null,
  ]);
});

it.each([
  [
    { "faults.initial": 400, "detection.inHouse": { family: "exponential", rate: 0.01 } },
    "releases-unused",
  ],
  [{ "detection.userHazardRatio": 2 }, "option-unused"],
])("says what %j leaves unused", async (changes, code) => {
  expect(codes((await studyOf(history, changes)).forecast())).toContain(code);
});

it("gives review counts that, once they are in the tracker, give its advice", async () => {
  const { review } = (await planOf(studyOf(history, costs), true)).advice;
  const days = (Date.parse(review.date) - Date.parse("2026-04-24")) / 864e5;
  for (const { faults, action, untilDate } of [review.few, review.many]) {
    const more = Array.from({ length: faults }, (_, at) => {
      const created = new Date(Date.UTC(2026, 3, 24 + Math.ceil(((at + 0.5) * days) / faults)));
      return [
        `NEW-${at}`,
        "Bug",
        "Major",
        "Open",
        "",
        created.toISOString().slice(0, 10),
        "",
        "3.5",
        "",
      ];
    });
    const later = await project({ until: review.date }, exportOf([...rows, ...more]));
    expect((await planOf(studyOf(later.history, costs))).advice).toMatchObject({
      action,
      releaseDate: untilDate,
    });
  }
});

it("does not ship a version early for having no faults yet, and warns of any early release", async () => {
  const table = `${exampleText("project-releases.csv")}3.6,2026-11-01\n`;
  const unstarted = (await project({ version: ["3.6"] }, undefined, table)).history;
  expect((await planOf(studyOf(unstarted, costs))).advice).toMatchObject({
    action: "wait",
    releaseDate: "2026-11-01",
  });
  const early = await planOf(
    studyOf(history, {
      ...figures({ testingCost: "900k/week" }),
      "constraints.earliestRelease": "2026-04-24",
    }),
  );
  expect([early.advice.action, codes(early)]).toEqual(["release", ["before-planned"]]);
});
