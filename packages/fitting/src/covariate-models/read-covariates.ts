import { checkChoice, checkList } from "@shipwhen/numerics/checks";
import { type CountHistory, checkHistory, type History } from "../basics/history";
import { increments } from "../basics/lists";
import { unsuited } from "../basics/unsuited";

/** Each period's logged effort, or else its length. */
export function periodWidths({ time, effort }: CountHistory): number[] {
  return increments(effort ?? time);
}

export function checkCounted(history: History): asserts history is CountHistory {
  checkHistory(history);
  if (!("failureTimes" in history)) return;
  throw unsuited(
    "Covariates describe periods, but this history has failure times.",
    "Count the failures by period.",
  );
}

/** The covariates that a caller asked for, or else all that the history has. */
export function chooseCovariates(history: CountHistory, asked?: readonly string[]): string[] {
  const known = Object.keys(history.covariates ?? {});
  const names = asked ?? known;
  checkList("covariates", names);
  if (known.length === 0 && asked?.length !== 0) {
    throw unsuited(
      "The history has no covariates.",
      "Give it some, each with one value per period.",
    );
  }
  for (const [at, name] of names.entries()) {
    checkChoice("Each covariate", name, known);
    if (names.indexOf(name) < at)
      throw unsuited(`Covariate "${name}" is named twice.`, "Name it once.");
  }
  return [...names];
}

/** A covariate's value in each period. It may be blank only where there was no effort to multiply. */
export function valuesOf(history: CountHistory, name: string): readonly number[] {
  chooseCovariates(history, [name]);
  const values = history.covariates?.[name] ?? [];
  const blanks = periodWidths(history).flatMap((width, period) =>
    width > 0 && !Number.isFinite(values[period]) ? [period + 1] : [],
  );
  if (blanks.length === 0) return values;
  const more = blanks.length > 1 ? ` and ${blanks.length - 1} more` : "";
  throw unsuited(
    `Covariate "${name}" is blank, or not a number, in period ${blanks[0]}${more}.`,
    "Fill it in, with 0 where nothing was done, or leave the covariate out.",
  );
}
