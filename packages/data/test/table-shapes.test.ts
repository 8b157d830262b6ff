import { describe, expect, it } from "vitest";
import { historyOf, lines, read, refusal, workbook } from "./support";

describe("a table that runs sideways", () => {
  it.each([
    [
      "under notes",
      "Project,X / Total bugs,16 /  / Date,2026-01-05,2026-01-12,2026-01-19 / Hours,9,8,7 / Bugs found,9,5,2",
      { effort: [9, 17, 24], calendar: { length: 7 } },
    ],
    ["with labels, newest first", ",Week 3,Week 2,Week 1 / Defects,2,5,9", { unit: "week" }],
    [
      "with weeks to come and a total",
      "Week,1,2,3,4,5,Total / Defects,9,5,2,,,16",
      { time: [1, 2, 3] },
    ],
    [
      "with a column of groups",
      ",Week,1,2,3 / QA,Cumulative bugs,9,14,16 / ,Bugs fixed,1,2,3",
      { time: [1, 2, 3] },
    ],
    ["with no times", "faults,9,5,2", { time: [1, 2, 3] }],
    ["in JSON", '[["week",1,2,3],["faults",9,5,2]]', { unit: "week" }],
  ])("is read %s", async (_, text, expected) => {
    const { history, inferences } = await read(lines(text));
    expect(history).toMatchObject({ faults: [9, 5, 2], ...expected });
    expect(inferences.map(({ message }) => message).join()).toContain("sideways");
  });

  it("is read by a row's name, and in a workbook beside other sheets", async () => {
    expect(
      (await historyOf(lines("Week,1,2,3 / Snags,9,5,2"), { faults: "Snags" })).faults,
    ).toEqual([9, 5, 2]);
    const bytes = workbook({
      Notes: [["Read me"]],
      Data: [
        ["Week", 1, 2, 3],
        ["Bugs", 9, 5, 2],
      ],
    });
    expect((await historyOf(bytes)).faults).toEqual([9, 5, 2]);
  });

  it("has its errors placed by column", async () => {
    expect(await refusal(lines("Week,1,2,3,4,5 / Bugs,9,5,x,2,1"))).toMatch(/column 4: "x"/);
  });

  it("is not seen in an upright table with a summary row", async () => {
    expect(
      (await historyOf(lines("Week,Bugs,Fixed,Hours / 1,9,1,5 / 2,5,1,5 / Total bugs,14,2,10")))
        .faults,
    ).toEqual([9, 5]);
  });
});

it.each([
  [
    "a legend",
    "K9 / -- / Kind: weekly / ----- / Column1: Time Interval / Column2: Number of Failures / ----- / 1\t9 / 2\t5 / 3\t2",
  ],
  [
    "a legend in comments",
    "# Made up, for a test / # / # col 1 = faults, new / # col 2 = week / # / 9 1 / 5 2 / 2 3",
  ],
  [
    "a legend in words",
    "The data set / First column is the week / Second column: failures / 1,9 / 2,5 / 3,2",
  ],
  [
    "a legend above a header",
    "Column 1: when / Column 2: how many / week,faults / 1,9 / 2,5 / 3,2",
  ],
  ["a header in a comment", "# week faults / 1 9 / 2 5 / 3 2"],
  ["a header in two rows", "Week,Defects,,Hours / ,Fixed,Found, / 1,1,9,4 / 2,7,5,4 / 3,3,2,4"],
  [
    "two groups with the same names",
    ",Tests,,Defects, / Week,Planned,Actual,Planned,Actual / 1,5,5,7,9 / 2,5,5,6,5 / 3,5,4,5,2",
  ],
  [
    "placeholders under the header",
    "Log,, / Week,Bugs,Note / <week number>,<bugs found in the week>,<any> / 1,9, / 2,5, / 3,2,",
  ],
  [
    "sentences under the header",
    "Week,Bugs / Number of the week,How many were found / 1,9 / 2,5 / 3,2",
  ],
  [
    "a date pattern under the header",
    "Date,Bugs / DD/MM/YYYY, / 05/01/2026,9 / 12/01/2026,5 / 19/01/2026,2",
  ],
  ["an example row", "Row,Week,Bugs / e.g.,1,99 / a,1,9 / b,2,5 / c,3,2"],
  ["a terminal's colours", "\x1b[1;32mweek\x1b[0m,faults / 1,\x1b[31m9\x1b[0m / 2,5 / 3,2"],
  ["#N/A in weeks to come", "Week,Bugs / 1,9 / 2,5 / 3,2 / 4,#N/A"],
])("reads a table with %s", async (_, text) => {
  expect(await read(lines(text))).toMatchObject({
    history: { time: [1, 2, 3], faults: [9, 5, 2] },
    warnings: [],
  });
});

it("accounts for hint rows, and takes no row of data for one", async () => {
  const { rows } = await read(lines("Week,Bugs / (no.),(count) / <which>,<how many> / 1,9 / 2,5"));
  expect(rows).toEqual({
    kept: 2,
    dropped: [
      { reason: "units", count: 1 },
      { reason: "hints", count: 1 },
    ],
  });
  expect(await refusal(lines("Week,Bugs / one,nine / 2,5 / 3,2"))).toMatch(/line 2/);
});

describe("values that contradict their header", () => {
  const column = (header, values, rest = () => "") =>
    `${header}\n${values.map((value, at) => `${value}${rest(at)}`).join("\n")}`;
  const climbing = [5, 11, 18, 24, 29, 33, 36, 38, 39, 41];

  it.each([
    ["FC,T", (at) => `,${at + 1}`, '"faultsAre" to "cumulative"', { faultsAre: "new" }],
    ["E,FC", (at) => `,${at % 3}`, '"effortIs" to "cumulative"', { effortIs: "new" }],
    ["IF", undefined, '"timeIs" to "clock"', { timeIs: "lengths" }],
    ["length,faults", (at) => `,${at % 3}`, '"timeIs" to "clock"', { timeIs: "lengths" }],
  ])(
    "are warned of under %s, until the user confirms them",
    async (header, rest, remedy, options) => {
      const text = column(header, climbing, rest);
      expect((await read(text)).warnings).toMatchObject([
        { code: "maybe-cumulative", message: expect.stringContaining(remedy) },
      ]);
      expect((await read(text, options)).warnings).toEqual([]);
    },
  );

  it("are not seen in a short rise, or one with a fall", async () => {
    for (const values of [climbing.slice(0, 5), climbing.with(4, 20)])
      expect((await read(column("FC", values))).warnings).toEqual([]);
  });
});

describe("columns that are passed over", () => {
  it("are named", async () => {
    const { inferences, warnings } = await read(lines("T,FC,F,note,C / 1,4,1,a,9 / 2,1,2,b,9"));
    expect([inferences.at(-1).message, warnings]).toEqual([
      'These columns were not read: "F", "C".',
      [],
    ]);
  });

  it.each(["week,critical bugs,major", "week,bugs,QA bugs"])(
    "are warned of in %s, unless the count is named",
    async (header) => {
      const text = lines(`${header} / 1,4,1 / 2,1,2`);
      expect((await read(text)).warnings).toMatchObject([{ code: "columns-passed-over" }]);
      expect((await read(text, { faults: "2" })).warnings).toEqual([]);
    },
  );
});

it.each([
  ["22-Dec 29-Dec 5-Jan", [1, 2, 3], "week"],
  ["2/22 2/29 3/7", [1, 2, 3], "week"],
  ["1月5日 1月6日 1月9日", [1, 2, 5], "day"],
  ["06.01. 13.01. 27.01.", [1, 2, 4], "week"],
  ["1/5 1/6 1/7", [1, 2, 3], "period"],
])("spaces the periods %s, which have no year", async (dates, time, unit) => {
  const text = ["date;faults", ...dates.split(" ").map((date, at) => `${date};${9 - at}`)].join(
    "\n",
  );
  expect(await historyOf(text)).toMatchObject({ time, unit, calendar: null });
});

it("refuses dates with no year whose spacing depends on their order", async () => {
  expect(await refusal(lines("date,faults / 1/2,9 / 1/3,5 / 1/7,2"))).toMatch(
    /line 2: "1.2".*Write.*year/,
  );
});

it.each([
  [
    "Failure Number,Failure Interval Length,Day of Failure / 1,3,1 / 2,4,2 / 3,9,2",
    { failureTimes: [3, 7, 16] },
  ],
  [
    "Error No,Inter-failure time,Cumulative time / 1,3,3 / 2,4,7 / 3,9,16",
    { failureTimes: [3, 7, 16] },
  ],
  ["Failure,Time to failure / 1,3 / 2,9 / 3,4 / 4,1 / 5,2", { failureTimes: [3, 12, 16, 17, 19] }],
  ["Week,Bugs found to date / 1,9 / 2,9 / 3,9", { faults: [9, 0, 0] }],
  ["Week,Category A bugs,Bug description / 1,9,x / 2,5,y", { faults: [9, 5] }],
  ["Week,Art and media bugs,Charge / 1,9,1 / 2,5,2", { faults: [9, 5], effort: null }],
  ["Week,Bugs,Customer / 1,9,Acme / 2,5,", { faults: [9, 5], userFaults: null }],
  ["Tag,Issues / v1.0,9 / v1.1,5", { time: [1, 2], unit: null }],
  ["Tag,Fehler / 1,9 / 3,5", { time: [1, 3], unit: "day" }],
])("tells the columns of %s apart", async (text, expected) => {
  expect(await historyOf(lines(text))).toMatchObject(expected);
});

it("asks for the sum where faults are split by severity", async () => {
  expect(await refusal(lines("Week,Critical,Major / 1,1,3 / 2,0,2"))).toMatch(
    /"Critical", "Major".*their sum/,
  );
});
