import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./run-cli";
import { libraries, manifestOf, readText } from "./workspace";

/** The table in the docs is the rule: a package may import only from those above it. */
const layers = [
  ...readText("docs/architecture.md").matchAll(/^\| `((?:packages|apps)\/[\w-]+)` \|/gm),
].map((row) => row[1]);
const names = layers.map((folder) => manifestOf(folder).name);

const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).filter((file) => /\.tsx?$/.test(file));

function importsOf(folder) {
  const files = sourcesIn(`${folder}/src`);
  return files.flatMap((file) =>
    ts
      .preProcessFile(readText(folder, "src", file))
      .importedFiles.map(({ fileName }) =>
        fileName.startsWith(".")
          ? relative(root, join(root, folder, "src", file, "..", fileName)).replaceAll("\\", "/")
          : fileName,
      ),
  );
}

it("lists every package", () => {
  expect(layers.filter((folder) => folder.startsWith("packages/")).sort()).toEqual(
    libraries.map((name) => `packages/${name}`),
  );
});

it.each(layers)("%s imports only from the layers under it, and by name", (folder) => {
  const allowed = names.slice(0, layers.indexOf(folder));
  const { dependencies, devDependencies } = manifestOf(folder);
  const used = [...importsOf(folder), ...Object.keys({ ...dependencies, ...devDependencies })];
  const isWrong = (name) =>
    name.startsWith("@shipwhen/")
      ? !allowed.includes(name.split("/").slice(0, 2).join("/"))
      : /^(packages|apps)\//.test(name) && !name.startsWith(`${folder}/`);
  expect(used.filter(isWrong)).toEqual([]);
});

it.each(libraries)("%s uses nothing of Node's", (name) => {
  expect(
    importsOf(`packages/${name}`).filter((specifier) => specifier.startsWith("node:")),
  ).toEqual([]);
});

it.each(["apps/cli", "apps/web"])("%s leaves the mathematics to the planner", (folder) => {
  expect(
    importsOf(folder).filter((name) => /^@shipwhen\/(?!data|planner|report)/.test(name)),
  ).toEqual([]);
});

it.each(libraries)("%s exports no value that nothing uses", async (name) => {
  const outside = [
    ...layers.filter((folder) => folder !== `packages/${name}`).map((folder) => `${folder}/src`),
    `packages/${name}/test`,
  ];
  const uses = outside
    .flatMap((folder) => sourcesIn(folder).map((file) => readText(folder, file)))
    .join("\n");
  for (const path of Object.keys(manifestOf(`packages/${name}`).exports)) {
    const values = Object.keys(
      await import(`../packages/${name}/src/${path.slice(2) || "index"}.ts`),
    );
    expect(values.filter((value) => !new RegExp(`\\b${value}\\b`).test(uses))).toEqual([]);
  }
});

it("keeps addresses out of the lockfile", () => {
  expect(readText("pnpm-lock.yaml")).not.toMatch(/https?:/);
});
