import { cpSync } from "node:fs";
import { defineConfig } from "tsup";
import { keepNotices } from "../../tsup.base";

// Bundled whole, so that it installs with no dependencies. What is imported lazily gets its own chunk.
export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  minify: true,
  noExternal: [/.*/],
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
  esbuildPlugins: [keepNotices(["../web/dist/index.html"])],
  async onSuccess() {
    cpSync("../web/dist", "dist/web", { recursive: true });
    cpSync("../../examples", "dist/examples", { recursive: true });
  },
});
