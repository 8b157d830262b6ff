import { figures } from "@shipwhen/planner";
import { type Command, InvalidArgumentError, Option } from "commander";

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

const toTime = (text: string): number | string => (/^\d{4}-/.test(text) ? text : toNumber(text));
const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const choice = (flags: string, help: string, ...values: string[]): Option =>
  new Option(flags, help).choices(values);
const list = (flags: string, help: string): Option =>
  new Option(flags, `${help} (repeatable)`).argParser(repeated);

/** Each is named as `readHistory`'s option is. */
export const readingOptions = (): Option[] => [
  new Option("--time <column>", "the column of times or dates, by name or number"),
  new Option("--faults <column>", "the column of faults"),
  new Option("--effort <column>", "the column of test effort, or none"),
  new Option("--tester-faults <column>", "the column of faults that testers found"),
  new Option("--user-faults <column>", "the column of faults that users found, or none"),
  new Option("--effort-file <file>", "take effort from a second table or a timesheet"),
  new Option("--sheet <name>", "the workbook's sheet"),
  new Option("--since <time>", "when observation began"),
  new Option("--until <time>", "when observation ended"),
  list("--where <column=value>", "keep matching rows; != drops them"),
  choice("--period <period>", "count tickets by this", "day", "week", "month"),
  list("--type <type>", "ticket types that are faults, or any"),
  list("--label <label>", "keep tickets with this label"),
  list("--priority <priority>", "keep tickets of this priority or severity"),
  list("--version <version>", "keep tickets of this version or milestone"),
  list("--found-by-users <column=value>", "what marks a ticket as a user's"),
  new Option("--keep-rejected", "keep duplicates and invalid tickets"),
  choice("--layout <layout>", "what a row is", "counts", "failure-times", "tickets"),
  choice("--time-is <kind>", "what the time column holds", "clock", "lengths"),
  choice("--faults-are <kind>", "what the fault column holds", "new", "cumulative"),
  choice("--effort-is <kind>", "what the effort column holds", "new", "cumulative"),
  choice("--dates-mark <end>", "which end of its period a date is", "start", "end"),
  choice("--date-order <order>", "how 02/03/2026 is read", "dmy", "mdy"),
  choice("--decimal <mark>", "the decimal mark", "point", "comma"),
  choice("--blanks <meaning>", "what a blank count or effort means", "zero"),
  new Option("--header-line <number>", "the header's line, or 0 for none").argParser(toWhole),
  new Option("--delimiter <character>", "what separates cells"),
  new Option("--encoding <name>", "the text's encoding, such as windows-1251"),
  new Option("--unit <name>", "what one unit of time is called"),
];

type Scope = "fit" | "forecast" | "plan";

interface AssumptionFlag {
  option: Option;
  path: string;
  /** The first of fit, forecast and plan that it matters to. */
  scope: Scope;
}

function figureFlag(
  flag: string,
  path: keyof typeof figures,
  scope: Scope = "plan",
): AssumptionFlag {
  const { label, unit, kind, atMost } = figures[path];
  const parse = kind === "time" ? toTime : atMost === 1 ? toShare : toNumber;
  const help = `${label[0].toLowerCase()}${label.slice(1)}${kind === "time" ? "" : ` (${unit.replace("{unit}", "unit of time")})`}`;
  return {
    option: new Option(`${flag} <${kind}>`, help).argParser<number | string>(parse),
    path,
    scope,
  };
}

export const assumptionFlags = (): AssumptionFlag[] => [
  figureFlag("--budget", "costs.budget"),
  figureFlag("--effort-cost", "costs.effort"),
  figureFlag("--delay-cost", "costs.delay"),
  figureFlag("--lifecycle", "lifecycle"),
  figureFlag("--earliest-release", "constraints.earliestRelease"),
  figureFlag("--latest-release", "constraints.latestRelease"),
  figureFlag("--latest-stop", "constraints.latestStop"),
  figureFlag("--min-reliability", "constraints.minReliability"),
  figureFlag("--max-risk", "constraints.maxRisk"),
  figureFlag("--reliability-weight", "preferences.reliabilityWeight"),
  figureFlag("--risk-weight", "preferences.riskWeight"),
  {
    option: choice("--measure <measure>", "the reliability measure", "removed", "windows"),
    path: "reliability.measure",
    scope: "plan",
  },
  {
    option: new Option("--hindsight", "allow a release before the data ends"),
    path: "hindsight",
    scope: "plan",
  },
  figureFlag("--pace", "futureEffort.pace", "forecast"),
  {
    option: new Option("--effort-curve <family>", "one fitted curve for effort and usage, or best"),
    path: "fit.effortCurve",
    scope: "fit",
  },
  figureFlag("--released", "released", "fit"),
  figureFlag("--tester-share", "detection.testerShare", "fit"),
  figureFlag("--tester-hazard-ratio", "detection.testerHazardRatio", "fit"),
  figureFlag("--user-hazard-ratio", "detection.userHazardRatio", "fit"),
  {
    option: new Option("--model <family>", "use this one fitted family"),
    path: "fit.model",
    scope: "fit",
  },
  {
    option: choice("--method <method>", "how families are fitted", "likelihood", "least-squares"),
    path: "fit.method",
    scope: "fit",
  },
];

const SCOPES: Scope[] = ["fit", "forecast", "plan"];

/** A command that takes a history or scenario, with the assumptions that matter to it. */
export function fileCommand(
  program: Command,
  name: string,
  description: string,
  scope: Scope | "read" | "backtest",
  own: Option[] = [],
): Command {
  const command = program
    .command(name)
    .description(description)
    .argument("<file>", "a fault history or scenario, or - for standard input");
  const add = (group: string, options: Option[]): void => {
    for (const option of options) command.addOption(option.helpGroup(group));
  };
  // Only the command that is named needs its many options, and building them all slows every start.
  if (!process.argv.includes(name)) return command;
  const seed = new Option("--seed <number>", "the seed for random draws (default: 1)").argParser(
    toWhole,
  );
  add("Options:", [
    ...own,
    new Option("--json", "print one JSON object"),
    ...(scope === "read" ? [] : [seed]),
  ]);
  if (scope !== "read" && scope !== "backtest") {
    add("Assumptions:", [
      new Option("--with <file>", "a file of assumptions, as shipwhen init writes"),
      list("--set <field=value>", "any field of a scenario, such as costs.postTestingFix=900"),
      ...assumptionFlags()
        .filter((flag) => SCOPES.indexOf(flag.scope) <= SCOPES.indexOf(scope))
        .map(({ option }) => option),
    ]);
  }
  add("Reading the file:", readingOptions());
  return command;
}

export type Flags = Record<string, unknown>;
