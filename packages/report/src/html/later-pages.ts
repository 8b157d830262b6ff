import type { Analysis, Comparison, Plan } from "@shipwhen/planner";
import {
  backtestTable,
  type Card,
  comparisonTables,
  describeAdvice,
  describeBacklog,
  describeCard,
  describeCustomers,
  describeTickets,
  describeTrack,
  describeTrackTable,
  standingsTable,
  trackHeading,
  trackTable,
} from "@shipwhen/planner/wording";
import type { ChartId } from "../charts/design-of";
import { html } from "../look/markup";
import { type Block, chartBlock, type Part, textBlock, wideBlock } from "./blocks";
import { renderList } from "./card";
import { findings, list, paragraph, table } from "./elements";
import type { FirstSheet } from "./first-sheet";

/** A chart, unless the first page has it. */
type Charts = (id: ChartId) => Block | null;

/** What backs the first page up, for the same reader. */
export function laterPages(
  analysis: Analysis,
  sheet: FirstSheet,
  comparison?: Comparison | null,
): Part[] {
  const { plan } = analysis;
  const chart: Charts = (id) => (sheet.charts.includes(id) ? null : chartBlock(id, analysis));
  const warnings = {
    heading: "Warnings",
    blocks: [textBlock("Bear these in mind", list(sheet.warnings.later, "warnings"))],
  };
  if (plan.advice?.missing.includes("version")) return [warnings];
  const whole = describeCard(plan);
  const behind = {
    heading: "Behind the card",
    blocks: [
      wideBlock(
        "In more detail",
        findings([...leftOff(whole, sheet.card), ...describeAdvice(plan)]),
      ),
      listBlock(plan, whole),
    ],
  };
  const tried = comparison ? [comparisonPart(comparison)] : [];
  return plan.stream
    ? [warnings, behind, streamPart(analysis, chart), trackPart(analysis)]
    : [
        warnings,
        behind,
        ...tried,
        bugsPart(analysis, chart),
        trackPart(analysis),
        releasesPart(analysis, chart),
      ];
}

/** The sentences that a crowded first page had no room for. */
function leftOff(whole: Card, { parts }: Card): { label: string; text: string }[] {
  return whole.parts.flatMap(({ topic, label, text, details }) => {
    const shown = parts.find((part) => part.topic === topic);
    const rest = shown ? details.slice(shown.details.length) : [text, ...details];
    return rest.length > 0 ? [{ label, text: rest.join(" ") }] : [];
  });
}

function listBlock(plan: Plan, whole: Card): Block | null {
  const part = whole.parts.find(({ list }) => list);
  if (part?.list)
    return wideBlock(
      `${part.label}: the whole list`,
      part.list.tickets.length > 0 && renderList(part.list),
    );
  // A plan with no status has no list on its card, but may know the tickets' ids.
  const ids = describeTickets(plan).map(({ text, url }) =>
    url ? html`<a href="${url}" rel="noreferrer">${text}</a>` : text,
  );
  return wideBlock("Open tickets", ids.length > 0 && html`<p>${ids}</p>`);
}

function streamPart({ backtest }: Analysis, chart: Charts): Part {
  return {
    heading: "The bugs",
    blocks: [
      chart("outlook"),
      chart("open-bugs"),
      chart("backlog"),
      backtest?.status === "ok" &&
        wideBlock(
          "What would have been forecast, and what happened",
          paragraph(backtest.answer),
          table("Earlier forecasts", backtestTable(backtest)),
        ),
    ],
  };
}

function comparisonPart(comparison: Comparison): Part {
  const options = comparison.options.map(({ name, answer, explanation }) => ({
    label: name,
    text: `${answer} ${explanation}`,
  }));
  const sideBySide = comparisonTables(comparison).map((each) => table(each.headers[0], each));
  return {
    heading: "What if",
    blocks: [textBlock("The options tried", findings(options), sideBySide)],
  };
}

function releasesPart(analysis: Analysis, chart: Charts): Part {
  const { backtest, plan } = analysis;
  return {
    heading: "What earlier releases say",
    blocks: [
      plan.standings &&
        textBlock(
          "At the same point",
          table("Against earlier releases", standingsTable(plan.standings)),
        ),
      chart("lineUp"),
      backtest &&
        backtest.releases.length > 0 &&
        wideBlock(
          "What would have been forecast, and what happened",
          paragraph(backtest.answer),
          table("Earlier releases", backtestTable(backtest)),
          paragraph(
            '"Found" counts the bugs up to the release day. "Forecast" and "Actual" count those in the weeks after it, and each forecast knew only what was known that day.',
            "muted",
          ),
        ),
    ],
  };
}

function bugsPart(analysis: Analysis, chart: Charts): Part {
  const { plan } = analysis;
  const customers = plan.advice && describeCustomers(plan, plan.advice);
  // Otherwise its chart is a flat line.
  const isDateInDoubt = plan.advice?.ready?.byDate.some(({ chance }) => chance < 0.9);
  const backlog = plan.evidence?.backlog;
  return {
    heading: "The bugs",
    blocks: [
      customers &&
        textBlock(
          "What customers will meet",
          paragraph(`${customers.answer} ${customers.withTesters ?? ""}`),
          customers.table && table("Severity", customers.table),
        ),
      chart("outlook"),
      chart("open-bugs"),
      backlog &&
        !plan.advice?.inTheWay &&
        textBlock("Open now", paragraph(describeBacklog(backlog))),
      chart("backlog"),
      isDateInDoubt && chart("readiness"),
    ],
  };
}

function trackPart(analysis: Analysis): Part {
  const { track } = analysis;
  return {
    heading: "How things moved",
    blocks: [
      track && wideBlock(trackHeading(track), findings(describeTrack(track))),
      chartBlock("statusTrack", analysis),
      chartBlock("forecastTrack", analysis),
      chartBlock("adviceTrack", analysis),
      track &&
        track.steps.length > 1 &&
        wideBlock(
          "Step by step",
          table("Step by step", trackTable(track)),
          describeTrackTable(track).map((text) => paragraph(text, "muted")),
        ),
    ],
  };
}
