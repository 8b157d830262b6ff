import type { Schedule } from "@shipwhen/core-models";
import { timeAt } from "@shipwhen/data";
import { dateOf } from "../../assumptions/time-axis";
import type { Assumptions } from "../../assumptions/types";
import { type Belief, testingUntil } from "../../belief/belief";
import { isKnownByDay, openPeriodStart } from "../../belief/history-with";
import { type Data, dueOf } from "../../belief/inputs/inputs";
import { rangeFrom } from "../../belief/inputs/range";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";
import type { Task } from "../shared/task";
import { type Course, slackOf } from "./decide";
import { type Review, replannerOf } from "./replan";

/** A time, with its date where the history has dates. */
export interface Moment {
  time: number;
  date: string | null;
}

/** How likely the release is to be good enough to ship by each date. It says nothing of unfinished features. */
export interface Readiness {
  /** The promised date, or with none ahead the advised one, and the chance of being ready by it. */
  target: Moment & { chance: number };
  /** The most new faults by the review at which it holds. Null where none would do, or no more can come by then. */
  holdsUpTo: number | null;
  /** When it is 50% and 85% likely to be ready. Null where so many faults would leave no date in sight. */
  by50: Moment | null;
  by85: Moment | null;
  /** Both rising. */
  byDate: (Moment & { chance: number })[];
}

const LEVELS = [0.1, 0.3, 0.5, 0.7, 0.85, 0.95];

/**
 * Nobody need decide before the eve. So it plans as of then on the counts that could come, and the
 * chance of a date is the forecast's chance of a count that gives no later one. `isBrief` leaves out
 * all but the target's chance.
 */
export async function readinessOf(
  belief: Belief,
  data: Data,
  advised: Schedule,
  task: Task,
  isBrief = false,
): Promise<{ ready: Readiness; review: Review | null }> {
  const [{ now }, due, slack] = [data.summary, dueOf(belief) ?? -1, slackOf(belief)];
  const isPromised = due >= now;
  const at = (time: number): Moment => ({ time, date: dateOf(belief.axis, time) });
  const eve = isPromised ? eveOf(belief, data, due) : lookAt(belief, data, advised.release);
  const target = isPromised ? due : Math.max(eve, belief.release?.time ?? 0);
  const holds = ({ schedule }: Pick<Course, "schedule">): boolean =>
    schedule !== null && schedule.release <= target + slack;

  if (eve <= now + slack / 2) {
    const chance = Number(holds({ schedule: advised }));
    const when = at(chance ? target : advised.release);
    const byDate = [{ ...at(target), chance }, ...(chance ? [] : [{ ...when, chance: 1 }])];
    return {
      ready: { target: byDate[0], holdsUpTo: null, by50: when, by85: when, byDate },
      review: null,
    };
  }

  const schedule = testingUntil(belief, eve);
  const replanner = replannerOf(belief, data, schedule, {}, task);
  const { coming } = replanner;
  const { most, isSure } = await replanner.mostThat(holds);
  const first = { ...at(target), chance: coming.atMost(most) };
  const ready: Readiness = {
    target: first,
    holdsUpTo: most < 0 ? null : most,
    by50: null,
    by85: null,
    byDate: [first],
  };
  if (isBrief) return { ready, review: null };

  // With no promise to wait for, few faults would show that it had been ready sooner.
  const looking =
    isPromised || belief.release
      ? null
      : replannerOf(belief, data, schedule, lookingBack(belief, now), task);
  for (const chance of LEVELS) {
    const faults = coming.quantile(chance);
    const course = await (faults > most ? replanner : looking)?.after(faults);
    if (faults > most && !(course?.isDated && course.schedule)) break;
    const found = (course?.isDated && course.schedule?.release) || target;
    const earlier = ready.byDate
      .filter((point) => point.chance < chance)
      .map((point) => point.time);
    const when = at(Math.max(faults > most ? found : Math.min(found, target), ...earlier));
    if (course) ready.byDate.push({ ...when, chance });
    if (chance === 0.5) ready.by50 = when;
    if (chance === 0.85) ready.by85 = when;
  }
  ready.byDate.sort((a, b) => a.chance - b.chance);
  return { ready, review: await replanner.review(most, isSure, rangeFrom(coming)) };
}

function lookingBack(belief: Belief, now: number): Assumptions {
  const earliestRelease = Math.max(belief.values["constraints.earliestRelease"] ?? 0, now);
  return {
    hindsight: true,
    constraints: { earliestRelease },
    figures: { due: dueOf(belief) ?? now },
  };
}

/** The day before, or for a table the last end of a period that is no later. */
function eveOf({ axis }: Belief, data: Data, time: number): number {
  const date = dateOf(axis, time);
  if (date && axis.calendar && (isKnownByDay(data) || data.history.releases?.current))
    return timeAt(axis.calendar, dateOfDay(dayOf(date) - 1)) ?? time;
  if (isKnownByDay(data)) return time;
  const start = openPeriodStart(data);
  return start + Math.floor((time - start) / data.period + 1e-6) * data.period;
}

/** When the data will next stand at about this time. A planned release that had gone by would be taken to have happened. */
function lookAt(belief: Belief, data: Data, time: number): number {
  if (belief.release) return eveOf(belief, data, belief.release.time);
  const step = isKnownByDay(data)
    ? 2 * slackOf(belief) * Number(belief.axis.calendar !== null)
    : data.period;
  return eveOf(belief, data, time + step * (1 - 1e-3));
}
