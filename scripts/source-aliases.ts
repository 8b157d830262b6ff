import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** The tests and the web app use the libraries' sources, so that they need no build. */
export const sourceAliases = [
  { find: /^@shipwhen\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^@shipwhen\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
];
