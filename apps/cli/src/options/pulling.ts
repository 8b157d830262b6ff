import { trackerList } from "@shipwhen/pull";
import { Option } from "commander";
import { toNumber } from "./parsers";
import { readingOptions } from "./reading";

/** Each is named as `pullProject`'s option is. */
export const pullingOptions = (): Option[] => [
  new Option(
    "--tracker <name>",
    `${trackerList.map(({ name }) => name).join(", ")}: where the address does not show it`,
  ),
  new Option("--fetch-since <date>", "fetch only tickets created from this day on, or all"),
  new Option("--titles", "save the titles of open tickets; a pull without it removes them"),
  new Option("--full", "fetch every ticket again, not only those that changed"),
  new Option("--timeout <seconds>", "how long one request may take (default: 30)").argParser(
    toNumber,
  ),
];

/** The reading options that a pull takes too, as they may name a field to fetch. */
export const CHOICES = ["column", "closed", "rejected", "foundByUsers"];

export const choiceOptions = (): Option[] =>
  readingOptions.filter((option) => CHOICES.includes(option.attributeName()));
