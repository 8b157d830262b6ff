import fc from "fast-check";
import { expect, it } from "vitest";
import { historyAsOf, InputError, timeAt } from "../src/index";
import { historyOf } from "./support";
import { anyProject, dateOf, jiraExport, optionsOf, releaseTable } from "./ticket-support";

it("equals reading the tickets with `until`, with releases, thin start and backlog", async () => {
  await fc.assert(
    fc.asyncProperty(anyProject, fc.nat(119), async (project, day) => {
      const text = jiraExport([...project.tickets, { day: 120, type: "Story" }]);
      const whole = await historyOf(text, optionsOf(project));
      const time = timeAt(whole.calendar, dateOf(day));
      fc.pre(time > 0);
      expect(historyAsOf(whole, time)).toEqual(
        await historyOf(text, { ...optionsOf(project), until: dateOf(day) }),
      );
    }),
    { numRuns: 200 },
  );
});

it("keeps a table's whole periods, as `until` does", async () => {
  const text = "week,hours,tester faults,user faults\n1,10,9,0\n2,30,5,1\n3,20,4,2\n4,10,1,1";
  const whole = await historyOf(text);
  for (const time of [1, 2, 2.5, 3])
    expect(historyAsOf(whole, time)).toEqual(await historyOf(text, { until: String(time) }));
  expect(historyAsOf(whole, 0.5)).toMatchObject({ time: [], faults: [] });
  expect(historyAsOf(whole, 9)).toBe(whole);
});

it("keeps the failures up to the time", async () => {
  const text = "failure time\n3\n10\n25\n60";
  expect(historyAsOf(await historyOf(text), 30)).toEqual(await historyOf(text, { until: "30" }));
});

it("takes effort as even within a period", async () => {
  const effortFile = { name: "effort", content: "week,hours per week\n1,70\n2,140" };
  const whole = await historyOf(jiraExport([{ day: 0 }, { day: 8 }, { day: 13 }]), { effortFile });
  expect(historyAsOf(whole, 9 / 7)).toMatchObject({
    faults: [1, 1],
    effort: [70, expect.closeTo(110, 9)],
  });
});

it("cuts the releases of a history that has no tally, and drops its totals", async () => {
  const tickets = [0, 8, 15, 20].flatMap((day) =>
    ["1.0", "1.1", "2.0"].map((affects) => ({ day, affects, priority: "Low" })),
  );
  const { tally, ...whole } = await historyOf(jiraExport(tickets), {
    version: ["2.0"],
    releases: releaseTable({ "1.0": 3, 1.1: 16, "2.0": 40 }),
  });
  const { releases, severities, backlog } = historyAsOf(whole, 2);
  expect([
    releases.current.days,
    releases.others.map(({ version, days }) => [version, days]),
    severities,
    backlog,
  ]).toEqual([[-40, -32], [["1.0", [-3, 5]]], undefined, undefined]);
});

it("does not count back periods that were added after reading", async () => {
  const read = await historyOf(jiraExport([{ day: 0 }, { day: 6 }]));
  const longer = { ...read, time: [1, 2, 3], faults: [2, 7, 1] };
  expect(historyAsOf(longer, 2).faults).toEqual([2, 7]);
});

it.each([Number.NaN, 0, -1, "3", undefined])("refuses the time %s", async (time) => {
  const history = await historyOf("week,faults\n1,4\n2,3");
  expect(() => historyAsOf(history, time)).toThrow(InputError);
});

it("refuses what is not a history", () => {
  expect(() => historyAsOf({ history: {} }, 1)).toThrow(/not a bug history/);
});

it("keeps the faults and the releases of the last day, and none of the next", async () => {
  const tickets = [0, 13, 14].flatMap((day) =>
    ["1.0", "1.1", "2.0"].map((affects) => ({ day, affects })),
  );
  const counted = await historyOf(jiraExport(tickets), {
    version: ["2.0"],
    releases: releaseTable({ "1.0": 13, 1.1: 14, "2.0": 40 }),
  });
  const { tally, ...saved } = counted;
  for (const history of [counted, saved])
    expect(historyAsOf(history, 2).releases).toMatchObject({
      current: { days: [-40, -27] },
      others: [{ version: "1.0", days: [-13, 0] }],
    });
  expect(historyAsOf(counted, 2 + 1 / 14)).toBe(counted);
});
