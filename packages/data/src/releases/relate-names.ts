import { memoized } from "../basics/lists";
import type { ReleaseDate } from "../basics/types";
import { plainLetters } from "../basics/wording";
import {
  compareVersions,
  depthOf,
  isPreview,
  keyOf,
  parseVersion,
  type VersionName,
  withoutBuild,
} from "./version-name";

/** How a version or milestone stands to a release. `own` takes in its previews, and `next` is whichever release is coming. */
export type Relation = "own" | "patch" | "next" | "later" | "other";

const PUT_OFF =
  /futur|backlog|\blater\b|some ?day|icebox|defer|postpon|wish ?list|long.?term|parking|parked|on.?deck|unplanned|unscheduled|eventually|\b(post|after|beyond)\b|zukunft|spater|plus tard|ulterieur|mas adelante|toekomst|przyszl|будущ|бэклог|отложен|将来|未来|今後|バックログ|以后|待办|향후|백로그/;
const NEXT = /\bv?next\b|upcoming|nachste|prochain|proxim|prossim|следующ|次期|下一/;
const PATCH_SUFFIX = /^(x$|sp|sr|hf|hotfix|patch|update|maint|[pu]\d)/;
const ITERATION = /sprint|iteration|cycle|week|спринт|スプリント|迭代/;

const isYear = ({ numbers }: VersionName): boolean => numbers[0] >= 1990;
const agree = (a: VersionName, b: VersionName, depth: number): boolean =>
  Array.from({ length: depth }).every((_, at) => (a.numbers[at] ?? 0) === (b.numbers[at] ?? 0));

/** A release as one field of the tickets writes it: "2.1" is "App 2.1" where all their versions start so. */
export function asWrittenIn(release: VersionName, names: readonly string[]): VersionName {
  const numbered = names.map(parseVersion).filter(({ numbers }) => numbers.length > 0);
  if (release.numbers.length === 0 || numbered.some(({ prefix }) => prefix === release.prefix))
    return release;
  // Sprints have numbers of their own, which say nothing of a version's.
  const alike = numbered.filter(
    (name) =>
      !ITERATION.test(name.prefix + release.prefix) ||
      (release.prefix === "" && name.numbers.join() === release.numbers.join()),
  );
  const [prefix, another] = new Set(alike.map((name) => name.prefix));
  const isSame = prefix !== undefined && another === undefined && !(prefix && release.prefix);
  return isSame ? { ...release, prefix } : release;
}

/** Whether a bug that was found in `name` was found in the release, by the rule that counts a release's bugs. */
export function isWithin(name: VersionName, release: VersionName): boolean {
  return keyOf(name, depthOf(release)) === keyOf(release, depthOf(release));
}

/** Names that numbers can't order, such as sprints and code names, go by their dates. */
export function relationsTo(
  release: VersionName,
  date: string | null,
  dates: readonly ReleaseDate[],
): (name: string) => Relation {
  const dateOf = new Map(dates.map((row) => [keyOf(parseVersion(row.version)), row.date]));
  const isBuild = withoutBuild(release.text) !== release.text;
  return memoized((text: string): Relation => {
    const name = parseVersion(text);
    if (keyOf(name) === keyOf(release)) return "own";
    const words = plainLetters(text.slice(text.indexOf("\\") + 1).toLowerCase());
    if (PUT_OFF.test(words)) return "later";
    if (NEXT.test(words)) return "next";
    const isComparable =
      name.prefix === release.prefix &&
      name.numbers.length * release.numbers.length > 0 &&
      isYear(name) === isYear(release);
    if (isComparable) return byNumber(isBuild ? name : parseVersion(withoutBuild(text)), release);
    return date !== null && (dateOf.get(keyOf(name)) ?? "") > date ? "later" : "other";
  });
}

function byNumber(name: VersionName, release: VersionName): Relation {
  const { numbers, suffix } = release;
  if (suffix === "x" && agree(name, release, numbers.length)) return "own";
  if (!isPreview(release) && !PATCH_SUFFIX.test(suffix)) {
    // The patches of 2.1.0 are those of 2.1.
    const series = Math.max(Math.min(numbers.length, 2), numbers.findLastIndex(Boolean) + 1);
    const isWider = name.suffix === "x" && name.numbers.length < series;
    if (isWider && agree(name, release, name.numbers.length)) return "later";
    if (agree(name, release, series)) {
      if (name.suffix === "+") return "later";
      const isPatch = name.numbers.slice(series).some(Boolean) || PATCH_SUFFIX.test(name.suffix);
      return isPatch ? "patch" : "own";
    }
  }
  return compareVersions(name, release) > 0 ? "later" : "other";
}

/** The names that a user may have meant by a release, nearest first. */
export function nearestNames(release: VersionName, names: readonly string[]): string[] {
  const letters = (name: VersionName): string => name.text.toLowerCase();
  const pairsOf = (text: string): string[] => [...text].map((_, at) => text.slice(at, at + 2));
  const own = new Set(pairsOf(letters(release)));
  function distanceOf(name: VersionName): number[] {
    const pairs = new Set(pairsOf(letters(name)));
    const unlike = -[...pairs].filter((pair) => own.has(pair)).length / (pairs.size + own.size);
    if (release.numbers.length === 0) return [unlike];
    if (name.numbers.length === 0) return [1, unlike];
    const steps = [0, 1, 2].map((at) => (name.numbers[at] ?? 0) - (release.numbers[at] ?? 0));
    return [0, Math.abs(1e6 * steps[0] + 1e3 * steps[1] + steps[2]), unlike];
  }
  return names
    .map((text) => ({ text, distance: distanceOf(parseVersion(text)) }))
    .sort(
      (a, b) =>
        a.distance.map((each, at) => each - b.distance[at]).find(Boolean) ??
        compareVersions(parseVersion(a.text), parseVersion(b.text)),
    )
    .map(({ text }) => text);
}
