import type { Analysis, Plan } from "@shipwhen/planner";
import { followedIn, formatTime } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import type { Series } from "../svg/legend";
import { bars, boxOf, dots, line } from "../svg/marks";
import type { Milestone } from "../svg/milestones";
import { timeScale } from "../svg/scales";
import { drawForecast, roomForForecast } from "./forecast-marks";
import { milestone, pastMilestones, runningTotal } from "./running-total";
import { streamChart } from "./stream";

const FOUND: Series = { label: "Found", colour: "ink", mark: "line" };

/** A later milestone is named at the edge, since taking it in would squash the data. */
const FURTHEST = 1.6;

/** The promise, and the release and the end of testing if the headline is followed. */
function comingMarks(plan: Plan): { milestones: Milestone[]; stop?: Series & { ends: number[] } } {
  const { advice, now } = plan;
  if (!advice || advice.missing.includes("version")) return { milestones: [] };
  const { action, isReleased, due } = advice;
  const followed = followedIn(advice);
  const release = followed && (action === "release" ? now : followed.release);
  const milestones = isReleased
    ? []
    : [
        ...milestone(plan, "Promised", due?.time, "caution"),
        ...milestone(plan, "Release", release, "accent"),
      ];
  if (!followed) return { milestones };
  const ends = [followed.stopWindow.from, followed.stopWindow.to];
  const [from, to] = ends.map((time) => formatTime(plan, time));
  if (from === to || action === "stop-testing") {
    const time = action === "stop-testing" ? now : ends[1];
    return { milestones: [...milestones, ...milestone(plan, "Stop testing", time, "accent")] };
  }
  const label = `Stop testing: ${from} to ${to}`;
  return { milestones, stop: { label, colour: "green", mark: "band", ends } };
}

function premiseOf({ plan, forecast }: Analysis): string {
  if (!forecast?.includesUsers) return "if testing goes on and nothing ships";
  const whoever = "whether testers or users find them";
  return plan.advice?.isReleased ? whoever : `with the release on its planned date, ${whoever}`;
}

/** The faults so far and to come. */
export function outlookChart(analysis: Analysis): Design | null {
  if (analysis.plan.stream) return streamChart(analysis.plan, analysis.plan.stream);
  const total = runningTotal(analysis);
  if (!total) return null;
  const { plan } = analysis;
  const { found, coming } = total;
  const { stop, milestones: ahead } = comingMarks(plan);
  const milestones = [...pastMilestones(plan), ...ahead];
  const end = coming.at(-1)?.at ?? found[found.length - 1][0];
  const marked = [...milestones.map(({ time }) => time), ...(stop?.ends ?? [])].filter(
    (time) => time <= FURTHEST * end,
  );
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
    legend: [FOUND, ...legend, ...(stop ? [stop] : [])],
    milestones,
    marks: (frame) => [
      stop && bars("stop", [boxOf(frame, [stop.ends[0], 0], [stop.ends[1], Infinity])], stop),
      drawForecast(frame, coming),
      line(frame, "found", [[0, 0], ...found], FOUND),
      dots(frame, "today", found.slice(-1), { ...FOUND, mark: "dot" }, 3.5),
    ],
    readouts: () => total.readouts(),
  };
}
