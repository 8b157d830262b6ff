import { describeReadOptions } from "@shipwhen/data";
import * as v from "valibot";
import { PROJECT_FORMAT } from "./project";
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
