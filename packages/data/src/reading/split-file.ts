import { Account, type Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import type { Group, Grouping, InputFile, ReadOptions } from "../basics/types";
import { splitCounts } from "../groups/split-counts";
import { splitTickets } from "../groups/split-tickets";
import { idleOptions } from "./idle-options";
import { finishReading, finishTable, mainContext, openMain } from "./read-file";
import { readReleases } from "./read-releases";
import { refuseCovariates, refuseExportOptions } from "./refuse-options";

export async function splitFile(
  file: InputFile,
  by: string,
  options: ReadOptions,
): Promise<Grouping> {
  const context = mainContext(options);
  const opened = await openMain(file, context);
  if ("history" in opened || opened.layout === "failure-times")
    throw new InputError(
      file.name,
      "Splitting into groups takes a tracker export, or a table of counts with a row for each period and group.",
      [
        "Give one of those.",
        { aim: "rank a file for each group instead", option: "by", value: false },
      ],
    );
  const { table, format, layout } = opened;
  if (layout === "tickets") refuseCovariates(file, options, layout);
  else refuseExportOptions(file, options);
  const { column, parts, severities } =
    layout === "tickets"
      ? splitTickets(table, by, await readReleases(context), context)
      : splitCounts(table, by, context);

  const groups: Group[] = [];
  const errors: InputError[] = [];
  for (const { name, read } of parts) {
    const own: Context = { options: context.options, account: new Account() };
    Object.assign(own.account.available, context.account.available);
    Object.assign(own.account.columns, context.account.columns);
    try {
      const history = layout === "tickets" ? read(own) : finishTable(file, read(own), own);
      const reading = await finishReading({ history, format, layout }, options, own.account);
      groups.push({ name, reading, problem: null });
    } catch (error) {
      // A bad cell or option is the user's to correct, and is not a group's being too small.
      if (!(error instanceof InputError) || ![table.name, file.name].includes(error.place))
        throw error;
      errors.push(error);
      groups.push({ name, reading: null, problem: `${error.problem} ${error.advice}`.trim() });
    }
  }
  const first = groups.find(({ reading }) => reading)?.reading;
  if (!first)
    throw (
      errors[0] ?? new InputError(file.name, "No rows are left.", "Check the filters.", "no-faults")
    );
  const { warnings, rows } = context.account;
  return {
    column,
    groups,
    severities,
    rows,
    warnings: [...warnings, ...idleOptions(file, options, first)],
  };
}
