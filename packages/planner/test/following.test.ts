import fc from "fast-check";
import { expect, it } from "vitest";
import { describeCard } from "../src/wording";
import {
  best,
  evenDays,
  figures,
  firstPeriods,
  PLANNED,
  planOf,
  plusDays,
  simulatedTickets,
  studyOf,
  tandem,
} from "./support";

const history = await simulatedTickets();
const week8 = firstPeriods(tandem, 8);
const adviceOf = async (some, changes) => (await planOf(studyOf(some, changes))).advice;
const daysApart = (from, to) => (Date.parse(to) - Date.parse(from)) / 864e5;
const amount = (least, most) =>
  fc.integer({ min: 0, max: 20 }).map((step) => Math.round(least * (most / least) ** (step / 20)));
const someCosts = fc.record({
  testingCost: amount(500, 30_000),
  lateCost: amount(500, 60_000),
  escapeCost: amount(2000, 30_000),
});
const check = (property, numRuns = 6) => fc.assert(property, { numRuns });
const cheapDelay = figures({ testingCost: 4000, lateCost: 4000, escapeCost: 8000 });

it("advises no second move once the first is recorded, by the table or by the promised date", () =>
  check(
    fc.asyncProperty(someCosts, async (costs) => {
      const { releaseDate: date } = await adviceOf(history, figures(costs));
      const moved = await simulatedTickets({ date, firstPlanned: PLANNED });
      for (const again of [
        await adviceOf(moved, figures(costs)),
        await adviceOf(history, figures({ ...costs, due: date })),
      ])
        expect(Math.abs(daysApart(date, again.releaseDate))).toBeLessThanOrEqual(1);
    }),
  ));

it("takes a later date with no first one for more development", async () => {
  const { releaseDate: date } = await adviceOf(history, cheapDelay);
  const again = await adviceOf(await simulatedTickets({ date }), cheapDelay);
  expect(daysApart(date, again.releaseDate)).toBeGreaterThan(14);
});

it("says how to record a move, in terms that give the same advice", async () => {
  const given = { ...cheapDelay, "figures.escapeCost": 30_000, "figures.usersShare": "50%" };
  const plan = await (await studyOf(history, given)).plan({ ranges: false, review: true });
  const { details, remedies } = describeCard(plan).parts.find(({ topic }) => topic === "delay");
  expect(details.at(-1)).toBe("When you move it, keep 1 Jun as first planned.");
  expect(remedies).toMatchObject([{ option: "firstPlanned", value: PLANNED }]);
});

it("comes to a release where the slip is sat out and faults come as forecast", async () => {
  let [today, date, more] = [-1, PLANNED, []];
  const asked = async () =>
    studyOf(
      await simulatedTickets({ until: today, date, firstPlanned: PLANNED, from: 0, more }),
      cheapDelay,
    );
  const first = (await planOf(asked())).advice.releaseDate;
  for (let moves = 0; ; moves++) {
    const { releaseDate, due } = (await planOf(asked())).advice;
    if (due.met || daysApart(date, releaseDate) <= 7) break;
    expect(moves).toBeLessThan(3);
    date = releaseDate;
    // Week by week, so that the faults keep the forecast's shape.
    const [study, eve] = [await asked(), daysApart(PLANNED, date) - 1];
    for (let found = 0; today < eve; ) {
      const next = Math.min(today + 7, eve);
      const { median } = study.forecast({ to: plusDays(PLANNED, next) }).newFaults;
      more = [...more, ...evenDays(median - found, today, next)];
      [today, found] = [next, median];
    }
  }
  expect(daysApart(PLANNED, first)).toBeGreaterThan(21);
  expect(daysApart(PLANNED, date)).toBeLessThan(1.5 * daysApart(PLANNED, first));
});

it("plans the same end of testing once it has shipped as advised", () =>
  check(
    fc.asyncProperty(someCosts, async (costs) => {
      const given = figures({ ...costs, lateCost: 1e6 });
      const [before, after] = [
        await adviceOf(tandem, given),
        await adviceOf(tandem, { ...given, released: 20 }),
      ];
      expect([before.action, after.stopTesting]).toEqual([
        "release",
        expect.closeTo(before.stopTesting, 1),
      ]);
    }),
  ));

it("holds the release to be ahead until the day of a later promise", async () => {
  const [eve, day, later] = await Promise.all(
    [-1, 0, 7].map((until) => simulatedTickets({ until })),
  );
  const isReleased = async (some, due) => (await adviceOf(some, figures({ due }))).isReleased;
  expect([await isReleased(eve), await isReleased(day), await isReleased(later)]).toEqual([
    false,
    true,
    true,
  ]);
  expect([await isReleased(later, "2026-06-07"), await isReleased(later, "2026-06-08")]).toEqual([
    true,
    false,
  ]);
});

it("says how it read a promise that is later than a listed date that has passed", async () => {
  const later = await simulatedTickets({ until: 7 });
  const warned = async (due) =>
    (await planOf(studyOf(later, figures({ due, lateCost: "90k/week" })))).warnings.map(
      ({ finding }) => finding,
    );
  expect(await warned("2026-06-15")).toEqual([
    expect.stringContaining("taken not to have happened"),
  ]);
  expect(await warned("2026-06-05")).toEqual([
    expect.stringContaining("taken to have happened on 1 Jun"),
  ]);
  expect(await warned(PLANNED)).toEqual([]);
});

it("counts the faults of release day as found in-house, and the next day's as after it", async () => {
  const inHouseWith = async (day) => {
    const some = await simulatedTickets({ until: 7, from: 0, more: [day, day, day] });
    return (await studyOf(some, figures())).evaluate({ stopTesting: "2026-06-08" }).faults.inHouse;
  };
  expect((await inHouseWith(0)) - (await inHouseWith(1))).toBeCloseTo(3, 6);
});

it("ships before the planned date only where that is allowed", async () => {
  const dear = figures({ testingCost: "900k/week" });
  expect(await adviceOf(history, dear)).toMatchObject({ action: "wait", releaseDate: PLANNED });
  const allowed = { ...dear, "constraints.earliestRelease": "2026-05-18" };
  expect((await adviceOf(history, allowed)).action).toBe("release");
});

it("moves the plan the right way with every figure", () =>
  check(
    fc.asyncProperty(fc.constantFrom(history, week8), someCosts, async (some, costs) => {
      const base = {
        ...costs,
        fixCost: 400,
        support: 50,
        usersShare: 0.4,
        "faults.neverSurface": 0.1,
      };
      const planWith = ({ "faults.neverSurface": unseen, ...plain }) =>
        adviceOf(some, { ...figures(plain), "faults.neverSurface": unseen });
      const was = await planWith(base);
      const doubled = (name) => planWith({ ...base, [name]: 2 * base[name] });
      const slack = 0.05;
      for (const name of ["escapeCost", "support", "usersShare"])
        expect((await doubled(name)).release, name).toBeGreaterThan(was.release - slack);
      for (const name of ["lateCost", "fixCost"])
        expect((await doubled(name)).release, name).toBeLessThan(was.release + slack);
      expect((await doubled("faults.neverSurface")).savedPerPeriod).toBeLessThan(
        was.savedPerPeriod + slack,
      );
      expect((await doubled("testingCost")).stopTesting).toBeLessThan(was.stopTesting + slack);
    }),
    4,
  ));

it("is beaten by no feasible schedule", () =>
  check(
    fc.asyncProperty(fc.constantFrom(history, week8), someCosts, async (some, costs) => {
      const study = await studyOf(some, figures(costs));
      const plan = await planOf(study);
      const first = plan.advice.due?.time ?? plan.now;
      for (const wait of [0, 2, 9, 30])
        for (const on of [0, 3, 12, 45]) {
          const other = study.evaluate({ release: first + wait, stopTesting: first + wait + on });
          expect(other.costFromNow).toBeGreaterThan(0.9999 * best(plan).costFromNow);
        }
    }),
    4,
  ));

it("gives a break-even without figures that the advice with any figures bears out", () =>
  check(
    fc.asyncProperty(
      fc.constantFrom(history, week8),
      fc.integer({ min: 1, max: 9 }),
      async (some, tenths) => {
        const { savedPerPeriod, savedIfTestersLeave } = await adviceOf(some, {});
        async function waits(faults) {
          const [testingCost, lateCost] = [tenths, 10 - tenths].map((part) =>
            Math.round(1000 * faults * part),
          );
          const { release, due } = await adviceOf(
            some,
            figures({ testingCost, lateCost, escapeCost: 10_000, fixCost: 0 }),
          );
          return release > (due?.time ?? 8) + 0.1;
        }
        expect([await waits(0.9 * savedPerPeriod), await waits(1.1 * savedIfTestersLeave)]).toEqual(
          [true, false],
        );
      },
    ),
  ));

it("has one value for a week's slip, and one for the plan's cost", async () => {
  const study = await studyOf(history, figures({ lateCost: "90k/week" }));
  const [plan, { base, options }] = [
    await planOf(study),
    await study.compare({ options: [{ slip: 1 }] }),
  ];
  const { due, savedPerPeriod, breakEven, costFromNow, release, stopTesting } = plan.advice;
  expect(savedPerPeriod).toBe(due.slipping.faults);
  expect(base.escapes.mean - options[0].escapes.mean).toBeCloseTo(savedPerPeriod, 1);
  for (const money of [breakEven.saving - breakEven.cost, -options[0].difference.costFromNow.total])
    expect(money).toBeCloseTo(due.slipping.money, -1);
  for (const cost of [best(plan).costFromNow, study.evaluate({ release, stopTesting }).costFromNow])
    expect(cost).toBeCloseTo(costFromNow.total, 3);
  expect(costFromNow.escapes).toBeCloseTo(5000 * base.escapes.mean, 3);
});

it("gives a recorded move a fair chance, and still compares the release as of its first date", async () => {
  const before = await planOf(studyOf(history, cheapDelay));
  const moved = await simulatedTickets({ date: before.advice.releaseDate, firstPlanned: PLANNED });
  const after = await (await studyOf(moved, cheapDelay)).plan({ ranges: false, review: true });
  expect(after.advice.due.chance).toBeGreaterThan(0.35);
  expect(after.standings.releases.slice(0, -1)).toEqual(before.standings.releases.slice(0, -1));
  expect(after.standings.releases.at(-1).found).toBe(before.standings.releases.at(-1).found);
});
