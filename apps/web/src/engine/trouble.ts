import { InputError, type Reading, type Remedy } from "@shipwhen/data";
import { findingOf } from "../words/finding-of";

/** An error as plain data, since a class does not survive the trip from the worker. */
export interface Trouble {
  code?: string;
  /** The file and line, or the option. */
  place?: string;
  /** What is wrong and where, without the remedies. */
  message: string;
  /** The message without its place, for showing beside that place. */
  advice: string;
  remedies: readonly Remedy[];
  /** The option at fault, or else the first that would settle it. */
  option?: string;
  /** The dotted path of the assumption at fault, where there is one. */
  field?: string;
  available?: Reading["available"];
}

export type Attempt<Value> =
  { value: Value; trouble?: undefined } | { value?: undefined; trouble: Trouble };

export function toTrouble(error: unknown): Trouble {
  if (error instanceof InputError) {
    return {
      code: error.code,
      place: error.place,
      message: findingOf(error),
      advice: `${error.problem} ${error.advice}`.trim(),
      remedies: error.remedies,
      option: error.about ?? error.remedies[0]?.option,
      field: "field" in error ? String(error.field) : undefined,
      available: error.available,
    };
  }
  const message = `Shipwhen itself went wrong: ${error instanceof Error ? error.message : error} Your work is kept. Reload the page to try again.`;
  return { message, advice: message, remedies: [] };
}

export async function attempt<Value>(work: () => Promise<Value> | Value): Promise<Attempt<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { trouble: toTrouble(error) };
  }
}
