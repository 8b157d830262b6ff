import type { Context } from "../basics/account";
import { dayOfIso } from "../basics/calendar";
import { quote, quoteAll } from "../basics/input-error";
import type { Tally } from "../basics/types";
import { formatDate } from "../basics/wording";
import type { Assignment, Line } from "../releases/assign-versions";

/** A release with a report this soon after the cut was already being tested before it. */
const SOON = 14;
/** Where no release came in between, only so long a silence shows that its testing began after the cut. */
const LONG = 91;

/**
 * Whether the tickets hold all of a release's faults, where the earliest were not fetched. One that
 * lacks some would look better than it was.
 */
export function isCovered(line: Line, lines: readonly Line[], tally: Tally): boolean {
  if (!tally.fetchedSince) return true;
  const cut = dayOfIso(tally.fetchedSince);
  const released = line.day ?? Infinity;
  const first = line.groups.reduce(
    (day, at) => Math.min(day, tally.groups[at].gaps[0] ?? day),
    Infinity,
  );
  const hasForerunner = lines.some(({ day }) => day !== null && day >= cut && day < released);
  return Math.min(first, released) - cut >= (hasForerunner ? SOON : LONG);
}

/** Says where the tickets were cut, and what is missing for it. */
export function warnOfCut(
  tally: Tally,
  { lines, current }: Assignment,
  { account }: Context,
): void {
  const { fetchedSince } = tally;
  if (!fetchedSince) return;
  const partial = lines.filter((line) => line.groups.length > 0 && !isCovered(line, lines, tally));
  const earlier = partial.filter((line) => line !== current && line.day !== null);
  const sentences = [
    `Only the tickets created from ${formatDate(fetchedSince)} on were fetched, so older bugs are missing, even if they are still open.`,
    earlier.length > 0 &&
      `Nothing is learnt from ${quoteAll(earlier.map(({ name }) => name))}, whose testing may have begun before then.`,
    current && partial.includes(current) && `The count for ${quote(current.name)} may be too low.`,
    "Pull again from an earlier day to have them.",
  ];
  account.warn("fetched-since", sentences.filter(Boolean).join(" "), [], { fetchedSince });
}
