import type { InputFile } from "@shipwhen/data";

const VERSION =
  /\b(versions?|releases?|milestone|tag)\b|versi[óo]n|versão|версия|релиз|バージョン|版本/;
const DATE = /\b(date|day|released?|due|published|datum|fecha|data)\b|дата|日/;
/** Headers that only a fault history has. */
const HISTORY =
  /\b(id|key|issue|ticket|created|opened|reported|severity|priority|faults?|bugs?|defects?|failures?|count)\b/;
/** A changelog's heading, a tag in git's listings, or a line of `gh release list`. */
const LISTED =
  /^#{1,4} \W*(v|version )?\d+\.\d.*\d{4}|^[^,"\n]*[(,] ?tag: |^refs\/tags\/|^[^\t\n]*\t(Latest|Pre-release)\t/im;

/** Whether a file's start is that of a list of versions and their dates, and not of a fault history. */
export function isReleaseTable({ content }: InputFile): boolean {
  const start =
    typeof content === "string"
      ? content.slice(0, 4000)
      : new TextDecoder().decode(content.subarray(0, 4000)).replaceAll("\0", "");
  const header = start.split(/[\r\n]+/).find((line) => /^\s*[^\s#]/.test(line)) ?? "";
  const cells = header
    .toLowerCase()
    .replaceAll("_", " ")
    .split(/[,;\t]/);
  const hasPair = cells.some(
    (cell, at) => VERSION.test(cell) && cells.some((other, to) => to !== at && DATE.test(other)),
  );
  return (
    (LISTED.test(start) || (hasPair && cells.length <= 8)) &&
    !cells.some((cell) => HISTORY.test(cell))
  );
}
