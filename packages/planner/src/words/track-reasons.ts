import { counted, formatNumber, formatOn, formatTime } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Move } from "../questions/track/moves";
import type { Reason } from "../questions/track/reasons";
import type { SinceLast } from "../questions/track/since-last";
import type { TrackStep } from "../questions/track/step";
import { labelOf } from "./assumption-table";
import { joined, listOf } from "./basics/sentences";
import { formatGap, formatShift } from "./basics/shifts";

/** For the better, and for the worse. */
const MOVED: Record<Move["what"], [string, string]> = {
  chance: ["A delay became less likely to pay", "A delay became more likely to pay"],
  verdict: ["The case for moving weakened", "The case for moving grew"],
  release: ["The release is sooner", "The release is later"],
  stopTesting: ["Testing ends sooner", "Testing ends later"],
  escapes: ["The forecast fell", "The forecast rose"],
  afterRelease: ["Fewer bugs are expected", "More bugs are expected"],
};

/** `today` is the last step. */
export function describeReasons(axis: TimeAxis, since: SinceLast, today: TrackStep): string {
  const { reasons, moves } = since;
  const [main, ...others] = reasons.flatMap((reason) => causeOf(axis, reason, since, today) ?? []);
  return joined(
    ...reasons.map((reason) => turningPointOf(axis, reason, since)),
    main && `${MOVED[moves[0].what][Number(moves[0].isWorse)]} because ${main}.`,
    others.length > 0 && `Also, ${others.join(", and ")}.`,
  );
}

function turningPointOf(axis: TimeAxis, reason: Reason, since: SinceLast): string | null {
  switch (reason.code) {
    case "released": {
      const when = formatOn(axis, reason.time);
      return reason.time < since.time
        ? `The promised date has passed, so the release is taken to have happened ${when}, as the table says.`
        : `The release happened ${when}, so only the end of testing is left to decide.`;
    }
    case "date-reached":
      return `The advised time (${formatTime(axis, reason.time)}) has come.`;
    case "promise-passed":
      return `The promised date (${formatTime(axis, reason.time)}) has passed.`;
    case "growth-appeared":
      return "Bugs are now clearly coming more slowly, so the history can support a date.";
    case "growth-lost":
      return "Bugs are no longer clearly coming more slowly, so the history supports no date.";
    case "long-enough":
      return "The history is now long enough to judge.";
    case "became-feasible":
      return "The constraints can now be met.";
    case "became-infeasible":
      return "The constraints can no longer be met.";
    case "figure-unusable":
      return `One figure (${labelOf(reason.field).toLowerCase()}) could not be used with the earlier data: ${reason.problem}`;
    default:
      return null;
  }
}

/** To follow "because". */
function causeOf(
  axis: TimeAxis,
  reason: Reason,
  since: SinceLast,
  today: TrackStep,
): string | null {
  const [{ held }, [move]] = [since.newFaults, since.moves];
  switch (reason.code) {
    case "more-faults":
    case "fewer-faults": {
      const instead = reason.otherwise && describeInstead(axis, since, reason.otherwise, today);
      return `${held ? "" : "far "}${move.isWorse ? "more" : "fewer"} bugs came than expected${instead ?? ""}`;
    }
    case "timing":
      return `the days on which the bugs came were ${move.isWorse ? "worse" : "better"} news than an even spread`;
    case "time-passed":
      return "time has passed, which would have had that effect even with the expected number of new bugs";
    case "window-moved":
      return `it counts from today, and so starts ${formatGap(axis, since.ago)} later than before`;
    case "promise-closer":
      return formatShift(axis, today.time, reason.time)
        ? `the date is now ${formatGap(axis, reason.left)} off, which leaves less time for a surprise`
        : "the date has come";
    case "date-moved":
      return `the date moved to ${formatTime(axis, reason.time)}`;
    case "recounted":
      return "some earlier tickets are counted differently now";
    case "effort-changed":
      return `test effort was ${Math.round(100 * reason.ratio)}% of what the last forecast assumed`;
    case "learnt-from":
      return `the forecast now learns from ${listOf(reason.versions)} too`;
    default:
      return null;
  }
}

/** What the expected count would have given, where that is on the side that bears the reason out. */
function describeInstead(
  axis: TimeAxis,
  { moves: [{ what, isWorse }], newFaults }: SinceLast,
  otherwise: TrackStep,
  today: TrackStep,
): string | null {
  if (what === "chance" || what === "verdict" || what === "escapes") return null;
  const [actual, supposed] = [today, otherwise].map((step) =>
    what === "afterRelease"
      ? (step.afterRelease?.median ?? Number.NaN)
      : (step[what] ?? Number.NaN) + step.offset,
  );
  if (!(isWorse ? supposed < actual : supposed > actual)) return null;
  const outcome =
    what === "afterRelease" ? counted(supposed, "bug") : formatShift(axis, actual, supposed);
  return (
    outcome && ` (with ${formatNumber(newFaults.expected?.median ?? 0)}, it would be ${outcome})`
  );
}
