import { counted, formatNumber } from "../../assumptions/format";
import type { OpenLimit } from "../../belief/inputs/open-rule";
import { listOf } from "./sentences";

/** "10 1 bugs" would be read as one number. */
const isNumbered = (severity: string): boolean => /^\P{L}*\d/u.test(severity);

/** "Blocker", or "severity 1". */
export const severityName = (severity: string): string =>
  isNumbered(severity) ? `severity ${severity}` : severity;

/** "2 Blocker", or "10 of severity 1". */
export function ofSeverity(count: number, severity: string): string {
  return `${formatNumber(count)} ${isNumbered(severity) ? "of " : ""}${severityName(severity)}`;
}

/** "2 Blocker bugs", "no bug of severity 1", or with no severity "2 bugs". `orWorse` is for one that is not the top. */
export function bugsOf(count: number, severity: string | null, orWorse = false): string {
  const some = (noun: string): string => (count === 0 ? `no ${noun}` : counted(count, noun));
  if (severity === null) return some("bug");
  const worse = orWorse ? " or worse" : "";
  return isNumbered(severity)
    ? `${some("bug")} of severity ${severity}${worse}`
    : some(`${severity}${worse} bug`);
}

/** "Blocker bug", to follow "a new". */
export function bugNoun(severity: string | null, orWorse: boolean): string {
  return bugsOf(1, severity, orWorse).slice("1 ".length);
}

/** "1 Blocker and 8 Critical", less the kinds that have none. */
export function listKinds(kinds: readonly { name: string; faults: number }[]): string {
  const some = kinds.filter(({ faults }) => faults > 0);
  return listOf(some.map(({ name, faults }) => ofSeverity(faults, name)));
}

/** "no Blocker bug", or "at most 3 Critical or worse bugs". `top` is the tracker's worst severity. */
export function describeAllowed({ severity, limit }: OpenLimit, top?: string): string {
  return `${limit > 0 ? "at most " : ""}${bugsOf(limit, severity, severity !== top)}`;
}
