import { describeReadOptions, type ReadOptions } from "@shipwhen/data";
import * as v from "valibot";
import {
  choice,
  described,
  number,
  object,
  optional,
  optionals,
  type Schema,
  text,
} from "./schema-parts";
import type { Assumptions } from "./types";

/**
 * What `shipwhen.json` holds: where a project's data is, how to read it, and the team's figures.
 * Paths are relative to the file, with `/` between folders.
 */
export interface Project {
  $schema?: string;
  format: "shipwhen-project";
  version: 1;
  /** The path of the history of bugs. */
  source: string;
  /** The path of the table of release dates. */
  releases?: string;
  /** The path of a second table or a timesheet with the test effort. */
  effortFile?: string;
  /** Where `shipwhen pull` fetches the source from. The address never holds credentials. */
  tracker?: { url: string; name?: string };
  /** Whether `shipwhen pull` saves the titles of open tickets. */
  titles?: boolean;
  /** How to read and filter the source. */
  read?: Omit<ReadOptions, "releases" | "effortFile">;
  /** The team's `figures`, and any other assumptions. */
  assumptions?: Assumptions;
  /** How many testers the team has now, for comparing with more or fewer. */
  testers?: number;
  /** The seed for random draws. */
  seed?: number;
}

export const PROJECT_FORMAT = "shipwhen-project";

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

/** The files that reading takes are named beside the source. */
function readFields(): Record<string, Schema> {
  const word = text(500);
  const schemas = {
    text: word,
    name: word,
    list: v.array(word, 'a list of texts, like ["one", "two"]'),
    line: whole(),
    switch: v.boolean("true or false"),
  };
  const fields = Object.entries(describeReadOptions()).flatMap(([name, { takes, help }]) => {
    if (takes === "file") return [];
    const schema = typeof takes === "string" ? schemas[takes] : choice(...takes);
    return [[name, described(schema, `${help[0].toUpperCase()}${help.slice(1)}.`)]];
  });
  return Object.fromEntries(fields);
}

export function buildProjectSchema(assumptions: Schema): Schema {
  return object({
    $schema: optional(text(2000), "Where an editor finds this schema."),
    format: described(v.literal(PROJECT_FORMAT, `"${PROJECT_FORMAT}"`), "What this file is."),
    version: described(
      v.literal(1, "1, the format's version. The version in question goes in read.version"),
      "The file format's version.",
    ),
    source: path("The history of bugs: a table, a tracker's export, or the file that pull saves."),
    releases: v.optional(path("A table of versions and their dates.")),
    effortFile: v.optional(path("A second table or a timesheet with the test effort.")),
    tracker: optional(
      object({
        url: described(text(2000), "The project's address, with no password or token."),
        name: optional(text(40), "The kind of tracker, where its address does not show it."),
      }),
      "Where shipwhen pull fetches the source from.",
    ),
    titles: optional(
      v.boolean("true or false"),
      "Whether shipwhen pull saves the titles of open tickets.",
    ),
    read: optional(optionals(readFields()), "How to read and filter the source."),
    assumptions: optional(assumptions, "The team's figures, and any other assumptions."),
    testers: optional(number({ above: 0 }), "How many testers the team has now."),
    seed: optional(whole(), "The seed for random draws."),
  });
}
