import { InputError } from "../basics/input-error";
import type { InputFile, Reading, ReadOptions } from "../basics/types";

/** A saved history's tally serves the rest of the options for tickets. */
const FOR_EXPORTS = [
  "type",
  "label",
  "priority",
  "foundByUsers",
  "column",
  "closed",
  "rejected",
] as const;
const FOR_TALLIES = ["version", "period", "releases", "tagPrefix", "firstPlanned"] as const;

/** Throws for an option that only an export has a use for. A saved history may yet have a tally. */
export function refuseExportOptions(
  file: InputFile,
  options: ReadOptions,
  kind: "table" | "saved" | "saved without a tally" = "table",
): void {
  const idle = [...FOR_EXPORTS, ...(kind === "saved" ? (["where"] as const) : FOR_TALLIES)];
  const given = idle.find((option) => [options[option] ?? []].flat().length > 0);
  if (!given) return;
  throw new InputError(
    { option: given },
    `It applies to a tracker export, which ${file.name} is not.`,
    [
      { aim: "read the file as it is", option: given, value: false },
      kind === "table"
        ? { aim: "read each row as a ticket", option: "layout", value: "tickets" }
        : "Read the export itself.",
    ],
  );
}

/** Throws where covariates were asked of a file whose rows are not periods. */
export function refuseCovariates(
  file: InputFile,
  { covariate = [] }: ReadOptions,
  layout: Reading["layout"],
): void {
  if (layout === "counts" || covariate.every((name) => name === "none")) return;
  throw new InputError(
    file.name,
    `Covariates describe periods, but each row here is a ${layout === "tickets" ? "ticket" : "failure"}.`,
    "Give a table with a row for each period, with its bugs and a column for each covariate.",
  );
}
