import { InputError } from "@shipwhen/data";
import { type CompareOption, mergeAssumptions, setAssumption } from "@shipwhen/planner";
import { InvalidArgumentError, Option } from "commander";
import { assumptionFlags } from "./assumptions";
import { figureOptions } from "./figures";
import { jsonOrText, list, toNumber } from "./parsers";

export interface CompareFlags {
  testers?: number;
  addTesters?: number[];
  removeTesters?: number[];
  from?: string;
  release?: string[];
  slip?: string[];
  if?: string[];
  together?: boolean;
}

/** An option, and the flag that asked for it. */
export interface Asked {
  flag: string;
  option: CompareOption;
}

function toPeople(text: string): number {
  const count = toNumber(text);
  if (count > 0 && !text.trim().startsWith("+")) return count;
  throw new InvalidArgumentError(
    "Give a number above 0, with no sign. To add two to a team of four: --testers 4 --add-testers 2",
  );
}

export const testersOption = (): Option =>
  new Option("--testers <count>", "how many testers you have now").argParser(toPeople);

export const compareOptions = (): Option[] => [
  testersOption(),
  list("--add-testers <count>", "try this many more", toPeople),
  list("--remove-testers <count>", "try this many fewer", toPeople),
  new Option("--from <time>", "when they join or leave (default: now)"),
  list("--release <time>", 'try a release on this date, "now" or "promised"'),
  list("--slip <length>", 'try a release this much later, such as "2 weeks"'),
  list("--if <name=value>", "try another figure, such as escape-cost=10k"),
  new Option("--together", "also try all of these at once"),
];

/** One option for each flag, and with --together one more for them all. */
export function askedOptions(flags: CompareFlags): Asked[] {
  const asked: Asked[] = [
    ...testerOptions(flags),
    ...(flags.release ?? []).map((release) => ({ flag: "--release", option: { release } })),
    ...(flags.slip ?? []).map((slip) => ({ flag: "--slip", option: { slip } })),
    ...(flags.if ?? []).map(figureOption),
  ];
  if (asked.length === 0)
    throw new InputError(
      "compare",
      "There is nothing to compare the plan with.",
      'Add an option, such as --testers 4 --add-testers 2, or --slip "2 weeks", or --if escape-cost=10k.',
    );
  return flags.together && asked.length > 1 ? [...asked, allOf(asked)] : asked;
}

function testerOptions({ testers: now, addTesters, removeTesters, from }: CompareFlags): Asked[] {
  const changes = [...(addTesters ?? []), ...(removeTesters ?? []).map((count) => -count)];
  if (changes.length === 0 && from !== undefined)
    throw new InputError(
      "--from",
      "It says when testers join or leave, and none do.",
      "Add --add-testers or --remove-testers. For another release date, use --release.",
    );
  return changes.map((change) => {
    const flag = change > 0 ? "--add-testers" : "--remove-testers";
    if (now !== undefined) return { flag, option: { testers: { now, change, from } } };
    throw new InputError(
      flag,
      "What that does to the pace depends on the size of the team.",
      "Say how many testers you have now, as in --testers 4.",
    );
  });
}

function figureOption(setting: string): Asked {
  const [, name, text] = /^(?:--)?([\w.-]{1,100})=(.*)$/s.exec(setting) ?? [];
  const known = [...figureOptions(), ...assumptionFlags()];
  const flag = known.find(
    ({ option }) => name === option.name() || name === option.attributeName(),
  );
  if (!flag && !name?.includes("."))
    throw new InputError(
      "--if",
      `"${setting.slice(0, 60)}" does not set a figure.`,
      `Write NAME=VALUE. NAME is a field such as costs.budget, or one of: ${known.map(({ option }) => option.name()).join(", ")}.`,
    );
  const place = `--if ${name}`;
  try {
    const value = flag?.option.parseArg ? flag.option.parseArg(text, undefined) : jsonOrText(text);
    return { flag: place, option: { assumptions: setAssumption({}, flag?.path ?? name, value) } };
  } catch (error) {
    if (!(error instanceof InvalidArgumentError)) throw error;
    throw new InputError(place, `"${text.slice(0, 60)}" is not allowed.`, error.message);
  }
}

function allOf(asked: Asked[]): Asked {
  const kindOf = ({ flag, option }: Asked): string =>
    option.testers
      ? "change of testers"
      : option.assumptions
        ? `value for ${flag}`
        : "release date";
  const twice = asked.map(kindOf).find((kind, at, kinds) => kinds.indexOf(kind) < at);
  if (twice)
    throw new InputError(
      "--together",
      `There is more than one ${twice}.`,
      "Give only one, or leave out --together.",
    );
  const parts = asked.map(({ option }) => option);
  const assumptions = parts.map((part) => part.assumptions ?? {}).reduce(mergeAssumptions);
  const option = Object.assign({}, ...parts, { name: "All together", assumptions });
  return { flag: "--together", option };
}
