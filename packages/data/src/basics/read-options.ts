import type { ReadOptions } from "./types";

export interface ReadOptionInfo {
  /** A kind of value, or a fixed list of them. A `name` is text, or a number where a column, sheet or time is meant. */
  takes: "text" | "name" | "list" | "line" | "switch" | "file" | readonly string[];
  /** A word that stands for the value in help. */
  placeholder: string;
  help: string;
}

/**
 * Every option for reading, the most used first. An app builds its flags, fields or schema from it.
 * @example
 * describeReadOptions().period.takes; // ["day", "week", "month"]
 */
export function describeReadOptions(): Record<keyof ReadOptions, ReadOptionInfo> {
  const option = (
    takes: ReadOptionInfo["takes"],
    placeholder: string,
    help: string,
  ): ReadOptionInfo => ({ takes, placeholder, help });
  return {
    time: option("name", "column", "the column of times or dates, by name or number"),
    faults: option("name", "column", "the column of bugs"),
    effort: option("name", "column", "the column of test effort, or none"),
    covariate: option(
      "list",
      "column",
      "a measure of each period's testing, such as test cases run",
    ),
    testerFaults: option("name", "column", "the column of bugs that testers found"),
    userFaults: option("name", "column", "the column of bugs that users found, or none"),
    effortFile: option("file", "file", "take effort from a second table or a timesheet"),
    sheet: option("name", "name", "the workbook's sheet"),
    since: option("name", "time", "when observation began"),
    until: option("name", "time", "when observation ended"),
    where: option("list", "column=value", "keep rows that match COLUMN=VALUE; != drops them"),
    period: option(["day", "week", "month"], "period", "count tickets by this"),
    type: option("list", "type", "ticket types that are bugs, or any"),
    label: option("list", "label", "keep tickets with this label"),
    priority: option("list", "priority", "keep tickets of this priority or severity"),
    version: option("list", "version", "the version in question, or any for all of them"),
    releases: option(
      "file",
      "file",
      "release dates: a table, a changelog, a list of tags or a git folder",
    ),
    tagPrefix: option("text", "text", "use only the releases whose tags start with this"),
    firstPlanned: option(
      "text",
      "date",
      "the version's date before any slip for testing, or VERSION=DATE",
    ),
    column: option(
      "list",
      "role=header",
      "the tickets' column for a role, such as severity=Impact",
    ),
    closed: option("list", "state", "a state of your own in which a bug is dealt with"),
    rejected: option("list", "state", "a state of your own in which a ticket is no bug"),
    foundByUsers: option(
      "list",
      "mark",
      "a label, or COLUMN=VALUE, that marks a ticket as a user's",
    ),
    keepRejected: option("switch", "", "keep duplicates and invalid tickets"),
    layout: option(["counts", "failure-times", "tickets"], "layout", "what a row is"),
    timeIs: option(["clock", "lengths"], "kind", "what the time column holds"),
    faultsAre: option(["new", "cumulative"], "kind", "what the bug column holds"),
    effortIs: option(["new", "cumulative"], "kind", "what the effort column holds"),
    datesMark: option(["start", "end"], "end", "which end of its period a date is"),
    dateOrder: option(["dmy", "mdy"], "order", "how 02/03/2026 is read"),
    decimal: option(["point", "comma"], "mark", "the decimal mark"),
    blanks: option(["zero"], "meaning", "what a blank count or effort means"),
    headerLine: option("line", "number", "the header's line, or 0 for none"),
    delimiter: option("text", "character", "what separates cells"),
    encoding: option("text", "name", "the text's encoding, such as windows-1251"),
    unit: option("text", "name", "what one unit of time is called"),
  };
}
