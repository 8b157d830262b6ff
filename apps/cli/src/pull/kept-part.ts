import { appendFileSync, lstatSync, readFileSync, renameSync, statSync } from "node:fs";
import { limits } from "@shipwhen/data";
import type { PullOptions } from "@shipwhen/pull";
import { attempt } from "../io/files";

/** The file beside a pull's output in which it keeps its progress. */
export const partOf = (output: string): string => `${output}.part`;

export function keptPart(output: string): PullOptions["part"] {
  const name = partOf(output);
  const found = attempt(name, "read", () => lstatSync(name, { throwIfNoEntry: false }));
  // A link may be someone else's, so it counts as damaged, and nothing is written through it.
  const isPlain = found?.isFile() && found.size <= limits.bytes;
  const mode = statSync(output, { throwIfNoEntry: false })?.mode;
  return {
    kept: found && {
      name,
      content: isPlain ? attempt(name, "read", () => readFileSync(name)) : "",
    },
    append: (text) => attempt(name, "written", () => appendFileSync(name, text, { mode })),
    setAside: () => attempt(name, "written", () => renameSync(name, `${name}.old`)),
  };
}
