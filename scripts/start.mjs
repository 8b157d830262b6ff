// Runs the command line from a checkout. Only `web` needs the build tools.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { install, isInstalled, root, setUp } from "./set-up.mjs";

const FIRST_RUN = [
  ...["plan", "examples/project-simulated.csv", "--releases", "examples/project-releases.csv"],
  ...["--version", "3.5", "--with", "examples/project-figures.json"],
];
const folder = join(root, "node_modules/.cache/shipwhen");
const record = join(folder, "inputs.json");

function isUpToDate() {
  if (!existsSync(record)) return false;
  const builtAt = statSync(record).mtimeMs;
  /** @type {string[]} */
  const inputs = JSON.parse(readFileSync(record, "utf8"));
  return inputs.every(
    (input) =>
      (statSync(join(root, input), { throwIfNoEntry: false })?.mtimeMs ?? Infinity) <= builtAt,
  );
}

async function bundleAlone() {
  const [lock, lockCopy] = [readFileSync(join(root, "pnpm-lock.yaml")), join(folder, "lock.yaml")];
  if (!isInstalled() && !(existsSync(lockCopy) && readFileSync(lockCopy).equals(lock))) {
    process.stderr.write("Setting Shipwhen up. This happens once.\n");
    await install("Installing what the command line needs", '--prod --filter-prod "shipwhen..."');
    mkdirSync(folder, { recursive: true });
    writeFileSync(lockCopy, lock);
  }
  if (!isUpToDate()) {
    process.stderr.write("Building the command line...\n");
    const { bundle } = await import("../apps/cli/bundle.mjs");
    const inputs = await bundle(join(folder, "dist"));
    const own = inputs
      .map((input) => relative(root, input))
      .filter((input) => !input.includes("node_modules"));
    writeFileSync(record, JSON.stringify(["pnpm-lock.yaml", "apps/cli/bundle.mjs", ...own]));
  }
}

const isWeb = process.argv[2] === "web";
await (isWeb ? setUp(["build", "--filter=shipwhen"]) : bundleAlone());
if (process.argv.length > 2) process.chdir(process.env.INIT_CWD ?? root);
else {
  process.stderr.write(
    `A simulated project of six releases, with invented costs:\nshipwhen ${FIRST_RUN.join(" ")}\n\n`,
  );
  process.argv.push(...FIRST_RUN);
}
await import(pathToFileURL(join(isWeb ? join(root, "apps/cli") : folder, "dist/main.js")).href);
