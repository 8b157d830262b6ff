import type { Plan } from "@shipwhen/planner";
import { warningsBesideAdvice } from "@shipwhen/planner/wording";
import { inWords } from "../charts/wording";

/** The reader never ran the command, so remedies and remarks on an unused option are left out. */
export function warningsOf(plan: Plan): string[] {
  return warningsBesideAdvice(plan)
    .filter(({ code }) => code !== "option-unused")
    .map(({ message, finding = message, about }) =>
      about ? `The option "${inWords(about)}": ${finding}` : finding,
    );
}
