import { effortOf, type Inputs, isGiven } from "../inputs/inputs";
import { evenFactor } from "../inputs/range";
import { type Finders, oddsOf, type Source, type WeightedModel } from "../sources/source";
import { OnePool } from "./one-pool";
import { PoolSetting } from "./setting";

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

/** A source's models with one pool after the release. */
export function pooledModels(inputs: Inputs, source: Source): WeightedModel[] {
  const finders = findersOf(inputs, source);
  const [models, setting] = [
    source.models(inputs),
    new PoolSetting(inputs, finders?.oddsAt ?? null),
  ];
  const atPresent = setting.steadyPace === 1 ? models : source.models(atPresentStaffing(inputs));
  const shift = finders
    ? oddsOf(inputs.values["figures.usersShare"] ?? 0) / oddsOf(finders.share)
    : 1;
  return models.map(({ weight, model, known, surfacing }, at) => {
    const factor = shift * evenFactor(at, GOLDEN, finders?.spread ?? 0);
    return {
      weight,
      model: new OnePool(setting, model, atPresent[at].model, factor),
      known,
      surfacing,
    };
  });
}

function atPresentStaffing(inputs: Inputs): Inputs {
  const [effort, now, pace] = [effortOf(inputs), inputs.axis.now ?? 0, inputs.data?.pace ?? 0];
  const spent = effort(now);
  const steady = (time: number): number =>
    time <= now ? effort(time) : spent + pace * (time - now);
  return { ...inputs, curves: { ...inputs.curves, effortAt: () => steady } };
}
