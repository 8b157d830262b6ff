import { describe, expect, it } from "vitest";
import { dateAt, timeAt } from "../src/index";
import { historyOf, lines, read, refusal } from "./support";

describe("reads", () => {
  it.each([
    ["an unnamed running total", "week,faults / 1,5 / 2,9 / 3,9 / 4,11", { faults: [5, 4, 0, 2] }],
    [
      "a header that overrules the values",
      "week,new bugs / 1,1 / 2,2 / 3,3",
      { faults: [1, 2, 3] },
    ],
    ["a total per week", "week,Total defects per week / 1,3 / 2,1", { faults: [3, 1] }],
    ["found beside fixed", "week,bugs fixed,bugs found / 1,0,5 / 2,4,3", { faults: [5, 3] }],
    ["SFRAT counts", "T,FC,CFC / 1,4,4 / 2,1,5", { time: [1, 2], faults: [4, 1] }],
    ["C-SFRAT effort", "T,FC,E,F / 1,4,1,9 / 2,1,2,9 / 3,1,3,9", { effort: [1, 3, 6] }],
    [
      "SFRAT failure times",
      "FN,IF,FT / 1,3,3 / 2,0,3 / 3,9,12",
      { failureTimes: [3, 3, 12], end: 12 },
    ],
    ["gaps alone", "IF / 1 / 2 / 4", { failureTimes: [1, 3, 7] }],
    [
      "one column of decimal commas",
      "failure time / 1,5 / 2 / 4,25",
      { failureTimes: [1.5, 2, 4.25] },
    ],
    ["SRATS lengths", "time,fault / 31,4 / 28,2 / 31,1", { time: [31, 59, 90] }],
    [
      "SRATS failure times with a quiet end",
      "time,fault,indicator / 3,0,1 / 4,0,1 / 9,0,0",
      { failureTimes: [3, 7], end: 16 },
    ],
    [
      "SRATS counts and times mixed",
      "time,fault,indicator / 3,2,1 / 0,0,1 / 9,1,0",
      { time: [3, 12], faults: [4, 1] },
    ],
    [
      "CASRE with repeated intervals",
      "Hours / 1 3 40 1 / 1 2 40 2 / 2 1 20 1",
      { time: [40, 60], faults: [5, 1], unit: "hour" },
    ],
    [
      "aligned text",
      "week  test hours  faults / 1     10          5 / 2     8           2",
      { effort: [10, 18] },
    ],
    ["a Markdown table", "| week | bugs | / |---|---| / | 1 | 5 | / | 2 | 3 |", { faults: [5, 3] }],
    [
      "a fence and a row of units",
      "```csv / week,hours,faults / -,h,- / 1,9,5 / 2,8,3 / ```",
      { faults: [5, 3] },
    ],
    ["an origin row", "week,cumulative faults / 0,0 / 1,5 / 2,7", { time: [1, 2], faults: [5, 2] }],
    ["periods numbered from 0", "week,faults / 0,6 / 1,5 / 2,1", { time: [1, 2, 3] }],
    ["calendar week numbers", "week,faults / 23,6 / 24,5 / 25,1", { time: [1, 2, 3] }],
    [
      "a year beside weeks that pass New Year",
      "Year,Week,Bugs / 2025,51,9 / 2025,52,6 / 2026,1,5 / 2026,2,1",
      { time: [1, 2, 3, 4], unit: "week" },
    ],
    [
      "months as numbers",
      "Month,Bugs / 202511,9 / 202512,6 / 202601,5",
      { time: [1, 2, 3], calendar: { start: "2025-11-01" } },
    ],
    [
      "months by name",
      "When,Month,Bugs / a,Nov,9 / b,Dec,6 / c,Jan,5",
      { time: [1, 2, 3], unit: "month" },
    ],
    [
      "ranges of dates",
      "Week,Bugs / 2026-01-06 - 2026-01-12,9 / 2026-01-13 - 2026-01-19,6",
      { time: [1, 2], calendar: { start: "2026-01-06" } },
    ],
    [
      "hours that are not test effort",
      "Week,Bugs,Fix time (hours) / 1,9,27 / 2,6,18",
      { effort: null },
    ],
    ["an unlabelled total", "week,faults / 1,5 / 2,3 / ,8", { faults: [5, 3] }],
    [
      "future weeks with a formula filled down",
      "week,new faults,total faults / 1,5,5 / 2,3,8 / 3,,8",
      { faults: [5, 3] },
    ],
    ["future weeks at the top", "week,faults / 4, / 3,1 / 2,3 / 1,5", { faults: [5, 3, 1] }],
    ["thousands in counts", "week;faults / 1;1.234 / 2;900", { faults: [1234, 900] }],
    [
      "testers and users",
      "week,tester faults,user faults / 1,5, / 2,3,2 / 3,1,1",
      { faults: [5, 5, 2], userFaults: [0, 2, 1] },
    ],
    [
      "months",
      "month,bugs / Jan 2026,5 / Feb 2026,3 / Mar 2026,1",
      { time: [1, 2, 3], unit: "month", calendar: { start: "2026-01-01" } },
    ],
    [
      "month ends",
      "date,bugs / 2026-01-31,5 / 2026-02-28,3 / 2026-03-31,1",
      { time: [1, 2, 3], calendar: { start: "2026-01-01" } },
    ],
    [
      "the one date order that is evenly spaced",
      "week of,bugs / 01/12/2025,5 / 08/12/2025,3 / 15/12/2025,1",
      { calendar: { start: "2025-12-01" } },
    ],
    [
      "working days",
      "date,bugs / 2026-01-08,5 / 2026-01-09,3 / 2026-01-12,1 / 2026-01-13,1",
      { time: [1, 2, 5, 6], unit: "day" },
    ],
    ["JSON records", '[{"week":1,"faults":5},{"week":2,"faults":3}]', { faults: [5, 3] }],
    ["JSON columns with a comment", '// note / {"week":[1,2],"faults":[5,3]}', { faults: [5, 3] }],
    ["JSON lines", '{"week":1,"faults":5} / {"week":2,"faults":3}', { faults: [5, 3] }],
    [
      "a saved history, inferring nothing",
      '{"version":1,"time":[1,2,3],"faults":[1,2,3],"unit":"day"}',
      { faults: [1, 2, 3], unit: "day" },
    ],
  ])("%s", async (_, text, expected) => {
    expect(await historyOf(lines(text))).toMatchObject(expected);
  });
});

describe("refuses, naming the place and the remedy,", () => {
  it.each([
    ["a blank in mid-series", "week,faults / 1,5 / 2, / 3,1", /line 3.*blank.*"blanks" to "zero"/],
    [
      "a step back",
      "T,faults / 1,5 / 2,4 / 3,1 / 2.5,1 / 5,1 / 6,0",
      /line 5.*does not come after/,
    ],
    ["weeks out of order", "week,faults / 2,5 / 1,4 / 4,1 / 3,1", /line 3.*in order/],
    ["a falling total", "week,total bugs / 1,5 / 2,4", /line 3.*can't fall/],
    ["a fraction of a fault", "week,faults / 1,2.5", /line 2.*whole number/],
    [
      "a decimal comma that splits a row",
      "week,hours,faults / 1,4,5,3 / 2,4,3 / 3,4,1",
      /line 2.*4 cells/,
    ],
    ["an unclear separator", "week;hours;faults / 1;1.030;3 / 2;900;1", /line 2.*"decimal"/],
    [
      "columns that disagree",
      "week,minor bugs,major bugs / 1,5,1 / 2,3,0",
      /"minor bugs", "major bugs".*"faults"/,
    ],
    ["users who may be counted twice", "week,faults,user faults / 1,5,0 / 2,3,1", /"testerFaults"/],
    [
      "dates that fit both orders",
      "date,bugs / 01/02/2026,5 / 01/03/2026,3 / 01/04/2026,1",
      /"dateOrder"/,
    ],
    ["numbers with no header", "1,5 / 2,3 / 3,1 / 4,0", /no header.*"faults" to "2"/],
    [
      "an open quote, counting lines as an editor does",
      'week,note,faults / 1,"a / b",5 / 2,"c,3',
      /line 4.*quote/,
    ],
    ["broken JSON", '[ / {"week":1}, / {"week" 2}]', /line 3.*not valid JSON/],
    ["a saved history that falls", '{"version":1,"time":[2,1],"faults":[1,1]}', /time\[1\]/],
    ["a sign-in page", "<!DOCTYPE html><p>Sign in", /web page/],
  ])("%s", async (_, text, message) => {
    expect(await refusal(lines(text))).toMatch(message);
  });

  it("what is over a limit", async () => {
    expect(await refusal(new Uint8Array(200_000_001))).toMatch(/200 MB/);
    expect(await refusal(`faults\n${"1\n".repeat(100_001)}`)).toMatch(/100,000 periods/);
    expect(await refusal(`IF\n${"1\n".repeat(1_000_001)}`)).toMatch(/1,000,000 rows/);
  });
});

it.each([
  [{ blanks: "zero" }, "week,faults / 1,5 / 2, / 3,1", { faults: [5, 0, 1] }],
  [{ faultsAre: "new" }, "week,faults / 1,1 / 2,2 / 3,3", { faults: [1, 2, 3] }],
  [{ timeIs: "lengths" }, "time,faults / 1,5 / 2,3 / 3,1", { time: [1, 3, 6] }],
  [{ decimal: "comma" }, "week;hours;faults / 1;1.030;3 / 2;900;1", { effort: [1030, 1930] }],
  [{ time: "1", faults: "2" }, "1,5 / 2,3 / 3,1 / 4,0", { faults: [5, 3, 1, 0] }],
  [{ effort: "none" }, "week,hours,faults / 1,x,3", { effort: null }],
  [
    { since: "1", until: "3" },
    "week,hours,faults / 1,9,5 / 2,8,3 / 3,7,1 / 4,6,1",
    { time: [1, 2], faults: [3, 1], effort: [8, 15] },
  ],
  [
    { since: "2026-01-12" },
    "week of,bugs / 2026-01-05,5 / 2026-01-12,3 / 2026-01-19,1",
    { faults: [3, 1], calendar: { start: "2026-01-12" } },
  ],
  [{ until: "50" }, "FT / 3 / 9", { end: 50 }],
  [{ where: ["rig=B"] }, "rig,week,faults / A,1,5 / B,1,7 / A,2,3 / B,2,2", { faults: [7, 2] }],
])("obeys %j", async (options, text, expected) => {
  expect(await historyOf(lines(text), options)).toMatchObject(expected);
});

it.each([
  ["maybe-cumulative", "week,faults / 1,14 / 2,33 / 3,44 / 4,40 / 5,63 / 6,67"],
  ["faults-without-effort", "week,faults,total hours / 1,9,40 / 2,6,40 / 3,2,40"],
  ["long-first-period", "time,faults / 2001,9 / 2002,6 / 2003,2"],
  [
    "uneven-dates",
    "date,bugs / 2026-01-05,9 / 2026-01-12,6 / 2026-01-19,4 / 2026-01-26,3 / 2026-02-03,1",
  ],
  ["renumbered", "week,faults / 0,6 / 1,5 / 2,1"],
  ["renumbered", "week,faults / 23,6 / 24,5 / 25,1"],
  ["skipped-periods", "week,faults / 1,9 / 2,6 / 3,4 / 5,1"],
])("warns %s", async (code, text) => {
  expect((await read(lines(text))).warnings).toMatchObject([{ code }]);
});

it("matches an effort file by the files' own period numbers", async () => {
  const effortFile = {
    name: "effort",
    content: lines("week,new hours / 2,20 / 3,30 / 4,40 / 5,50 / 6,60"),
  };
  expect((await historyOf(lines("week,faults / 4,9 / 5,6"), { effortFile })).effort).toEqual([
    40, 90,
  ]);
  expect(
    (await historyOf(lines("week,faults / 1,9 / 2,6 / 3,4 / 4,1"), { effortFile, since: "2" }))
      .effort,
  ).toEqual([30, 70]);
});

it.each([
  ["day", 7],
  ["month", 1],
])("turns dates into times and back, by %s", (step, length) => {
  const calendar = { start: "2024-01-17", step, length };
  for (const date of ["2024-01-17", "2024-02-29", "2025-12-31"])
    expect(dateAt(calendar, timeAt(calendar, date))).toBe(date);
  expect(timeAt(calendar, "2025-02-29")).toBeNull();
});

it("accounts for the rows that `where` drops", async () => {
  const { rows } = await read(lines("rig,week,faults / A,1,5 / B,1,7 / A,2,3"), {
    where: ["rig=A"],
  });
  expect(rows).toEqual({ kept: 2, dropped: [{ reason: "outside rig=A", count: 1 }] });
});

it("shows the value that a running total falls from", async () => {
  expect(await refusal(lines("week,total bugs / 1,5 / 2,4 / 3,8"))).toContain(
    '"4" in column "total bugs" is under the 5',
  );
});

it("does not take a level series with one fall for a running total", async () => {
  expect((await read(lines("faults / 2 / 2 / 2 / 1 / 5 / 5 / 9"))).warnings).toEqual([]);
});
