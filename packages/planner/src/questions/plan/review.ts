import { type Belief, testingUntil } from "../../belief/belief";
import { openPeriodStart } from "../../belief/history-with";
import type { Data } from "../../belief/inputs/inputs";
import { rangeFrom } from "../../belief/inputs/range";
import type { Task } from "../shared/task";
import { firstStretchOf } from "./after-release";
import { type Course, slackOf } from "./decide";
import { type Review, replannerOf } from "./replan";

const isDone = ({ action }: Course): boolean => action === "release" || action === "stop-testing";

/** When to look again at the end of testing, or at a history that gives no date yet. Advice to ship now is taken to be followed. */
export async function reviewOf(
  belief: Belief,
  data: Data,
  course: Course,
  task: Task,
): Promise<Review | null> {
  const time = reviewTime(belief, data, course);
  if (time === null) return null;
  const { now } = data.summary;
  const isShipping = course.action === "release";
  const schedule = { ...testingUntil(belief, time), ...(isShipping && { release: now }) };
  const replanner = replannerOf(belief, data, schedule, isShipping ? { released: now } : {}, task);
  const { most, isSure } = await replanner.mostThat(isDone);
  return replanner.review(most, isSure, rangeFrom(replanner.coming));
}

/** The end of the period half-way to the advised time, from one to four weeks off. Null where nothing is left to decide. */
function reviewTime(
  belief: Belief,
  data: Data,
  { action, schedule, isDated }: Course,
): number | null {
  if (!schedule) return null;
  const { now } = data.summary;
  const gap = schedule[action === "wait" ? "release" : "stopTesting"] - now;
  if (gap <= slackOf(belief)) return null;
  const longest = firstStretchOf(belief);
  const ahead = Math.min(
    Math.max(isDated ? gap / 2 : longest / 2, Math.min(gap, longest / 4)),
    longest,
  );
  const start = openPeriodStart(data);
  const time = start + Math.max(Math.round((now + ahead - start) / data.period), 1) * data.period;
  return time > now + slackOf(belief) && time < belief.values.lifecycle ? time : null;
}
