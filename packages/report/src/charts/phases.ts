import type { FaultsByPhase, PolicyName } from "@shipwhen/core-models";
import type { Analysis } from "@shipwhen/planner";
import { formatNumber, phaseNames, policyNames } from "@shipwhen/planner/wording";
import type { Colour } from "../look/theme";
import type { Design } from "../svg/lay-out";
import { band, type Point, type Series } from "../svg/marks";
import { countScale, timeScale } from "../svg/scales";
import { milestone } from "./running-total";
import { timeTitle } from "./wording";

type Phase = keyof FaultsByPhase;

const COLOURS: Record<Phase, Colour> = {
  inHouse: "blue",
  fieldTesters: "sky",
  fieldUsers: "orange",
  postTesting: "vermilion",
};
const PHASES = Object.keys(COLOURS) as Phase[];

const seriesOf = (phase: Phase): Series => ({
  label: phaseNames[phase],
  colour: COLOURS[phase],
  mark: "area",
});
const sumOf = (faults: FaultsByPhase, phases: readonly Phase[]): number =>
  phases.reduce((sum, phase) => sum + faults[phase], 0);

/** The paper's Figures 1 and 2. */
export function phasesChart({ plan, timeline }: Analysis, name: PolicyName): Design | null {
  const [policy, points] = [plan.policies[name], timeline.phases[name]];
  if (!policy.feasible || !points) return null;
  const phases: Phase[] = name === "conventional" ? ["inHouse", "postTesting"] : PHASES;
  const stacked = (layers: number): Point[] =>
    points.map((point) => [point.time, sumOf(point, phases.slice(0, layers))]);
  // Both policies' charts share a scale, so that they can be compared.
  const ends = Object.values(timeline.phases).map((series) => series[series.length - 1]);
  const story =
    name === "conventional"
      ? "Testing stops at release, and users find the rest."
      : "Testing goes on after release, so testers find some bugs before users do.";
  return {
    title: `Who finds the bugs: ${policyNames[name].toLowerCase()}`,
    caption: plan.uncertainty ? `${story} The counts are means, which run high.` : story,
    across: timeScale(plan, [0, ends[0].time]),
    up: countScale(
      "Expected bugs",
      ends.map((end) => sumOf(end, PHASES)),
    ),
    legend: phases.map(seriesOf),
    milestones: [
      milestone(plan, "Release", policy.release, "ink"),
      milestone(plan, "Stop testing", policy.stopTesting, "ink"),
    ],
    marks: phases.map((phase, at) => band(phase, stacked(at), stacked(at + 1), seriesOf(phase))),
    readouts: () =>
      points.map((point) => ({
        title: timeTitle(plan, point.time),
        lines: phases.map(
          (phase) => `${phaseNames[phase]}: ${formatNumber(Math.round(point[phase]))}`,
        ),
        points: [[point.time, sumOf(point, phases)]],
        isFirst: point.time === policy.release,
      })),
  };
}
