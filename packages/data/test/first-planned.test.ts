import { expect, it } from "vitest";
import { readHistory } from "../src";
import { codesOf, dateOf, jiraExport } from "./ticket-support";

const content = jiraExport(
  [0, 9, 20, 30].map((day) => ({ day, affects: day < 9 ? "1.0" : "1.1" })),
);
const read = (first: string, options = {}) =>
  readHistory(
    { name: "bugs.csv", content },
    {
      version: ["1.1"],
      releases: {
        name: "releases.csv",
        content: `version,first_planned,date\n1.0,,${dateOf(5)}\n1.1,${first},${dateOf(60)}\n`,
      },
      ...options,
    },
  );
const firstsOf = ({ history }) => history.tally.dates.map(({ firstPlanned }) => firstPlanned);

it.each([
  ["the table's column", dateOf(40), undefined, [undefined, dateOf(40)]],
  ["the option", "", dateOf(45), [undefined, dateOf(45)]],
  ["the option over the table", dateOf(40), dateOf(45), [undefined, dateOf(45)]],
  ["a move for features", dateOf(40), dateOf(60), [undefined, undefined]],
  ["a first date after the release", dateOf(70), undefined, [undefined, undefined]],
  ["another version's date", "", `v1.0=${dateOf(1)}`, [dateOf(1), undefined]],
])("takes the first date from %s", async (_, column, firstPlanned, expected) => {
  const reading = await read(column, { firstPlanned });
  expect(firstsOf(reading)).toEqual(expected);
  expect(reading.history.releases.current.date).toBe(dateOf(60));
  const account = reading.inferences.find(({ option }) => option === "firstPlanned");
  expect(account !== undefined).toBe(expected[1] !== undefined);
});

it("refuses a first date that is none, and warns of one with no release", async () => {
  await expect(read("", { firstPlanned: "soon" })).rejects.toThrow(/"soon" is not a date/);
  await expect(read("soon")).rejects.toThrow(/line 3/);
  const alone = await read("", { firstPlanned: dateOf(40), releases: undefined });
  expect(codesOf(alone)).toContain("option-unused");
});
