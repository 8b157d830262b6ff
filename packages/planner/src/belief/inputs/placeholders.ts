import type { HistorySummary } from "@shipwhen/fitting";
import type { Values } from "./inputs";

/**
 * Invented costs, in the paper's proportions and scaled so that the history's units don't matter.
 * No advice rests on them. They exist because released programs read `policies` and the like from a
 * plan with no figures. A study with `illustrate: false` plans nothing on them, and has nothing to hide.
 */
export function placeholderCosts(summary: HistorySummary): Partial<Values> {
  const faults = Math.max(summary.faults, 1);
  return {
    "costs.effort": (1000 * faults) / summary.effort,
    "costs.delay": (400 * faults) / summary.now ** 2,
    "costs.inHouseFix": 60,
    "costs.fieldTesterFix": 80,
    "costs.fieldUserFix": 140,
    "costs.postTestingFix": 2000,
  };
}
