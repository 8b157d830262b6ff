import type { PolicyName } from "@shipwhen/core-models";
import { findBoundary } from "@shipwhen/numerics";
import type { Optimum } from "@shipwhen/optimizer";
import { type FigurePath, figures, isFigurePath } from "../assumptions/figures";
import { type Result, resultOf } from "../evidence";
import type { Setup, Source } from "../setup/setup";
import { mapInSlices, type Task } from "../task";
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
const FIXED: readonly string[] = ["released", "faults.fixProbability", "faults.introductionRate"];

export async function sensitivity(setup: Setup, plan: Plan, task: Task): Promise<Sensitivity> {
  const best = recommendedIn(plan);
  const paths = best
    ? Object.keys(plan.assumptions).filter(
        (path) => isFigurePath(path) && isVaried(setup, plan, path),
      )
    : [];
  const influences = await mapInSlices(
    paths as FigurePath[],
    "Varying each assumption",
    task,
    (path) => influenceOf(setup, plan, path),
  );
  return {
    ...resultOf(setup, []),
    warnings: plan.warnings,
    status: plan.status,
    change: CHANGE,
    base: summarise(best),
    influences: influences.sort((a, b) => b.swing - a.swing),
  };
}

function currentValue({ values }: Setup, plan: Plan, path: FigurePath): number | undefined {
  const listed = plan.assumptions[path].value;
  return typeof listed === "number"
    ? listed
    : typeof listed === "string"
      ? values[path]
      : undefined;
}

function isVaried(setup: Setup, plan: Plan, path: FigurePath): boolean {
  const isFitted = plan.assumptions[path].source === "fitted" && path !== "futureEffort.pace";
  const isIdleWindow =
    path.startsWith("reliability.") && setup.assumptions.reliability?.measure !== "windows";
  // After release these enter through the field fit, which would have to be made again for each value.
  const isInFieldFit = setup.basis.kind === "field-fit" && /^(detection|faults)\./.test(path);
  const isFixed = FIXED.includes(path) && (setup.data !== null || path === "released");
  return (
    Boolean(currentValue(setup, plan, path)) && !isFitted && !isIdleWindow && !isInFieldFit && !isFixed
  );
}

function summarise(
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

function influenceOf(setup: Setup, plan: Plan, path: FigurePath): Influence {
  const value = currentValue(setup, plan, path) ?? 0;
  const { label, atLeast = -Infinity, atMost = Infinity, below = Infinity } = figures[path];
  const least = path === "lifecycle" ? Math.min(setup.axis.now ?? 0, value) : atLeast;

  function at(factor: number): Variation {
    const changed = Math.min(Math.max(value * factor, least), atMost, 0.99 * below);
    const problem = createProblem({ ...setup, values: { ...setup.values, [path]: changed } });
    return {
      value: changed,
      ...summarise(quickDecision(problem, searchOptions(setup, "rough")).best),
    };
  }

  const [low, high] = [at(1 - CHANGE), at(1 + CHANGE)];
  function flip(first: Variation, factors: number[]): Influence["flips"] {
    let [same, next] = [value, first];
    for (const factor of factors) {
      if (next.recommended !== plan.recommended || next.value === same) break;
      [same, next] = [next.value, at(factor)];
    }
    if (next.recommended === plan.recommended) return [];
    const isFlipped = (to: number): boolean => {
      const there = at(to / value);
      if (there.recommended !== plan.recommended) next = there;
      return there === next;
    };
    findBoundary(isFlipped, next.value, same, 8);
    return [{ value: next.value, recommended: next.recommended }];
  }

  const base = summarise(recommendedIn(plan));
  const spread = (time: "release" | "stopTesting"): number => {
    const times = [low[time], base[time], high[time]].filter((one) => one !== null);
    return Math.max(...times) - Math.min(...times);
  };
  return {
    path,
    label,
    value,
    source: plan.assumptions[path].source,
    low,
    high,
    swing: spread("release") + spread("stopTesting"),
    flips: [
      ...flip(
        low,
        FACTORS.map((factor) => 1 / factor),
      ),
      ...flip(high, FACTORS),
    ],
  };
}
