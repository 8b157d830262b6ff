import type { Analysis } from "@shipwhen/planner";
import { backtestTable, describeAdvice } from "@shipwhen/planner/wording";
import { html, type Markup } from "../look/markup";
import { chartBlock, renderPart, wideBlock } from "./blocks";
import { findings, list, paragraph, table } from "./elements";
import { chart, firstSheet, splitWarnings } from "./first-page";

/** A stream's whole report: its answers on one sheet, then the record of its forecasts. */
export function streamPages(analysis: Analysis, name: string, summary?: string): Markup {
  const { plan, backtest } = analysis;
  const { first, later } = splitWarnings(plan);
  const record = {
    heading: "How far to trust this",
    blocks: [
      backtest?.status === "ok" &&
        wideBlock(
          "What would have been forecast, and what happened",
          paragraph(backtest.answer),
          table("Earlier forecasts", backtestTable(backtest)),
        ),
      chartBlock("backlog", analysis),
    ],
  };
  const body = html`${findings([...describeAdvice(plan), ...(summary ? [{ label: "The data", text: summary }] : [])])}
${chart("outlook", analysis, 170, true)}
${list([...first, ...later], "warnings")}
${paragraph("Brackets hold 90% ranges: the truth should lie inside 9 times in 10.", "muted")}`;
  return html`${firstSheet(plan, name, body)}\n${renderPart(record, () => null)}`;
}
