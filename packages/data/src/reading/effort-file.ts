import { Account, type Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import type { Remedy } from "../basics/remedy";
import type { FaultHistory, InputFile } from "../basics/types";
import { columnsOf } from "../tables/choose-columns";
import { joinEffort } from "../tables/join-effort";
import { openTable } from "./open-table";

/** The options that speak of the effort file. The others speak of the main file alone. */
export const FOR_EFFORT_FILE = ["effort", "effortIs", "dateOrder", "blanks"];

const PLAIN =
  "Save the effort as a plain CSV table, with one column of dates or periods, in order, and one of hours such as 1250.5.";

const helps = ({ option }: Remedy): boolean =>
  [...FOR_EFFORT_FILE, "effortFile", "since", "until"].includes(option);

/** The history with its effort from a second file. Only the remedies that reach that file are offered. */
export async function withEffort(
  history: FaultHistory,
  file: InputFile,
  { options, account }: Context,
): Promise<FaultHistory> {
  const given = Object.entries(options).filter(([name]) => FOR_EFFORT_FILE.includes(name));
  const own: Context = { options: Object.fromEntries(given), account: new Account() };
  try {
    const opened = await openTable(
      file,
      own,
      (table) => columnsOf(table, "effort", own.options).length > 0,
    );
    if (!("time" in history) || "history" in opened) {
      throw new InputError(
        file.name,
        "Effort can be joined only from a table, and only to counts by period.",
        [{ aim: "do without it", option: "effortFile", value: false }],
      );
    }
    const joined = joinEffort(history, account.timeShift, opened.table, own);
    const { columns, inferences, warnings } = own.account;
    account.columns.effort = `${columns.effort} in ${file.name}`;
    account.inferences.push(...inferences.filter(({ option }) => FOR_EFFORT_FILE.includes(option)));
    for (const { code, message, finding = message, remedies } of warnings)
      if (code !== "renumbered")
        account.warn(code, `${file.name}: ${finding}`, remedies?.filter(helps));
    return joined;
  } catch (error) {
    if (!(error instanceof InputError) || error.remedies.every(helps)) throw error;
    const { place, problem, advice, remedies, code } = error;
    throw new InputError(place, problem, [advice, PLAIN, ...remedies.filter(helps)], code);
  }
}
