/**
 * After a release, testers and users look for the same faults:
 *
 *     left'(t) = −(users(t) + pace(t)·testers(t))·left(t)
 *     escapes  = ∫ users(t)·left(t) dt, to the end of support
 *
 * users(t) and testers(t) are each one's hazard at present staffing. pace(t) is 1 at that staffing,
 * and 0 once testing stops. The pool starts with the faults that the source says will yet surface,
 * over 1 − ν, where ν is the share that never would.
 *
 * Within a step the two hazards keep one ratio, so with u and h for their integrals over it, the pool
 * loses left·(1 − e^−(u + pace·h)), and users find the share u/(u + pace·h) of that.
 */
import type { FaultModel, FaultsByPhase, Schedule } from "@shipwhen/core-models";
import { allFaults, windowsOf } from "../sources/source";
import { type Hazards, partOf, usersBy, zeros } from "./hazards";
import type { PoolSetting, Timing, Timings } from "./timing";

/** The same model before the release, and one pool after it. */
export function onePool(
  source: FaultModel,
  hazardsAt: (release: number) => Hazards,
  setting: PoolSetting,
  timings: Timings,
): FaultModel {
  const { steps, from, planned, neverSurface, steadyPace, paceBetween } = setting;
  const { edges } = steps;

  // A search tries many stops for one release, so what the release alone decides is kept.
  let lastRelease = Number.NaN;
  let size = 0;
  let before: FaultsByPhase;
  let hazards: Hazards;
  /** At each edge with testing going on: the pool's share that is left, and that users have found. */
  let left: number[];
  let byUsers: number[];

  function releaseAt(release: number): void {
    lastRelease = release;
    const start = Math.max(release, from);
    const outcome = source.outcome({ policy: "fieldTesting", release, stopTesting: start });
    before = outcome.faults;
    size = outcome.remaining / (1 - neverSurface);
    const own = hazardsAt(release);
    if (own !== hazards || steadyPace === null) drain(own, start);
  }

  function drain(own: Hazards, start: number): void {
    hazards = own;
    left ??= zeros();
    byUsers ??= zeros();
    left[0] = 1;
    for (let step = 0; step < edges.length - 1; step++) {
      const pace = steadyPace ?? paceBetween(start + edges[step], start + edges[step + 1]);
      const users = own.users[step + 1] - own.users[step];
      const both = users + pace * own.testers[step];
      const found = -left[step] * Math.expm1(-both);
      left[step + 1] = left[step] - found;
      byUsers[step + 1] = byUsers[step] + (both > 0 ? (found * users) / both : 0);
    }
  }

  function drawn({ tested, pace, alone }: Timing): FaultsByPhase {
    const { step } = tested;
    const part = partOf(hazards, tested);
    const users = part * (hazards.users[step + 1] - hazards.users[step]);
    const both = users + pace * part * hazards.testers[step];
    const found = -left[step] * Math.expm1(-both);
    const theirs = byUsers[step] + (both > 0 ? (found * users) / both : 0);
    const atStop = left[step] - found;
    const later = alone ? usersBy(hazards, alone) - hazards.users[step] - users : 0;
    return {
      inHouse: before.inHouse,
      fieldTesters: before.fieldTesters + size * Math.max(1 - atStop - theirs, 0),
      fieldUsers: before.fieldUsers + size * theirs,
      postTesting: later > 0 ? -size * atStop * Math.expm1(-later) : 0,
    };
  }

  function foundBy(schedule: Schedule, time: number): FaultsByPhase {
    if (time <= Math.max(schedule.release, from)) return source.foundBy(schedule, time);
    if (schedule.release !== lastRelease) releaseAt(schedule.release);
    const faults = drawn(timings.at(schedule.release, schedule.stopTesting, time));
    // The hazards are known at the edges alone, and a forecast should be the source's own to the last digit.
    if (steadyPace === 1 && time <= schedule.stopTesting && schedule.release === planned) {
      const slip = allFaults(source.foundBy(schedule, time)) - allFaults(faults);
      faults[faults.fieldTesters + slip > 0 ? "fieldTesters" : "fieldUsers"] += slip;
    }
    return faults;
  }

  return {
    foundBy,
    outcome({ release, stopTesting }) {
      if (release !== lastRelease) releaseAt(release);
      const ending = timings.atEnd(release, stopTesting);
      const { effort, supported } = ending;
      const faults = drawn(ending);
      const found = faults.inHouse + faults.fieldTesters + faults.fieldUsers;
      const all = allFaults(before) - before.postTesting + size * (1 - neverSurface);
      const remaining = Math.max(all - found, 0);
      if (supported) faults.fieldUsers = drawn(supported).fieldUsers;
      return { faults, effort, remaining, removed: 1 - remaining / (all || 1) };
    },
    windowReliability: windowsOf(foundBy),
  };
}
