import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { historyOf, lines, read, refusal } from "./support";

it.each([
  ["a cell that only starts with a quote", '"Save" fails', '"Save" fails'],
  ["doubled quotes", '"a ""b"", c"', 'a "b", c'],
  ["quotes as a database escapes them", String.raw`"a \"b\" c, d"`, String.raw`a \"b\" c, d`],
  ["an escaped quote that ends its cell", String.raw`"a \"b\""`, String.raw`a \"b\"`],
  ["a lone escaped quote at the end", String.raw`"5\""`, String.raw`5\"`],
  ["a path that ends its cell", '"C:\\"', "C:\\"],
  ["a backslash before a doubled quote", String.raw`"a\"", b"`, String.raw`a\", b`],
  ["a quote in mid-cell", '5" disk', '5" disk'],
  ["spaces round the quotes", '  "a, b"  ', "a, b"],
])("reads %s", async (_, written, value) => {
  const text = `week,note,faults\n1,${written},5\n1,other,7\n`;
  expect((await historyOf(text, { where: [`note=${value}`] })).faults).toEqual([5]);
});

it("refuses a stray quote that would swallow the rows after it", async () => {
  expect(await refusal(lines('week,note,faults / 1,"a,5 / 2,"b",3 / 3,c,1'))).toMatch(
    /line 2.*not closed/,
  );
});

it("obeys a declared delimiter, and keeps the lines' numbers", async () => {
  expect(await refusal(Buffer.from("sep=~\r\nweek~faults\r\n1~5\r\n2~x\r\n\x1a"))).toMatch(
    /line 4: "x"/,
  );
  expect((await historyOf("week faults\n1 5", { delimiter: "space" })).faults).toEqual([5]);
  expect(await refusal("week,faults\n1,5", { delimiter: "ab" })).toMatch(/can't be a delimiter/);
});

it("reads a long file the same wherever its pieces are cut", async () => {
  const notes = fc.array(
    fc.tuple(fc.constantFrom("é", "不具合", '"', ",", "a\n", "x"), fc.nat(9000)),
    { minLength: 8, maxLength: 12 },
  );
  const encodings = fc.constantFrom("utf-8", "utf-16le", "gb18030");
  await fc.assert(
    fc.asyncProperty(
      notes,
      encodings,
      fc.constantFrom("\n", "\r\n", "\r"),
      async (parts, encoding, lineEnd) => {
        const rows = parts.map(
          ([part, times], at) =>
            `${at + 1},"${part.repeat(times).replaceAll('"', '""')}",${at % 3}`,
        );
        const text = `week,note,new faults\n${rows.join("\n")}\n`;
        const encode = (whole) => iconv.encode(whole.replaceAll("\n", lineEnd), encoding);
        const { history, warnings } = await read(encode(text), { encoding });
        expect([history.faults, warnings]).toEqual([parts.map((_, at) => at % 3), []]);
        expect(await refusal(encode(`${text}99,,x`), { encoding })).toContain(
          `line ${text.split("\n").length}:`,
        );
      },
    ),
    { numRuns: 25 },
  );
});

it("reads a file of several megabytes", async () => {
  const rows = Array.from(
    { length: 5000 },
    (_, at) => `${at + 1},${"x".repeat(900)},0000000000000${at % 2}`,
  );
  const { faults } = await historyOf(Buffer.from(`day,note,new faults\n${rows.join("\n")}`));
  expect(faults).toEqual(rows.map((_, at) => at % 2));
});

it("finds the delimiter of a short table under as many lines of notes", async () => {
  const text =
    "Release\nTeam\nWeekly\nOne, two\nweek;new faults;note\n1;9;a, b\n2;5;a\n3;2;a, b, c";
  expect((await historyOf(text)).faults).toEqual([9, 5, 2]);
});
