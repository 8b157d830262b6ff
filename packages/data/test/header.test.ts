import { expect, it } from "vitest";
import { historyOf, lines, read, refusal } from "./support";

it.each([
  [
    "a title over a blank corner",
    "Defect report,, / ,bugs,hours / 1,9,4 / 2,5,4",
    ["column 1", "bugs", "hours"],
  ],
  ["a first row that is short", "week,faults,note / 1,9 / 2,5,x", ["week", "faults", "note"]],
  [
    "a name merged down over two rows",
    "Week,Defects, / Week,Found,Fixed / 1,9,1 / 2,5,2",
    ["Week", "Defects Found", "Defects Fixed"],
  ],
  [
    "a name in the upper row alone, between groups",
    "Bugs,Week,,Tests / Found,,Note,Run / 9,1,7,4 / 5,2,7,4",
    ["Bugs Found", "Week", "Note", "Tests Run"],
  ],
  ["zero-width spaces", "week,fau\u200blts / 1,\u200b9 / 2,5", ["week", "faults"]],
  [
    "units beside the names of a sideways table",
    "Week,(no.),1,2,3,4 / Bugs,(count),9,5,2,1",
    ["Week", "Bugs"],
  ],
])("names the columns of a table with %s", async (_, text, names) => {
  expect((await read(lines(text))).available.columns).toEqual(names);
});

it.each([
  ["Report /  / week,faults / 1,9 / 2,5", ["The header is on line 3."]],
  ["Week,Defects, / ,Found,Fixed / 1,9,1 / 2,5,2", ["The header takes up lines 1 and 2."]],
  [
    "Column 1: week / Column 2: faults / 1,9 / 2,5",
    ["The columns are named in a legend above them."],
  ],
  ["week,faults / 1,9 / 2,5", []],
])("says where it found the header of %s", async (text, messages) => {
  const { inferences } = await read(lines(text));
  expect(
    inferences.filter(({ option }) => option === "headerLine").map(({ message }) => message),
  ).toEqual(messages);
});

it.each([
  [
    "a legend that names more columns than there are",
    "Column 1: week / Column 2: faults / Column 3: hours / 1,9 / 2,5 / 3,1",
    /no header|No column of bugs/,
  ],
  [
    "a first row with two words for a number",
    "Week,Bugs / week one,not known / 2,5 / 3,2",
    /line 2/,
  ],
  ["a header alone, of unknown words", "alpha,beta", /No column of bugs.*"alpha", "beta"/],
])("refuses %s", async (_, text, message) => {
  expect(await refusal(lines(text))).toMatch(message);
});

it("turns a table of up to 200 rows upright", async () => {
  const sideways = (rows) => `Bugs,9,5,2${"\nOther,1,1,1".repeat(rows - 1)}`;
  expect((await historyOf(sideways(200))).faults).toEqual([9, 5, 2]);
  expect(await refusal(sideways(201))).toMatch(/no header/);
});
