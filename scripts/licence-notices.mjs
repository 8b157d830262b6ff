import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";
const RULE = `\n${"=".repeat(72)}\n`;

/**
 * The licences of every package that went into a bundle. An app's build among the inputs
 * brings the notices of whatever it bundled itself.
 * @param {Iterable<string>} inputs
 */
export function licenceNotices(inputs) {
  /** @type {Set<string>} */
  const folders = new Set();
  for (const input of inputs) {
    const path = resolve(input.replace(/^\0/, "")).replaceAll("\\", "/");
    const folder =
      /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? /^.*\/apps\/[^/]+\/dist/.exec(path);
    if (folder) folders.add(folder[0]);
  }

  const notices = [...folders].flatMap((folder) => {
    if (folder.endsWith("/dist")) {
      const inherited = join(folder, NOTICES_FILE);
      return existsSync(inherited) ? readFileSync(inherited, "utf8").split(RULE).slice(1) : [];
    }
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    );
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`${[`${name} ${version} (${license})`, ...texts].join("\n\n")}\n`];
  });
  // Many packages share one text word for word, so each text stands once under all their names.
  /** @type {Map<string, Set<string>>} */
  const namesByText = new Map();
  for (const notice of notices) {
    const [names, ...paragraphs] = notice.trim().split("\n\n");
    const text = paragraphs.join("\n\n");
    namesByText.set(text, new Set([...(namesByText.get(text) ?? []), ...names.split("\n")]));
  }
  const sections = [...namesByText].map(
    ([text, names]) => `${[...names].sort().join("\n")}\n\n${text}\n`,
  );
  if (sections.length === 0) return "";
  return [
    "This build includes the following packages, under their own licences.\n",
    ...sections.sort(),
  ].join(RULE);
}
