import { aside, type Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import type { CountHistory, ReadOptions } from "../basics/types";
import { type Column, cellError } from "../cells/column";
import { isNumber, numberReader } from "../cells/numbers";
import { firstRows, type Row, textOf } from "../cells/sheet";
import { covariateColumns } from "./choose-columns";
import { blanksIn } from "./period-rows";
import { climbsSteadily, statedBy } from "./series";
import type { Table } from "./table";
import { meaningOf } from "./vocabulary";

/** Each period's value of the columns that `covariate` names. `counts` are the columns of faults. */
export function readCovariates(
  table: Table,
  rows: readonly Row[],
  counts: readonly number[],
  context: Context,
): Pick<CountHistory, "covariates"> {
  const indices = covariateColumns(table, context.options);
  if (indices.length === 0) return {};
  const names = indices.map((index) => table.headers[index]);
  for (const [at, name] of names.entries()) {
    if (names.indexOf(name) < at)
      throw new InputError(
        { option: "covariate" },
        `${quote(name)} is named twice.`,
        "Name it once.",
      );
    if (counts.includes(indices[at])) throw notACovariate(table, indices[at]);
  }
  const values = indices.map((index) => valuesOf(table, table.column(rows, index), context));
  return { covariates: Object.fromEntries(names.map((name, at) => [name, values[at]])) };
}

export function notACovariate(table: Table, index: number): InputError {
  return new InputError(
    { option: "covariate" },
    `${quote(table.headers[index])} holds the bugs themselves.`,
    "Name a measure of the testing, such as the test cases run.",
  );
}

/** Unlike a count or an effort, a covariate may be negative or a percentage. */
function valuesOf(table: Table, column: Column, context: Context): number[] {
  const gaps = blanksIn(column, context);
  const texts = column.cells.map((cell, at) => (gaps[at] ? "0" : textOf(cell)));
  const cells = texts.map((text, at) => {
    const cell = column.cells[at];
    return typeof cell === "number" ? Math.abs(cell) : text.replace(/^[-−]|\s?%$/g, "");
  });
  const wrong = cells.findIndex((cell) => !isNumber(cell));
  if (wrong >= 0)
    throw cellError(
      column,
      wrong,
      "is not a number.",
      "Put a number there, or leave the covariate out.",
    );
  const sizes = { ...column, cells };
  // Another column of the file may be the only one that shows its decimal mark.
  const sample = firstRows(table.sheet, 200);
  const others = table.indices.map((index) => table.column(sample, index));
  const read = numberReader([sizes, ...others], table.sheet.delimiter, aside(context));
  const values = read(sizes, "amount").map((size, at) =>
    size > 0 && /^[-−]/.test(texts[at]) ? -size : size,
  );
  if (statedBy(meaningOf(column.header)) === "cumulative" || climbsSteadily(values))
    context.account.warn(
      "covariate-as-written",
      `${quote(column.header)} looks like a running total, and a covariate is used as it is written. If each period's own amount is what matters, add a column with that.`,
    );
  return values;
}

/** A saved history with only the covariates that were asked for. It keeps them all where none were. */
export function withChosenCovariates(
  name: string,
  history: CountHistory,
  { covariate = [] }: ReadOptions,
): CountHistory {
  if (covariate.length === 0) return history;
  const { covariates = {}, ...counts } = history;
  const wanted = covariate.filter((each) => each !== "none");
  const missing = wanted.find((each) => !Object.hasOwn(covariates, each));
  if (missing !== undefined)
    throw new InputError(
      name,
      `It has no covariate ${quote(missing)}.`,
      Object.keys(covariates).length > 0
        ? [
            `It has ${quoteAll(Object.keys(covariates))}.`,
            { aim: "choose among them", option: "covariate" },
          ]
        : "Give a table with a row for each period and a column for each covariate.",
    );
  if (wanted.length === 0) return counts;
  return {
    ...counts,
    covariates: Object.fromEntries(wanted.map((each) => [each, covariates[each]])),
  };
}
