import { expect, it } from "vitest";
import { readHistory, readJson } from "../src/index";
import { historyOf, read, refusal, workbook } from "./support";

const weeks = "week,faults\n1,9\n2,7\n3,4";
const dated = "week of,faults\n2026-01-05,9\n2026-01-12,7";
const tickets = "Key,Type,Created\nA-1,Bug,2026-01-05\nA-2,Bug,2026-01-12";
const saved = '{"version":1,"time":[1,2],"faults":[3,1]}';

it.each([
  [{ untill: "3" }, /no option "untill".*Did you mean "until"/],
  [{ "date-order": "dmy" }, /Did you mean "dateOrder"/],
  [{ verbose: true }, /Use one of: time, /],
  [{ layout: "count" }, /options.layout: "count".*counts, failure-times, tickets/],
  [{ headerLine: Number.NaN }, /options.headerLine: NaN/],
  [{ headerLine: -1 }, /options.headerLine: -1/],
  [{ until: Number.NaN }, /options.until: NaN/],
  [{ type: "Bug" }, /options.type.*array of strings/],
  [{ label: [3] }, /options.label.*array of strings/],
  [{ keepRejected: "no" }, /true or false/],
  [{ unit: 7 }, /options.unit: 7.*string/],
  [{ releases: "releases.csv" }, /options.releases.*name, content/],
  [{ effortFile: { name: "effort" } }, /options.effortFile.content/],
  [{ faults: "faults", testerFaults: "faults" }, /only one can be the main count/],
  [null, /options: null/],
  [[], /options: This array/],
])("refuses the options %j", async (options, message) => {
  expect(await refusal(weeks, options)).toMatch(message);
});

it("takes numbers for columns and times, and passes over options that are not set", async () => {
  const options = { faults: 2, until: 2, sheet: undefined, headerLine: null, layout: "" };
  expect((await historyOf(weeks, options)).faults).toEqual([9, 7]);
});

it.each([
  [undefined, "file"],
  ["weeks.csv", "file"],
  [new Uint8Array(3), "file"],
  [{ content: weeks }, "file.name"],
  [{ name: "a", content: new ArrayBuffer(3) }, "file.content"],
])("refuses %o as a file", async (file, place) => {
  for (const reader of [readHistory, readJson])
    await expect(reader(file)).rejects.toMatchObject({ name: "InputError", place });
});

it.each([
  ["sheet", weeks, { sheet: "1" }],
  ["encoding", weeks, { encoding: "utf-8" }],
  ["delimiter", '[{"week":1,"faults":5}]', { delimiter: ";" }],
  ["headerLine", '[{"week":1,"faults":5}]', { headerLine: 2 }],
  [
    "encoding",
    workbook({
      A: [
        ["week", "faults"],
        [1, 5],
      ],
    }),
    { encoding: "utf-8" },
  ],
  ["effortIs", weeks, { effortIs: "new" }],
  ["dateOrder", weeks, { dateOrder: "dmy" }],
  ["datesMark", weeks, { datesMark: "end" }],
  ["timeIs", dated, { timeIs: "lengths" }],
  ["timeIs", "faults\n5\n3", { timeIs: "lengths" }],
  ["keepRejected", weeks, { keepRejected: true }],
  ["faultsAre", "FT\n3\n9", { faultsAre: "new" }],
  ["faultsAre", tickets, { faultsAre: "new" }],
  ["effort", tickets, { effort: "Key" }],
  ["faults", saved, { faults: "time" }],
  ["layout", "Hours\n1 3 40 1\n2 1 20 1", { layout: "failure-times" }],
])(
  "warns that %s has no effect on a file that has no use for it",
  async (about, content, options) => {
    const { warnings } = await read(content, options);
    expect(warnings.filter(({ code }) => code === "option-unused")).toMatchObject([
      { about, finding: expect.stringContaining("has no effect") },
    ]);
  },
);

it.each([
  [
    weeks,
    { delimiter: ",", timeIs: "clock", faultsAre: "new", decimal: "point", keepRejected: false },
  ],
  [dated, { datesMark: "start", dateOrder: "dmy" }],
  [Buffer.from(weeks), { encoding: "utf-8" }],
  [saved, { effortFile: { name: "e", content: "week,x\n1,4\n2,3" }, effort: "x", effortIs: "new" }],
])("does not warn of options that apply", async (content, options) => {
  expect((await read(content, options)).warnings).toEqual([]);
});
