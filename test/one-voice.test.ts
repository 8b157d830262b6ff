import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./run-cli";
import { libraries, readText } from "./workspace";

/** A flag, as against a style sheet's var(--ink) or --ink: red. The report's theme builds such names. */
const FLAG = /(?<![\w-]|var\()--[a-z][\w-]*(?![\w-]*:)|^--$/;

/** The text of every string and template in some code, which leaves out its comments. */
function stringsIn(code) {
  const found = [];
  const visit = (node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) found.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("code.ts", code, ts.ScriptTarget.Latest));
  return found;
}

const flagsIn = (code) => stringsIn(code).filter((text) => FLAG.test(text));

it.each(libraries)("%s spells no flag", (name) => {
  const folder = `packages/${name}/src`;
  const files = readdirSync(join(root, folder), { recursive: true }).filter(
    (file) => file.endsWith(".ts") && !/^look.theme/.test(file),
  );
  expect(files.flatMap((file) => flagsIn(readText(folder, file)))).toEqual([]);
});

it("finds a flag where one is spelt", () => {
  const code = `f("Use --since.", \`--\${name}\`, "color: var(--ink); --ink: red", "---"); // --until`;
  expect(flagsIn(code)).toEqual(["Use --since.", "--"]);
});
