import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run-cli";

export const libraries = readdirSync(join(root, "packages"));
export const readText = (...path) => readFileSync(join(root, ...path), "utf8");
export const manifestOf = (folder) => JSON.parse(readText(folder, "package.json"));
