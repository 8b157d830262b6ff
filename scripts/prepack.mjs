// Runs in a package's folder before it is packed or published, so that it never goes out unbuilt.
import { readFileSync, rmSync } from "node:fs";
import { setUp } from "./set-up.mjs";

const { name, scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const { npm_command: command, npm_execpath: packer = "" } = process.env;

if (command === "publish" && packer.endsWith("npm-cli.js")) {
  process.stderr.write(
    `npm would publish ${name} with dependencies that work only in this repository. Run "npm run release" in the repository's root, which publishes with pnpm.\n`,
  );
  process.exit(2);
}

// Turbo restores a cached build over whatever is there, which would leave an older build's chunks.
rmSync("dist", { recursive: true, force: true });
await setUp([scripts.types ? "types" : "build", `--filter=${name}`]);
