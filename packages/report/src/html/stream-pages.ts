import type { Analysis } from "@shipwhen/planner";
import { backtestTable, describeAdvice, formatTime } from "@shipwhen/planner/wording";
import { html, type Markup } from "../look/markup";
import { chartBlock, renderPart, textBlock, wide } from "./blocks";
import { findings, list, paragraph, table, unbroken } from "./elements";
import { chart, splitWarnings, verdict } from "./first-page";

/** A stream's whole report: its answers on one sheet, then the record of its forecasts. */
export function streamPages(analysis: Analysis, name: string, summary?: string): Markup {
  const { plan, backtest } = analysis;
  const { first, later } = splitWarnings(plan);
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
${chart("outlook", analysis, 170, true)}
${list([...first, ...later], "warnings")}
${paragraph("Brackets hold 90% ranges: the truth should lie inside 9 times in 10.", "muted")}</div>
${renderPart(record, () => null)}`;
}
