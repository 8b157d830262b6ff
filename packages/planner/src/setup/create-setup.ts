import type { Warning } from "@shipwhen/data";
import { summarizeHistory } from "@shipwhen/fitting";
import { parseAssumptions } from "../assumptions/parse-assumptions";
import type { Assumptions } from "../assumptions/types";
import { costOfStoppingNow } from "../planning/problem";
import { chooseBasis } from "./choose-basis";
import { cached } from "./history-cache";
import { resolveCurves } from "./resolve-curves";
import { resolveValues } from "./resolve-values";
import type { Setup, StudyHistory } from "./setup";

export interface StudyInput {
  /** Treated as unchanging: its fits are kept for the next study of the same object. */
  history?: StudyHistory;
  /** Without a history, a whole scenario. */
  assumptions?: Assumptions;
  /** Defaults to 1. */
  seed?: number;
  /** Warnings to repeat in every result, such as a `Reading`'s. */
  warnings?: Warning[];
}

export async function createSetup(input: StudyInput): Promise<Setup> {
  const { history, seed = 1, warnings: carried = [] } = input;
  const assumptions = parseAssumptions(input.assumptions ?? {});
  const data = history
    ? { history, summary: cached(history, "summary", () => summarizeHistory(history)) }
    : null;
  const calendar = history?.calendar ?? null;
  const unit = (calendar && history?.unit) || assumptions.unit || history?.unit || null;
  const axis = { unit, calendar, now: data?.summary.now ?? null };
  const values = resolveValues(assumptions, data?.summary ?? null, axis);
  const known = {
    assumptions,
    data,
    axis,
    seed,
    values,
    carried,
    ...(await resolveCurves({ assumptions, data, axis, values })),
  };
  return withBudget({ ...known, basis: chooseBasis(known) });
}

/** Unless a budget is given, it is twice the cost of stopping now, and so follows the other figures. */
export function withBudget(setup: Setup): Setup {
  if (setup.basis.kind === "none" || setup.assumptions.costs?.budget !== undefined) return setup;
  return {
    ...setup,
    values: { ...setup.values, "costs.budget": 2 * Math.abs(costOfStoppingNow(setup)) || 1 },
  };
}
