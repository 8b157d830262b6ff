import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../src/index";
import { historyOf, lines, read, workbook } from "./support";

const date = (at) => new Date(Date.UTC(2026, 0, 5 + 7 * at)).toISOString().slice(0, 10);
const COLUMNS = {
  "#": (at) => at + 1,
  Week: (at) => at + 1,
  "Week starting": date,
  "Bugs found": (at) => 20 - at - (at % 3),
  "Bugs fixed": (at) => 3 + (at % 4),
  Hours: (at) => 40 - (at % 2),
  "Failure time": (at) => 5 + at * at,
  Subject: (at) => `Crash on save ${"abcdefgh"[at]}`,
  Status: (at) => (at % 2 ? "Closed" : "New"),
  Created: date,
  Closed: (at) => date(at + 1),
  Notes: () => "none today",
};
const TABLES = [
  ["#", "Week", "Bugs found", "Bugs fixed", "Notes"],
  ["#", "Bugs found", "Bugs fixed"],
  ["Bugs found", "Hours", "Week starting"],
  ["#", "Subject", "Status", "Created", "Closed"],
  ["#", "Failure time", "Notes"],
];

/** All that a reading shows, or else why there is none. A workbook has rows where text has lines. */
const outcomeOf = (content, options) =>
  read(content, options).then(
    ({ history, columns, rows, available, warnings }) => ({
      ...{ history, columns, rows, available: available.columns },
      warnings: warnings.map(({ code }) => code),
    }),
    (error) =>
      error instanceof InputError ? error.message.replaceAll("line", "row") : Promise.reject(error),
  );

it("reads a table the same as CSV and as a workbook, whatever is blank", async () => {
  // A blank is one cell, or with no row a whole column. Row 0 is the header, and the last columns are likeliest.
  const blank = fc.record({
    row: fc.option(fc.nat(6)),
    fromEnd: fc.constantFrom(0, 0, 1, 2, 3, 4),
  });
  const blanks = fc.array(blank, { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...TABLES),
      blanks,
      fc.boolean(),
      async (names, gaps, isZero) => {
        const filled = Array.from({ length: 6 }, (_, at) => names.map((name) => COLUMNS[name](at)));
        const isBlank = (line, at) =>
          gaps.some(
            ({ row, fromEnd }) =>
              (row ?? Math.max(line, 1)) === line && at === names.length - 1 - fromEnd,
          );
        const rows = [names, ...filled].map((cells, line) =>
          cells.map((cell, at) => (isBlank(line, at) ? "" : cell)),
        );
        const options = isZero ? { blanks: "zero" } : {};
        const csv = rows.map((cells) => cells.join(",")).join("\n");
        expect(await outcomeOf(workbook({ Sheet: rows }), options)).toEqual(
          await outcomeOf(csv, options),
        );
      },
    ),
    { numRuns: 500 },
  );
});

it.each([
  ["#,week,new bugs,bugs fixed / 1,1,9 / 2,2,5,4 / 3,3,2,6", "a short first row"],
  ["#,week,new bugs,notes / 1,1,9 / 2,2,5 / 3,3,2", "no last cell in any row"],
  ["#\tweek\tnew bugs\tbugs fixed / 1\t1\t9 / 2\t2\t5\t4 / 3\t3\t2", "tabs"],
  ["# week faults / 1 9 / 2 5 / 3 2", "a header that is a comment"],
  ["#\tweek\tfaults / 1\t9 / 2\t5 / 3\t2", "a comment with tabs"],
])("keeps each name over its own column in %j, which has %s", async (text) => {
  expect((await historyOf(lines(text))).faults).toEqual([9, 5, 2]);
});
