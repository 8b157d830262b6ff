import { explain, type Remedy } from "./remedy";
import type { Reading } from "./types";

/** What to do about bad input: sentences that need no option, and the options that would settle it. */
export type Advice = string | readonly (string | Remedy)[];

/**
 * Input that can't be used. The message gives the place, the cause and the remedy.
 * @example
 * readHistory(file).catch((error) => {
 *   if (error.code === "ambiguous-date-order") offer(error.remedies);
 * });
 */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The file's sheets and columns, where reading got far enough to know them. */
  available?: Reading["available"];

  /** The file and the line or field, or else the option. */
  readonly place: string;
  /** The option whose own value is at fault, where that is the place. */
  readonly about?: string;
  /** The message without `about` and `remedies`. */
  readonly finding: string;
  /** The advice that needs no option. */
  readonly advice: string;
  /** The options that would settle it. */
  readonly remedies: readonly Remedy[];
  /** All the advice, in words. */
  readonly remedy: string;

  constructor(
    place: string | { option: string },
    readonly problem: string,
    remedy: Advice,
    /** The kind of problem. It is "bad-input" where a program could do no more than show it. */
    readonly code = "bad-input",
  ) {
    super();
    const parts = [remedy].flat();
    this.advice = parts
      .filter((part) => typeof part === "string")
      .join(" ")
      .trim();
    this.remedies = parts.filter((part) => typeof part !== "string");
    this.remedy = explain({ finding: this.advice, remedies: this.remedies });
    const reason = `${problem} ${this.advice}`.trim();
    if (typeof place === "string") [this.place, this.finding] = [place, `${place}: ${reason}`];
    else [this.about, this.place, this.finding] = [place.option, `options.${place.option}`, reason];
    this.message = explain(this);
  }

  /** The same error, pointed at another place. */
  at(place: string): InputError {
    return new InputError(place, this.problem, [this.advice, ...this.remedies], this.code);
  }
}

export type Refuse = (field: string, rule: string) => never;

/** Throws for a field of a saved file that breaks a rule, such as "a list". */
export function fieldRefusal(name: string, advice: string): Refuse {
  return (field, rule) => {
    throw new InputError(`${name}, field ${field}`, `It must be ${rule}.`, advice);
  };
}

/** The result, or undefined where the input does not allow one. */
export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A user's text for a message: quoted, on one line, and not too long. */
export function quote(text: unknown): string {
  const line = String(text).slice(0, 200).replace(/\s+/g, " ");
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}

export function quoteAll(texts: readonly unknown[]): string {
  const shown = texts.slice(0, 12).map(quote).join(", ");
  return texts.length > 12 ? `${shown} and ${texts.length - 12} more` : shown;
}
