import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Options } from "tsup";
import { licenceNotices, NOTICES_FILE } from "./scripts/licence-notices.mjs";

/** Writes the licence notices of all that is bundled beside the bundle. */
const keepNotices: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "keep-notices",
  setup(build) {
    build.onEnd(({ metafile }) => {
      const notices = licenceNotices(Object.keys(metafile?.inputs ?? {}));
      mkdirSync("dist", { recursive: true });
      if (notices) writeFileSync(`dist/${NOTICES_FILE}`, notices);
    });
  },
};

/** How every library is built. Declarations are a task of their own, since only packing needs them. */
export function library(options: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    noExternal: JSON.parse(readFileSync("package.json", "utf8")).inlinedDependencies,
    clean: !process.argv.includes("--dts-only"),
    esbuildPlugins: [keepNotices],
    esbuildOptions(build) {
      build.mainFields = ["module", "main"];
    },
    ...options,
  };
}
