import type { Reading } from "@shipwhen/data";
import { checkList, checkObject } from "@shipwhen/numerics/checks";
import type { Analysis, Comparison } from "@shipwhen/planner";
import { asShown } from "../charts/as-shown";
import { html, Markup } from "../look/markup";
import { styles } from "../look/styles";
import { renderPart } from "./blocks";
import { details } from "./details";
import { firstPage } from "./first-page";
import { firstSheetOf } from "./first-sheet";
import { createGlossary } from "./glossary";
import { laterPages } from "./later-pages";
import { pageStyles } from "./page-styles";

/** What a report says beyond its analysis. */
export interface ReportOptions {
  /** @deprecated The report needs no document, and ignores this. */
  document?: Document;
  /** The name of the product. With the version, it makes the heading. */
  title?: string;
  /** How the history was read. */
  reading?: Pick<Reading, "summary" | "inferences"> | null;
  /** Options that were tried, from `study.compare`. */
  comparison?: Comparison | null;
}

/**
 * The analysis as one HTML page, with no script and no outside reference. Printed, its first page stands
 * alone. It is dated by its data and not by the clock, so equal input gives equal output.
 * @example
 * writeFileSync("report.html", renderReport(await study.analyze(), { title: "Atlas" }));
 */
export function renderReport(given: Analysis, options: ReportOptions = {}): string {
  const analysis = asShown(given);
  checkObject("options", options, ["document", "title", "reading", "comparison"]);
  const { title, reading, comparison } = options;
  if (comparison) checkList("comparison.options", comparison.options);
  const inferences = reading?.inferences ?? [];
  checkList("reading.inferences", inferences);
  const version =
    analysis.plan.evidence?.releases?.version ?? analysis.plan.advice?.inTheWay?.version ?? "";
  const product = String(title || (version ? "Version" : "Release plan"));
  const name = product.endsWith(version) ? product : `${product} ${version}`;
  const explain = createGlossary();
  const sheet = firstSheetOf(analysis);
  const parts = [
    ...laterPages(analysis, sheet, comparison),
    ...details(analysis, sheet.charts, { summary: reading?.summary, inferences }),
  ];

  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Shipwhen">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}</title>
<style>${new Markup(styles + pageStyles)}</style>
</head>
<body><main>
${firstPage(analysis, sheet, name, explain)}
${parts.map((part) => renderPart(part, explain))}
</main></body>
</html>
`.source;
}
