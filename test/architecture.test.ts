import { readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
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
    importsOf(folder).filter((name) => /^@shipwhen\/(?!data|planner|report|pull)/.test(name)),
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

/** Each folder's imports of other folders, at every depth: `a/b` importing `c/d` links `a` to `c` too. */
function folderLinks(folder) {
  const links = new Map();
  for (const file of sourcesIn(`${folder}/src`)) {
    const from = dirname(file).split(sep);
    for (const { fileName } of ts.preProcessFile(readText(folder, "src", file)).importedFiles) {
      const to = dirname(join(dirname(file), fileName)).split(sep);
      if (!fileName.startsWith(".") || to[0] === "..") continue;
      for (const depth of [1, 2, 3]) {
        const [a, b] = [from, to].map((parts) => `${depth} ${parts.slice(0, depth).join("/")}`);
        if (a !== b) links.set(a, new Set([...(links.get(a) ?? []), b]));
      }
    }
  }
  return links;
}

/** Each file's imports of its own package's files, without their endings. */
function fileLinks(folder) {
  return new Map(
    sourcesIn(`${folder}/src`).map((file) => [
      file.replace(/\.tsx?$/, ""),
      ts
        .preProcessFile(readText(folder, "src", file))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => join(dirname(file), fileName)),
    ]),
  );
}

function ringIn(links, path = [], cleared = new Set()) {
  for (const next of path.length > 0 ? (links.get(path.at(-1)) ?? []) : links.keys()) {
    if (cleared.has(next)) continue;
    const ring = path.includes(next) ? [...path, next] : ringIn(links, [...path, next], cleared);
    if (ring) return ring;
    cleared.add(next);
  }
  return null;
}

it.each(layers)(
  "%s has no files or folders that import each other in a ring, types included",
  (folder) => {
    expect(ringIn(fileLinks(folder))).toBeNull();
    expect(ringIn(folderLinks(folder))).toBeNull();
  },
);

it("finds a ring where there is one", () => {
  const links = new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] }));
  expect(ringIn(links)).toEqual(["a", "b", "c", "b"]);
});

it("lets the planner's floors import only from those under them", () => {
  const floors = ["assumptions", "belief", "questions", "words", "."].map((name) => `1 ${name}`);
  const links = [...folderLinks("packages/planner")].filter(([from]) => from.startsWith("1 "));
  expect(links.map(([from]) => from).filter((from) => !floors.includes(from))).toEqual([]);
  expect(
    links.filter(([from, tos]) => [...tos].some((to) => floors.indexOf(to) > floors.indexOf(from))),
  ).toEqual([]);
});

it("keeps addresses out of the lockfile", () => {
  expect(readText("pnpm-lock.yaml")).not.toMatch(/https?:/);
});
