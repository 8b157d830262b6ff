import type { Analysis, Plan } from "@shipwhen/planner";
import { followedIn, formatTime } from "@shipwhen/planner/wording";
import type { Design, Form } from "../svg/lay-out";
import { bars, between, type Series, yOf } from "../svg/marks";
import type { Milestone } from "../svg/milestones";
import { timeScale } from "../svg/scales";
import { forecastMarks, foundMarks, inBrief, roomForForecast } from "./forecast-marks";
import { isHeldByBugs } from "./held";
import { milestone, pastMilestones, runningTotal } from "./running-total";
import { streamChart } from "./stream";

const FOUND: Series = { label: "Found", colour: "ink", mark: "line" };

/** A later milestone is named at the edge, since taking it in would squash the data. */
const FURTHEST = 1.6;

interface ComingMarks {
  milestones: (Milestone | null)[];
  stop?: Series & { ends: number[] };
}

/** The promise, and the release and the end of testing if the headline is followed. */
function comingMarks(plan: Plan, isBrief?: boolean): ComingMarks {
  const { advice, now } = plan;
  if (!advice || advice.missing.includes("version")) return { milestones: [] };
  const { action, isReleased, due } = advice;
  const followed = followedIn(advice);
  const release = followed && (action === "release" ? now : followed.release);
  // A slip is advised a step at a time, so a date beyond that step is not given to the day.
  const hold = due?.holdUntilTime;
  const advised =
    hold && release && hold < release
      ? milestone(plan, "Look again", hold, "accent")
      : milestone(plan, "Release", release, "accent");
  const milestones = isReleased
    ? []
    : [
        milestone(plan, "Due", due?.time, "caution"),
        ...(isBrief || isHeldByBugs(plan) ? [] : [advised]),
      ];
  if (!followed || isBrief) return { milestones };
  const ends = [followed.stopWindow.from, followed.stopWindow.to];
  const [from, to] = ends.map((time) => formatTime(plan, time));
  if (from === to || action === "stop-testing") {
    const time = action === "stop-testing" ? now : ends[1];
    return { milestones: [...milestones, milestone(plan, "Stop testing", time, "accent")] };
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
export function outlookChart(analysis: Analysis, { isBrief }: Form): Design | null {
  if (analysis.plan.stream) return streamChart(analysis.plan, analysis.plan.stream, isBrief);
  const total = runningTotal(analysis);
  if (!total) return null;
  const { plan } = analysis;
  const { found, coming, end } = total;
  const { stop, milestones: ahead } = comingMarks(plan, isBrief);
  const milestones = [...pastMilestones(plan), ...ahead];

  const marked = [...milestones.flatMap((each) => each?.time ?? []), ...(stop?.ends ?? [])].filter(
    (time) => time <= FURTHEST * end,
  );
  const { up, legend } = roomForForecast("Bugs in all", coming, found.map(yOf));
  const design: Design = {
    title: coming.length > 0 ? "Bugs found, and still to come" : "Bugs found",
    caption: `The running total so far${coming.length > 0 ? `, and where it is likely to go ${premiseOf(analysis)}` : ""}.`,
    across: timeScale(plan, [0, end, ...marked]),
    up,
    legend: [FOUND, ...legend, stop],
    milestones,
    marks: [
      stop && bars("stop", [between([stop.ends[0], 0], [stop.ends[1], Infinity])], stop),
      ...forecastMarks(coming),
      ...foundMarks([[0, 0], ...found], FOUND),
    ],
    readouts: total.readouts,
  };
  return isBrief ? inBrief(design, coming) : design;
}
