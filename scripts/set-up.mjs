// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a step in silence, so that standard output stays free for the product's answer.
 * @param {string} command
 */
function runQuietly(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    maxBuffer: 1 << 26,
    env: {
      ...process.env,
      PATH: `${join(root, "node_modules/.bin")}${delimiter}${process.env.PATH}`,
      TURBO_TELEMETRY_DISABLED: "1",
      // A global install from git hands these down, and they would send the tools elsewhere.
      npm_config_global: "false",
      npm_config_location: "project",
    },
  });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\nSet-up failed at: ${command}\n`);
  process.exit(2);
}

function isInstalled() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  return (
    existsSync(installed) &&
    readFileSync(installed).equals(readFileSync(join(root, "pnpm-lock.yaml")))
  );
}

/**
 * Installs the locked dependencies if they are missing or stale, then runs turbo's cached tasks.
 * @param {string[]} tasks
 */
export function setUp(tasks) {
  if (!isInstalled()) {
    const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    process.stderr.write("Installing and building Shipwhen. This happens once.\n");
    runQuietly(
      `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false`,
    );
  }
  runQuietly(`turbo run ${tasks.join(" ")} --output-logs=errors-only`);
}
