import { memoized } from "../basics/lists";

/** A version's name, taken apart. "App v3.2.0-rc1" has the prefix "app", the numbers 3, 2, 0 and the suffix "rc1". */
export interface VersionName {
  text: string;
  /** The whole name, where it has no number. */
  prefix: string;
  numbers: number[];
  /** Where each number ends in `text`. */
  ends: number[];
  suffix: string;
}

/** Words that say only that a version follows. */
const FILLER =
  /\b(v|ver|version|versao|release|rel|r|milestone|tags?|refs)\b|版本|バージョン|версия|релиз/g;
const PREVIEW = /^(rc|cr|alpha|beta|pre|preview|dev|snapshot|nightly|canary|ea|[abm](?![a-z]))/;
/** Semantic versioning lets a preview be a bare number. Packagers number their revisions so too, but from 1. */
const NUMBERED_BUILD = /(?<![\d.])(\d+\.\d+\.\d+)-(\d+)(?:\.\d+)*$/;
/** What comes before the version in "s3-client@1.0.0" or "log4j-2.1": a name with a digit in one of its words. */
const PACKAGE =
  /^.+@(?=v?\d)|^[^\d]*(?:(?<=\p{L})(?<!\b[vr])\d+|\d+(?=\p{L}))(?:\p{L}[\p{L}\d]*)?(?:[-_/ ]\p{L}[\p{L}\d]*)*?[-_/](?=v?\d+\.\d)/iu;
const NUMBERS = /\d+(?:[._-]\d+)*/;
/** In "2026 Q1" and "2026.R2", the second number tells releases apart. */
const SECOND_NUMBER = /^[\s._\\/-]*(?:[qrh]|sprint|iteration|release|wave|drop)[\s._-]*(\d+)/i;

const squeeze = (text: string): string => text.replace(/[^\p{L}\p{N}+#]+/gu, "");

/** A spreadsheet with decimal commas writes version 3.2 as "3,2". */
export function withPoint(text: string): string {
  return text.replace(/^(\d+),(\d+)$/, "$1.$2");
}

/** The digits and separators in a tag or an entity are no part of a version, so such a name stays whole. */
export function hasMarkup(text: string): boolean {
  return /<\/?[a-z!][^<>]*>|&#?\w+;/i.test(text);
}

/** One reading asks about the same names many times over. */
export const parseVersion = memoized(takeApart);

function takeApart(name: string): VersionName {
  const text = name.normalize("NFKC").trim();
  // An Azure DevOps iteration starts with its project's name.
  const start = text.indexOf("\\") + 1;
  const from = start + (PACKAGE.exec(text.slice(start, start + 100))?.[0].length ?? 0);
  const isFirstPreview = NUMBERED_BUILD.exec(text)?.[2] === "0";
  const numbered = isFirstPreview ? withoutBuild(text) : text;
  const found = !hasMarkup(text) && NUMBERS.exec(" ".repeat(from) + numbered.slice(from));
  if (!found)
    return { text, prefix: text.slice(start).toLowerCase(), numbers: [], ends: [], suffix: "" };
  const parts = [...found[0].matchAll(/\d+/g)];
  const numbers = parts.map(([digits]) => Number(digits));
  const ends = parts.map((part) => found.index + part.index + part[0].length);
  const second = numbers.length === 1 ? SECOND_NUMBER.exec(text.slice(ends[0])) : null;
  if (second) {
    numbers.push(Number(second[1]));
    ends.push(ends[0] + second[0].length);
  }
  const words = (part: string): string =>
    part
      .toLowerCase()
      .normalize("NFD")
      .replace(/[\u0300-\u0303]/g, "")
      .normalize()
      .replaceAll("_", " ");
  return {
    text,
    prefix: squeeze(words(text.slice(start, found.index)).replace(FILLER, "")),
    numbers,
    ends,
    suffix:
      (isFirstPreview ? "pre" : "") +
      squeeze(words(text.slice(ends.at(-1))).replace(/\b(final|ga|release)\b/g, "")),
  };
}

/** "2.0.0" for "2.0.0-1", which is its preview or its package, and never its patch. */
export function withoutBuild(text: string): string {
  return text.replace(NUMBERED_BUILD, "$1");
}

/** A list without such names as "2.0.0-1", where it shows them to be previews: it has "2.0.0" or "2.0.0-0" too. */
export function withoutNumberedPreviews<Entry extends { version: string }>(
  entries: readonly Entry[],
): Entry[] {
  const names = new Set(entries.map(({ version }) => version));
  return entries.filter(({ version }) => {
    const base = withoutBuild(version);
    const isShown = names.has(base) || names.has(`${base}-0`);
    return base === version || !isShown || isPreview(parseVersion(version));
  });
}

/** Whether it names a build that comes before the release, such as a release candidate. */
export function isPreview({ suffix }: VersionName): boolean {
  return PREVIEW.test(suffix);
}

/** How many numbers a name fixes. One with a suffix, such as "3.2-rc1", stands for itself alone. */
export function depthOf({ numbers, suffix }: VersionName): number {
  return suffix === "" || suffix === "x" ? numbers.length : Number.POSITIVE_INFINITY;
}

/** Equal for the names that agree in their first `depth` numbers, or else in full. A missing number is 0. */
export function keyOf({ prefix, numbers, suffix }: VersionName, depth = Infinity): string {
  const kept = numbers.slice(0, depth);
  const isOpenEnded = suffix === "x" && numbers.length < depth;
  if (!isOpenEnded) while (kept.length > 1 && kept.at(-1) === 0) kept.pop();
  return `${prefix} ${kept.join(".")} ${isOpenEnded || !Number.isFinite(depth) ? suffix : ""}`;
}

/** Lower numbers first, a preview before its release, and names with no number last. */
export function compareVersions(a: VersionName, b: VersionName): number {
  const unnumbered = Number(a.numbers.length === 0) - Number(b.numbers.length === 0);
  if (unnumbered !== 0) return unnumbered;
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = (a.numbers[at] ?? 0) - (b.numbers[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return Number(isPreview(b)) - Number(isPreview(a)) || compareText(a.text, b.text);
}

/** By code point, so that the machine's locale changes nothing. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
