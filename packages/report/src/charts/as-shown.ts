import { checkObject } from "@shipwhen/numerics/checks";
import type { Advice, Analysis, Plan, Track } from "@shipwhen/planner";

/**
 * An analysis as the report and the charts take it. One that an earlier release saved gains the fields
 * that it lacks, and a plan that only illustrates placeholder costs is taken out.
 */
export function asShown(given: Analysis): Analysis {
  checkObject("analysis", given);
  checkObject("analysis.plan", given.plan);
  checkObject("analysis.timeline", given.timeline);
  const { plan, track, sensitivity } = given;
  const advice = plan.advice && withLaterFields(plan.advice);
  const figures = { ...plan.figures, usersShare: plan.figures?.usersShare ?? null };
  const whole = {
    ...given,
    plan: { ...plan, advice, figures },
    track: track && trackWithLaterFields(track),
    sensitivity: sensitivity && {
      ...sensitivity,
      influences: sensitivity.influences.map((each) => ({ ...each, turns: each.turns ?? [] })),
    },
  };
  return advice?.action === "need-figures" ? unillustrated(whole) : whole;
}

/** The end of testing was once one time. */
function windowOf({
  stopTesting: time,
  stopTestingDate: date,
}: Advice | Track["steps"][number]): Advice["stopWindow"] {
  return time === null ? null : { best: time, from: time, to: time, fromDate: date, toDate: date };
}

/** Its old reasons were not tied to the direction of a move, so they are left out. */
function trackWithLaterFields(track: Track): Track {
  if (track.steps.every(({ due }) => due !== undefined)) return track;
  return {
    ...track,
    steps: track.steps.map((step) => ({
      ...step,
      due: null,
      escapes: null,
      stopWindow: windowOf(step),
    })),
    sinceLast: track.sinceLast && { ...track.sinceLast, moves: [], reasons: [] },
  };
}

function withLaterFields(advice: Advice): Advice {
  if (advice.stopWindow !== undefined) return advice;
  const { due } = advice;
  return {
    ...advice,
    stopWindow: windowOf(advice),
    due: due && { ...due, chance: null, verdict: null, closeBecause: null, kept: null },
    savedIfTestersLeave: null,
    openFaults: null,
    ready: null,
    delay: advice.delay ?? { by: advice.period, faults: advice.savedPerPeriod, money: null },
  };
}

function unillustrated(analysis: Analysis): Analysis {
  const { plan, timeline } = analysis;
  const policies = Object.entries(plan.policies).map(([name, policy]) => [
    name,
    { ...policy, feasible: false },
  ]);
  return {
    ...analysis,
    plan: {
      ...plan,
      recommended: null,
      policies: Object.fromEntries(policies) as Plan["policies"],
      uncertainty: null,
      nearlyAsGood: null,
    },
    timeline: { ...timeline, phases: {} },
    surface: null,
    frontier: null,
    sensitivity: null,
  };
}
