import { AssumptionError } from "./assumption-error";
import { type Amount, toAmount, toRate } from "./money";
import type { PlainFigureName } from "./plain-figures";
import { toDuration } from "./spans";
import { didYouMean } from "./suggest";
import { type TimeAxis, toTime } from "./time-axis";
import type { Assumptions, Money } from "./types";

export type PlainValues = Partial<Record<`figures.${PlainFigureName}`, number>>;

/** The share of the faults to come that each severity is expected to have. */
export type SeverityShares = readonly { name: string; share: number }[];

const ESCAPE = "figures.escapeCost";
const THE_REST = /^(others?|rest|default|else)$/i;

/** The team's figures as numbers in the history's unit of time, and the one currency that they name. */
export function resolvePlainFigures(
  { figures = {} }: Assumptions,
  axis: TimeAxis,
  severities: SeverityShares,
): { values: PlainValues; currency: string | null } {
  let currency: string | null = null;
  function inOneCurrency(field: string, amount: Amount): number {
    if (currency && amount.currency && amount.currency !== currency) {
      throw new AssumptionError(
        field,
        `It is in ${amount.currency}, and another figure is in ${currency}.`,
        "Give them all in one currency, written one way.",
      );
    }
    currency ??= amount.currency;
    return amount.value;
  }
  const amountOf = (field: string, money: Money): number =>
    inOneCurrency(field, toAmount(field, money));

  const { escapeCost, fixCost, due, support, usersShare } = figures;
  const values: PlainValues = {};
  for (const name of ["testingCost", "lateCost"] as const) {
    const [field, rate] = [`figures.${name}` as const, figures[name]];
    if (rate !== undefined) values[field] = inOneCurrency(field, toRate(field, rate, axis));
  }
  if (escapeCost !== undefined) {
    const costs = bySeverity(escapeCost).map(([name, money]): [string, number] => [
      name,
      amountOf(ESCAPE, money),
    ]);
    values[ESCAPE] = meanCost(costs, severities);
  }
  if (fixCost !== undefined) values["figures.fixCost"] = amountOf("figures.fixCost", fixCost);
  if (due !== undefined) values["figures.due"] = toTime("figures.due", due, axis);
  if (support !== undefined)
    values["figures.support"] = toDuration("figures.support", support, axis);
  if (usersShare !== undefined)
    values["figures.usersShare"] = toShare("figures.usersShare", usersShare);
  return { values, currency };
}

/** From 0.6, "60%" or "6 in 10". */
function toShare(field: string, written: number | string): number {
  const [, part, percent, whole] =
    /^(\d*\.?\d+) ?(?:(%)|(?:\/|in|of|out of) ?(\d+))?$/.exec(String(written).trim()) ?? [];
  const share = Number(part) / (percent ? 100 : Number(whole ?? 1));
  if (share > 0 && share <= 1) return share;
  throw new AssumptionError(
    field,
    `"${String(written).slice(0, 40)}" is not a share above 0% and up to 100%.`,
    'Write it like 60%, 0.6 or "6 in 10".',
  );
}

/** From a table, from "critical=20k, other=2k", or from one amount for all. */
function bySeverity(cost: Money | Record<string, Money>): [string, Money][] {
  if (typeof cost === "object") return Object.entries(cost);
  if (typeof cost === "number") return [["other", cost]];
  // A comma between digits belongs to the amount.
  return cost.split(/;|, |,(?!\d)/).map((part) => {
    const [, name = "other", money] = /^(?:(.*?)[=:])?(.*)$/s.exec(part) ?? [];
    return [name.trim(), money];
  });
}

function meanCost(costs: [string, number][], severities: SeverityShares): number {
  const refuse = (problem: string, remedy: string): never => {
    throw new AssumptionError(ESCAPE, problem, remedy);
  };
  const keyOf = (name: string): string => (THE_REST.test(name) ? "other" : name.toLowerCase());
  const table = new Map(costs.map(([name, cost]) => [keyOf(name), cost]));
  if (table.size < costs.length || table.size === 0)
    refuse(
      "It needs one cost for each severity.",
      'Write it like 5000, or like "critical=20k, other=2k".',
    );
  const rest = table.get("other");
  if (rest !== undefined && table.size === 1) return rest;
  if (severities.length === 0)
    refuse(
      "It is given by severity, and the history has none.",
      "Give one amount, or export the tickets' severity or priority.",
    );

  const names = severities.map(({ name }) => name);
  const unknown = costs.find(
    ([name]) => keyOf(name) !== "other" && !names.map(keyOf).includes(keyOf(name)),
  );
  if (unknown)
    refuse(`No bug has the severity "${unknown[0].slice(0, 40)}".`, didYouMean(unknown[0], names));
  // Mildest first, so that a severity with no cost of its own takes that of the next milder one.
  let milder = rest;
  return severities.reduceRight((mean, { name, share }) => {
    const cost =
      table.get(keyOf(name)) ??
      milder ??
      refuse(`It has no cost for "${name}".`, 'Add one, or add "other=AMOUNT" for all the rest.');
    // Faults with no severity are not known to be milder than any.
    if (name !== "unset") milder = cost;
    return mean + share * cost;
  }, 0);
}
