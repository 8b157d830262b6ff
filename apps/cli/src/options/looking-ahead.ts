import { InputError } from "@shipwhen/data";
import type { FutureCovariates } from "@shipwhen/planner";
import { Option } from "commander";
import { list, toNumber } from "./parsers";

export const horizonOptions = (): Option[] => [
  new Option("--to <time>", "the time or date to look ahead to"),
  new Option("--within <length>", 'or how far ahead, such as 4 or "4 weeks"'),
];

export const futureOption = (): Option =>
  list("--future <column=value>", "a covariate's value from now on, or a list by period");

export const allocationOptions = (): Option[] => [
  new Option("--allocate <budget>", "split each period's budget among the covariates").argParser(
    toNumber,
  ),
  list("--price <column=cost>", "what one unit of a covariate costs (default: 1)"),
];

function numbersByName(flag: string, settings: unknown, example: string): [string, number[]][] {
  const pairs = ((settings as string[] | undefined) ?? []).map((setting): [string, number[]] => {
    const [, name, text = ""] = /^(.+)=([^=]*)$/s.exec(setting) ?? [];
    const values = text.split(",").map((part) => Number(part.trim() || Number.NaN));
    if (name && values.every(Number.isFinite) && (flag === "--future" || values.length === 1))
      return [name.trim(), values];
    throw new InputError(
      flag,
      `"${setting.slice(0, 60)}" is not a column and a number.`,
      `Write it like ${example}, with a decimal point and no separators.`,
    );
  });
  const twice = pairs.find(([name], at) => pairs.findIndex(([other]) => other === name) < at);
  if (twice)
    throw new InputError(flag, `"${twice[0].slice(0, 60)}" is given twice.`, "Give it once.");
  return pairs;
}

/** What the flags say of the covariates' future. Undefined where they say nothing. */
export function futureCovariates(flags: Record<string, unknown>): FutureCovariates | undefined {
  const future = numbersByName("--future", flags.future, "tests=60 or tests=60,40,20");
  const prices = numbersByName("--price", flags.price, "tests=20");
  if (future.length + prices.length === 0 && flags.allocate === undefined) return undefined;
  return {
    future: future.length > 0 ? Object.fromEntries(future) : undefined,
    budget: flags.allocate as number | undefined,
    prices:
      prices.length > 0
        ? Object.fromEntries(prices.map(([name, [price]]) => [name, price]))
        : undefined,
  };
}
