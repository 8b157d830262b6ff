import { explain, type InputError, type Remedy } from "@shipwhen/data";
import type { Option } from "commander";

// The libraries name options, and only this file turns those into flags.

let known: readonly Option[] = [];

/** Gives the options whose placeholders stand in where a remedy has no value. */
export function knowOptions(options: readonly Option[]): void {
  known = options;
}

/** "dateOrder" as "--date-order". */
export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** A word as a shell needs it. Double quotes come first, since Windows knows no others. */
export function quoted(word: string): string {
  if (/^[\p{L}\p{N}_.:/=@%+,-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** A remedy's flag, with its value or a word that stands for one. */
export function typed({ option, value }: Omit<Remedy, "aim">): string {
  const flag = flagOf(option);
  if (typeof value === "boolean") return flag;
  if (value !== undefined)
    return [value]
      .flat()
      .map((word) => `${flag} ${quoted(word)}`)
      .join(" ");
  const { argChoices, flags = "" } = known.find(({ long }) => long === flag) ?? {};
  const placeholder = argChoices?.join(" or ") ?? /<(.+)>/.exec(flags)?.[1].toUpperCase();
  return placeholder ? `${flag} ${placeholder}` : flag;
}

function action(remedy: Remedy): string {
  if (remedy.value === false) return `leave out ${flagOf(remedy.option)}`;
  const { also } = remedy;
  const rest = !also ? "" : `${also.value === false ? " in place of" : ""} ${typed(also)}`;
  return `use ${typed(remedy)}${rest}`;
}

/** A warning or an error, with its options as flags that can be pasted. */
export const inFlags = (found: Parameters<typeof explain>[0]): string =>
  explain(found, action, flagOf);

/** An error's advice alone. */
export const adviceInFlags = ({ advice, remedies }: InputError): string =>
  explain({ finding: advice, remedies }, action);
