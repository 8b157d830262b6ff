import { InputError } from "../basics/input-error";
import type { Grouping, InputFile, ReadOptions } from "../basics/types";
import { checkFile, checkOptions } from "./check-arguments";

/**
 * Reads a history for each value of the column `by`, such as each component, from a tracker export or
 * a long table of counts. All end at the same time, and the work hardly grows with their number. A
 * ticket with several values counts under each. It rejects with an `InputError` as `readHistory` does.
 * @example
 * const { groups } = await readGroups({ name: "jira.csv", content }, "component");
 */
export async function readGroups(
  file: InputFile,
  by: string,
  options: ReadOptions = {},
): Promise<Grouping> {
  checkFile("file", file);
  if (typeof by !== "string" || by.trim() === "")
    throw new InputError(
      { option: "by" },
      "It names no column.",
      "Give a column's name or number.",
    );
  const given = await checkOptions(options);
  const { splitFile } = await import("./split-file");
  return splitFile(file, by, given);
}
