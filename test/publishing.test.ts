import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { root } from "./run-cli";
import { libraries, manifestOf, readText } from "./workspace";

const published = [...libraries.map((name) => `packages/${name}`), "apps/cli"];

/** The targets of a page's links and images that are relative paths. */
function pathsLinkedFrom(markdown) {
  const prose = markdown.replace(/^```.*?^```/gms, "").replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: *|\b(?:href|src)=["'])<?([^\s)>"']+)/gm)]
    .map(([, target]) => target)
    .filter((target) => !/^(#|[a-z]+:)/i.test(target))
    .map((target) => posix.normalize(target.split("#")[0]));
}

it("finds each kind of relative link", () => {
  const page = [
    "[a](../../docs/a.md#top) ![b](./b.png) [c](https://example.com) [d](#d) `list[0](e)`",
    '<img src="f.png">',
    "[g]: /docs/g.md",
  ].join("\n");
  expect(pathsLinkedFrom(page)).toEqual(["../../docs/a.md", "b.png", "f.png", "/docs/g.md"]);
});

describe.each(published)("%s", (folder) => {
  const { files, scripts, dependencies, devDependencies } = manifestOf(folder);

  it("has a README that links to nothing outside its tarball", () => {
    const packed = [...files, "README.md", "LICENSE", "package.json"];
    expect(
      pathsLinkedFrom(readText(folder, "README.md")).filter(
        (path) => !packed.includes(path.split("/")[0]),
      ),
    ).toEqual([]);
  });

  it("is built before it is packed", () => {
    expect(scripts.prepack).toBe("node ../../scripts/prepack.mjs");
  });

  it("takes patches of the other packages without a release of its own", () => {
    expect(
      Object.entries({ ...dependencies, ...devDependencies }).filter(
        ([name, range]) => name.startsWith("@shipwhen/") && range !== "workspace:^",
      ),
    ).toEqual([]);
  });

  it("runs its own tests and no others", () => {
    expect(scripts.test).toBe(`vitest run --root ../.. ${folder}/`);
    expect(existsSync(join(root, folder, "test"))).toBe(true);
  });
});

it("names one package in each changeset, so that any package can be left out of a release", () => {
  const names = [...published, "apps/web"].map((folder) => manifestOf(folder).name);
  const packageOf = (file) =>
    /^---\r?\n["']?([^"'\n:]+)["']?: \w+\r?\n---/.exec(readText(".changeset", file))?.[1];
  const isEmpty = (file) => /^---\s+---/.test(readText(".changeset", file));
  expect(
    readdirSync(join(root, ".changeset")).filter(
      (file) => file.endsWith(".md") && !isEmpty(file) && !names.includes(packageOf(file)),
    ),
  ).toEqual([]);
});
