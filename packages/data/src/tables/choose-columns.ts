import type { Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import type { Remedy } from "../basics/remedy";
import type { Reading, ReadOptions } from "../basics/types";
import { firstRows } from "../cells/sheet";
import { noTable } from "./find-header";
import { isData } from "./non-data-rows";
import type { Table } from "./table";
import { holdsTickets } from "./ticket-columns";
import { GRADE, type Role, RUNNING_TOTAL } from "./vocabulary";

type ColumnOption = keyof Reading["columns"];

export const NO_EFFORT: Remedy = { aim: "do without effort", option: "effort", value: "none" };

/** The columns that `covariate` names. None of them is taken for anything else unless an option says so. */
export function covariateColumns(table: Table, { covariate = [] }: ReadOptions): number[] {
  return covariate
    .filter((name) => name !== "none")
    .map((name) => table.named(name, "covariate")[0]);
}

/** The column that an option names, or else those that fit the first role that any column does. */
export function candidatesFor(
  table: Table,
  option: ColumnOption,
  options: ReadOptions,
  ...roles: Role[]
): number[] {
  const name = options[option];
  if (name === "none") return [];
  if (name) return table.named(name, option);
  const taken = (["time", "faults", "testerFaults", "userFaults", "effort"] as const).flatMap(
    (other) => {
      const given = options[other];
      return given && given !== "none" ? table.named(given, other) : [];
    },
  );
  taken.push(...covariateColumns(table, options));
  return (
    roles
      .map((role) => table.fitting(role).filter((index) => !taken.includes(index)))
      .find((list) => list.length > 0) ?? []
  );
}

/** The columns of a count or of effort. A running total is often a formula filled down past the data, so the plain column leads. */
export function columnsOf(
  table: Table,
  role: Exclude<ColumnOption, "time">,
  options: ReadOptions,
): number[] {
  const isTotal = (index: number): number => Number(RUNNING_TOTAL.test(table.meanings[index]));
  return candidatesFor(table, role, options, role).toSorted((a, b) => isTotal(a) - isTotal(b));
}

export function unrecognised(
  table: Table,
  option: ColumnOption,
  what: string,
  ...others: Remedy[]
): InputError {
  return new InputError(
    table.name,
    `No column of ${what} was recognised among ${quoteAll(table.headers)}.`,
    [{ aim: `name the column of ${what}`, option }, ...others],
    "unknown-columns",
  );
}

export function undecided(
  table: Table,
  option: ColumnOption,
  candidates: readonly number[],
): InputError {
  const headers = candidates.map((index) => table.headers[index]);
  const choices = candidates.slice(0, 4).map((index, at) => {
    const value = table.optionValue(index);
    return {
      aim: `read ${value === headers[at] ? quote(value) : `column ${value}`}`,
      option,
      value,
    };
  });
  const isEffort = option === "effort";
  return new InputError(
    table.name,
    `The ${isEffort ? "effort" : "bugs"} could be in any of ${quoteAll(headers)}, and they differ.`,
    [
      ...choices,
      isEffort ? NO_EFFORT : "If they are parts of one count, add a column with their sum.",
    ],
    "several-columns",
  );
}

/** What kind of table this is, by its headers. Null where they don't say. */
export function layoutOf(table: Table, { options }: Context): Reading["layout"] | null {
  if (options.layout) return options.layout;
  if (options.faults || options.testerFaults) return "counts";
  if (holdsTickets(table, options)) return "tickets";
  if (table.has("indicator")) return "failure-times";
  // Beside a failure's time, a column called "Failure" numbers the rows.
  const isTimed = table.has("gap", "failureTime", "timeToFailure");
  const isCounted = table
    .fitting("faults")
    .some((index) => !(isTimed && /^(failure|fault|error)$/.test(table.meanings[index])));
  if (isCounted || table.has("testerFaults")) return "counts";
  if (isTimed) return "failure-times";
  return table.headers.length === 1 && table.has("time") ? "failure-times" : null;
}

const AS_FAILURES = { aim: "read them as failure times", option: "layout", value: "failure-times" };

export function unknownLayout(table: Table): InputError {
  const rows = firstRows(table.sheet, 60);
  if (
    rows.filter(({ cells }) => cells.some(isData)).length < Math.min(rows.length / 10, 2) &&
    rows.length > 1
  )
    return noTable(table.name, "No table of numbers or dates was found in it.");
  if (!table.hasHeader) {
    return new InputError(
      table.name,
      "It has no header, so the numbers could be counts or failure times.",
      table.headers.length === 1
        ? [
            "Add a header.",
            { aim: "read them as counts", option: "faults", value: "1" },
            AS_FAILURES,
          ]
        : [
            "Add a header such as week,bugs.",
            {
              aim: "read them as periods and counts",
              option: "time",
              value: "1",
              also: { option: "faults", value: "2" },
            },
            { ...AS_FAILURES, also: { option: "time", value: "1" } },
          ],
      "no-header",
    );
  }
  const grades = table.headers.filter((_, index) => GRADE.test(table.meanings[index]));
  if (grades.length > 1) {
    return new InputError(
      table.name,
      `No column holds all the bugs, which seem to be split among ${quoteAll(grades)}.`,
      [
        'Add a column called "new bugs" with their sum.',
        { aim: "count one of them alone", option: "faults" },
      ],
      "unknown-columns",
    );
  }
  const asTickets = { aim: "read each row as a ticket", option: "layout", value: "tickets" };
  return unrecognised(table, "faults", "bugs", { ...asTickets, also: { option: "time" } });
}
