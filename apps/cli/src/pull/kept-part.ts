import { appendFileSync, lstatSync, readFileSync, renameSync, type Stats, statSync } from "node:fs";
import { limits } from "@shipwhen/data";
import type { PullOptions } from "@shipwhen/pull";
import { attempt } from "../io/files";
import { writeOutput } from "../io/write-output";

const OPENING = '{"format":"shipwhen-pull-part"';
/** A title, which a kill may have torn off before its closing quote. */
const TITLE = /,"title":"(?:[^"\\\n]|\\.)*"?/g;

/** A link may be someone else's, so it counts as damaged, and nothing is written through it. */
const isPlainFile = (stats: Stats): boolean => stats.isFile() && stats.size <= limits.bytes;

/** The file beside a pull's output in which it keeps its progress. */
export const partOf = (output: string): string => `${output}.part`;

export function keptPart(output: string): PullOptions["part"] {
  const name = partOf(output);
  const found = attempt(name, "read", () => lstatSync(name, { throwIfNoEntry: false }));
  const mode = statSync(output, { throwIfNoEntry: false })?.mode;
  return {
    kept: found && {
      name,
      content: isPlainFile(found) ? attempt(name, "read", () => readFileSync(name)) : "",
    },
    append: (text) => attempt(name, "written", () => appendFileSync(name, text, { mode })),
    setAside: () => attempt(name, "written", () => setAside(name)),
  };
}

/** Nothing reads a part again once it is set aside, so it must not be where a title lives on. */
function setAside(name: string): void {
  const text = isPlainFile(lstatSync(name)) ? readFileSync(name, "utf8") : "";
  const untitled = text.startsWith(OPENING) ? text.replace(TITLE, "") : text;
  if (untitled !== text) writeOutput(name, untitled, []);
  renameSync(name, `${name}.old`);
}
