import { defineConfig, type Plugin } from "vite";
import { licenceNotices, NOTICES_FILE } from "../../scripts/licence-notices.mjs";
import { sourceAliases } from "../../scripts/source-aliases.ts";

/** The browser itself then refuses to reach any other host. The page asks its own only for project.json. */
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'";

const bundled = new Set<string>();

const noteModules = (): Plugin => ({
  name: "note-modules",
  generateBundle(_, bundle) {
    for (const output of Object.values(bundle))
      if (output.type === "chunk") for (const id of output.moduleIds) bundled.add(id);
  },
});

const finishPage: Plugin = {
  name: "finish-page",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: POLICY },
      injectTo: "head-prepend",
    },
  ],
  generateBundle() {
    this.emitFile({ type: "asset", fileName: NOTICES_FILE, source: licenceNotices(bundled) });
  },
};

export default defineConfig({
  base: "./",
  resolve: { alias: sourceAliases },
  plugins: [noteModules(), finishPage],
  worker: { format: "es", plugins: () => [noteModules()] },
  build: { modulePreload: { polyfill: false } },
});
