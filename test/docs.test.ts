import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAssumptions, scenarioFields } from "@shipwhen/planner";
import { describe, expect, it } from "vitest";
import { inScratchFolder, root } from "./run-cli";
import { libraries, readText } from "./workspace";

const pages = [
  "README.md",
  "apps/cli/README.md",
  "examples/README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocks = (page, language) =>
  [...readText(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    (match) => match[1],
  );

/** `npm start` is the same program, and with no arguments plans the six-release example. */
function argumentsOf(line) {
  if (line === "npm start")
    return "plan examples/project-simulated.csv --releases examples/project-releases.csv --version 3.5 --with examples/project-figures.json";
  return /^(?:shipwhen|npm start --) (?!web)(.*?)( +#.*)?$/.exec(line)?.[1];
}

const commandsIn = (page) =>
  blocks(page, "sh")
    .flatMap((block) => block.split("\n"))
    .filter(argumentsOf);

describe.each(
  pages.filter((page) => commandsIn(page).length + blocks(page, "(?:console|json)").length > 0),
)("%s", (page) => {
  // Each page has a folder of its own, since one command may write what the next reads.
  const { run } = inScratchFolder();
  for (const line of commandsIn(page)) {
    it(`runs ${line}`, () => {
      const { status, stderr } = run(argumentsOf(line));
      expect(status, stderr).toBe(line.includes("# exits 1") ? 1 : 0);
    });
  }

  for (const block of blocks(page, "console")) {
    const [command, ...shown] = block.trimEnd().split("\n");
    it(`shows the real output of ${command}`, () => {
      const { stdout } = run(argumentsOf(command.slice(2)));
      for (const part of shown.join("\n").split(/^\.\.\.$/m))
        expect(stdout).toContain(part.replace(/^\n|\n$/g, ""));
    });
  }

  for (const [at, block] of blocks(page, "json").entries()) {
    it(`has valid assumptions in JSON block ${at + 1}`, () => {
      expect(parseAssumptions(JSON.parse(block))).toEqual(JSON.parse(block));
    });
  }
});

it("links only to files that exist", () => {
  const broken = [...pages, ...libraries.map((name) => `packages/${name}/README.md`)].flatMap(
    (page) =>
      [...readText(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
        .map((match) => join(dirname(page), match[1]))
        .filter((path) => !existsSync(join(root, path))),
  );
  expect(broken).toEqual([]);
});

it("documents every figure and every flag", () => {
  expect(
    Object.keys(scenarioFields).filter(
      (path) => !readText("docs/scenarios.md").includes(`\`${path}\``),
    ),
  ).toEqual([]);
  const manual = pages.map((page) => readText(page)).join("\n");
  const flags = readText("test/released/api/cli-flags.txt").match(/--[\w-]+/g);
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(manual))).toEqual([]);
});
