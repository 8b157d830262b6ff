import { type CountPrediction, predictCount } from "@shipwhen/fitting";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Time } from "../assumptions/types";
import { testingUntil } from "../planning/problem";
import { buildWorlds } from "../setup/build-worlds";
import { dispersionOf, type Setup, type World } from "../setup/setup";
import { toDuration, toTime } from "../setup/time-axis";
import { formatTime } from "../words/format";

/** What the worlds expect if testing goes on. After release, users' finds count too. */
export interface Future {
  now: number;
  /** The length of time that is natural for this history or scenario. */
  scale: number;
  worlds: World[];
  newFaults(world: World, to: number): number;
  remaining(world: World, time: number): number;
  intensity(world: World, time: number): number;
  predict(mean: (world: World) => number): CountPrediction;
}

export function futureOf(setup: Setup): Future {
  const worlds = buildWorlds(setup);
  const now = setup.axis.now ?? setup.values.released ?? 0;
  const scale = setup.axis.now ?? setup.values.lifecycle / 5;

  function found({ model }: World, time: number): number {
    const { inHouse, fieldTesters, fieldUsers } = model.foundBy(testingUntil(setup, time), time);
    return inHouse + fieldTesters + fieldUsers;
  }
  const between = (world: World, from: number, to: number): number =>
    Math.max(found(world, to) - found(world, from), 0);
  const instant = scale * 1e-5;

  return {
    now,
    scale,
    worlds,
    newFaults: (world, to) => between(world, now, to),
    remaining: ({ model }, time) => model.outcome(testingUntil(setup, time)).remaining,
    intensity: (world, time) => between(world, time, time + instant) / instant,
    predict: (mean) =>
      predictCount(
        worlds.map((world) => ({ weight: world.weight, mean: mean(world) })),
        dispersionOf(setup),
      ),
  };
}

export interface Horizon {
  /** The time or date to look ahead to. */
  to?: Time;
  /** Or how far ahead: a number, or words such as "4 weeks". */
  within?: Time;
}

export function resolveHorizon(
  { axis }: Setup,
  now: number,
  { to, within }: Horizon,
): number | null {
  if (to !== undefined && within !== undefined)
    throw new AssumptionError("to", "--within says the same thing.", "Give only one of them.");
  if (within !== undefined) return now + toDuration("within", within, axis);
  if (to === undefined) return null;
  const end = toTime("to", to, axis);
  if (end > now && end < 1e18) return end;
  throw new AssumptionError(
    "to",
    `It must come after the data ends, at ${formatTime(axis, now)}.`,
    "Give a later time, or a length of time with --within.",
  );
}
