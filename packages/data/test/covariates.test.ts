import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { historyAsOf } from "../src/index";
import { historyOf, lines, read, refusal } from "./support";

const table = lines("T,FC,E,F / 1,9,2.5,4 / 2,6,1,-20 / 3,7,3,1 / 4,2,0.5,8");
const saved = async (options) =>
  JSON.stringify({ version: 1, ...(await historyOf(table, options)) });

describe("covariates", () => {
  it("are read by period, beside the effort, and may be negative", async () => {
    expect(await historyOf(table, { covariate: ["f"] })).toMatchObject({
      effort: [2.5, 3.5, 6.5, 7],
      covariates: { F: [4, -20, 1, 8] },
    });
  });

  it("are absent unless they are asked for", async () => {
    expect(await historyOf(table)).not.toHaveProperty("covariates");
  });

  it("take a column away from the effort, unless it is named for both", async () => {
    const { history, inferences } = await read(table, { covariate: ["E"] });
    expect(history).toMatchObject({ effort: null, covariates: { E: [2.5, 1, 3, 0.5] } });
    expect(inferences.map(({ message }) => message)).toContain(
      '"E" is a covariate, so it is not the effort.',
    );
    expect((await historyOf(table, { covariate: ["E"], effort: "E" })).effort).toHaveLength(4);
  });

  it("follow rows that are newest first, percentages and a decimal comma", async () => {
    const content = lines("week;faults;covered / 3;2;1,5 % / 2;5;12% / 1;9;7,25%");
    expect((await historyOf(content, { covariate: ["covered"] })).covariates).toEqual({
      covered: [7.25, 12, 1.5],
    });
  });

  it("lose the row at time 0 with the rest of it", async () => {
    const content = lines("week,faults,x / 0,0,0 / 1,5,3 / 2,2,1");
    expect((await historyOf(content, { covariate: ["x"] })).covariates).toEqual({ x: [3, 1] });
  });

  it("are cut by since, until and historyAsOf alike", async () => {
    const options = { covariate: ["F"] };
    const part = await historyOf(table, { ...options, since: "1", until: "3" });
    expect(part.covariates).toEqual({ F: [-20, 1] });
    expect(historyAsOf(await historyOf(table, options), 2)).toEqual(
      await historyOf(table, { ...options, until: "2" }),
    );
  });

  it("are saved with a history, where some or none can then be chosen", async () => {
    const file = await saved({ covariate: ["E", "F"] });
    expect(await historyOf(file)).toEqual(await historyOf(table, { covariate: ["E", "F"] }));
    expect(Object.keys((await historyOf(file, { covariate: ["F"] })).covariates)).toEqual(["F"]);
    expect(await historyOf(file, { covariate: ["none"] })).not.toHaveProperty("covariates");
    expect(await refusal(file, { covariate: ["G"] })).toMatch(/no covariate "G".*"E", "F"/);
    expect(await refusal(file.replace("-20,", ""))).toMatch(/covariates\.F.*list of 4 numbers/);
  });

  it("open whole from a history that a release saved", async () => {
    const file = new URL(
      "../../../test/released/formats/history-v1-covariates.json",
      import.meta.url,
    );
    const content = readFileSync(file, "utf8");
    const { covariates } = await historyOf(content);
    expect(Object.keys(covariates)).toEqual(["reviews", "test cases"]);
    expect(covariates).toEqual(JSON.parse(content).covariates);
  });

  it("warn of a running total, and take a blank for 0 only when told to", async () => {
    const content = lines("week,faults,cumulative tests / 1,5, / 2,2,4");
    const { history, warnings } = await read(content, {
      covariate: ["cumulative tests"],
      blanks: "zero",
    });
    expect(history.covariates).toEqual({ "cumulative tests": [0, 4] });
    expect(warnings.map(({ code }) => code)).toContain("covariate-as-written");
  });

  it.each([
    ["week,faults,x / 1,5,3 / 2,2, / 3,1,1", ["x"], /line 3: Column "x" is blank/],
    ["week,faults,x / 1,5,3 / 2,2,many", ["x"], /line 3: "many" in column "x" is not a number/],
    ["week,faults,x / 1,5,3 / 2,2,1", ["y"], /no column "y".*"covariate"/],
    ["week,faults,x / 1,5,3 / 2,2,1", ["x", "X"], /"x" is named twice/],
    ["week,faults,x / 1,5,3 / 2,2,1", ["faults"], /holds the bugs themselves/],
    ["FN,IF,x / 1,5,3 / 2,2,1", ["x"], /each row here is a failure/],
    ["Issue key,Issue Type,Created,x / A-1,Bug,2026-01-05,3", ["x"], /each row here is a ticket/],
  ])("are refused in %s as %j", async (content, covariate, message) => {
    expect(await refusal(lines(content), { covariate })).toMatch(message);
  });
});
