import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { inScratchFolder } from "../../../test/run-cli";

const { folder, run, json } = inScratchFolder();
const write = (name, content) => writeFileSync(join(folder, name), content);
const TANDEM = "examples/tandem.csv";
const COMPONENTS = "examples/components-simulated.csv";
const WEEKS = 'examples/covariates-simulated.csv --covariate "test cases" --covariate reviews';
write("flat.csv", "week,faults,x\n1,9,2\n2,6,2\n3,4,2\n4,1,2\n");

it("prints effects, subsets and the classic models in one fit", () => {
  const { stdout } = run(`fit ${WEEKS}`);
  for (const row of [
    /test cases +\d+ to \d+ +0\.0\d+ +0\.00/,
    /\(none\) +ok/,
    /power-law +ok +none/,
  ])
    expect(stdout).toMatch(row);
});

it("passes on future values and prices, and keeps covariates in a project", () => {
  expect(run(`init ${WEEKS} --project`).status).toBe(0);
  const { covariates } = json(
    'forecast --future reviews=3,5 --allocate 500 --price "test cases=10"',
  );
  expect(covariates.assumed).toMatchObject([
    { name: "test cases", source: "allocated", values: [50] },
    { name: "reviews", source: "stated", values: [3, 5] },
  ]);
});

it("ranks a column's groups in text, JSON and CSV alike", () => {
  const line = `forecast ${COMPONENTS} --by component`;
  const { by, groups } = json(line);
  const names = groups.map(({ name }) => name);
  expect([by, names[0], groups.at(-1).status]).toEqual(["Component/s", "Checkout", "too-short"]);
  expect(run(line).stdout).toMatch(new RegExp(names.join(".*\\n.*")));
  const rows = run(`${line} --csv`).stdout.trim().split("\r\n").slice(1);
  expect(rows.map((row) => row.split(",")[1])).toEqual(names);
});

it("shows no date in a ranked plan without the team's figures", () => {
  const { stdout, status } = run(`plan ${COMPONENTS} --by component`);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/\d (Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b/);
});

it("ends several exports on one day, and goes on past an empty one", () => {
  write("empty.csv", "Issue key,Issue Type,Created\n");
  const { groups, warnings } = json(`forecast ${COMPONENTS} examples/jira-simulated.csv empty.csv`);
  expect(groups[0].forecast.toDate).toBe(groups[1].forecast.toDate);
  expect(groups[2]).toMatchObject({ name: "empty.csv", status: "unusable" });
  expect(warnings.map(({ code }) => code)).toEqual(["groups-end-together"]);
});

it.each([
  [`plan ${TANDEM} --model power-law`, /--model: .*no finite total/],
  [`gate ${TANDEM} --model power-law --max-remaining 3`, /--max-remaining: .*no finite total/],
  ["fit flat.csv --covariate x", /flat\.csv: Covariate "x" is 2 in every period.*\nLeave it out/],
  [`forecast ${WEEKS} --future reviews`, /--future: "reviews" is not a column and a number/],
  [`forecast ${WEEKS} --allocate 1`, /--allocate: 1 does not cover/],
  [`forecast ${TANDEM} --future x=1`, /--future: .*none were read/],
  [`plan ${COMPONENTS} --by component --markdown`, /--markdown: It is for one plan/],
  [`fit ${TANDEM} flat.csv --by team`, /--by: It splits one file/],
  [`plan ${TANDEM} examples/paper.json`, /paper\.json: This is a scenario/],
  [`fit ${TANDEM} flat.csv --csv flat.csv`, /flat\.csv/],
])("%s exits 2 with the place and the cause", (line, message) => {
  const { status, stderr } = run(line);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
