import { describeReadOptions } from "@shipwhen/data";
import { Option } from "commander";
import { flagOf } from "../io/flags";
import { choice, list, toWhole } from "./parsers";

/** A flag for each of `readHistory`'s options. */
export const readingOptions: Option[] = Object.entries(describeReadOptions()).map(
  ([name, { takes, placeholder, help }]) => {
    const flags = takes === "switch" ? flagOf(name) : `${flagOf(name)} <${placeholder}>`;
    if (typeof takes !== "string") return choice(flags, help, ...takes);
    if (takes === "list") return list(flags, help);
    const option = new Option(flags, help);
    return takes === "line" ? option.argParser(toWhole) : option;
  },
);

/** The values that were given for some options, by the libraries' names. */
export function valuesOf(
  options: Option[],
  flags: Record<string, unknown>,
): Record<string, unknown> {
  const names = options.map((option) => option.attributeName());
  return Object.fromEntries(
    names.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]),
  );
}
