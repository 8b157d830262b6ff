import type { InputFile, Reading, ReadOptions } from "../basics/types";
import { checkFile, checkOptions } from "./check-arguments";

/**
 * Reads a fault history from a table, workbook or tracker export. It rejects with an `InputError`
 * where the file is damaged or ambiguous, or an argument has no meaning.
 * @example
 * const content = "week,faults\n1,14\n2,9";
 * const { history, warnings } = await readHistory({ name: "weeks.csv", content });
 */
export async function readHistory(file: InputFile, options: ReadOptions = {}): Promise<Reading> {
  checkFile("file", file);
  const given = await checkOptions(options);
  // The parsers load on first use, so that a caller who needs only the calendar starts quickly.
  const { readFile } = await import("./read-file");
  return readFile(file, given);
}
