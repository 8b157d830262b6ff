import type { Context } from "../basics/account";
import { quote } from "../basics/input-error";
import { differences, runningTotal } from "../basics/lists";
import type { Remedy } from "../basics/remedy";
import { type Column, cellError } from "../cells/column";
import { isDate, numberedDay, readDays } from "../cells/dates";
import { type Cell, textOf } from "../cells/sheet";
import { checkForStrayDate } from "../cells/stray-date";
import { datedAxis, type PeriodEnds, spacingOf } from "./dated-axis";
import { acrossNewYear, spellOut } from "./period-names";
import { climbsSteadily, countSteps } from "./series";
import { LENGTH, meaningOf, roles, unitNamedIn } from "./vocabulary";
import { isYearless } from "./yearless-dates";

/** A time column's values in the file's order: days where it holds dates. */
export interface TimeValues {
  values: number[];
  isDated: boolean;
  unit: string | null;
  /** Whether the cells name their periods, as "Week 3" does. */
  isLabelled: boolean;
  isNewestFirst: boolean;
}

/** "Week 3", "S3", "第3週" or "3rd week": the number, and the words round it. */
const LABEL =
  /^(?:(\p{L}{1,14})[ .#№_-]{0,3}(\d+)|第?(\d+)(?:\.|st|nd|rd|th|ª|º|e|-[яй])? ?(\p{L}{1,14}))$/u;

function labelIn(cell: Cell): { number: string; unit: string | null } | null {
  const [, before, number, leading, after] = LABEL.exec(textOf(cell).normalize("NFKC")) ?? [];
  if (number) return { number, unit: unitNamedIn(before) };
  // "8 hours" is an amount, and "8 week" a label.
  const unit = after && !/s$/i.test(after) ? unitNamedIn(after) : null;
  return unit && !/^(hour|minute|second)$/.test(unit) ? { number: leading, unit } : null;
}

/** Whether every cell names its period and its unit, so that the column needs no header. */
export function holdsLabels({ cells }: Column): boolean {
  return cells.length > 0 && cells.every((cell) => labelIn(cell)?.unit);
}

export function holdsDates(column: Column): boolean {
  const { header, cells } = spellOut({ ...column, cells: column.cells.slice(0, 20) });
  const words = meaningOf(header);
  const isSerial = (cell: Cell): boolean => numberedDay(cell) !== null;
  if (
    cells.length > 0 &&
    cells.every(isSerial) &&
    (roles.date(words) || /^(week|month|day)$/.test(words))
  )
    return true;
  // 20260203 is a date only where the header says so: it could as well be a count of seconds.
  const isSpelt = (cell: Cell): boolean =>
    isDate(cell) && (!/^\d+$/.test(textOf(cell)) || roles.date(words) || roles.period(words));
  return cells.filter(isSpelt).length > cells.length / 2;
}

export function readTimeValues(
  column: Column,
  readNumbers: (column: Column) => number[],
  context: Context,
): TimeValues {
  const isDated = holdsDates(column);
  const labels = column.cells.map((cell) =>
    isDated || /^[\d.,]*$/.test(String(cell)) ? null : labelIn(cell),
  );
  const isLabelled = !isDated && labels.some((label) => label);
  if (!isDated && !isLabelled && isYearless(textOf(column.cells[0])))
    throw cellError(
      column,
      0,
      "is a date with no year, among others that don't settle it.",
      "Write each date with its year, like 2026-03-31.",
    );
  const isRegular = (days: number[]): boolean =>
    spacingOf(days[0] > days[1] ? days.toReversed() : days).isEven;
  const unit = labels[0]?.unit ?? unitNamedIn(column.header);
  const values = isDated
    ? readDays(column, context, isRegular)
    : acrossNewYear(
        readNumbers({
          ...column,
          cells: column.cells.map((cell, index) => labels[index]?.number ?? cell),
        }),
        unit,
      );
  if (isDated) checkForStrayDate(values, column, context.options);
  const { falls, steps } = countSteps(values);
  return {
    values,
    unit,
    isDated,
    isLabelled,
    isNewestFirst: steps > 0 && falls === steps && context.options.timeIs !== "lengths",
  };
}

/** A column called "week" numbers its periods, so disorder in it is a mistake and not a list of lengths. */
export function isPeriodHeader(words: string): boolean {
  return /^((test|number|no) )?(week|wk|day|month|quarter|year|sprint|iteration|build|cycle|period)( (number|no|#|test))?$/.test(
    words,
  );
}

const AS_LENGTHS = { aim: "read it as period lengths", option: "timeIs", value: "lengths" };

/** Period ends from a time column that is already oldest first. */
export function toTimeAxis(
  column: Column,
  { values, unit, isDated, isLabelled }: TimeValues,
  context: Context,
  remedyForRepeats: () => (string | Remedy)[],
): PeriodEnds {
  const { options, account } = context;
  const { rises, steps } = countSteps(values);
  const words = meaningOf(column.header);
  const namesPeriods = isLabelled || isPeriodHeader(words);
  const isClock = options.timeIs
    ? options.timeIs === "clock"
    : !LENGTH.test(words) && (namesPeriods || rises >= 0.75 * steps);

  if (!isDated && !isClock) {
    if (!options.timeIs)
      account.infer("timeIs", `${quote(column.header)} holds each period's length.`);
    if (!options.timeIs && climbsSteadily(values) && rises === steps) {
      account.warn(
        "maybe-cumulative",
        `${quote(column.header)} was read as each period's length, as its header says, but it rises in every row.`,
        [{ aim: "read it as the time so far", option: "timeIs", value: "clock" }, AS_LENGTHS],
      );
    }
    const empty = values.indexOf(0);
    if (empty >= 0)
      throw cellError(
        column,
        empty,
        "gives a period no length.",
        "Correct it, or join the row to its neighbour.",
      );
    return { time: runningTotal(values), unit, calendar: null };
  }

  const back = values.findIndex((value, index) => index > 0 && value <= values[index - 1]);
  if (back >= 0) {
    const isRepeat = values.indexOf(values[back]) < back;
    const reorder = [
      "Put the rows in order, one per period.",
      { aim: "choose another column", option: "time" },
    ];
    throw cellError(
      column,
      back,
      `does not come after the ${quote(column.cells[back - 1])} before it.`,
      [
        ...(isRepeat ? remedyForRepeats() : reorder),
        ...(isDated || namesPeriods ? [] : [AS_LENGTHS]),
      ],
    );
  }
  if (isDated) return datedAxis(column, values, context);
  if (!options.timeIs)
    account.infer("timeIs", `${quote(column.header)} is a clock: each value is its period's end.`);

  const gaps = differences(values).slice(1);
  const isConsecutive = gaps.length > 0 && gaps.filter((gap) => gap === 1).length > gaps.length / 2;
  if (namesPeriods && isConsecutive && values[0] > 1 && !options.timeIs) {
    account.warn(
      "renumbered",
      `The periods start at ${values[0]}, which counts as period 1 in all results and options.`,
      [
        {
          aim: "let the first row cover all testing since period 1",
          option: "timeIs",
          value: "clock",
        },
      ],
    );
    account.timeShift = values[0] - 1;
    return { time: values.map((value) => value - values[0] + 1), unit, calendar: null };
  }
  if (isConsecutive && gaps.some((gap) => gap > 1) && namesPeriods) {
    account.warn(
      "skipped-periods",
      "Some periods have no row, so the next row was taken to cover them too.",
    );
  }
  if (
    !options.timeIs &&
    gaps.length > 1 &&
    gaps.every((gap) => values[0] > 2 * gap) &&
    values[0] > values[values.length - 1] / 2
  ) {
    account.warn(
      "long-first-period",
      `The first period runs from 0 to ${values[0]}, which is most of the history. If testing began later, count the times from then.`,
    );
  }
  return { time: values, unit, calendar: null };
}
