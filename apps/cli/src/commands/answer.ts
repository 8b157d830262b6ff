import { InputError, type Warning } from "@shipwhen/data";
import type { Result } from "@shipwhen/planner";
import { Option } from "commander";
import { inFlags } from "../io/flags";
import { toJson } from "../io/safe";
import { printAside } from "../io/standard-error";
import { print } from "../io/standard-output";
import { writeOutput } from "../io/write-output";
import type { Flags } from "../options/file-command";
import { paragraph } from "../print/text";
import type { Opened } from "../study/open-study";

export const csvOption = (): Option =>
  new Option("--csv [file]", "write CSV to a file, or to standard output");

/** The exit code for "the answer is no". */
export function answerIsNo(): void {
  process.exitCode ??= 1;
}

type ToCsv = (csv: typeof import("@shipwhen/report/csv")) => string;

/** Prints a study's result for people or as JSON, and writes its CSV if that was asked for. */
export function answer(
  result: Result,
  flags: Flags,
  { reading, inputs }: Opened,
  forPeople: () => string,
  toCsv?: ToCsv,
): Promise<void> {
  const json = { ...result, input: reading?.summary ?? null };
  return answerWith({ flags, inputs, json, warnings: result.warnings, forPeople, toCsv });
}

/** The same for any answer. `inputs` are the files that must not be overwritten. */
export async function answerWith(forms: {
  flags: Flags;
  inputs: string[];
  json: object;
  warnings: Warning[];
  forPeople(): string;
  toCsv?: ToCsv;
}): Promise<void> {
  const { flags, inputs, json, warnings, forPeople, toCsv } = forms;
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
    printAside(`${paragraph(`Wrote ${csvFile}.`)}\n`);
  }
  if (flags.json) print(toJson(json));
  else if (csv === null || csvFile !== null) print(forPeople());
  else {
    print(csv);
    for (const warning of warnings) printAside(`${paragraph(`Warning: ${inFlags(warning)}`)}\n`);
  }
}

export function announceFiles(
  files: string[],
  flags: Flags,
  lead = "",
  warnings: unknown[] = [],
): void {
  print(
    flags.json
      ? toJson({ version: 1, warnings, files })
      : paragraph(`${lead}Wrote ${files.join(", ")}.`),
  );
}
