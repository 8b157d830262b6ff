import { Account, type Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import { checkPeriods } from "../basics/limits";
import type { FaultHistory, InputFile, Reading, ReadOptions } from "../basics/types";
import { firstRows } from "../cells/sheet";
import { layoutOf, unknownLayout } from "../tables/choose-columns";
import { withinWindow } from "../tables/observation-window";
import { readCounts } from "../tables/read-counts";
import { withChosenCovariates } from "../tables/read-covariates";
import { readFailureTimes } from "../tables/read-failure-times";
import type { Table } from "../tables/table";
import { listsStillHold, narrowSaved, withSoundTally } from "../tickets/narrow-saved";
import { sortExport } from "../tickets/read-tickets";
import { overPulledOptions } from "../trackers/pull-file";
import { withEffort } from "./effort-file";
import { idleOptions } from "./idle-options";
import { type Opened, openTable } from "./open-table";
import { readReleases } from "./read-releases";
import { refuseCovariates, refuseExportOptions } from "./refuse-options";
import { summarize } from "./summarize";

type Read = Pick<Reading, "history" | "format" | "layout">;

export async function readFile(file: InputFile, options: ReadOptions): Promise<Reading> {
  const context = mainContext(options);
  try {
    const reading = await finishReading(await readMain(file, context), options, context.account);
    return { ...reading, warnings: [...reading.warnings, ...idleOptions(file, options, reading)] };
  } catch (error) {
    if (error instanceof InputError) error.available = context.account.available;
    throw error;
  }
}

/** With a second file, the options on effort speak of that one. */
export function mainContext(options: ReadOptions): Context {
  return {
    options: options.effortFile ? { ...options, effort: "none" } : options,
    account: new Account(),
  };
}

/** A history that the file holds as it is, or a table whose layout is known. */
type Main = Exclude<Opened, { table: Table }> | (Omit<Read, "history"> & { table: Table });

export async function openMain(file: InputFile, context: Context): Promise<Main> {
  const isHistory = (table: Table): boolean =>
    layoutOf(table, context) !== null && firstRows(table.sheet, 3).length > 2;
  const opened = await openTable(file, context, isHistory);
  if ("history" in opened) return opened;
  const { table } = opened;
  const { pull } = table.sheet;
  if (pull) context.options = overPulledOptions(pull.options, context.options);
  context.account.available.columns = [...new Set(table.headers)];
  const layout = layoutOf(table, context);
  if (!layout) throw unknownLayout(table);
  return { ...opened, layout };
}

/** Joins any second file's effort to a history, and adds the account of how it was read. */
export async function finishReading(
  read: Read,
  options: ReadOptions,
  account: Account,
): Promise<Reading> {
  const joined = options.effortFile
    ? await withEffort(read.history, options.effortFile, { options, account })
    : read.history;
  const history = { ...joined, unit: options.unit ?? joined.unit };
  const { available, columns, inferences, rows, warnings, lists } = account;
  return {
    ...read,
    history,
    summary: summarize(history, account),
    available,
    columns,
    inferences,
    rows,
    warnings,
    ...lists,
  };
}

async function readMain(file: InputFile, context: Context): Promise<Read> {
  const { options, account } = context;
  const opened = await openMain(file, context);
  const { format } = opened;
  let history: FaultHistory;
  if ("history" in opened) {
    refuseExportOptions(file, options, "saved");
    history = opened.history;
    if ("time" in history)
      history = withSoundTally(withChosenCovariates(file.name, history, options), context);
    if ("time" in history && history.tally) {
      const dates = await readReleases(context);
      const narrowed = narrowSaved(file.name, history, history.tally, dates, context);
      if (listsStillHold(opened.lists ?? {}, history, narrowed))
        account.lists = { ...opened.lists };
      return { history: narrowed, format, layout: "counts" };
    }
    account.kept ||= ("time" in history ? history.time : history.failureTimes).length;
  } else {
    const { table, layout } = opened;
    refuseCovariates(file, options, layout);
    if (layout === "tickets") {
      const sorted = sortExport(table, await readReleases(context), context);
      return { history: sorted.countAll(), format, layout };
    }
    history = (layout === "counts" ? readCounts : readFailureTimes)(table, context);
  }
  // A list of failures that holds counts too is read as counts.
  const layout = "time" in history ? "counts" : "failure-times";
  refuseCovariates(file, options, layout);
  refuseExportOptions(file, options, "history" in opened ? "saved without a tally" : "table");
  return { history: finishTable(file, history, context), format, layout };
}

/** Checks the periods of a history that did not come from tickets, and cuts it to the range asked for. */
export function finishTable(
  file: InputFile,
  history: FaultHistory,
  context: Context,
): FaultHistory {
  if ("time" in history) {
    checkPeriods(file.name, history.time.length);
    if (history.time.some((end, index, all) => end <= (all[index - 1] ?? 0))) {
      throw new InputError(
        file.name,
        "A period is too short to tell from the one before it.",
        "Check the time column for a stray value.",
      );
    }
  }
  return withinWindow(file.name, withoutTotals(file.name, history, context), context);
}

/** Without a tally, releases, severities and a backlog hold for the whole history alone. */
function withoutTotals(
  name: string,
  history: FaultHistory,
  { options, account }: Context,
): FaultHistory {
  if (!("time" in history) || !(options.since || options.until)) return history;
  const { releases, severities, backlog, ...counts } = history;
  if (releases || severities || backlog)
    account.warn(
      "changed-history",
      `The releases, severities and backlog in ${name} can't be cut to a range, so they are left out.`,
    );
  return counts;
}
