// Tries each way of installing, in a folder outside the checkout. It uses what is committed for the git
// install and the fresh clone, and the working tree for the rest.
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./set-up.mjs";

interface Manifest {
  name: string;
  devDependencies?: Record<string, string>;
}

const scratch = mkdtempSync(join(tmpdir(), "shipwhen-install-"));
const libraries = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
const tool = (name: string): string => join(root, "node_modules/.bin", name);
const read = (...path: string[]): string => readFileSync(join(...path), "utf8");
const manifestOf = (...folder: string[]): Manifest => JSON.parse(read(...folder, "package.json"));

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, FORCE_COLOR: "0", NODE_PATH: "" },
  });
}

/** Nested, so that a package can reach only what it declares. */
function project(name: string, manifest: object): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, ...manifest }));
  run(
    folder,
    "npm",
    "install",
    "--install-strategy=nested",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
  );
  return folder;
}

function pack(folder: string): [name: string, specifier: string] {
  const { name } = manifestOf(root, folder);
  const tarball = join(scratch, `${name.replace(/\W/g, "-")}.tgz`);
  run(join(root, folder), tool("pnpm"), "pack", "--out", tarball);
  run(scratch, tool("publint"), "--strict", tarball);
  return [name, `file:${tarball}`];
}

async function checkCli(name: string, dependency: string, specifier: string): Promise<void> {
  const folder = project(name, { dependencies: { [dependency]: specifier } });
  const shipwhen = join(folder, "node_modules/.bin/shipwhen");
  run(folder, shipwhen, "examples");
  deepEqual(readdirSync(join(folder, "examples")), readdirSync(join(root, "examples")));
  match(run(folder, shipwhen, "plan", "examples/paper.json"), /9\.584/);
  run(
    folder,
    shipwhen,
    "report",
    "examples/jira-simulated.csv",
    "--with",
    "examples/jira-assumptions.json",
    "-o",
    "report.html",
  );
  match(read(folder, "report.html"), /<svg/);

  const server = spawn(shipwhen, ["web", "--port", "0", "--json"]);
  try {
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    match(await (await fetch(url)).text(), /<title>Shipwhen/);
    match(await (await fetch(`${url}THIRD-PARTY-NOTICES.txt`)).text(), /Ben Frederickson/);
  } finally {
    server.kill();
  }
}

/** Writes an example as a module and as CommonJS, runs both, and returns its TypeScript files. */
function runExample(folder: string, name: string, example: string): string[] {
  const imports = example.match(/^import [^;]*;/gm) ?? [];
  const body = `async function main() {\n${example.replace(/^import [^;]*;/gm, "")}\n}\nmain();\n`;
  const requires = imports.map((line) =>
    line.replace(/^import (.*) from (".*");/s, "const $1 = require($2);"),
  );
  const files = {
    mjs: example,
    cjs: [...requires, body].join("\n"),
    mts: example,
    cts: [...imports, body].join("\n"),
  };
  for (const [ending, text] of Object.entries(files))
    writeFileSync(join(folder, `${name}.${ending}`), text);

  // Each console.log in an example is followed by what it prints.
  const expected = [...example.matchAll(/^console\.log\(.*\/\/ (.*)$/gm)]
    .map((found) => `${found[1]}\n`)
    .join("");
  ok(expected, `${name} shows no output`);
  for (const ending of ["mjs", "cjs"])
    equal(run(folder, process.execPath, `${name}.${ending}`), expected);
  return [`${name}.mts`, `${name}.cts`];
}

function checkLibrary(source: string, tarballs: Record<string, string>): void {
  const { name, devDependencies } = manifestOf(root, source);
  const examples = [...read(root, source, "README.md").matchAll(/^```js\n(.*?)^```/gms)].map(
    (found) => found[1],
  );
  ok(examples.length > 0, `${name}'s README has no example`);
  const imported = [...examples.join("").matchAll(/from "(@[^/]+\/[^/"]+|[^/"]+)/g)].map(
    (found) => found[1],
  );
  const dependencies = Object.fromEntries(
    imported.map((other) => [other, tarballs[other] ?? devDependencies?.[other]]),
  );
  const folder = project(source.replace("/", "-"), { dependencies, overrides: tarballs });

  const typed = examples.flatMap((example, at) => runExample(folder, `example-${at + 1}`, example));
  // Node's types are there only for an example that asks for them, since a library must not need them.
  const nodeTypes = imported.some((other) => other.startsWith("node:"))
    ? ["--typeRoots", join(root, "node_modules/@types"), "--types", "node"]
    : [];
  // A project made by `tsc --init` has both of these.
  const strictly = ["--strict", "--noUncheckedIndexedAccess"];
  const forNode = ["--noEmit", "--target", "es2022", "--module", "node16"];
  run(folder, tool("tsc"), ...strictly, ...forNode, ...nodeTypes, ...typed);

  const bundled = {
    "@shipwhen/numerics": /^fmin .*Ben Frederickson/ms,
    "@shipwhen/data": /^saxen /m,
  }[name];
  if (bundled) match(read(folder, "node_modules", name, "dist/THIRD-PARTY-NOTICES.txt"), bundled);
}

function checkStart(): void {
  const folder = join(scratch, "fresh");
  run(scratch, "git", "clone", "--quiet", root, folder);
  match(run(folder, "npm", "start", "--silent"), /^On track: 3\.5 /);
  match(
    run(folder, "npm", "start", "--silent", "--", "report", "examples/tandem.csv", "-o", "-"),
    /<svg/,
  );
  ok(!existsSync(join(folder, "node_modules/turbo")), "the build tools were installed");
}

async function step(title: string, check: () => Promise<void> | void): Promise<void> {
  try {
    await check();
    console.log(`ok    ${title}`);
  } catch (error) {
    console.log(`FAIL  ${title}\n${(error as { stdout?: string }).stdout ?? ""}${error}`);
    process.exitCode = 1;
  }
}

const tarballs: Record<string, string> = {};
await step("every package packs, and publint is clean", () => {
  Object.assign(tarballs, Object.fromEntries([...libraries, "apps/cli"].map(pack)));
});
await step("the packed CLI", () => checkCli("packed", "shipwhen", tarballs.shipwhen));
await step("the CLI from a git URL", () =>
  checkCli("from-git", manifestOf(root).name, `git+${pathToFileURL(root)}`),
);
await step("npm start in a fresh clone, with none of the tools", checkStart);
for (const library of libraries) await step(library, () => checkLibrary(library, tarballs));
rmSync(scratch, { recursive: true });
