import { dayOfIso } from "../basics/calendar";
import type { FaultHistory } from "../basics/types";
import { assignVersions } from "../releases/assign-versions";
import { CLOSED, type Fault, faultsOf, OPEN, REJECTED, severityNamer } from "./faults";

const RECENT_DAYS = 14;

/** A release as the tracker showed it on one day. */
export interface Standing {
  version: string;
  /** Its release date (YYYY-MM-DD). */
  date: string;
  found: number;
  foundInTwoWeeks: number;
  /**
   * Most severe first, with the same rows for every release, or one named "all" where there are no
   * severities. Null where the export does not say when its faults were closed.
   */
  open: { name: string; faults: number }[] | null;
}

/**
 * The earlier releases, oldest first, and then the one in question, each as it stood `days` after
 * its own date (negative is before). One that has not come so far is left out. Empty unless the
 * history is of tickets, and its version has a date.
 * @example
 * standingsAt(history, -14).map(({ version, found }) => `${version}: ${found}`);
 */
export function standingsAt(history: FaultHistory, days: number): Standing[] {
  if (!("time" in history) || !history.tally || !history.releases?.current) return [];
  const { tally, backlog } = history;
  const { current, others } = history.releases;
  const end = dayOfIso(tally.end);
  const { lines } = assignVersions(tally);
  const severities = [...new Set(tally.groups.map(({ severity }) => severity))];
  const nameOf = severityNamer(tally);
  return [...others.filter(({ date }) => date <= current.date), current]
    .filter(({ date }) => dayOfIso(date) + days <= end)
    .map(({ version, date }) => {
      const day = dayOfIso(date) + days;
      // A report that was rejected later still counted then, as the newest ones do today.
      const isOpen = ({ found, wait, outcome }: Fault): boolean =>
        outcome === OPEN || found + wait > day;
      const faults = (lines.find(({ name }) => name === version)?.groups ?? []).flatMap((at) =>
        faultsOf(tally.groups[at])
          .filter((fault) => fault.found <= day && (fault.outcome !== REJECTED || isOpen(fault)))
          .map((fault) => ({ ...fault, severity: tally.groups[at].severity })),
      );
      const isKnown = backlog && (day === end || faults.every(({ outcome }) => outcome !== CLOSED));
      const open = severities.map((severity) => ({
        name: nameOf(severity),
        faults: faults.filter((fault) => fault.severity === severity && isOpen(fault)).length,
      }));
      return {
        version,
        date,
        found: faults.length,
        foundInTwoWeeks: faults.filter(({ found }) => found > day - RECENT_DAYS).length,
        open: isKnown ? open : null,
      };
    });
}
