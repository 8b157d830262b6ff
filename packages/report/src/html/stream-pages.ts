import type { Analysis } from "@shipwhen/planner";
import {
  backtestTable,
  describeAdvice,
  formatTime,
  warningsBesideAdvice,
} from "@shipwhen/planner/wording";
import { designOf } from "../charts/design-of";
import { html, type Markup } from "../look/markup";
import { chartBlock, figure, renderPart, textBlock, wide } from "./blocks";
import { findings, list, paragraph, table, unbroken } from "./elements";
import { verdict } from "./first-page";

/** A stream's whole report: its answers on one sheet, then the record of its forecasts. */
export function streamPages(analysis: Analysis, name: string, summary?: string): Markup {
  const { plan, backtest } = analysis;
  const design = designOf("outlook", analysis);
  // The reader never ran the command, so remedies and remarks on an option are of no use.
  const warnings = warningsBesideAdvice(plan)
    .filter(({ about }) => !about)
    .map(({ message, finding = message }) => finding);
  const record = {
    heading: "How far to trust this",
    blocks: [
      backtest?.status === "ok" &&
        wide(
          textBlock(
            "What would have been forecast, and what happened",
            paragraph(backtest.answer),
            table("Earlier forecasts", backtestTable(backtest)),
          ),
        ),
      wide(chartBlock("backlog", analysis)),
    ],
  };
  return html`<div class="sheet first">
<header><h1>${name}</h1><p class="as-of">${unbroken(`Data up to ${formatTime(plan, plan.now ?? 0)}`)}</p></header>
${verdict(plan)}
${findings([...describeAdvice(plan), ...(summary ? [{ label: "The data", text: summary }] : [])])}
${design && figure("outlook", { ...design, height: () => 170 }, true)}
${list(warnings, "warnings")}
${paragraph("Brackets hold 90% ranges: the truth should lie inside 9 times in 10.", "muted")}</div>
${renderPart(record, () => null)}`;
}
