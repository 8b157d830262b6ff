import { InputError, type Warning } from "@shipwhen/data";
import { inFlags } from "../io/flags";
import { toJson } from "../io/safe";
import { print } from "../io/terminal";
import { writeOutput } from "../io/write-output";
import type { Flags } from "../options/file-command";
import { say } from "../print/respond";

export type CsvWriters = typeof import("@shipwhen/report/csv");

/** The forms that an answer can take. */
interface Forms {
  json: object;
  warnings: Warning[];
  forPeople(): string | Promise<string>;
  toCsv?(writers: CsvWriters): string;
  isNo?: boolean;
}

/** Prints an answer for people or as JSON, and writes its CSV if that was asked for. `inputs` must not be overwritten. */
export async function answer(
  flags: Flags,
  inputs: string[],
  { json, warnings, forPeople, toCsv, isNo }: Forms,
): Promise<void> {
  const csv = flags.csv === undefined ? undefined : toCsv?.(await import("@shipwhen/report/csv"));
  const csvFile = flags.csv === true ? "-" : String(flags.csv);
  if (csv !== undefined && csvFile === "-") {
    if (flags.json)
      throw new InputError(
        "--csv",
        "It and --json would both go to standard output.",
        "Give --csv a file, or leave one out.",
      );
    print(csv);
    for (const warning of warnings) say(`Warning: ${inFlags(warning)}`);
  } else {
    if (csv !== undefined) {
      writeOutput(csvFile, csv, inputs);
      say(`Wrote ${csvFile}.`);
    }
    print(flags.json ? toJson(json) : await forPeople());
  }
  if (isNo) process.exitCode ??= 1;
}
