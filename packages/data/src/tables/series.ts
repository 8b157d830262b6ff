import type { Account, Context } from "../basics/account";
import { quote } from "../basics/input-error";
import { differences, runningTotal } from "../basics/lists";
import type { Remedy } from "../basics/remedy";
import { type Column, cellError } from "../cells/column";
import { meaningOf, PER_PERIOD, RUNNING_TOTAL } from "./vocabulary";

type Steps = Record<"rises" | "falls" | "steps", number>;

/** The steps from each value to the next, within one series or each of several. */
export function countSteps(...series: (readonly number[])[]): Steps {
  const steps = series.flatMap((values) => differences(values).slice(1));
  return {
    rises: steps.filter((step) => step > 0).length,
    falls: steps.filter((step) => step < 0).length,
    steps: steps.length,
  };
}

/** Whether values move as a running total does. */
export function isRising({ rises, falls, steps }: Steps): boolean {
  return falls === 0 && rises > steps / 2;
}

export function perPeriod(option: "faultsAre" | "effortIs"): Remedy {
  return { aim: "read it per period", option, value: "new" };
}

/** A column as running totals, whether it was written so or per period. */
export function toRunningTotals(
  column: Column,
  values: number[],
  option: "faultsAre" | "effortIs",
  { options, account }: Context,
): number[] {
  const words = meaningOf(column.header);
  const stated = options[option] ?? statedBy(words);
  const wasCumulative = stated ? stated === "cumulative" : isRising(countSteps(values));
  const name = quote(column.header);
  if (!options[option]) {
    const reason = stated
      ? "as its header says"
      : wasCumulative
        ? "since it never falls"
        : "judging by its values";
    account.infer(
      option,
      `${name} is ${wasCumulative ? "a running total" : "per period"}, ${reason}.`,
    );
  }
  account.isTotalGuessed ||= option === "faultsAre" && wasCumulative && !stated;
  if (!wasCumulative && !options[option])
    doubtPerPeriod(column, values, option, stated !== null, account);
  if (!wasCumulative) return runningTotal(values);

  const fall = values.findIndex((value, index) => value < (values[index - 1] ?? 0));
  if (fall < 0) return values;
  throw cellError(
    column,
    fall,
    `is under the ${values[fall - 1]} before it, but a running total can't fall.`,
    ["Correct it.", perPeriod(option)],
  );
}

/** Whether values climb too steadily, and for too long, to be each period's own. */
export function climbsSteadily(values: readonly number[]): boolean {
  return (
    values.length > 5 && isRising(countSteps(values)) && values[values.length - 1] > 2 * values[0]
  );
}

function doubtPerPeriod(
  column: Column,
  values: readonly number[],
  option: "faultsAre" | "effortIs",
  isStated: boolean,
  account: Account,
): void {
  const { rises, falls, steps } = countSteps(values);
  const isNearlyCumulative =
    steps >= 4 &&
    values[steps] > 2 * values[0] &&
    (falls === 0 || (falls === 1 && rises >= 0.75 * steps));
  if (isStated ? !climbsSteadily(values) : !isNearlyCumulative) return;
  const fall = values.findIndex((value, index) => value < values[index - 1]);
  const asTotal = { aim: "read it as a running total", option, value: "cumulative" };
  account.warn(
    "maybe-cumulative",
    `${quote(column.header)} was read per period${isStated ? ", as its header says" : ""}, but it looks much like a running total.${fall < 0 ? "" : ` If it is one, correct the fall at ${column.placeOf(fall)}.`}`,
    [...(fall < 0 ? [asTotal] : []), perPeriod(option)],
  );
}

/** What a header, in English words, says that its column holds. */
export function statedBy(words: string): "new" | "cumulative" | null {
  // "Total defects per week" is per period, but "cumulative new defects" is not.
  if (RUNNING_TOTAL.test(words.replace(/\btotal\b/, ""))) return "cumulative";
  if (PER_PERIOD.test(words)) return "new";
  return RUNNING_TOTAL.test(words) ? "cumulative" : null;
}
