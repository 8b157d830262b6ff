import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "./run-cli";
import { libraries, readText } from "./workspace";

// public-api.test.ts keeps the records current. They hold each entry's exports, and without the word
// "export", every other type that those mention.

/** The names of the types that some record mentions and none exports. */
function hiddenTypes(records) {
  const declarations = records.flatMap((record) => record.trimEnd().split(/\n(?=\w)/));
  const hidden = declarations.filter(
    (text) => !text.startsWith("export ") && !declarations.includes(`export ${text}`),
  );
  return [...new Set(hidden.map((text) => text.split(/\W/)[1]))].sort();
}

it.each(libraries)("%s exports every type that its API mentions", (name) => {
  const records = readdirSync(join(root, "test/released/api"))
    .filter((file) => file.startsWith(`${name}.`))
    .map((file) => readText("test/released/api", file));
  expect(records).not.toEqual([]);
  expect(hiddenTypes(records)).toEqual([]);
});

it("accepts a type from another entry, but not another type of the same name", () => {
  expect(
    hiddenTypes([
      "export type Day = number;\nexport type Time = string;\n",
      "type Day = number;\ninterface Span {\n    to: Time;\n}\ntype Time = number;\n",
    ]),
  ).toEqual(["Span", "Time"]);
});
