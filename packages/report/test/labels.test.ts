import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { chartOf } from "../src/index";
import { spreadOut } from "../src/svg/text";
import {
  analyze,
  analyzeQuickly,
  document,
  figures,
  flawsOf,
  PATIENCE,
  paper,
  readProject,
} from "./support";

const OF_A_PROJECT = [
  "open-bugs",
  "pace",
  "statusTrack",
  "readiness",
  "outlook",
  "lineUp",
  "backlog",
  "chanceTrack",
  "forecastTrack",
  "adviceTrack",
  "backtest",
  "history",
  "trend",
];
const OF_A_SCENARIO = [
  "fieldTesting",
  "conventional",
  "surface",
  "utility",
  "cost",
  "frontier",
  "sensitivity",
  "effort",
];

const inLongWords = (date) => `${date.slice(8)} Mmm ${date.slice(0, 4)}`;

let project;
let scenario;
beforeAll(async () => {
  project = await analyzeQuickly(await readProject({ figures }));
  scenario = await analyze({ assumptions: paper });
}, PATIENCE);

const widths = fc.oneof(fc.integer({ min: 200, max: 400 }), fc.integer({ min: 400, max: 1400 }));
const names = fc.oneof(
  fc.string({ minLength: 1, maxLength: 60 }),
  fc.constantFrom("W".repeat(50), "リリース候補その一", "2024.11.0-release-candidate.12"),
);

it.each([240, 300, 350, 480, 720])(
  "no label collides in any chart that is %i pixels wide",
  (width) => {
    expect([
      ...OF_A_PROJECT.flatMap((id) => flawsOf(id, project, width)),
      ...OF_A_PROJECT.flatMap((id) => flawsOf(id, project, width, { writeDate: inLongWords })),
      ...OF_A_PROJECT.flatMap((id) => flawsOf(id, project, width, { brief: true })),
      ...OF_A_SCENARIO.flatMap((id) => flawsOf(id, scenario, width)),
    ]).toEqual([]);
  },
);

it.each([
  "open-bugs",
  "readiness",
  "outlook",
  "backlog",
  "forecastTrack",
  "adviceTrack",
  "history",
  "trend",
])("every date in the %s chart is worded as asked", (id) => {
  const textOf = (writeDate) =>
    chartOf(id, project).draw({ width: 720, document, writeDate }).svg.textContent;
  expect(textOf()).toMatch(/\d (Apr|May)/);
  expect(textOf()).not.toMatch(/\d{4}-\d\d-\d\d/);
  expect(textOf((date) => date)).toMatch(/2026-0[45]-\d\d/);
  expect(textOf(inLongWords)).toMatch(/\d\d Mmm \d{4}/);
});

it("milestones keep apart wherever they fall, with dates or with any unit", () => {
  const later = fc.oneof(fc.constantFrom(0, 0.15, 1), fc.double({ min: 0, max: 300, noNaN: true }));
  fc.assert(
    fc.property(
      widths,
      later,
      later,
      later,
      fc.option(names, { freq: 2 }),
      (width, due, wait, more, unit) => {
        const { plan } = project;
        const advice = {
          ...plan.advice,
          due: { ...plan.advice.due, time: plan.now + due },
          release: plan.now + wait,
          stopWindow: { from: plan.now + wait + more, to: plan.now + wait + more },
        };
        const axis = unit === null ? {} : { unit, calendar: null };
        expect(
          flawsOf("outlook", { ...project, plan: { ...plan, ...axis, advice } }, width),
        ).toEqual([]);
      },
    ),
    { numRuns: 60 },
  );
});

it("releases' names keep apart, however many, long or level they are", () => {
  const release = fc.record({
    version: names,
    size: fc.constantFrom(0, 1, 1, 1.01, 1e4),
    weeks: fc.integer({ min: 1, max: 53 }),
  });
  fc.assert(
    fc.property(widths, fc.array(release, { maxLength: 40 }), names, (width, others, version) => {
      const { lineUp } = project.timeline;
      const releases = [
        ...others.map(({ version, size, weeks }) => ({
          version,
          points: lineUp.releases[0].points
            .slice(0, weeks)
            .map((point) => ({ ...point, faults: Math.round(size * point.faults) })),
        })),
        { ...lineUp.releases.at(-1), version },
      ];
      const timeline = { ...project.timeline, lineUp: { ...lineUp, releases } };
      for (const brief of [false, true])
        expect(flawsOf("lineUp", { ...project, timeline }, width, { brief })).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

it("axes stay clear for histories of any length and size, down to one period with no faults", () => {
  const power = (min, max) => fc.integer({ min, max }).map((exponent) => 10 ** (exponent / 2));
  fc.assert(
    fc.property(
      widths,
      fc.integer({ min: 1, max: 40 }),
      power(-3, 5),
      fc.oneof(fc.constant(0), power(0, 16)),
      fc.boolean(),
      (width, periods, length, rate, isDated) => {
        const observed = Array.from({ length: periods }, (_, at) => ({
          time: (at + 1) * length,
          value: Math.round((at + 1) * rate),
        }));
        const plan = {
          ...project.plan,
          advice: null,
          now: periods * length,
          calendar: isDated ? project.plan.calendar : null,
        };
        const analysis = {
          ...project,
          plan,
          forecast: null,
          timeline: { ...project.timeline, observed },
        };
        expect(flawsOf("outlook", analysis, width)).toEqual([]);
      },
    ),
    { numRuns: 80 },
  );
});

it("labels that have room stay where they are wanted, and a crowd shares the move", () => {
  const labels = [10, 50, 52, 99].map((at) => ({ at, size: 10 }));
  expect(spreadOut(labels, 0, 100)).toEqual([10, 46, 56, 95]);
});
