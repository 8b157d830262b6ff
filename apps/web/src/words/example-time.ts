import type { TimeAxis } from "@shipwhen/planner";
import { formatTime } from "@shipwhen/planner/wording";

/** A time a little after the data's end, as a user could type it. */
export function exampleTime(axis: TimeAxis): string {
  return formatTime(axis, Math.ceil(1.2 * (axis.now ?? 20)));
}
