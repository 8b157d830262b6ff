import type { Reading } from "@shipwhen/data";
import type { Analysis } from "@shipwhen/planner";
import {
  backtestTable,
  certaintyBesideAdvice,
  describeEvidence,
  describeFits,
  describeFlips,
  describeInfeasible,
  forecastTable,
  formatNumber,
  modelTable,
  phaseNames,
  policyTable,
  type Table,
} from "@shipwhen/planner/wording";
import type { ChartId } from "../charts/design-of";
import { isHeldByBugs } from "../charts/held";
import { assumptionsInWords } from "./assumptions";
import { type Block, chartBlock, type Part, textBlock, wideBlock } from "./blocks";
import { findings, list, paragraph, table } from "./elements";
import { describeMethod } from "./method";

const MOST_FLIPS = 8;

/** The workings, for someone who wants to check them. `lead` is the charts of the first page. */
export function details(
  analysis: Analysis,
  lead: readonly ChartId[],
  { summary, inferences }: { summary?: string; inferences: Reading["inferences"] },
): Part[] {
  const { plan } = analysis;
  const reading = textBlock(
    "How the file was read",
    summary && paragraph(summary + noteOnStrays(analysis)),
    list(inferences.map(({ message }) => message)),
  );
  if (plan.stream || plan.advice?.missing.includes("version"))
    return [{ heading: "The data", blocks: [reading] }];
  const method = describeMethod(plan).map((text) => paragraph(text));
  return [
    ...planParts(analysis, lead),
    ...(plan.evidence ? [evidencePart(analysis)] : []),
    {
      heading: "Assumptions and method",
      blocks: [
        textBlock("Assumptions", table("Assumptions", assumptionsInWords(plan))),
        reading,
        wideBlock("Method", method),
      ],
    },
  ];
}

/** A history may leave out a few early faults, which its release still has. The report then has two counts. */
function noteOnStrays({ plan, timeline }: Analysis): string {
  const found = plan.standings?.releases.at(-1)?.found ?? 0;
  const isMore = found > (timeline.observed.at(-1)?.value ?? 0);
  return isMore && plan.warnings.some(({ code }) => code === "thin-start")
    ? ` The first page has ${formatNumber(found)}, since it also counts those reported before this start.`
    : "";
}

/** The table's counts of faults are means. The advice gives medians, and one quantity has one value. */
function withoutMeanFaults(policies: Table): Table {
  const phases: string[] = Object.values(phaseNames);
  const isPhase = (at: number): boolean => phases.includes(policies.rows[at]?.[0]);
  const kept = [...policies.rows.keys()].filter((at) => !isPhase(at) && !isPhase(at + 1));
  return {
    ...policies,
    rows: kept.map((at) => policies.rows[at]),
    details: [...kept.keys()].filter((at) => policies.details?.includes(kept[at])),
  };
}

function planParts(analysis: Analysis, lead: readonly ChartId[]): Part[] {
  const { plan, sensitivity } = analysis;
  const policies = policyTable(plan);
  const unlessLead = (id: ChartId): Block | null =>
    lead.includes(id) ? null : chartBlock(id, analysis);
  const phaseCharts: ChartId[] = plan.now === null ? ["fieldTesting", "conventional"] : [];
  return [
    {
      heading: "The plan in detail",
      blocks: [
        policies &&
          textBlock(
            policies.headers.length > 2 ? "The two policies" : "The plan in figures",
            isHeldByBugs(plan) &&
              paragraph(
                "These figures are on cost alone, and leave out the bugs that hold the release.",
                "muted",
              ),
            table("The policies", plan.now === null ? policies : withoutMeanFaults(policies)),
            list(describeInfeasible(plan)),
          ),
        ...phaseCharts.map(unlessLead),
        unlessLead("cost"),
        chartBlock("surface", analysis),
        unlessLead("utility"),
        wideBlock(
          plan.uncertainty ? "How sure the plan is, in 90% ranges" : "Room to move",
          findings(certaintyBesideAdvice(plan)),
        ),
      ],
    },
    {
      heading: "What could change it",
      blocks: [
        chartBlock("sensitivity", analysis),
        unlessLead("frontier"),
        sensitivity &&
          textBlock(
            "The smallest changes that would alter the policy",
            list(describeFlips(sensitivity).slice(0, MOST_FLIPS)),
          ),
        !plan.evidence && unlessLead("effort"),
      ],
    },
  ];
}

function evidencePart(analysis: Analysis): Part {
  const { plan, forecast, fit, backtest } = analysis;
  const isByCuts = backtest !== null && backtest.cuts.length > 0;
  // A forecast from earlier releases rests on neither a trend nor a family of curves.
  const isByCurves = !plan.evidence?.releases;
  return {
    heading: "The evidence",
    blocks: [
      textBlock(
        "What the history shows",
        plan.evidence && list(describeEvidence(plan, plan.evidence)),
        forecast && table("Forecast", forecastTable(forecast)),
      ),
      analysis.timeline.fitted && chartBlock("history", analysis),
      isByCurves && chartBlock("trend", analysis),
      chartBlock("effort", analysis),
      isByCuts && chartBlock("backtest", analysis),
      isByCuts &&
        wideBlock(
          "Earlier forecasts",
          paragraph(backtest.answer),
          table("Earlier forecasts", backtestTable(backtest)),
        ),
      isByCurves &&
        fit &&
        wideBlock(
          "Each family's fit",
          paragraph(
            "Each total is what that one curve would say by itself, and is not the forecast.",
            "muted",
          ),
          table("Fits", modelTable(fit)),
          list(describeFits(fit), "sentences muted"),
        ),
    ],
  };
}
