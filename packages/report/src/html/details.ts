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
  modelTable,
  phaseNames,
  policyTable,
  type Table,
} from "@shipwhen/planner/wording";
import { assumptionsInWords } from "./assumptions";
import { chartBlock, type Part, textBlock, wideBlock } from "./blocks";
import { findings, list, paragraph, table } from "./elements";
import { leadChartOf } from "./first-page";
import { describeMethod } from "./method";

const MOST_FLIPS = 8;

/** The workings, for someone who wants to check them. */
export function details(analysis: Analysis, inferences: Reading["inferences"]): Part[] {
  const { plan } = analysis;
  const reading = textBlock(
    "How the file was read",
    list(inferences.map(({ message }) => message)),
  );
  if (plan.advice?.missing.includes("version")) return [{ heading: "The data", blocks: [reading] }];
  // A scenario's own figures are on the first page.
  const assumptions = assumptionsInWords(
    plan,
    (path) => plan.now !== null || plan.assumptions[path].source !== "given",
  );
  const method = describeMethod(plan).map((text) => paragraph(text));
  return [
    ...planParts(analysis),
    ...(plan.evidence ? [evidencePart(analysis)] : []),
    {
      heading: "Assumptions and method",
      blocks: [
        textBlock("Assumptions", table("Assumptions", assumptions)),
        reading,
        wideBlock("Method", method),
      ],
    },
  ];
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

function planParts(analysis: Analysis): Part[] {
  const { plan, sensitivity } = analysis;
  const policies = plan.now !== null && policyTable(plan);
  const phaseCharts = (["fieldTesting", "conventional"] as const).filter(
    (id) => plan.now === null && id !== leadChartOf(analysis),
  );
  return [
    {
      heading: "The plan in detail",
      blocks: [
        policies &&
          textBlock(
            policies.headers.length > 2 ? "The two policies" : "The plan in figures",
            table("The policies", withoutMeanFaults(policies)),
            list(describeInfeasible(plan)),
          ),
        ...phaseCharts.map((id) => chartBlock(id, analysis)),
        chartBlock("cost", analysis),
        chartBlock("surface", analysis),
        chartBlock("utility", analysis),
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
        leadChartOf(analysis) !== "frontier" && chartBlock("frontier", analysis),
        sensitivity &&
          textBlock(
            "The smallest changes that would alter the policy",
            list(describeFlips(sensitivity).slice(0, MOST_FLIPS)),
          ),
        !plan.evidence && leadChartOf(analysis) !== "effort" && chartBlock("effort", analysis),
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
