import { describeReadOptions } from "@shipwhen/data";
import { Option } from "commander";
import { flagOf } from "../io/flags";
import { choice, list, toWhole } from "./parsers";

/** A flag for each of `readHistory`'s options. */
export const readingOptions = (): Option[] =>
  Object.entries(describeReadOptions()).map(([name, { takes, placeholder, help }]) => {
    const flags = takes === "switch" ? flagOf(name) : `${flagOf(name)} <${placeholder}>`;
    if (typeof takes !== "string") return choice(flags, help, ...takes);
    if (takes === "list") return list(flags, help);
    const option = new Option(flags, help);
    return takes === "line" ? option.argParser(toWhole) : option;
  });
