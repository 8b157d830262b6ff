import type { Plan } from "@shipwhen/planner";

/**
 * Where an assumption's value came from. Only those in `plan.placeholders` are called placeholders,
 * so that the verdict's count, the fields' tags and the table all agree.
 */
export function originOf(plan: Plan, path: string): string | undefined {
  const origin = plan.assumptions[path];
  if (plan.placeholders.includes(path)) return "placeholder";
  if (origin?.from) return "your figures";
  return (
    origin && { given: "given", fitted: "from the data", placeholder: "default" }[origin.source]
  );
}
