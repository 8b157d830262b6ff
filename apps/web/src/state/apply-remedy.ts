import type { Remedy } from "@shipwhen/data";
import { fieldOfOption } from "../words/label-of-field";
import { isReadOption } from "../words/read-controls";
import { type Work, withAssumption, withOptions } from "./work";

/** The work with a remedy's values set. */
export function withRemedy(work: Work, { option, value, also }: Omit<Remedy, "aim">): Work {
  const base = also ? withRemedy(work, also) : work;
  if (value === undefined) return base;
  if (isReadOption(option)) return withOptions(base, { [option]: value || undefined });
  const field = fieldOfOption(option);
  if (!field) return base;
  const next = value === false ? undefined : /^[\d.]+$/.test(String(value)) ? Number(value) : value;
  return withAssumption(base, field, next);
}
