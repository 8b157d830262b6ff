import { createStudy, rankGroups } from "@shipwhen/planner";
import Papa from "papaparse";
import { expect, it } from "vitest";
import {
  forecastCsv,
  frontierCsv,
  groupsCsv,
  modelsCsv,
  planCsv,
  sensitivityCsv,
} from "../src/csv";
import { falling, figures, historyOf, paper } from "./support";

const parse = (csv) => Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data;
const headerOf = (csv) => csv.split("\r\n")[0];
const planOf = async (input) => (await createStudy(input)).plan({ ranges: false });
const byFigure = (plan) =>
  Object.fromEntries(parse(planCsv(plan)).map(({ figure, ...cells }) => [figure, cells]));

it("a plan has a row for each figure, at full precision", async () => {
  const plan = await planOf({ history: historyOf(falling), assumptions: { figures } });
  const { fieldTesting, conventional } = plan.policies;
  const rows = byFigure(plan);
  expect(headerOf(planCsv(plan))).toBe("figure,fieldTesting,conventional,note");
  expect(rows.cost.note).toMatch(/^The paper's total/);
  expect(rows.costFromNow.fieldTesting).toBe(fieldTesting.costFromNow);
  expect(rows.stopTesting).toMatchObject({
    fieldTesting: fieldTesting.stopTesting,
    conventional: conventional.stopTesting,
  });
  expect(rows["faults.postTesting"].conventional).toBe(conventional.faults.postTesting);
  expect(rows["faults.postTesting"].conventional).toBeGreaterThan(1);
  expect(rows.recommended[plan.recommended]).toBe(true);
});

it("a plan from placeholder costs recommends nothing, and says so beside each time", async () => {
  const plan = await planOf({ history: historyOf(falling) });
  const rows = byFigure(plan);
  expect(rows.recommended).toMatchObject({ fieldTesting: false, conventional: false });
  expect(rows.release.fieldTesting).toBe(plan.policies.fieldTesting.release);
  for (const name of ["release", "stopTesting", "releaseDate", "stopTestingDate"])
    expect(rows[name].note).toMatch(/^Not advice/);
});

it("a spreadsheet can't run text, and negative numbers stay numbers", async () => {
  const costs = { ...paper.costs, budget: 260_000 };
  const csv = planCsv(await planOf({ assumptions: { ...paper, unit: "=SUM(A1:A9)", costs } }));
  expect(csv).toContain(`unit,"'=SUM(A1:A9)"`);
  expect(csv).toMatch(/\nutility,-0\.659/);
});

it("a forecast and the fits keep their columns and their values", async () => {
  const study = await createStudy({ history: historyOf(falling) });
  const [forecast, fit] = [study.forecast({ to: 14 }), study.fit()];
  const [{ family, total, aic }] = fit.models;
  expect(headerOf(forecastCsv(forecast))).toBe("time,date,median,low,high");
  expect(parse(forecastCsv(forecast)).at(-1)).toEqual({
    time: 14,
    date: null,
    ...forecast.newFaults,
    byUsers: undefined,
  });
  expect(headerOf(modelsCsv(fit))).toMatch(
    /^family,status,rank,total,logLikelihood,aic,bic,rmse,r2,dispersion,parameters\./,
  );
  expect(parse(modelsCsv(fit))[0]).toMatchObject({ family, total, aic });
});

it("the frontier and the sensitivities keep their columns and their values", async () => {
  const study = await createStudy({ assumptions: paper });
  const [frontier, sensitivity] = [await study.frontier(), await study.sensitivity()];
  const [{ path, low, high }] = sensitivity.influences;
  expect(headerOf(frontierCsv(frontier))).toBe(
    "policy,reliability,cost,release,stopTesting,releaseDate,stopTestingDate,utility,withinBudget,costFromNow",
  );
  expect(parse(frontierCsv(frontier))).toEqual(frontier.points);
  expect(parse(sensitivityCsv(sensitivity))).toHaveLength(sensitivity.influences.length);
  expect(parse(sensitivityCsv(sensitivity))[0]).toMatchObject({
    path,
    "low.release": low.release,
    "high.cost": high.cost,
  });
});

it("the fits have a row for each classic model, a rank among all, and the effects", async () => {
  const history = historyOf(falling);
  const covariates = { tests: history.time.map((time) => (7 * time) % 5) };
  const fit = (await createStudy({ history: { ...history, covariates } })).fit();
  const rows = parse(modelsCsv(fit)).filter(({ aic }) => aic !== null);
  expect(rows[0]["effects.tests"]).toBe(fit.models[0].effects[0].coefficient);
  expect(rows.slice(-2).map(({ family }) => family)).toEqual(
    fit.classicModels.map(({ family }) => family),
  );
  expect(rows.toSorted((a, b) => a.aic - b.aic).map(({ overallRank }) => overallRank)).toEqual(
    rows.map((_, at) => at + 1),
  );
});

it("a ranking has a row for each group, whose name stays text", async () => {
  const groups = [
    { name: "=1+1", history: historyOf([1, 0]) },
    { name: "core", history: historyOf(falling) },
  ];
  const ranking = await rankGroups({ question: "forecast", groups });
  expect(parse(groupsCsv(ranking))).toMatchObject([
    { rank: 1, group: "core", "newFaults.median": ranking.groups[0].forecast.newFaults.median },
    { rank: null, group: "'=1+1", status: "too-short", "newFaults.median": null },
  ]);
});
