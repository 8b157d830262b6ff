import { steadyPaceOf } from "../inputs/effort-ahead";
import { effortOf, endOfSupport, type Inputs, isGiven, pastRelease } from "../inputs/inputs";
import { evenFactor } from "../inputs/range";
import type { Finders, Source, WeightedModel } from "../sources/source";
import { type Hazards, hazardsOf, stepsOver } from "./hazards";
import { onePool } from "./one-pool";
import { type PoolSetting, Timings } from "./timing";

/** Standard deviations of the log odds. An assumed share of 40% may be anything from about 10% to 80%. */
const SPREAD = { assumed: 1.1, given: 0.4 };
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const oddsOf = (share: number): number => share / Math.max(1 - share, 1e-12);

/** Who finds the faults: as the user says, or else as the history shows, or else as assumed. Null leaves it to each model. */
function findersOf({ assumptions, values }: Inputs, source: Source): Finders | null {
  const share = values["figures.usersShare"];
  if (share === undefined) return null;
  const isOwn = isGiven(assumptions, "figures.usersShare");
  if (source.finders && !isOwn) return source.finders;
  return { share, spread: SPREAD[isOwn ? "given" : "assumed"], oddsAt: () => oddsOf(share) };
}

/** A source's models with one pool after the release. */
export function pooledModels(inputs: Inputs, source: Source): WeightedModel[] {
  const { values } = inputs;
  const [models, setting] = [source.models(inputs), settingOf(inputs)];
  const { steps, from, planned, neverSurface } = setting;
  const atPresent = setting.steadyPace === 1 ? models : source.models(atPresentStaffing(inputs));

  const finders = findersOf(inputs, source);
  const shift = finders ? oddsOf(values["figures.usersShare"] ?? 0) / oddsOf(finders.share) : 1;
  const elapsed = Math.max(from - (planned ?? 0), 0);
  const oddsByStep = steps.edges
    .slice(1)
    .map((edge, step) => finders?.oddsAt?.(elapsed + (steps.edges[step] + edge) / 2));

  const timings = new Timings(setting);
  return models.map(({ weight, model, known, surfacing }, at) => {
    const factor = shift * evenFactor(at, GOLDEN, finders?.spread ?? 0);
    function usersShare(step: number, own: number): number {
      const odds = factor * (oddsByStep[step] ?? oddsOf(own));
      return odds / (1 + odds);
    }
    let last: { release: number; hazards: Hazards } | undefined;
    function hazardsAt(asked: number): Hazards {
      const release = planned ?? asked;
      if (last?.release !== release) {
        const course = {
          model: atPresent[at].model,
          release,
          start: Math.max(release, from),
          neverSurface,
          usersShare,
        };
        last = { release, hazards: hazardsOf(steps, course) };
      }
      return last.hazards;
    }
    return { weight, model: onePool(model, hazardsAt, setting, timings), known, surfacing };
  });
}

function settingOf(inputs: Inputs): PoolSetting {
  const { values, data, axis, assumptions } = inputs;
  const effort = effortOf(inputs);
  const steady = steadyPaceOf(inputs);
  const isPastKnown = pastRelease(inputs) !== undefined && !assumptions.hindsight;
  const scale = data ? Math.max(3 * data.period, data.summary.now / 10) : values.lifecycle / 50;
  const span = Math.max(4 * values.lifecycle, values["figures.support"] ?? 0);
  return {
    steps: stepsOver(Math.min(scale, values.lifecycle / 50), span),
    from: isPastKnown ? (axis.now ?? 0) : 0,
    planned: data && (inputs.release?.time ?? axis.now),
    neverSurface: values["faults.neverSurface"] ?? 0,
    effort,
    paceBetween: (from, to) =>
      to > from ? (effort(to) - effort(from)) / (to - from) / (data?.pace ?? 1) : 0,
    // A scenario's own effort is its present staffing.
    steadyPace: data ? steady && Number((steady / data.pace).toPrecision(12)) : 1,
    endOfSupport: (release) => endOfSupport(inputs, release),
  };
}

function atPresentStaffing(inputs: Inputs): Inputs {
  const [effort, now, pace] = [effortOf(inputs), inputs.axis.now ?? 0, inputs.data?.pace ?? 0];
  const spent = effort(now);
  const steady = (time: number): number =>
    time <= now ? effort(time) : spent + pace * (time - now);
  return { ...inputs, curves: { ...inputs.curves, effortAt: () => steady } };
}
