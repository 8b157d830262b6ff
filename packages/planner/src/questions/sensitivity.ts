import type { PolicyName, Schedule } from "@shipwhen/core-models";
import type { Optimum } from "@shipwhen/optimizer";
import { brokenConstraints, type Score } from "@shipwhen/optimizer";
import { traitsOf } from "../assumptions/field-traits";
import { getAssumption } from "../assumptions/paths";
import { plainFigures } from "../assumptions/plain-figures";
import { isScenarioField, scenarioFields } from "../assumptions/scenario-fields";
import type { Belief } from "../belief/belief";
import { isUncertain, withEnsemble } from "../belief/belief";
import { canVary, varied } from "../belief/create-belief";
import { plausibleRanges } from "../belief/inputs/after-release";
import { pastRelease } from "../belief/inputs/inputs";
import type { Origin } from "../belief/list-origins";
import { outlineOf } from "../belief/outline";
import { recommendedIn } from "./plan/best-policies";
import { keepsPromise } from "./plan/decide";
import type { Plan, UnwordedPlan } from "./plan/plan";
import type { FeasiblePolicy } from "./plan/policy";
import { createProblem } from "./plan/problem";
import { searchBest } from "./plan/search";
import type { Result, Unworded } from "./shared/result";
import { mapInSlices, type Pause, type Task } from "./shared/task";

/** The best plan at one value of an assumption. All but the value is null where nothing is feasible. */
export interface Variation {
  value: number;
  recommended: PolicyName | null;
  release: number | null;
  stopTesting: number | null;
  /** Whether that release is by the promised date. Null where none is ahead. */
  keepsPromise: boolean | null;
  /** The paper's total, with what is already spent. */
  cost: number | null;
  utility: number | null;
}

export interface Influence {
  path: string;
  label: string;
  value: number;
  source: Origin;
  /** At the ends of its plausible range where it is assumed, and otherwise `change` either way. */
  low: Variation;
  high: Variation;
  /** How far the release and the stop move between the two, added up. */
  swing: number;
  /** The nearest values at which the recommendation changes, and to what. Null is "nothing is feasible". */
  flips: { value: number; recommended: PolicyName | null }[];
  /** The nearest values at which the cheapest release crosses the promised date. */
  turns: { value: number; keepsPromise: boolean | null }[];
}

/** Which assumptions move the decision. */
export interface Sensitivity extends Result {
  status: Plan["status"];
  /** The share by which each assumption is lowered and raised. */
  change: number;
  base: Omit<Variation, "value">;
  /** Most influential first. */
  influences: Influence[];
}

const CHANGE = 0.25;
/** How far the search for a flip goes, step by step. */
const FACTORS = [2, 4, 10];
const BISECTIONS = 8;

/** A number that can be varied, and how far. */
interface Lever extends Pick<Influence, "path" | "label" | "value" | "source"> {
  least: number;
  most: number;
  ends?: number[];
}

export async function sensitivity(
  belief: Belief,
  plan: UnwordedPlan,
  task: Task,
): Promise<Unworded<Sensitivity>> {
  const best = recommendedIn(plan);
  const levers = best
    ? [...plainLevers(belief, plan), ...fieldLevers(belief, plan), ...rateLevers(belief)]
    : [];
  const influences = await mapInSlices(
    levers
      .filter(({ path }) => canVary(belief, path))
      .map((lever) => {
        const range = plausibleRanges(belief).find(({ path }) => path === lever.path);
        return { ...lever, ends: range && [range.leastRisk, range.mostRisk].sort((a, b) => a - b) };
      }),
    "Varying each assumption",
    task,
    (lever, pause) => influenceOf(belief, lever, best as FeasiblePolicy, pause),
  );
  return {
    doubts: plan.doubts,
    status: plan.status,
    change: CHANGE,
    base: summarize(belief, best),
    influences: influences.sort((a, b) => b.swing - a.swing),
  };
}

function plainLevers({ values }: Belief, plan: UnwordedPlan): Lever[] {
  const names = [
    "testingCost",
    "lateCost",
    "escapeCost",
    "fixCost",
    "support",
    "usersShare",
  ] as const;
  return names.flatMap((name): Lever[] => {
    const [path, value] = [`figures.${name}`, values[`figures.${name}`]];
    if (!value) return [];
    const [{ label }, { source }] = [plainFigures[name], plan.assumptions[path]];
    return [{ path, label, value, source, least: 0, most: name === "usersShare" ? 1 : Infinity }];
  });
}

function fieldLevers({ assumptions, axis, data, values }: Belief, plan: UnwordedPlan): Lever[] {
  function matters(path: string, { source, from }: UnwordedPlan["assumptions"][string]): boolean {
    if (from || path === "released" || (source === "fitted" && path !== "futureEffort.pace"))
      return false;
    if (traitsOf(path).role === "measure") return assumptions.reliability?.measure === "windows";
    // A fitted curve already holds their effect.
    return !(data && (path === "faults.fixProbability" || path === "faults.introductionRate"));
  }
  return Object.keys(plan.assumptions)
    .filter(isScenarioField)
    .flatMap((path): Lever[] => {
      const { value: listed, source } = plan.assumptions[path];
      const value = typeof listed === "number" ? listed : values[path];
      const isFormula = typeof listed === "object";
      if (!value || isFormula || !matters(path, plan.assumptions[path])) return [];
      const { label, atLeast = 0, atMost = Infinity, below = Infinity } = scenarioFields[path];
      const least = path === "lifecycle" ? Math.min(1.05 * (axis.now ?? 0), value) : atLeast;
      return [{ path, label, value, source, least, most: Math.min(atMost, 0.99 * below) }];
    });
}

const PHASES = { inHouse: "before release", fieldTesters: "by field testers", users: "by users" };

/** The rate or scale of each distribution that was given. */
function rateLevers({ assumptions }: Belief): Lever[] {
  return Object.entries(PHASES).flatMap(([phase, words]): Lever[] => {
    const name = ["rate", "scale"].find((key) =>
      getAssumption(assumptions, `detection.${phase}.${key}`),
    );
    if (!name) return [];
    const path = `detection.${phase}.${name}`;
    const value = getAssumption(assumptions, path) as number;
    return [
      {
        path,
        label: `Detection ${name} ${words}`,
        value,
        source: "given",
        least: 0,
        most: Infinity,
      },
    ];
  });
}

function summarize(
  belief: Belief,
  best: Pick<Optimum, "policy" | "release" | "stopTesting" | "cost" | "utility"> | null,
): Omit<Variation, "value"> {
  return {
    recommended: best?.policy ?? null,
    release: best?.release ?? null,
    stopTesting: best?.stopTesting ?? null,
    keepsPromise:
      best && pastRelease(belief) === undefined ? keepsPromise(belief, best.release) : null,
    cost: best?.cost ?? null,
    utility: best?.utility ?? null,
  };
}

async function influenceOf(
  belief: Belief,
  { least, most, ends, ...lever }: Lever,
  planned: FeasiblePolicy,
  pause: Pause,
): Promise<Influence> {
  const base = summarize(belief, planned);
  const known = new Map<number, Variation>();
  async function at(wanted: number): Promise<Variation> {
    await pause();
    const value = Math.min(Math.max(wanted, least), most);
    if (!known.has(value)) {
      const changed = varied(belief, lever.path, value);
      const best = bestNear(changed, planned);
      known.set(value, { value, ...summarize(belief, best) });
    }
    return known.get(value) as Variation;
  }

  const farthest = new Map<number, Omit<Variation, "value">>();
  /** A look on a few of the models, which is enough to tell that nothing changes even so far off. */
  function glanceAt(value: number): Omit<Variation, "value"> {
    if (!farthest.has(value)) {
      const changed = varied(belief, lever.path, Math.min(Math.max(value, least), most));
      const few = withEnsemble(changed, outlineOf(changed));
      farthest.set(value, summarize(belief, searchBest(few, createProblem(few), "rough")));
    }
    return farthest.get(value) as Omit<Variation, "value">;
  }

  /** Steps outwards until this part of the answer changes, then bisects. */
  async function changeBeyond(
    part: "recommended" | "keepsPromise",
    first: Variation,
  ): Promise<Variation[]> {
    const isUp = first.value > lever.value;
    const steps = FACTORS.map((factor) => (isUp ? lever.value * factor : lever.value / factor));
    const isSame = (other: Omit<Variation, "value">): boolean => other[part] === base[part];
    if (isSame(first) && isUncertain(belief) && isSame(glanceAt(steps[steps.length - 1])))
      return [];
    let [unchanged, beyond] = [lever.value, first];
    for (const next of steps) {
      if (!isSame(beyond) || beyond.value === unchanged) break;
      if (isUp ? next > beyond.value : next < beyond.value)
        [unchanged, beyond] = [beyond.value, await at(next)];
    }
    if (isSame(beyond)) return [];
    // An average over curves is known no closer than this, and a value that was only assumed less closely still.
    const closest = lever.source === "placeholder" ? 0.05 : 0.02;
    const isClose = (): boolean =>
      isUncertain(belief) && Math.abs(beyond.value / unchanged - 1) < closest;
    for (let step = 0; step < BISECTIONS && !isClose(); step++) {
      const middle = await at((unchanged + beyond.value) / 2);
      if (isSame(middle)) unchanged = middle.value;
      else beyond = middle;
    }
    return [beyond];
  }

  const [lower, higher] = ends ?? [lever.value * (1 - CHANGE), lever.value * (1 + CHANGE)];
  const [low, high] = [await at(lower), await at(higher)];
  const spread = (time: "release" | "stopTesting"): number => {
    const times = [low[time], base[time], high[time]].filter((one) => one !== null);
    return Math.max(...times) - Math.min(...times);
  };
  const changes = async (part: "recommended" | "keepsPromise"): Promise<Variation[]> => [
    ...(await changeBeyond(part, low)),
    ...(await changeBeyond(part, high)),
  ];
  return {
    ...lever,
    low,
    high,
    swing: spread("release") + spread("stopTesting"),
    flips: (await changes("recommended")).map(({ value, recommended }) => ({ value, recommended })),
    turns: (base.keepsPromise === null ? [] : await changes("keepsPromise")).map(
      ({ value, keepsPromise }) => ({ value, keepsPromise }),
    ),
  };
}

/** A rough search may fall short of the plan's own schedule, which would show as a move that is none. */
function bestNear(
  belief: Belief,
  { policy, release, stopTesting }: Schedule,
): (Schedule & Score) | null {
  const problem = createProblem(belief);
  const found = searchBest(belief, problem, "rough");
  if (found?.policy !== policy || stopTesting > problem.lifecycle) return found;
  if (found.release === release && found.stopTesting === stopTesting) return found;
  const same = { policy, release, stopTesting, ...problem.score({ policy, release, stopTesting }) };
  const isAsGood =
    same.utility >= found.utility && brokenConstraints(problem.constraints, same).length === 0;
  return isAsGood ? same : found;
}
