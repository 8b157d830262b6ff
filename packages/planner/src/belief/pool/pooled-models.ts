import { createPooledModels, type PoolSpec } from "@shipwhen/core-models";
import { steadyPaceOf } from "../inputs/effort-ahead";
import { effortOf, type Inputs, isGiven, pastRelease } from "../inputs/inputs";
import { evenFactor } from "../inputs/range";
import { type Finders, oddsOf, type Source, type WeightedModel } from "../sources/source";

/** Standard deviations of the log odds. An assumed share of 40% may be anything from about 10% to 80%. */
const SPREAD = { assumed: 1.1, given: 0.4 };
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Who finds the faults: as the user says, or else as the history shows, or else as assumed. Null leaves it to each model. */
function findersOf({ assumptions, values }: Inputs, source: Source): Finders | null {
  const share = values["figures.usersShare"];
  if (share === undefined) return null;
  const isOwn = isGiven(assumptions, "figures.usersShare");
  if (source.finders && !isOwn) return source.finders;
  return { share, spread: SPREAD[isOwn ? "given" : "assumed"], oddsAt: () => oddsOf(share) };
}

/** The testers' pace, where present staffing is 1. A scenario's own effort is its present staffing. */
function paceOf(inputs: Inputs): PoolSpec["pace"] {
  const { data } = inputs;
  if (!data) return 1;
  const [steady, effort] = [steadyPaceOf(inputs), effortOf(inputs)];
  if (steady === null) return (from, to) => (effort(to) - effort(from)) / (to - from) / data.pace;
  return steady && Number((steady / data.pace).toPrecision(12));
}

function specOf(inputs: Inputs, finders: Finders | null): PoolSpec {
  const { values, data, axis, assumptions, release } = inputs;
  const isPastKnown = pastRelease(inputs) !== undefined && !assumptions.hindsight;
  return {
    effort: effortOf(inputs),
    lifecycle: values.lifecycle,
    support: values["figures.support"],
    neverSurface: values["faults.neverSurface"],
    pace: paceOf(inputs),
    usersOdds: finders?.oddsAt ?? undefined,
    plannedRelease: (data && (release?.time ?? axis.now)) ?? undefined,
    knownUntil: isPastKnown ? (axis.now ?? 0) : 0,
    timeScale: data ? Math.max(3 * data.period, data.summary.now / 10) : undefined,
  };
}

/** A source's models with one pool after the release. */
export function pooledModels(inputs: Inputs, source: Source): WeightedModel[] {
  const finders = findersOf(inputs, source);
  const [models, spec] = [source.models(inputs), specOf(inputs, finders)];
  const atPresent = spec.pace === 1 ? models : source.models(atPresentStaffing(inputs));
  const shift = finders
    ? oddsOf(inputs.values["figures.usersShare"] ?? 0) / oddsOf(finders.share)
    : 1;
  const pooled = createPooledModels(
    spec,
    models.map(({ model }, at) => ({
      model,
      atPresentStaffing: atPresent[at].model,
      oddsFactor: shift * evenFactor(at, GOLDEN, finders?.spread ?? 0),
    })),
  );
  return models.map(({ weight, known, surfacing }, at) => ({
    weight,
    model: pooled[at],
    known,
    surfacing,
  }));
}

function atPresentStaffing(inputs: Inputs): Inputs {
  const [effort, now, pace] = [effortOf(inputs), inputs.axis.now ?? 0, inputs.data?.pace ?? 0];
  const spent = effort(now);
  const steady = (time: number): number =>
    time <= now ? effort(time) : spent + pace * (time - now);
  return { ...inputs, curves: { ...inputs.curves, effortAt: () => steady } };
}
