import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const cli = join(root, "apps/cli/dist/main.js");

/** The built program, run in an empty folder that is removed after the file's tests. */
export function inScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "shipwhen-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (line, { input, env } = {}) => {
    const args = Array.isArray(line)
      ? line
      : line.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^(["'])(.*)\1$/, "$2"));
    return spawnSync(process.execPath, [cli, ...args], {
      cwd: folder,
      input,
      encoding: "utf8",
      // Extra certificates double Node's start, and these runs reach no server.
      env: {
        ...process.env,
        FORCE_COLOR: undefined,
        NO_COLOR: undefined,
        NODE_EXTRA_CA_CERTS: undefined,
        ...env,
      },
    });
  };
  return {
    folder,
    run,
    json: (line, options) => JSON.parse(run(`${line} --json`, options).stdout),
  };
}
