import type { PolicyName } from "@shipwhen/core-models";
import type { Optimum } from "@shipwhen/optimizer";
import { type FigurePath, figures, isFigurePath } from "../assumptions/figures";
import { getAssumption, setAssumption } from "../assumptions/paths";
import { type Result, resultOf } from "../evidence";
import { withBudget } from "../setup/create-setup";
import type { Setup, Source } from "../setup/setup";
import { mapInSlices, type Pause, type Task } from "../task";
import { quickDecision } from "./best-policies";
import { type Plan, recommendedIn } from "./plan";
import { createProblem, searchOptions } from "./problem";

/** The best plan at one value of an assumption. All but the value is null where nothing is feasible. */
export interface Variation {
  value: number;
  recommended: PolicyName | null;
  release: number | null;
  stopTesting: number | null;
  cost: number | null;
  utility: number | null;
}

export interface Influence {
  path: string;
  label: string;
  value: number;
  source: Source;
  low: Variation;
  high: Variation;
  /** How far the release and the stop move between the two, added up. */
  swing: number;
  /** The nearest values at which the recommendation changes, and to what. Null is "nothing is feasible". */
  flips: { value: number; recommended: PolicyName | null }[];
}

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
const BISECTIONS = 9;

/** A number that can be varied, and the setup that results. */
interface Lever extends Pick<Influence, "path" | "label" | "value" | "source"> {
  least: number;
  most: number;
  setupAt(value: number): Setup;
}

export async function sensitivity(setup: Setup, plan: Plan, task: Task): Promise<Sensitivity> {
  const best = recommendedIn(plan);
  const levers = best ? [...figureLevers(setup, plan), ...rateLevers(setup)] : [];
  const influences = await mapInSlices(levers, "Varying each assumption", task, (lever, pause) =>
    influenceOf(lever, summarize(best), pause),
  );
  return {
    ...resultOf(setup, []),
    warnings: plan.warnings,
    status: plan.status,
    change: CHANGE,
    base: summarize(best),
    influences: influences.sort((a, b) => b.swing - a.swing),
  };
}

function figureLevers(setup: Setup, plan: Plan): Lever[] {
  return Object.keys(plan.assumptions)
    .filter(isFigurePath)
    .flatMap((path): Lever[] => {
      const { value: listed, source } = plan.assumptions[path];
      const value = typeof listed === "number" ? listed : setup.values[path];
      if (!value || !matters(setup, path, source)) return [];
      const { label, atLeast = 0, atMost = Infinity, below = Infinity } = figures[path];
      const least = path === "lifecycle" ? Math.min(1.05 * (setup.axis.now ?? 0), value) : atLeast;
      const setupAt = (changed: number): Setup => ({
        ...setup,
        values: { ...setup.values, [path]: changed },
      });
      return [{ path, label, value, source, least, most: Math.min(atMost, 0.99 * below), setupAt }];
    });
}

function matters({ assumptions, basis, data }: Setup, path: FigurePath, source: Source): boolean {
  if (path === "released" || (source === "fitted" && path !== "futureEffort.pace")) return false;
  if (path.startsWith("reliability.")) return assumptions.reliability?.measure === "windows";
  // After release these enter through the field fit, which would have to be made again for each value.
  if (basis.kind === "field-fit" && /^(detection|faults)\./.test(path)) return false;
  // A fitted curve already holds their effect.
  return !(data && (path === "faults.fixProbability" || path === "faults.introductionRate"));
}

const PHASES = { inHouse: "before release", fieldTesters: "by field testers", users: "by users" };

/** The rate or scale of each distribution that was given. */
function rateLevers(setup: Setup): Lever[] {
  const { assumptions, basis } = setup;
  return (Object.keys(PHASES) as (keyof typeof PHASES)[]).flatMap((phase): Lever[] => {
    const name = ["rate", "scale"].find((key) =>
      getAssumption(assumptions, `detection.${phase}.${key}`),
    );
    if (!name || basis.kind === "field-fit") return [];
    const path = `detection.${phase}.${name}`;
    const setupAt = (changed: number): Setup => ({
      ...setup,
      assumptions: setAssumption(assumptions, path, changed),
    });
    const value = getAssumption(assumptions, path) as number;
    return [
      {
        path,
        label: `Detection ${name} ${PHASES[phase]}`,
        value,
        source: "given",
        least: 0,
        most: Infinity,
        setupAt,
      },
    ];
  });
}

function summarize(
  best: Pick<Optimum, "policy" | "release" | "stopTesting" | "cost" | "utility"> | null,
): Omit<Variation, "value"> {
  return {
    recommended: best?.policy ?? null,
    release: best?.release ?? null,
    stopTesting: best?.stopTesting ?? null,
    cost: best?.cost ?? null,
    utility: best?.utility ?? null,
  };
}

async function influenceOf(
  { least, most, setupAt, ...lever }: Lever,
  base: Sensitivity["base"],
  pause: Pause,
): Promise<Influence> {
  async function at(wanted: number): Promise<Variation> {
    await pause();
    const value = Math.min(Math.max(wanted, least), most);
    const setup = lever.path === "costs.budget" ? setupAt(value) : withBudget(setupAt(value));
    return {
      value,
      ...summarize(quickDecision(createProblem(setup), searchOptions(setup, "rough")).best),
    };
  }

  /** Steps outwards until the recommendation changes, then bisects. */
  async function flipBeyond(first: Variation, factors: number[]): Promise<Influence["flips"]> {
    let [unchanged, beyond] = [lever.value, first];
    for (const factor of factors) {
      if (beyond.recommended !== base.recommended || beyond.value === unchanged) break;
      [unchanged, beyond] = [beyond.value, await at(lever.value * factor)];
    }
    if (beyond.recommended === base.recommended) return [];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = await at((unchanged + beyond.value) / 2);
      if (middle.recommended === base.recommended) unchanged = middle.value;
      else beyond = middle;
    }
    return [{ value: beyond.value, recommended: beyond.recommended }];
  }

  const [low, high] = [await at(lever.value * (1 - CHANGE)), await at(lever.value * (1 + CHANGE))];
  const spread = (time: "release" | "stopTesting"): number => {
    const times = [low[time], base[time], high[time]].filter((one) => one !== null);
    return Math.max(...times) - Math.min(...times);
  };
  const flips = [
    ...(await flipBeyond(
      low,
      FACTORS.map((factor) => 1 / factor),
    )),
    ...(await flipBeyond(high, FACTORS)),
  ];
  return { ...lever, low, high, swing: spread("release") + spread("stopTesting"), flips };
}
