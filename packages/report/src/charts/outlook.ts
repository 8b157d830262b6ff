import type { Analysis, Plan } from "@shipwhen/planner";
import type { Design } from "../svg/lay-out";
import type { Series } from "../svg/legend";
import { dots, line } from "../svg/marks";
import type { Milestone } from "../svg/milestones";
import { timeScale } from "../svg/scales";
import { drawForecast, roomForForecast } from "./forecast-marks";
import { milestone, pastMilestones, runningTotal } from "./running-total";
import { streamChart } from "./stream";

const FOUND: Series = { label: "Found", colour: "ink", mark: "line" };

/** A later milestone is named at the edge, since taking it in would squash the data. */
const FURTHEST = 1.6;

/** The advice has times only where the costs are the team's own and the data allows a date. */
function comingMilestones(plan: Plan): Milestone[] {
  const { advice } = plan;
  if (!advice || advice.missing.includes("version")) return [];
  const unlessNow = (time: number | null, isNow: boolean): number | null =>
    isNow && time !== null && plan.now !== null ? Math.min(time, plan.now) : time;
  const release = unlessNow(advice.release, advice.action === "release");
  const stop =
    advice.stopTesting === advice.release && !advice.isReleased
      ? release
      : unlessNow(advice.stopTesting, advice.action === "stop-testing");
  return [
    ...(advice.isReleased ? [] : milestone(plan, "Promised", advice.due?.time, "caution")),
    ...(advice.isReleased ? [] : milestone(plan, "Release", release, "accent")),
    ...milestone(plan, "Stop testing", stop, "accent"),
  ];
}

function premiseOf({ plan, forecast }: Analysis): string {
  if (!forecast?.includesUsers) return "if testing goes on and nothing ships";
  const whoever = "whether testers or users find them";
  return plan.advice?.isReleased ? whoever : `with the release on its planned date, ${whoever}`;
}

/** The chart that goes with the verdict. */
export function outlookChart(analysis: Analysis): Design | null {
  if (analysis.plan.stream) return streamChart(analysis.plan, analysis.plan.stream);
  const total = runningTotal(analysis);
  if (!total) return null;
  const { plan } = analysis;
  const { found, coming } = total;
  const milestones = [...pastMilestones(plan), ...comingMilestones(plan)];
  const end = coming.at(-1)?.at ?? found[found.length - 1][0];
  const marked = milestones.map(({ time }) => time).filter((time) => time <= FURTHEST * end);
  const { up, legend } = roomForForecast(
    "Faults in all",
    coming,
    found.map(([, faults]) => faults),
  );
  return {
    title: coming.length > 0 ? "Faults found, and still to come" : "Faults found",
    caption: `The running total so far${coming.length > 0 ? `, and where it is likely to go ${premiseOf(analysis)}` : ""}.`,
    across: timeScale(plan, [0, end, ...marked]),
    up,
    legend: [FOUND, ...legend],
    milestones,
    marks: (frame) => [
      drawForecast(frame, coming),
      line(frame, "found", [[0, 0], ...found], FOUND),
      dots(frame, "today", found.slice(-1), { ...FOUND, mark: "dot" }, 3.5),
    ],
    readouts: () => total.readouts(),
  };
}
