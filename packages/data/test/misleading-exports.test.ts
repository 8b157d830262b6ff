import { describe, expect, it } from "vitest";
import { historyOf, lines, read, refusal, workbook } from "./support";
import { codesOf, jiraExport, releaseTable, sum, warningOf } from "./ticket-support";

const idsOf = ({ openTickets }) => openTickets.map(({ id }) => id);

describe("a ticket that is listed twice", () => {
  const file = (header, ...rows) =>
    [
      `Issue key,Issue Type,Created,Status,${header}`,
      "A-0,Bug,2026-01-05,Done,",
      ...rows.map((row) => `A-1,Bug,2026-01-05,${row}`),
    ].join("\n");

  it.each([
    ["Notes", "Done,", "Reopened,"],
    ["Updated", "Reopened,2026-01-09", "Done,2026-01-08"],
    ["Updated", "Reopened,09/Jan/26 1:05 PM", "Done,09/Jan/26 11:30 AM"],
    ["Updated", "Done,2026-01-09", "Reopened,2026-01-09"],
  ])("goes by its latest row: %s, %s, %s", async (...rows) => {
    const reading = await read(file(...rows));
    expect([sum(reading.history.faults), idsOf(reading)]).toEqual([2, ["A-1"]]);
    expect(warningOf(reading, "copies-disagree")).toMatch(/1 ticket .* lines 3 and 4/);
  });

  it("is no doubt where its rows agree", async () => {
    expect(codesOf(await read(file("Notes", "Open,a", "Open,b")))).toEqual([]);
  });
});

it.each([
  [["Story", "Story", "Task"], /"Story" \(2\), "Task" \(1\)/, undefined],
  [["Production Issue", "Story"], /"Production Issue" \(1\)/, /: "Production Issue" \(1\)\./],
  [["界面问题", "Glitch", "Glitch"], /"Glitch" \(2\)/, /"Glitch" \(2\), "界面问题" \(1\)/],
])("names the types %j that it leaves out", async (types, said, warned) => {
  const reading = await read(jiraExport(["Bug", ...types].map((type, day) => ({ day, type }))));
  expect(reading.inferences.map(({ message }) => message).join()).toMatch(said);
  expect(warningOf(reading, "types-left-out")).toEqual(warned && expect.stringMatching(warned));
});

it("lets a closing date before the report close nothing, though a status may", async () => {
  const reading = await read(
    lines(
      "Bug ID,Created,Status,Closed / 1,2026-03-05,,2026-03-04 / 2,2026-03-05,,1999-01-01 / 3,2026-03-05,Closed,1999-01-01",
    ),
  );
  expect(idsOf(reading)).toEqual(["2"]);
  expect(warningOf(reading, "resolved-before-created")).toMatch(/1 bug .* counts as open/);
});

it.each(["NaN", "NaT", "#REF!", "#DIV/0!"])("takes %s for no date and no version", async (cell) => {
  const text = `Bug ID,Created,Closed,Version / 1,2026-03-05,2026-03-05,1.0 / 2,2026-03-05,${cell},${cell}`;
  const reading = await read(lines(text));
  expect([idsOf(reading), reading.available.versions.length]).toEqual([["2"], 1]);
});

it.each(["Finish date", "actual_end_date", "DateDone", "Date (closed)", "Fecha fin", "完成日期"])(
  "never dates a ticket by %s",
  async (header) => {
    const text = lines(`ID,Status,Priority,${header} / 1,Closed,High,2026-01-05`);
    expect(await refusal(text)).toMatch(/no creation date/);
  },
);

it.each(["bug_aging_days,x", "bug_points,closed_date"])(
  "reads tickets that have %s",
  async (more) => {
    const text = `state,created_date,${more} / Closed,2026-01-05,7,2026-01-06 / Closed,2026-01-06,9,2026-01-07`;
    expect(sum((await historyOf(lines(text))).faults)).toBe(2);
  },
);

const issues = [1, 2].map((key) => ({ key, type: "Bug", created: "2026-01-05" }));
it.each([
  { searchResults: { total: 2, issues } },
  { meta: { took: 3 }, result: { page: { hits: issues } } },
  { fields: ["key", "created"], users: [{ name: "QA" }], export: { tickets: issues } },
  issues.map((issue) => ({ reply: { issues: [issue] } })),
])("finds the tickets in %j", async (json) => {
  expect(sum((await historyOf(JSON.stringify(json))).faults)).toBe(2);
});

it("still chooses the sheet of tickets when a column is named", async () => {
  const content = workbook({
    Summary: [
      ["Team", "Progress"],
      ["Web", "Good"],
      ["App", "Slow"],
    ],
    Log: [
      ["Bug ID", "Created", "Progress"],
      [1, "2026-01-05", "Open"],
      [2, "2026-01-06", "Done"],
    ],
  });
  expect(idsOf(await read(content, { column: ["status=Progress"] }))).toEqual(["1"]);
  expect(await refusal(content, { column: ["status=Stage"] })).toMatch(/no column "Stage"/);
});

describe("the table of versions", () => {
  it("has the patch that was chosen, beside its series", async () => {
    const text = jiraExport(["2.1", "2.1.3", "2.2"].map((affects, day) => ({ day, affects })));
    const releases = releaseTable({ 2.1: 0, "2.1.3": 9 });
    expect((await read(text, { version: ["2.1.3"], releases })).available.versions).toEqual([
      { name: "2.1", faults: 2, date: "2026-01-05" },
      { name: "2.1.3", faults: 1, date: "2026-01-14" },
      { name: "2.2", faults: 1, date: null },
    ]);
  });

  it("agrees with the summary, which leaves no other version out", async () => {
    const days = [-600, ...Array(20).keys()];
    const tickets = [...days.map((day) => ({ day, affects: "2.1" })), { day: 0, affects: "2.0" }];
    const { summary, available } = await read(jiraExport(tickets), { version: ["2.1"] });
    expect([summary, available.versions[1].faults]).toEqual([
      "21 bugs, 15 May 2024 to 24 Jan 2026, and 1 in other versions.",
      21,
    ]);
  });
});
