import { readHistory } from "@shipwhen/data";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStudy } from "../src/index";
import {
  describeTrack,
  describeTrackTable,
  followedIn,
  trackHeading,
  trackTable,
} from "../src/wording";
import { example, exampleText, paper, weekly } from "./support";

const figures = { testingCost: "2000/week", lateCost: "6000/week", escapeCost: 3000 };
const file = (name) => ({ name, content: exampleText(name) });
const day = (count) => new Date(Date.UTC(2026, 0, 5 + count)).toISOString().slice(0, 10);
const csv = (header, rows) => ({ name: "made.csv", content: [header, ...rows].join("\n") });
const tickets = (rows) =>
  csv(
    "Issue key,Issue Type,Priority,Created",
    rows.map(([at, priority = "Major"], id) => `T-${id},Bug,${priority},${day(at)}`),
  );
/** Days on which faults come ever more slowly. */
const slowing = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => [
    from + Math.floor(-35 * Math.log(1 - at / (count + 6))),
  ]);

async function studyOf(input, options = {}, assumptions = {}) {
  const { history, warnings } = await readHistory(input, options);
  return createStudy({ history, warnings, assumptions });
}
const trackOf = async (history, assumptions, steps = 2) =>
  (await createStudy({ history, assumptions })).track({ steps });
const reasonsIn = ({ sinceLast }) => sinceLast.reasons.map(({ code }) => code);
const textOf = (track) =>
  describeTrack(track)
    .map(({ text }) => text)
    .join(" ");
const adviceIn = ({
  action,
  release,
  releaseDate,
  stopTesting,
  stopTestingDate,
  afterRelease,
}) => ({
  action,
  release,
  releaseDate,
  stopTesting,
  stopTestingDate,
  afterRelease,
});

const tandem = await example("tandem.csv");
const falling = [20, 17, 15, 12, 10, 9, 7, 6, 5, 4];
const releases = { releases: file("project-releases.csv"), version: ["3.5"] };
const byDay = csv(
  "date,faults",
  Array.from({ length: 45 }, (_, at) => `${day(at)},${Math.round(6 * Math.exp(-at / 20))}`),
);
const failures = csv(
  "failure time",
  slowing(40).map(([at], id) => 10 * at + id + 1),
);
const hours = csv(
  "date,hours",
  Array.from({ length: 100 }, (_, at) => `${day(at)},${at % 7 < 5 ? 8 + (at % 3) : 0}`),
);

describe("each step is the plan with the data ended then", () => {
  it.each([
    [
      "a table with the team's figures",
      file("tandem.csv"),
      {},
      { figures: { ...figures, due: 22 } },
    ],
    [
      "a table with the paper's costs",
      file("tandem.csv"),
      {},
      { costs: { effort: 10, delay: 90, fieldUserFix: 900, postTestingFix: 4000 } },
    ],
    ["a table by day", byDay, {}, { figures }],
    ["failure times", failures, {}, {}],
    ["an export", file("jira-simulated.csv"), {}, { figures }],
    ["an export counted by day", file("jira-simulated.csv"), { period: "day" }, {}],
    ["an export counted by month", file("jira-simulated.csv"), { period: "month" }, {}],
    ["an export with a timesheet", tickets(slowing(60)), { effortFile: hours }, {}],
    ["a release table", file("project-simulated.csv"), releases, { figures }],
    [
      "a date that has moved for testing, across the day that was first planned",
      file("project-simulated.csv"),
      { ...releases, firstPlanned: "2026-04-20" },
      { figures },
    ],
    [
      "a promise that is later than the table's date, across that date",
      file("project-simulated.csv"),
      { ...releases, version: ["3.3"], until: "2025-06-23" },
      { figures: { ...figures, due: "2025-07-04" } },
    ],
    [
      "a release that happens",
      file("project-simulated.csv"),
      { ...releases, version: ["3.3"], until: "2025-06-23" },
      {},
    ],
  ])("for %s", async (_, input, options, assumptions) => {
    const { steps } = await (await studyOf(input, options, assumptions)).track({ steps: 2 });
    expect(steps).toHaveLength(2);
    for (const step of steps) {
      const until = step.date ?? String(step.time);
      const plan = await (await studyOf(input, { ...options, until }, assumptions)).plan({
        ranges: false,
        review: step.due !== null,
      });
      expect(adviceIn(step)).toEqual(adviceIn(plan.advice));
      expect(step.due === null).toBe(!plan.advice.due?.ifKept);
      if (step.due) expect(plan.advice.due).toMatchObject(step.due);
      expect(step.stopWindow).toEqual(followedIn(plan.advice)?.stopWindow ?? null);
      expect(step.time).toBeCloseTo(plan.now + step.offset, 9);
      expect(step.faults).toBe(plan.evidence.faults);
    }
  });

  it("where a thin start was cut differently then, and still counts the new faults rightly", async () => {
    const rows = [[0], [20], [40], [60], [75], ...slowing(80, 400)];
    const { steps } = await (await studyOf(tickets(rows), { until: day(433) })).track({ steps: 4 });
    expect(steps[0].offset).toBeLessThan(0);
    for (const [at, step] of steps.entries()) {
      const plan = await (await studyOf(tickets(rows), { until: step.date })).plan({
        ranges: false,
      });
      expect(adviceIn(step)).toEqual(adviceIn(plan.advice));
      expect(step.time).toBeCloseTo(plan.now + step.offset, 9);
      const isNew = ([when]) => day(when) > steps[at - 1]?.date && day(when) <= step.date;
      expect(step.newFaults?.found ?? 0).toBe(rows.filter(isNew).length);
    }
  });

  it("for any bare history, whose later periods change no earlier step", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 2, maxLength: 9 }),
        async (faults) => {
          const track = await trackOf(weekly(faults), {});
          const before = await createStudy({ history: weekly(faults.slice(0, -1)) });
          expect(track.steps[0].afterRelease).toEqual(
            (await before.plan({ ranges: false })).advice.afterRelease,
          );
          const { found, expected } = track.sinceLast.newFaults;
          expect(found).toBe(faults.at(-1));
          expect(before.forecast({ within: 1 }).newFaults).toMatchObject(expected);
          expect(textOf(track)).not.toMatch(/NaN|undefined|null/);
        },
      ),
      { numRuns: 6 },
    ));
});

describe("the steps", () => {
  it("are a week apart and end now, however the history is counted", async () => {
    for (const [input, options] of [
      [byDay, {}],
      [tickets(slowing(60)), { period: "day", until: day(44) }],
      [tickets(slowing(60)), { until: day(44) }],
    ]) {
      const track = await (await studyOf(input, options)).track({ steps: 3 });
      expect(track.steps.map(({ date }) => date)).toEqual([day(30), day(37), day(44)]);
      expect(trackHeading(track)).toBe("Since last week");
    }
  });

  it("go by periods where there are no weeks", async () => {
    const track = await trackOf({ ...weekly(falling), unit: "sprint" }, {});
    expect(trackHeading(track)).toBe("Since sprint 9");
  });

  it("are 8 by default, and go back no further than the first fault", async () => {
    const study = await createStudy({ history: weekly([0, 0, ...falling]) });
    expect((await study.track()).steps).toHaveLength(8);
    expect((await study.track({ steps: 50 })).steps[0].time).toBe(3);
  });

  it("may be only one, with nothing to compare", async () => {
    const track = await trackOf(weekly([4]), {}, 5);
    expect([track.steps.length, track.sinceLast, describeTrack(track)]).toEqual([1, null, []]);
  });

  it("have no dates where figures are missing", async () => {
    const track = await trackOf(tandem, {}, 3);
    for (const step of track.steps)
      expect(step).toMatchObject({ action: "need-figures", release: null, stopTesting: null });
    expect(trackTable(track).headers).toEqual(["Week", "Outlook", "New", "Forecast"]);
    expect(track.warnings.map(({ code }) => code)).not.toContain("placeholders");
  });

  it("are not made for a mix of versions", async () => {
    const track = await (await studyOf(file("project-simulated.csv"))).track();
    expect([track.answer, track.steps.length]).toEqual(["Choose a version first.", 1]);
  });

  it("know nothing of a release that was still to come", async () => {
    const track = await trackOf(tandem, { figures, released: 20 });
    const before = await (await studyOf(file("tandem.csv"), { until: "19" }, { figures })).plan({
      ranges: false,
    });
    expect(adviceIn(track.steps[0])).toEqual(adviceIn(before.advice));
    expect(track.steps.map(({ isReleased }) => isReleased)).toEqual([false, true]);
    expect(track.sinceLast.reasons[0]).toEqual({ code: "released", time: 20 });
  });

  it("do not take a table's date for the release, where it is known to have come later", async () => {
    const options = { ...releases, version: ["3.0"], until: "2024-03-15" };
    const study = await studyOf(file("project-simulated.csv"), options, { released: "2024-03-10" });
    const { steps } = await study.track({ steps: 3 });
    expect(steps.map(({ isReleased }) => isReleased)).toEqual([false, false, true]);
  });

  it("keep a promise with no year in the year that it has today", async () => {
    const study = await studyOf(
      tickets(slowing(60)),
      { until: "2026-03-30" },
      { figures: { due: "Sep 25" } },
    );
    const { steps } = await study.track({ steps: 3 });
    expect(steps.map(({ afterRelease }) => afterRelease.fromDate)).toEqual(
      Array(3).fill("2026-09-25"),
    );
  });

  it("go on past a figure that could not be read then, and say so", async () => {
    const input = tickets([...slowing(60), [80, "Blocker"]]);
    const escapeCost = "blocker=50k, other=3k";
    const track = await (
      await studyOf(input, { until: day(82) }, { figures: { ...figures, escapeCost } })
    ).track({ steps: 2 });
    expect(track.steps[0]).toMatchObject({
      action: "need-figures",
      release: null,
      unusable: { field: "figures.escapeCost" },
      afterRelease: { median: expect.any(Number) },
    });
    expect(track.steps[1].release).not.toBeNull();
    expect(describeTrackTable(track)[1]).toMatch(/No bug has the severity "blocker"/);
  });
});

describe("since last week", () => {
  it("says that a forecast missed, and what the extra faults did", async () => {
    const assumptions = { figures: { ...figures, lateCost: "1000/week" } };
    const track = await trackOf(weekly([...falling, 14]), assumptions);
    const { newFaults, reasons, stopTesting } = track.sinceLast;
    expect([newFaults.held, track.forecasts]).toEqual([false, { made: 1, held: 0 }]);
    expect(stopTesting).toBe(track.steps[1].stopTesting - track.steps[0].stopTesting);
    expect(stopTesting).toBeGreaterThan(0);
    const asExpected = await createStudy({
      history: weekly([...falling, newFaults.expected.median]),
      assumptions,
    });
    expect(adviceIn(reasons.find(({ code }) => code === "more-faults").otherwise)).toEqual(
      adviceIn((await asExpected.plan({ ranges: false })).advice),
    );
    expect(textOf(track)).toMatch(
      /It missed: 14 new bugs came.*later because far more bugs came .*it would be .* sooner/,
    );
  });

  it("says that a forecast held, and that fewer faults lowered the outlook", async () => {
    const track = await trackOf(weekly([...falling, 1]), {});
    expect(reasonsIn(track)).toContain("fewer-faults");
    expect(track.sinceLast.afterRelease).toBeLessThan(0);
    expect(textOf(track)).toMatch(/down from \d+\. It held: 1 new bug came/);
  });

  it("follows the verdict, and in a close call advises no later date", async () => {
    const costs = { testingCost: 1000, lateCost: 2000, escapeCost: 3000, due: 12 };
    const track = await trackOf(weekly(falling), { figures: costs });
    const { due, release } = track.steps[1];
    expect([due.verdict, due.met, release > 12]).toEqual(["close-call", false, true]);
    expect(textOf(track)).toMatch(/that a delay is too close to call/);
    expect(textOf(track)).not.toMatch(/cheapest release|Hold until|holds/);
    expect(trackTable(track).rows[1].slice(0, 3)).toEqual(["10", "on track", "close call"]);
  });

  it("never says to ship while open bugs block the release", async () => {
    const stanceWith = async (maxOpen) => {
      const history = {
        ...weekly(falling),
        backlog: { open: [{ name: "all", faults: 2 }], fixed: null },
      };
      const track = await trackOf(history, {
        figures: { ...figures, lateCost: "1m/week", maxOpen },
      });
      return [
        ...trackTable(track).rows[1].slice(1, 3),
        /is (now|still) to ship/.test(textOf(track)),
      ];
    };
    expect(await stanceWith(0)).toEqual(["blocked", "no delay", false]);
    expect(await stanceWith(999)).toEqual(["on track", "ship", true]);
  });

  it("makes no news of an end of testing that stays in its window", async () => {
    const assumptions = { figures: { ...figures, testingCost: 300 }, released: 8 };
    const [usual, bad] = [
      await trackOf(weekly(falling), assumptions),
      await trackOf(weekly([...falling, 12]), assumptions),
    ];
    const isNews = ({ sinceLast }) => sinceLast.moves.some(({ what }) => what === "stopTesting");
    expect(Math.abs(usual.sinceLast.stopTesting)).toBeGreaterThan(0.1);
    expect([isNews(usual), isNews(bad)]).toEqual([false, true]);
    expect(usual.answer).toMatch(/still to keep testing\. Stop testing any time .*much as before/);
    expect(bad.answer).toMatch(/later than before/);
  });

  it("tells what the days on which faults came did from what their count did", async () => {
    const times = Array.from({ length: 50 }, (_, at) => -35 * Math.log(1 - (at + 0.5) / 66));
    const withLastWeek = (...last) =>
      trackOf(
        { failureTimes: [...times.filter((time) => time < 49), ...last], end: 56, unit: "day" },
        { figures: { ...figures, lateCost: "500/week" } },
      );
    const [early, late] = [await withLastWeek(49.7, 49.8), await withLastWeek(55.7, 55.8)];
    expect(early.sinceLast.release).toBeLessThan(late.sinceLast.release);
    expect(late.sinceLast.release).toBeLessThan(0);
    expect(reasonsIn(early).sort()).toEqual(["fewer-faults", "time-passed", "timing"]);
    expect(reasonsIn(late).sort()).toEqual(["fewer-faults", "time-passed"]);
  });

  it.each([
    ["afterRelease", {}, ({ afterRelease }) => afterRelease.median],
    ["release", { figures: { ...figures, lateCost: 500 } }, ({ release }) => release],
    ["chance", { figures: { ...figures, lateCost: 1500, due: 14 } }, ({ due }) => -due.chance],
  ])(
    "gives a count as a reason only where it moved the %s that way",
    async (what, given, riskIn) => {
      let blamed = 0;
      for (const count of fc.sample(fc.integer({ min: 0, max: 9 }), { seed: 20, numRuns: 4 })) {
        const track = await trackOf(weekly([...falling, count]), given);
        const [{ moves, newFaults }, [was, is]] = [track.sinceLast, track.steps.map(riskIn)];
        if (moves[0]?.what !== what) continue;
        const [right, wrong] = is > was ? ["more", "fewer"] : ["fewer", "more"];
        expect([moves[0].isWorse, reasonsIn(track).length > 0]).toEqual([is > was, true]);
        expect(textOf(track)).not.toContain(`${wrong} bugs came`);
        if (!reasonsIn(track).includes(`${right}-faults`)) continue;
        const usual = await trackOf(weekly([...falling, newFaults.expected.median]), given, 1);
        expect(Math.sign(is - riskIn(usual.steps[0]))).toBe(Math.sign(is - was));
        blamed++;
      }
      expect(blamed).toBeGreaterThan(0);
    },
  );

  it("does not blame a release's count for a move that it worked against", async () => {
    let against = 0;
    for (const back of fc.sample(fc.integer({ min: 0, max: 70 }), { seed: 6, numRuns: 12 })) {
      const study = await studyOf(file("project-simulated.csv"), {
        ...releases,
        until: day(109 - back),
      });
      const track = await study.track({ steps: 2 });
      const { afterRelease, newFaults } = track.sinceLast;
      const isAgainst = afterRelease * (newFaults.found - newFaults.expected.median) < 0;
      expect(reasonsIn(track).length > 0).toBe(afterRelease !== 0);
      if (isAgainst) expect(textOf(track)).not.toMatch(/bugs came than expected/);
      against += Number(isAgainst);
    }
    expect(against).toBeGreaterThan(0);
  });

  it.each([
    ["long-enough", weekly(falling.slice(0, 5)), {}],
    ["growth-appeared", weekly([10, 10, 10, 10, 9, 7, 0]), {}],
    ["growth-lost", weekly([14, 12, 9, 7, 5, 4, 40]), {}],
    ["promise-closer", weekly([...falling, 2]), { figures: { ...figures, due: 12 } }],
    ["promise-passed", tandem, { figures: { due: 19.5 } }],
    ["date-reached", tandem, { figures: { ...figures, lateCost: "1m/week", due: 20 } }],
    ["effort-changed", { ...weekly(falling), effort: [1, 2, 3, 4, 5, 6, 7, 8, 9, 12] }, {}],
  ])("gives %s as a reason only where it applies", async (code, history, assumptions) => {
    expect(reasonsIn(await trackOf(history, assumptions))).toContain(code);
    expect(reasonsIn(await trackOf(weekly(falling), {}))).not.toContain(code);
  });
});

it("is part of an analysis of a history", async () => {
  const study = await createStudy({ history: weekly([5, 6, 5, 7, 6, 8]) });
  expect((await study.analyze()).track.sinceLast).toEqual(
    (await study.track({ steps: 2 })).sinceLast,
  );
});

it("refuses a scenario, a bad number of steps and a misspelt option, and can be aborted", async () => {
  await expect((await createStudy({ assumptions: paper })).track()).rejects.toThrow(
    /needs a bug history/,
  );
  const study = await createStudy({ history: tandem });
  for (const steps of [0, 1.5, Number.NaN, "3", 521])
    await expect(study.track({ steps })).rejects.toThrow(/whole number from 1 to 520/);
  await expect(study.track({ step: 3 })).rejects.toThrow(/step/);
  await expect(study.track({ signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow(
    "stop",
  );
});

it("steps a week at a time through a history that is counted by day", async () => {
  const faults = Array.from({ length: 60 }, (_, day) => Math.round(9 * 0.96 ** day));
  const history = { time: faults.map((_, at) => at + 1), faults, unit: "day" };
  const { steps } = await (await createStudy({ history })).track({ steps: 3 });
  expect(steps.map(({ time }) => time)).toEqual([46, 53, 60]);
});
