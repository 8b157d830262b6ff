import { InputError, type Warning } from "@shipwhen/data";
import { inFlags } from "../io/flags";
import { toJson } from "../io/safe";
import { print } from "../io/terminal";
import { writeOutput } from "../io/write-output";
import type { Flags } from "../options/file-command";
import { say } from "../print/respond";

/** The forms that an answer can take besides JSON. */
export interface Forms {
  forPeople(): string;
  toCsv?(csv: typeof import("@shipwhen/report/csv")): string;
  /** Whether to exit with the code for "the answer is no". */
  isNo?: boolean;
}

/** Prints an answer for people or as JSON, and writes its CSV if that was asked for. `inputs` must not be overwritten. */
export async function answer(
  { json, warnings, forPeople, toCsv, isNo }: Forms & { json: object; warnings: Warning[] },
  flags: Flags,
  inputs: string[],
): Promise<void> {
  const csv = flags.csv !== undefined && toCsv ? toCsv(await import("@shipwhen/report/csv")) : null;
  const csvFile = typeof flags.csv === "string" && flags.csv !== "-" ? flags.csv : null;
  if (csv !== null && csvFile === null && flags.json)
    throw new InputError(
      "--csv",
      "It and --json would both go to standard output.",
      "Give --csv a file, or leave one out.",
    );
  if (csv !== null && csvFile !== null) {
    writeOutput(csvFile, csv, inputs);
    say(`Wrote ${csvFile}.`);
  }
  if (flags.json) print(toJson(json));
  else if (csv === null || csvFile !== null) print(forPeople());
  else {
    print(csv);
    for (const warning of warnings) say(`Warning: ${inFlags(warning)}`);
  }
  if (isNo) process.exitCode ??= 1;
}
