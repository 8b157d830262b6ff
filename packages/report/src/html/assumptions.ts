import type { Plan } from "@shipwhen/planner";
import { assumptionTable, type Table } from "@shipwhen/planner/wording";
import { capitalized, inWords } from "../charts/wording";

const ORIGINS = { given: "given", fitted: "from the data", placeholder: "placeholder" };

/** These sway nothing but the plan's times, so they are not shown where there are none. */
const FOR_THE_PLAN = /^(costs|preferences|reliability|constraints)\.|^lifecycle$/;

/** A value that the report gives in another form is left out, so that it has only the one. */
function isShown({ assumptions, recommended, status, now }: Plan, path: string): boolean {
  const { source, from } = assumptions[path];
  if (from) return false;
  if (source === "given") return true;
  if (path.startsWith("figures.") || (path === "faults.initial" && now !== null)) return false;
  return recommended !== null || status === "infeasible" || !FOR_THE_PLAN.test(path);
}

/** The assumptions by their names for people, with their values and sources. */
export function assumptionsInWords(plan: Plan): Table {
  const paths = Object.keys(plan.assumptions).filter((path) => isShown(plan, path));
  const rows = assumptionTable(plan, paths).rows.map(([label, path, , shown]) => {
    const { value, source } = plan.assumptions[path];
    // A formula is the user's own text, and stays as it was written.
    const hasKeys = typeof value === "object" && !JSON.stringify(value).includes('"formula"');
    return [
      label === path ? capitalized(inWords(path).replaceAll(".", ": ")) : label,
      hasKeys ? inWords(shown) : shown,
      ORIGINS[source],
    ];
  });
  return { headers: ["Assumption", "Value", "Source"], textColumns: 3, rows };
}
