import { explain, type Remedy } from "./remedy";
import type { Reading } from "./types";

/** Input that can't be used. The message gives the place, the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The file's sheets and columns, where reading got far enough to know them. */
  available?: Reading["available"];

  /** The message without its `remedies`. */
  readonly finding: string;
  /** The options that would settle it. */
  readonly remedies: readonly Remedy[];
  /** All the advice, in words. */
  readonly remedy: string;

  constructor(
    readonly place: string,
    readonly problem: string,
    remedy: string | readonly (string | Remedy)[],
  ) {
    const advice = typeof remedy === "string" ? [remedy] : remedy;
    const words = advice.filter((each) => typeof each === "string");
    const remedies = advice.filter((each) => typeof each !== "string");
    const finding = [`${place}: ${problem}`, ...words].join(" ");
    super(explain({ finding, remedies }));
    this.finding = finding;
    this.remedies = remedies;
    this.remedy = explain({ finding: words.join(" "), remedies });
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
