// Plain JavaScript, because it runs before anything is installed.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const PATIENCE_MS = 1500;

/**
 * Runs a step, with its name and a dot for each second on standard error if it takes a while. Its
 * own output shows only if it fails, so that standard output stays free for the product's answer.
 * @param {string} name
 * @param {string} command
 */
async function runStep(name, command) {
  const child = spawn(command, {
    cwd: root,
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      ...process.env,
      PATH: `${join(root, "node_modules/.bin")}${delimiter}${process.env.PATH}`,
      TURBO_TELEMETRY_DISABLED: "1",
      // A global install from git hands these down, and they would send the tools elsewhere.
      npm_config_global: "false",
      npm_config_location: "project",
    },
  });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => output.push(chunk));
  let ticks = 0;
  const timer = setInterval(
    () => process.stderr.write(ticks++ === 0 ? `${name}..` : "."),
    PATIENCE_MS,
  );
  const [status] = await once(child, "close");
  clearInterval(timer);
  if (ticks > 0) process.stderr.write("\n");
  if (status === 0) return;
  process.stderr.write(`${Buffer.concat(output)}\nSet-up failed at: ${command}\n`);
  process.exit(2);
}

/** Whether every locked dependency is installed. */
export function isInstalled() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  return (
    existsSync(installed) &&
    readFileSync(installed).equals(readFileSync(join(root, "pnpm-lock.yaml")))
  );
}

/**
 * Installs the locked dependencies that pnpm's flags pick.
 * @param {string} name
 * @param {string} which
 */
export function install(name, which) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const flags = "--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false";
  return runStep(name, `npx --yes ${packageManager} install ${flags} ${which}`);
}

/** Installs every locked dependency, if any is missing or stale. */
export async function installTools() {
  if (!isInstalled())
    await install("Installing Shipwhen's tools, which happens once", "--prod=false");
}

/**
 * Installs the tools if they are needed, then runs turbo's cached tasks.
 * @param {string[]} tasks
 */
export async function setUp(tasks) {
  await installTools();
  await runStep("Building", `turbo run ${tasks.join(" ")} --output-logs=errors-only`);
}
