import { AssumptionError } from "../../assumptions/assumption-error";
import { formatTime } from "../../assumptions/format";
import { toDuration } from "../../assumptions/spans";
import { type TimeAxis, toTime } from "../../assumptions/time-axis";
import type { Time } from "../../assumptions/types";

export interface Horizon {
  /** The time or date to look ahead to. */
  to?: Time;
  /** Or how far ahead: a number, or words such as "4 weeks". */
  within?: Time;
}

export const BY_LENGTH = { aim: "look a length of time ahead", option: "within" };

export function resolveHorizon(
  axis: TimeAxis,
  now: number,
  { to, within }: Horizon,
): number | null {
  if (to !== undefined && within !== undefined)
    throw new AssumptionError(
      "to",
      "A length of time is given too, and says the same thing.",
      "Give only one of them.",
    );
  if (within !== undefined) return now + toDuration("within", within, axis);
  if (to === undefined) return null;
  const end = toTime("to", to, axis);
  if (end > now && end < 1e18) return end;
  throw new AssumptionError(
    "to",
    `It must come after the data ends, at ${formatTime(axis, now)}.`,
    ["Give a later time.", BY_LENGTH],
  );
}
