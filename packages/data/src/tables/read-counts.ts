import { aside, type Context } from "../basics/account";
import { attempt, InputError, quote } from "../basics/input-error";
import { differences, sum } from "../basics/lists";
import { slicePeriods } from "../basics/slice-periods";
import type { CountHistory, Reading } from "../basics/types";
import { isNumber } from "../cells/numbers";
import { firstRows, textOf } from "../cells/sheet";
import { columnsOf, covariateColumns, NO_EFFORT, undecided, unknownLayout } from "./choose-columns";
import { notePassedOver } from "./passed-over";
import { type PeriodRows, readPeriodRows } from "./period-rows";
import { notACovariate, readCovariates } from "./read-covariates";
import { perPeriod } from "./series";
import type { Table } from "./table";

type Role = Exclude<keyof Reading["columns"], "time">;

/** A table with a row for each period. */
export function readCounts(table: Table, context: Context): CountHistory {
  const { options, account } = context;
  if (options.faults && options.testerFaults) {
    throw new InputError(
      table.name,
      "Both a column of all bugs and one of the testers' bugs were named, and only one can be the main count.",
      [
        {
          aim: "keep the column that includes the users' bugs",
          option: "testerFaults",
          value: false,
        },
        { aim: "keep the testers' column", option: "faults", value: false },
      ],
    );
  }
  const find = (role: Role): number[] => columnsOf(table, role, options);
  const users = find("userFaults").filter(
    (index) => options.userFaults || !holdsNames(table, index),
  );
  const testers = options.faults ? [] : find("testerFaults");
  const all =
    options.testerFaults || (testers.length > 0 && users.length > 0) ? [] : find("faults");
  const effort = find("effort");
  const main = all.length > 0 ? all : testers;
  const covariates = covariateColumns(table, options);
  const [taken] = covariates.filter((index) => table.fitting("faults").includes(index));
  if (main.length === 0)
    throw taken === undefined ? unknownLayout(table) : notACovariate(table, taken);
  const [unlogged] = covariates.filter((index) => table.fitting("effort").includes(index));
  if (unlogged !== undefined && !options.effort && effort.length === 0)
    account.infer(
      "effort",
      `${quote(table.headers[unlogged])} is a covariate, so it is not the effort.`,
    );
  if (all.length > 0 && users.length > 0 && !options.faults) {
    const [allName, usersName] = [all[0], users[0]].map((index) => quote(table.headers[index]));
    const value = table.optionValue(all[0]);
    throw new InputError(
      table.name,
      `${allName} may or may not include the bugs in ${usersName}.`,
      [
        { aim: "say that it includes them", option: "faults", value },
        { aim: "say that it does not", option: "testerFaults", value },
      ],
    );
  }

  const periods = readPeriodRows(
    table,
    [main[0], ...users.slice(0, 1)],
    [...main, ...users, ...effort],
    context,
  );
  const read = (role: Role, candidates: number[]): number[] | null =>
    candidates.length > 0 ? agreedTotals(table, periods, role, candidates, context) : null;
  const found = differences(read(all.length > 0 ? "faults" : "testerFaults", main) ?? []);
  const userTotals = read("userFaults", users);
  const userFaults = userTotals && differences(userTotals);
  const excess =
    all.length > 0 ? (userFaults?.findIndex((count, index) => count > found[index]) ?? -1) : -1;
  if (excess >= 0) {
    throw new InputError(periods.placeOf(excess), "Users found more bugs than were found in all.", [
      "Correct it.",
      {
        aim: "read the count as the testers' alone",
        option: "testerFaults",
        value: table.optionValue(all[0]),
        also: { option: "faults", value: false },
      },
    ]);
  }

  const history = {
    ...periods.axis,
    faults:
      all.length > 0 ? found : found.map((count, index) => count + (userFaults?.[index] ?? 0)),
    effort: read("effort", effort),
    userFaults,
    ...readCovariates(table, periods.rows, [...main, ...users], context),
  };
  if (history.effort?.at(-1) === 0) {
    throw new InputError(table.name, `${quote(account.columns.effort)} is 0 throughout.`, [
      "Fill it in.",
      NO_EFFORT,
    ]);
  }
  const idleFaults = differences(history.effort ?? []).map((spent, at) => (spent ? 0 : found[at]));
  if (sum(idleFaults) > sum(found) / 4) {
    account.warn(
      "faults-without-effort",
      `Many bugs fall in periods where ${quote(account.columns.effort)} shows no effort.`,
      [perPeriod("effortIs")],
    );
  }
  const used = [periods.timeIndex, ...main, ...users, ...effort, ...covariates];
  notePassedOver(table, periods.rows, used, context);
  return history.time[0] === 0 ? withoutTimeZero(history, table, context) : history;
}

/** A column called "Customer" may name them, and not count their faults. */
function holdsNames(table: Table, index: number): boolean {
  const cells = firstRows(table.sheet, 100)
    .map((row) => textOf(row.cells[index]))
    .filter((text) => text !== "" && text !== table.headers[index]);
  return !cells.some(isNumber) && cells.some((text) => /\p{L}{2}/u.test(text));
}

/** Several columns may hold a role, as a count and its running total do, provided that they agree. */
export function agreedTotals(
  table: Table,
  periods: PeriodRows,
  role: Role,
  candidates: number[],
  context: Context,
): number[] {
  const kind = role === "effort" ? "effort" : "faults";
  const totals = periods.totalsOf(candidates[0], kind, context, role === "userFaults");
  for (const other of candidates.slice(1)) {
    const unstated = aside(context, { faultsAre: undefined, effortIs: undefined });
    const check = attempt(() => periods.totalsOf(other, kind, unstated, role === "userFaults"));
    const isOff = (value: number, index: number): boolean =>
      Math.abs(value - totals[index]) > (kind === "effort" ? 1e-3 * value : 0);
    const differs = check?.findIndex(isOff) ?? 0;
    if (differs < 0) continue;
    throw undecided(table, role, candidates).at(
      differs > 0 ? periods.placeOf(differs) : table.name,
    );
  }
  context.account.columns[role] = table.headers[candidates[0]];
  return totals;
}

/** A row at time 0 is the origin if it is all zeros. Otherwise the periods are numbered from 0. */
function withoutTimeZero(history: CountHistory, table: Table, { account }: Context): CountHistory {
  const { time, faults, effort } = history;
  if (time.length < 2)
    throw new InputError(
      table.name,
      "Its only row is at time 0.",
      "Add a row for each period of testing.",
    );
  if (faults[0] > 0 || (effort?.[0] ?? 0) > 0) {
    account.warn(
      "renumbered",
      "The first period is numbered 0, so each time was taken as its period's start. Results and options count from 1.",
    );
    account.timeShift = time[0] - time[1];
    return {
      ...history,
      time: [...time.slice(1), 2 * time[time.length - 1] - time[time.length - 2]],
    };
  }
  account.drop("the origin, at time 0");
  account.kept--;
  return { ...history, ...slicePeriods(history, 1) };
}
