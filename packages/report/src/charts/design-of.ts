import { checkChoice, checkNumber } from "@shipwhen/numerics/checks";
import type { Analysis } from "@shipwhen/planner";
import type { Design, Form } from "../svg/lay-out";
import { backlogChart } from "./backlog";
import { backtestChart } from "./backtest";
import { costChart } from "./cost";
import { effortChart } from "./effort";
import { frontierChart } from "./frontier";
import { historyChart } from "./history";
import { lineUpChart } from "./line-up";
import { openBugsChart } from "./open-bugs";
import { outlookChart } from "./outlook";
import { paceChart } from "./pace";
import { phasesChart } from "./phases";
import { readinessChart } from "./readiness";
import { sensitivityChart } from "./sensitivity";
import { statusTrackChart } from "./status-track";
import { type Marker, surfaceChart } from "./surface";
import { adviceTrackChart, chanceTrackChart, forecastTrackChart } from "./track";
import { trendChart } from "./trend";
import { utilityChart } from "./utility";

/** The name of a chart. The package's README says what each one shows. */
export type ChartId =
  | "open-bugs"
  | "readiness"
  | "outlook"
  | "lineUp"
  | "backlog"
  | "pace"
  | "statusTrack"
  | "chanceTrack"
  | "forecastTrack"
  | "adviceTrack"
  | "history"
  | "fieldTesting"
  | "conventional"
  | "surface"
  | "utility"
  | "cost"
  | "frontier"
  | "sensitivity"
  | "effort"
  | "trend"
  | "backtest";

type Choices = Form & { marker?: Marker };
type Designer = (analysis: Analysis, choices: Choices) => Design | null;

const designers: Record<ChartId, Designer> = {
  "open-bugs": openBugsChart,
  readiness: readinessChart,
  outlook: outlookChart,
  lineUp: lineUpChart,
  backlog: backlogChart,
  pace: paceChart,
  statusTrack: statusTrackChart,
  chanceTrack: chanceTrackChart,
  forecastTrack: forecastTrackChart,
  adviceTrack: adviceTrackChart,
  history: historyChart,
  effort: effortChart,
  trend: trendChart,
  backtest: backtestChart,
  fieldTesting: (analysis) => phasesChart(analysis, "fieldTesting"),
  conventional: (analysis) => phasesChart(analysis, "conventional"),
  surface: (analysis, { marker }) => surfaceChart(analysis, marker),
  utility: (analysis, { marker }) => utilityChart(analysis, marker),
  cost: costChart,
  frontier: frontierChart,
  sensitivity: sensitivityChart,
};

/** `analysis` has been through `asShown`. */
export function designOf(id: ChartId, analysis: Analysis, choices: Choices = {}): Design | null {
  const { marker } = choices;
  checkChoice("id", id, Object.keys(designers));
  if (marker) {
    checkNumber("marker.release", marker.release);
    checkNumber("marker.stopTesting", marker.stopTesting);
  }
  return designers[id](analysis, choices);
}
