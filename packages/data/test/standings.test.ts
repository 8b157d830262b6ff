import { expect, it } from "vitest";
import { historyAsOf, lastWeekOf, standingsAt } from "../src/index";
import { historyOf, read } from "./support";
import { codesOf, dateOf, jiraExport, releaseTable } from "./ticket-support";

const text = jiraExport([
  { day: 0, affects: "1.0", priority: "Blocker", fixed: 25 },
  { day: 6, affects: "1.0", priority: "Low", fixed: 20, by: "Customer" },
  { day: 7, affects: "1.0", priority: "Low", fixed: 21, verdict: "Duplicate" },
  { day: 20, affects: "1.0", priority: "Low" },
  { day: 21, affects: "1.0", priority: "Low", by: "Customer" },
  { day: 41, affects: "1.1", priority: "Low", fixed: 42 },
  { day: 50, affects: "1.1", priority: "Blocker", by: "Customer" },
  { day: 50, affects: "1.1", priority: "Blocker" },
]);
const options = { version: ["1.1"], releases: releaseTable({ "1.0": 30, 1.1: 60 }) };
const open = (blockers: number, low: number) => [
  { name: "Blocker", faults: blockers },
  { name: "Low", faults: low },
];

it.each(["day", "week", "month"])("counts the last seven days, by %s too", async (period) => {
  const until = (day) => historyOf(text, { ...options, period, until: dateOf(day) });
  expect(lastWeekOf(await until(47))).toEqual({ found: 1, fixed: 1 });
  expect(lastWeekOf(await until(48))).toEqual({ found: 0, fixed: 1 });
  expect(lastWeekOf(await until(50))).toEqual({ found: 2, fixed: 0 });
});

it("gives each release as it stood at one distance from its date", async () => {
  const history = await historyOf(text, options);
  expect(standingsAt(history, -10)).toEqual([
    { version: "1.0", date: dateOf(30), found: 4, foundInTwoWeeks: 2, open: open(1, 2) },
    { version: "1.1", date: dateOf(60), found: 3, foundInTwoWeeks: 3, open: open(2, 0) },
  ]);
  expect(standingsAt(history, -9)).toMatchObject([{ version: "1.0", found: 4, open: open(1, 2) }]);
});

it("does not guess what was open where the export has no closing dates", async () => {
  const rows = [`1,Closed,${dateOf(0)},1.0`, `2,Open,${dateOf(50)},1.1`];
  const history = await historyOf(
    ["Issue key,Status,Created,Affects Version/s", ...rows].join("\n"),
    options,
  );
  expect(standingsAt(history, -10).map((each) => each.open)).toEqual([
    null,
    [{ name: "all", faults: 1 }],
  ]);
});

it("keeps each release's finders and first planned date, when saved and when taken back", async () => {
  const { tally, ...rest } = await historyOf(text, {
    ...options,
    foundByUsers: ["Found by=Customer"],
  });
  const dates = tally.dates.map((row) => ({ ...row, firstPlanned: dateOf(55) }));
  const saved = JSON.stringify({ version: 1, ...rest, tally: { ...tally, dates } });
  expect(rest.releases.others[0].byUsers).toEqual([0, 1, 0, 1]);
  const withPlans = historyAsOf(JSON.parse(saved), 1);
  const again = await read(JSON.stringify({ version: 1, ...withPlans }));
  expect(codesOf(again)).not.toContain("changed-history");
  expect(again.history.releases.current).toMatchObject({ byUsers: [0], firstPlanned: dateOf(55) });
  expect(again.history.releases.others[0]).not.toHaveProperty("firstPlanned");
});

it("does not ask for the date of an earlier version that is still to come", async () => {
  const releases = releaseTable({ "1.0": 55, 1.1: 60 });
  expect(codesOf(await read(text, { ...options, releases }))).not.toContain(
    "release-dates-missing",
  );
});
