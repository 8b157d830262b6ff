import {
  createFaultModel,
  type Distribution,
  type FaultModel,
  type FaultsByPhase,
  type Schedule,
} from "@shipwhen/core-models";
import { createPacedCurve, type EffortCurve } from "@shipwhen/effort-functions";
import { cached } from "../inputs/history-cache";
import { type Data, effortOf, type Inputs } from "../inputs/inputs";
import { expectedByNow, fromNowOn, knownFaults } from "./from-now-on";
import type { WeightedModel } from "./source";

export interface SoFar {
  /** The time of a past release, or else the time that the course is lined up on. */
  release: number;
  afterRelease: { faults: number; userFaults: number | null };
  /** The edges of the stretches to come, from now. A planned release is one of them. */
  times: number[];
}

/** Faults that come at a steady rate within each stretch, which starts where the one before it ends. */
type Stretches = readonly { to: number; faults: number }[];

/** After its last stretch a curve dies away, with this many more stretches' worth of faults. */
const TAIL_STRETCHES = 6;
/** Keeps every stretch's rate above 0, so that each logarithm exists. */
const TRACE = 1e-9;

/** The stretches' faults are found in turn, and `tail` more after them, starting at `speed` times the last stretch's rate. */
function survivalOver(
  stretches: Stretches,
  tail: number,
  speed = 1,
): Distribution & { total: number } {
  const rows = stretches.map(({ to, faults }, at) => {
    const from = stretches[at - 1]?.to ?? 0;
    return { from, pace: (faults + TRACE) / (to - from) };
  });
  const [foundBy, end] = [createPacedCurve(rows), stretches[stretches.length - 1].to];
  const total = foundBy(end) + tail;
  const [logTail, hazard] = [Math.log(tail / total), (speed * rows[rows.length - 1].pace) / tail];
  return {
    total,
    logSurvival: (time) =>
      time < end
        ? Math.log(Math.max(total - foundBy(time), tail) / total)
        : logTail - hazard * (time - end),
  };
}

/**
 * The paper's three phases for each curve of faults to come. What a curve puts after the release is
 * the pool that is left then, and its course is how fast testers and users find that pool. Testing
 * for longer starts at the last in-house rate, and slows as it takes its finds out of the pool.
 */
export function releaseModels(
  inputs: Inputs,
  data: Data,
  soFar: SoFar,
  curves: readonly number[][],
  testerShare: number,
): WeightedModel[] {
  const { now, faults: found, effort: spent } = data.summary;
  const [{ release, afterRelease }, { values }] = [soFar, inputs];
  const effort = effortOf(inputs);
  // The curves are in time, at the present pace. More effort covers that time faster.
  const tested: EffortCurve = (time) =>
    time <= now ? time : now + (effort(time) - spent) / data.pace;
  // Of the faults that longer testing finds, some would never have surfaced.
  const surfacing = 1 - (values["faults.neverSurface"] ?? 0);
  const key = `survivals ${release} ${inputs.seed} ${surfacing}`;
  const survivals = cached(data.history, key, () => survivalsOf(data, soFar, curves, surfacing));

  return survivals.map(({ inHouse, field }) => {
    const testers: Distribution & { atRelease: number } = {
      atRelease: 0,
      logSurvival: (done: number) => field.logSurvival(Math.max(done - testers.atRelease, 0)),
    };
    const phases = createFaultModel({
      effort: tested,
      usage: (since) => since,
      faults: { initial: inHouse.total },
      detection: { inHouse, fieldTesters: testers, users: field, testerShare },
      lifecycle: values.lifecycle,
      support: values["figures.support"],
    });
    // The testers' clock starts at the release here, so it is set for each schedule.
    const clockedFor = (schedule: Schedule): FaultModel => {
      testers.atRelease = tested(schedule.release);
      return phases;
    };
    const asPlanned = inHouse.total - field.total;
    function withUnseen(faults: FaultsByPhase): FaultsByPhase {
      faults.inHouse += Math.max(faults.inHouse - asPlanned, 0) * (1 / surfacing - 1);
      return faults;
    }
    const model: FaultModel = {
      outcome(schedule) {
        const { faults, remaining, removed } = clockedFor(schedule).outcome(schedule);
        return {
          faults: withUnseen(faults),
          remaining,
          removed,
          effort: effort(schedule.stopTesting),
        };
      },
      foundBy: (schedule, time) => withUnseen(clockedFor(schedule).foundBy(schedule, time)),
      windowReliability: (schedule, windows) =>
        clockedFor(schedule).windowReliability(schedule, windows),
    };
    const expected = expectedByNow(model, Math.min(release, now), now);
    const known = knownFaults(expected, found, afterRelease);
    const isAsExpected = afterRelease.userFaults === null || release >= now;
    return {
      weight: 1 / curves.length,
      known,
      model: isAsExpected ? model : fromNowOn(model, { now, known, expected, scale: 1 }),
    };
  });
}

/** For each curve, the chance that a fault outlasts so much in-house testing, and so much time in the field. */
function survivalsOf(
  data: Data,
  { release, afterRelease, times }: SoFar,
  curves: readonly number[][],
  surfacing: number,
): Record<"inHouse" | "field", ReturnType<typeof survivalOver>>[] {
  const { now, faults: found } = data.summary;
  const pastInHouse = inHouseSoFar(data, Math.min(release, now), found - afterRelease.faults);
  const pastField = release < now ? [{ to: now - release, faults: afterRelease.faults }] : [];
  return curves.map((counts) => {
    const coming = counts.map((faults, at) => ({ to: times[at + 1], faults }));
    const later = coming
      .filter(({ to }) => to > release)
      .map(({ to, faults }) => ({ to: to - release, faults }));
    const field = survivalOver(
      [...pastField, ...later],
      TAIL_STRETCHES * counts[counts.length - 1] + TRACE,
    );
    const inHouse = survivalOver(
      [...pastInHouse, ...coming.filter(({ to }) => to <= release)],
      field.total,
      surfacing,
    );
    return { inHouse, field };
  });
}

/** The periods that end before `until`, and a last stretch with the rest of the `faults`. */
function inHouseSoFar({ history }: Data, until: number, faults: number): Stretches {
  const periods =
    "time" in history ? history.time.map((to, at) => ({ to, faults: history.faults[at] })) : [];
  const whole = periods.filter(({ to }) => to < until - 1e-9);
  const rest = faults - whole.reduce((sum, period) => sum + period.faults, 0);
  return rest < 0 ? [{ to: until, faults }] : [...whole, { to: until, faults: rest }];
}
