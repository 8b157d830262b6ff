import * as v from "valibot";
import { PROJECT_FORMAT, type Project } from "./project";
import { choice, described, number, object, optionals, type Schema, text } from "./schema-parts";

function whole(): Schema {
  const message = "a whole number of 0 or more";
  return v.pipe(v.number(message), v.integer(message), v.minValue(0, message));
}

function path(help: string): Schema {
  const message = "a file's path, relative to this one";
  return described(
    v.pipe(
      v.string(message),
      v.maxLength(1000, message),
      v.regex(/^(?!-$)[ -~\xa0-\uffff]+$/, message),
    ),
    `${help} The path is relative to this file.`,
  );
}

function readFields(): Record<keyof NonNullable<Project["read"]>, Schema> {
  const word = (help: string): Schema => described(text(500), help);
  const list = (help: string): Schema =>
    described(v.array(text(500), 'a list of texts, like ["one", "two"]'), help);
  const oneOf = (help: string, ...values: string[]): Schema => described(choice(...values), help);
  return {
    version: list('The version in question, or "any" for all of them.'),
    type: list('Ticket types that are faults, or "any".'),
    label: list("Keep tickets with one of these labels."),
    priority: list("Keep tickets of one of these priorities or severities."),
    where: list("Keep rows that match COLUMN=VALUE, and drop those that match COLUMN!=VALUE."),
    firstPlanned: word("VERSION=DATE: a version's date before any slip for more testing."),
    column: list("ROLE=HEADER names the tickets' column for a role, such as severity=Impact."),
    closed: list("States of your own in which a fault is dealt with."),
    rejected: list("States of your own in which a ticket is no fault."),
    foundByUsers: list("COLUMN=VALUE that marks a ticket as found by a user."),
    keepRejected: described(v.boolean("true or false"), "Keep duplicates and invalid tickets."),
    since: word("When observation began."),
    until: word("When observation ended. Later data is never counted."),
    period: oneOf("What tickets are counted by.", "day", "week", "month"),
    time: word("The column of times or dates."),
    faults: word("The column of faults."),
    effort: word('The column of test effort, or "none".'),
    covariate: list("Columns that measure each period's testing, such as the test cases run."),
    testerFaults: word("The column of faults that testers found."),
    userFaults: word('The column of faults that users found, or "none".'),
    sheet: word("The workbook's sheet."),
    layout: oneOf("What a row is.", "counts", "failure-times", "tickets"),
    timeIs: oneOf("What the time column holds.", "clock", "lengths"),
    faultsAre: oneOf("What the fault column holds.", "new", "cumulative"),
    effortIs: oneOf("What the effort column holds.", "new", "cumulative"),
    datesMark: oneOf("Which end of its period a date is.", "start", "end"),
    dateOrder: oneOf("How 02/03/2026 is read.", "dmy", "mdy"),
    decimal: oneOf("The decimal mark.", "point", "comma"),
    blanks: oneOf("What a blank count or effort means.", "zero"),
    headerLine: described(whole(), "The header's line, or 0 for none."),
    delimiter: word("What separates cells."),
    encoding: word("The text's encoding."),
    unit: word("What one unit of time is called."),
  };
}

export function buildProjectSchema(assumptions: Schema): Schema {
  return object({
    $schema: v.optional(described(text(2000), "Where an editor finds this schema.")),
    format: described(v.literal(PROJECT_FORMAT, `"${PROJECT_FORMAT}"`), "What this file is."),
    version: described(
      v.literal(1, "1, the format's version. The version in question goes in read.version"),
      "The file format's version.",
    ),
    source: path("The fault history: a table, a tracker's export, or the file that pull saves."),
    releases: v.optional(path("A table of versions and their dates.")),
    effortFile: v.optional(path("A second table or a timesheet with the test effort.")),
    tracker: v.optional(
      described(
        object({
          url: described(text(2000), "The project's address, with no password or token."),
          name: v.optional(
            described(text(40), "The kind of tracker, where its address does not show it."),
          ),
        }),
        "Where shipwhen pull fetches the source from.",
      ),
    ),
    read: v.optional(described(optionals(readFields()), "How to read and filter the source.")),
    assumptions: v.optional(
      described(assumptions, "The team's figures, and any other assumptions."),
    ),
    testers: v.optional(described(number({ above: 0 }), "How many testers the team has now.")),
    seed: v.optional(described(whole(), "The seed for random draws.")),
  });
}
