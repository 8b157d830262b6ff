import { isDate } from "../cells/dates";
import type { Row } from "../cells/sheet";
import { withoutBuild } from "./version-name";

/** The releases in a text that is no table, each as a version and its date as written. */
export interface Listing {
  rows: Row[];
  /** Whether the text is surely such a list, so that it need not be tried as a table. */
  isSure: boolean;
}

const LONGEST_LINE = 500;
/** In order of preference, since a version such as 2025.4.1 looks like a date too. */
const DATES = [
  /(?<![\w.])\d{4}-\d\d?-\d\d?(?![\d.]\d)/g,
  /(?<![\w.])\d\d?(?:st|nd|rd|th|\.)?[- ](?:of |de )?\p{L}{3,12}\.?,?[- ](?:de )?\d{4}/giu,
  /\p{L}{3,12}\.? +\d\d?(?:st|nd|rd|th)?,? \d{4}/giu,
  /(?<![\w.])(?:\d{4}[/.年]\d\d?[/.月]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})/g,
];
const DOTTED =
  /(?<![\w.@/-])(?:@?[a-z][\w@/-]*?)?\d+(?:[._]\d+)+(?:[-.+~]?[a-z][a-z\d.]*(?<!\.)|(?<=\d\.\d+\.\d+)-\d+(?:\.\d+)*(?![\w-]))?/i;
const WHOLE = /(?<=\b(?:v|version |release ))\d+\b(?!\.\d)/i;
/** Git writes the time of day between the day and the year. */
const TIME_BEFORE_YEAR = / \d\d:\d\d(?::\d\d)?(?: [A-Z]+| [+-]\d{4})?(?= (?:19|20)\d\d\b(?!-))/;
const TAGS = /(?:[(,] ?tag: |refs\/tags\/)([^\s,;()^"']+)/g;
/** `gh release list` gives a title, a kind, a tag and a date. */
const FROM_GH = /^[^\t]*\t([^\t\d]*)\t([^\t]+)\t(\d{4}-[\d-]+T[^\t]+)$/;
/** A Markdown, AsciiDoc or wiki heading. */
const HEADING = /^(#{1,6}|={1,6}|h\d\.) ?[^#=]/;
/** The first line of an entry in Debian's or RPM's changelog. */
const PACKAGED = /^\S+ \(\d\S*\) \S+; urgency|^\* \w{3} \w{3} +\d.* - /;
const UNDERLINE = /^([-=~^*+#])\1{2,}$/;
/** A line that gives the date of the entry above it. */
const DATE_LINE =
  /^ -- .*>|^[\W_]*((released?|published|commit)\W*(date|on|at)?|date)?[\W_]*(\w+day,? |\w{3},? )?\0/i;

/** A line's date, and the line with "\0" in its place and without addresses. */
function takeDate(line: string): { date: string | undefined; rest: string } {
  const text = line.replace(/\w{3,5}:\/\/[^\s)>]+|<a [^>]*>|\\/g, "").replace(TIME_BEFORE_YEAR, "");
  const found = DATES.map((pattern) =>
    [...text.matchAll(pattern)].findLast(([date]) => isDate(date)),
  ).find(Boolean);
  if (!found) return { date: undefined, rest: text };
  const [date] = found;
  return { date, rest: `${text.slice(0, found.index)}\0${text.slice(found.index + date.length)}` };
}

function versionIn(line: string): string[] {
  const rest = takeDate(line).rest.replace(/\d\d:\d\d[\d:.]*/, "");
  const found = DOTTED.exec(rest) ?? WHOLE.exec(rest);
  if (!found) return [];
  return [PACKAGED.test(line) ? withoutBuild(found[0]) : found[0]];
}

/** The releases in `gh release list`, in git's listings of tags, or in a changelog's headings. */
export function listedReleases(text: string): Listing {
  const lines = text.split("\n").map((line) => line.slice(0, LONGEST_LINE).trimEnd());

  /** An entry with no date of its own takes that of a line just below it, or is not yet released. */
  function rowsOf(versionsAt: (line: string, at: number) => string[]): Row[] {
    const entries = lines.flatMap((line, at) => {
      const versions = /\d/.test(line) ? versionsAt(line, at) : [];
      return versions.length > 0 ? [{ at, versions }] : [];
    });
    return entries.flatMap(({ at, versions }, index) => {
      const below = lines.slice(at + 1, entries[index + 1]?.at).filter(Boolean);
      const date =
        takeDate(versions.reduce((line, tag) => line.replace(`tag: ${tag}`, ""), lines[at])).date ??
        [...below.slice(0, 4), ...below.filter((line) => line.startsWith(" -- "))]
          .map(takeDate)
          .find(({ date, rest }) => date && DATE_LINE.test(rest))?.date;
      return date ? versions.map((version) => ({ cells: [version, date], line: at + 1 })) : [];
    });
  }

  const fromGh = lines.flatMap((line, at) => {
    const [, kind, tag, date] = FROM_GH.exec(line) ?? [];
    return tag && !/draft/i.test(kind) && /\d/.test(tag)
      ? [{ cells: [tag, date], line: at + 1 }]
      : [];
  });
  if (fromGh.length > 0) return { rows: fromGh, isSure: true };
  const inHeading = (line: string, at: number): string[] =>
    HEADING.test(line) || PACKAGED.test(line) || UNDERLINE.test(lines[at + 1] ?? "")
      ? versionIn(line)
      : [];
  // One such line may be a comment above a table.
  const isChangelog = lines.filter((line, at) => inHeading(line, at).length > 0).length > 1;
  const headed = isChangelog ? rowsOf(inHeading) : [];
  if (headed.length > 0) return { rows: headed, isSure: true };
  const tagged = rowsOf((line) =>
    [...line.matchAll(TAGS)].map(([, tag]) => tag).filter((tag) => /\d/.test(tag)),
  );
  if (tagged.length > 0) return { rows: tagged, isSure: text.includes("tag: ") };
  if (isChangelog) return { rows: [], isSure: true };
  // A bullet or a sentence may mention a version and a date, but an entry starts with one of them.
  const plain = rowsOf((line) => {
    const [version] = versionIn(line);
    if (!version) return [];
    const [lead, tail] = takeDate(line).rest.split(version);
    const isEntry = /^([-*+] |\s)/.test(line)
      ? /^[-*+\s]*$/.test(lead) && /^\W*\0\W*$/.test(tail)
      : lead.includes("\0") || lead.trim().split(" ").length <= 3;
    return isEntry ? [version] : [];
  });
  return { rows: plain, isSure: false };
}
