import type { Analysis } from "@shipwhen/planner";
import { costChart, sensitivityChart } from "./bars";
import type { Chart, ChartId } from "./chart";
import { frontierChart } from "./frontier";
import { backtestChart, effortChart, historyChart, trendChart } from "./history";
import { phasesChart } from "./phases";
import { type Marker, surfaceChart, utilityChart } from "./surface";

const builders: Record<ChartId, (analysis: Analysis, marker?: Marker) => Chart | null> = {
  history: historyChart,
  fieldTesting: (analysis) => phasesChart(analysis, "fieldTesting"),
  conventional: (analysis) => phasesChart(analysis, "conventional"),
  surface: surfaceChart,
  utility: utilityChart,
  cost: costChart,
  frontier: frontierChart,
  sensitivity: sensitivityChart,
  effort: effortChart,
  trend: trendChart,
  backtest: backtestChart,
};

/** Null where the analysis has nothing for that chart. `marker` shows a schedule on the utility charts. */
export function chartOf(id: ChartId, analysis: Analysis, marker?: Marker): Chart | null {
  return builders[id](analysis, marker);
}
