import type { Remedy } from "@shipwhen/data";
import { fieldOfOption } from "../words/label-of-field";
import { isReadOption } from "../words/read-controls";
import { type Work, withAssumption, withOptions } from "./work";

/** A remedy names the column for one role, and the user's choices for the others must stay. */
function withColumns(chosen: string[], named: string[]): string[] {
  const roleOf = (choice: string): string => choice.split("=")[0].trim().toLowerCase();
  const roles = named.map(roleOf);
  return [...chosen.filter((choice) => !roles.includes(roleOf(choice))), ...named];
}

/** The work with a remedy's values set. */
export function withRemedy(work: Work, { option, value, also }: Omit<Remedy, "aim">): Work {
  const base = also ? withRemedy(work, also) : work;
  if (value === undefined) return base;
  if (option === "column" && Array.isArray(value))
    return withOptions(base, { column: withColumns(base.source?.options.column ?? [], value) });
  if (isReadOption(option)) return withOptions(base, { [option]: value || undefined });
  const field = fieldOfOption(option);
  if (!field) return base;
  const next = value === false ? undefined : /^[\d.]+$/.test(String(value)) ? Number(value) : value;
  return withAssumption(base, field, next);
}
