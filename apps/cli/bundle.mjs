// The one way in which the command line is bundled. Plain JavaScript, because `npm start` runs it
// with none of the other build and test tools installed.
import { chmodSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { root } from "../../scripts/set-up.mjs";

/**
 * Writes `main.js` and all that it needs to a folder. Returns the paths of the files that went in.
 * @param {string} dir
 */
export async function bundle(dir) {
  const { output } = await build({
    cwd: root,
    input: { main: "apps/cli/src/start.ts" },
    // Its paths lead to the libraries' sources, so that they need no build.
    tsconfig: "tsconfig.json",
    platform: "node",
    transform: { target: "node20" },
    resolve: { mainFields: ["module", "main"] },
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    // Node starts CommonJS sooner than modules.
    output: {
      dir,
      cleanDir: true,
      format: "cjs",
      dynamicImportInCjs: false,
      strict: true,
      // Their licences go in THIRD-PARTY-NOTICES.txt.
      comments: false,
      // Without it, publint takes a chunk for a module, since a message in mathjs says "export const".
      postFooter: "module.exports;",
      // Node reads and holds a file of plain ASCII at one byte to a character.
      minify: { codegen: { asciiOnly: true } },
    },
  });
  chmodSync(join(dir, "main.js"), 0o755);
  writeFileSync(join(dir, "package.json"), '{ "type": "commonjs" }\n');
  cpSync(join(root, "examples"), join(dir, "examples"), { recursive: true });
  return output
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
    .filter((id) => !id.startsWith("\0"));
}
