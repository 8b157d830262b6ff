import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { inScratchFolder, root } from "./run-cli";
import { libraries, manifestOf, readText } from "./workspace";

// These records are promises. Add to one with `npx vitest run -u`, but never change or remove a line.

const entries = libraries.flatMap((name) =>
  Object.keys(manifestOf(`packages/${name}`).exports).map((path) => {
    const file = path === "." ? "index" : path.slice(2);
    return {
      name: file === "index" ? name : `${name}.${file}`,
      folder: `packages/${name}/`,
      file: join(root, `packages/${name}/src/${file}.ts`),
    };
  }),
);
const { options } = ts.parseJsonConfigFileContent(
  JSON.parse(readText("tsconfig.json")),
  ts.sys,
  root,
);
const program = ts.createProgram(
  entries.map(({ file }) => file),
  options,
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export /, "");
const typeOf = (symbol) =>
  checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation);

/** An entry's exports, then every type of its own package that they mention. */
function describeEntry({ file, folder }) {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(resolve);
  const reached = new Set(exported);
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const declaration = symbol && resolve(symbol).declarations?.[0];
    const isType =
      declaration &&
      (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration));
    if (isType && declaration.getSourceFile().fileName.includes(`${folder}src`))
      reached.add(resolve(symbol));
    if (!ts.isBlock(node)) ts.forEachChild(node, follow);
  };
  const texts = [];
  for (const symbol of reached) {
    const [node] = symbol.declarations;
    follow(node);
    texts.push([
      symbol.name,
      `${exported.includes(symbol) ? "export " : ""}${describe(symbol, node)}`,
    ]);
  }
  return `${texts
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, text]) => text)
    .join("\n")}\n`;
}

function describe(symbol, node) {
  if (ts.isInterfaceDeclaration(node)) return print(node);
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (ts.isClassDeclaration(node))
    return `class ${symbol.name} { ${checker
      .getPropertiesOfType(type)
      .map((member) => `${member.name}: ${typeOf(member)}`)
      .join("; ")} }`;
  if (!ts.isTypeAliasDeclaration(node)) return `${symbol.name}: ${typeOf(symbol)}`;
  // A type that is derived from a value shows nothing of its members as written.
  const isDerived = /\btypeof\b/.test(node.getText());
  return isDerived
    ? `type ${symbol.name} = ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias)}`
    : print(node);
}

it.each(entries)("$name keeps its exports", async (entry) => {
  await expect(describeEntry(entry)).toMatchFileSnapshot(`released/api/${entry.name}.txt`);
});

const { run, json } = inScratchFolder();

it("the command line keeps its commands and flags", async () => {
  const commands = [
    ...run("--help")
      .stdout.split("Commands:")[1]
      .matchAll(/^ {2}(\w+)/gm),
  ]
    .map((match) => match[1])
    .filter((name) => name !== "help");
  const helpOf = (name) => run(`${name} --help-all`).stdout || run(`${name} --help`).stdout;
  const flags = (name) =>
    [...helpOf(name).matchAll(/^ {2}(-\w, )?(--[\w-]+)/gm)].map((match) => match[0].trim());
  await expect(
    commands
      .map(
        (name) =>
          `${name}\n${flags(name)
            .sort()
            .map((flag) => `  ${flag}\n`)
            .join("")}`,
      )
      .join(""),
  ).toMatchFileSnapshot("released/api/cli-flags.txt");
});

it("the command line keeps its JSON fields", async () => {
  const paths = (value, path) => {
    if (
      typeof value !== "object" ||
      value === null ||
      /\.(parameters|standardErrors|value)$/.test(path)
    )
      return [path];
    return Array.isArray(value)
      ? [path, ...value.flatMap((item) => paths(item, `${path}[]`))]
      : Object.entries(value).flatMap(([key, inner]) => paths(inner, `${path}.${key}`));
  };
  const costs = "--testing-cost 3000/week --late-cost 3000/week --escape-cost 20k";
  const project = `examples/project-simulated.csv --releases examples/project-releases.csv --version 3.5 ${costs}`;
  const lines = [
    `plan ${project} --max-open blocker=0`,
    `track ${project} --steps 2`,
    `compare ${project} --slip 1`,
    `backtest ${project} --replay 1`,
    `plan examples/github-simulated.json ${costs}`,
    "gate examples/github-simulated.json --as-usual",
    "plan examples/jira-simulated.csv",
    "plan examples/paper.json",
    "plan examples/paper.json --budget 1",
    "evaluate examples/paper.json --release 9",
    "fit examples/post-release-simulated.csv --released 20",
    "inspect examples/jira-simulated.csv",
    "forecast examples/jira-simulated.csv --target-remaining 5",
    "backtest examples/tandem.csv --due 30",
    "gate examples/tandem.csv --max-faults 5 --within 4",
    "sensitivity examples/paper.json",
    "frontier examples/paper.json",
  ];
  const fields = new Set(lines.flatMap((line) => paths(json(line), line.split(" ")[0])));
  await expect(`${[...fields].sort().join("\n")}\n`).toMatchFileSnapshot(
    "released/api/cli-json.txt",
  );
});
