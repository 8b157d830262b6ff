import type { Analysis, Comparison } from "@shipwhen/planner";
import {
  backtestTable,
  comparisonTables,
  describeBacklog,
  describeCustomers,
  describeTrack,
  describeTrackTable,
  trackHeading,
  trackTable,
} from "@shipwhen/planner/wording";
import { chartBlock, type Part, textBlock, wideBlock } from "./blocks";
import { findings, list, paragraph, table } from "./elements";
import { leadChartOf, splitWarnings } from "./first-page";

/** What backs the first page up, for the same reader. */
export function laterPages(analysis: Analysis, comparison?: Comparison | null): Part[] {
  const { plan } = analysis;
  const warnings = {
    heading: "More warnings",
    blocks: [textBlock("Bear these in mind too", list(splitWarnings(plan).later, "warnings"))],
  };
  if (plan.advice?.missing.includes("version")) return [warnings, releasesPart(analysis)];
  const tried = comparison ? [comparisonPart(comparison)] : [];
  return [warnings, ...tried, faultsPart(analysis), trackPart(analysis), releasesPart(analysis)];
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

function releasesPart(analysis: Analysis): Part {
  const { backtest } = analysis;
  return {
    heading: "What earlier releases say",
    blocks: [
      backtest &&
        backtest.releases.length > 0 &&
        wideBlock(
          "What would have been forecast, and what happened",
          paragraph(backtest.answer),
          table("Earlier releases", backtestTable(backtest)),
          paragraph(
            '"Found" counts the faults up to the release day. "Forecast" and "Actual" count those in the weeks after it, and each forecast knew only what was known that day.',
            "muted",
          ),
        ),
      !analysis.plan.standings && chartBlock("lineUp", analysis),
    ],
  };
}

function faultsPart(analysis: Analysis): Part {
  const { plan } = analysis;
  const customers = plan.advice && describeCustomers(plan, plan.advice);
  const backlog = plan.evidence?.backlog;
  return {
    heading: "The faults",
    blocks: [
      customers &&
        textBlock(
          "What customers will meet",
          paragraph(`${customers.answer} ${customers.withTesters ?? ""}`),
          customers.table && table("Severity", customers.table),
        ),
      leadChartOf(analysis) === "readiness" && chartBlock("outlook", analysis),
      backlog && textBlock("Open now", paragraph(describeBacklog(backlog))),
      chartBlock("backlog", analysis),
    ],
  };
}

function trackPart(analysis: Analysis): Part {
  const { track } = analysis;
  return {
    heading: "How things moved",
    blocks: [
      track && wideBlock(trackHeading(track), findings(describeTrack(track))),
      chartBlock("chanceTrack", analysis) ?? chartBlock("forecastTrack", analysis),
      chartBlock("adviceTrack", analysis),
      track &&
        track.steps.length > 1 &&
        textBlock(
          "Step by step",
          table("Step by step", trackTable(track)),
          describeTrackTable(track).map((text) => paragraph(text, "muted")),
        ),
    ],
  };
}
