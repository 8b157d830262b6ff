import { InvalidArgumentError, Option } from "commander";

export function toNumber(text: string): number {
  const value = Number(text.trim() || Number.NaN);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError(
    "Give a number with a decimal point and no separators, such as 1200.5.",
  );
}

export function toWhole(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of 0 or more.");
}

/** 0.9 or 90%. */
export function toShare(text: string): number {
  return text.endsWith("%") ? toNumber(text.slice(0, -1)) / 100 : toNumber(text);
}

/** Anything but a number is left for the planner, which knows the history's dates. */
export const toTime = (text: string): number | string =>
  Number.isFinite(Number(text.trim() || Number.NaN)) ? Number(text) : text;

export const choice = (flags: string, help: string, ...values: string[]): Option =>
  new Option(flags, help).choices(values);

/** An option that may be given several times. */
export const list = (
  flags: string,
  help: string,
  parse: (text: string) => unknown = String,
): Option =>
  new Option(flags, `${help} (repeatable)`).argParser((text, earlier: unknown[] = []) => [
    ...earlier,
    parse(text),
  ]);

/** A typed value: a number, a list or an object where it is JSON, and otherwise the text itself. */
export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
