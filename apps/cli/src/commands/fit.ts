import type { FitReport } from "@shipwhen/planner";
import {
  describeEvidence,
  describeFits,
  describeSubsets,
  effectTable,
  formatNumber,
  modelTable,
  subsetTable,
} from "@shipwhen/planner/wording";
import { readingLine } from "../print/reading";
import { headline, indented, page, section, table, warningSection } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

export const fitCommand = question({
  description: "fit each family and classic model, and test for growth",
  scope: "fit",
  ofGroups: () => ({ question: "fit" }),
  ask: ({ study }) => study.fit(),
  forPeople: printFit,
  toCsv: (fit, { modelsCsv }) => modelsCsv(fit),
});

function listed(
  parameters: Record<string, number>,
  errors?: Record<string, number> | null,
): string {
  return Object.entries(parameters)
    .map(
      ([name, value]) =>
        `${name} ${formatNumber(value, 4)}${errors ? ` ± ${formatNumber(errors[name], 2)}` : ""}`,
    )
    .join(", ");
}

function printFit(fit: FitReport, opened: Opened): string {
  const bests = [fit.models[0], fit.classicModels?.[0]].filter((best) => best !== undefined);
  const [effects, subsets] = [effectTable(fit), subsetTable(fit)];
  const curves = fit.effortCurves.map(({ family, status, parameters, rmse }) => [
    family,
    status,
    parameters ? listed(parameters) : "-",
    rmse === null ? "-" : formatNumber(rmse),
  ]);
  return page(
    headline(fit.answer),
    section(`Models, by ${fit.method === "likelihood" ? "maximum likelihood" : "least squares"}`, [
      table(modelTable(fit)),
      ...describeFits(fit).map(indented),
    ]),
    ...bests.map(
      ({ family, parameters, standardErrors }) =>
        parameters &&
        section(`Parameters of the ${family} fit`, [indented(listed(parameters, standardErrors))]),
    ),
    effects &&
      section(`Effects in the ${bests[0].family} fit`, [
        table(effects),
        indented("Each further unit multiplies what a period's testing counts for by e^β."),
      ]),
    section(`Subsets of the covariates, with the ${fit.models[0]?.family} family`, [
      subsets && table(subsets),
      ...describeSubsets(fit).map(indented),
    ]),
    curves.length > 0 &&
      section("Effort curves", [
        table({
          headers: ["Family", "Status", "Parameters", "RMSE"],
          rows: curves,
          textColumns: 3,
        }),
      ]),
    section("Evidence", [readingLine(opened), ...describeEvidence(fit, fit)].map(indented)),
    warningSection(fit.warnings),
  );
}
