import { type FaultHistory, type ListedTicket, type Standing, standingsAt } from "@shipwhen/data";
import { dateOf } from "../../assumptions/time-axis";
import type { Belief } from "../../belief/belief";
import { bugListOf } from "../../belief/inputs/bug-list";
import { cached } from "../../belief/inputs/history-cache";
import type { OpenLimit } from "../../belief/inputs/open-rule";
import { dayOf } from "../../belief/inputs/releases";
import { topSeverities } from "../meeting/in-the-way";

/** The severe faults in the release's way today. `InTheWay` has more, and their forecast. */
export interface OpenFaults {
  /** The top severities that have any open, most severe first. */
  severe: { name: string; faults: number }[];
  /** The tickets behind those, where they are known. */
  tickets: ListedTicket[];
  /** The team's own limits that are not met. */
  broken: OpenLimit[];
}

/** This release beside the earlier ones, each as far from its own date. It needs no costs and no model. */
export interface Standings {
  /** From each release's date, and from this one's first planned date where it has slipped. Negative is before. */
  days: number;
  /** The severities that `severeOpen` counts. Empty where it counts every fault. */
  severities: string[];
  /** Oldest first. The one in question is last. `severeOpen` is null where the export can't say. */
  releases: (Omit<Standing, "open"> & { severeOpen: number | null })[];
}

const MOST_RELEASES = 9;
const MOST_TICKETS = 100;

export function openFaultsOf(belief: Belief): OpenFaults | null {
  const list = belief.data && bugListOf(belief.data.history);
  if (!list) return null;
  const top = topSeverities(belief);
  return {
    severe: list.rows
      .filter(({ name, open }) => open > 0 && top.includes(name))
      .map(({ name, open }) => ({ name, faults: open })),
    tickets: belief.openTickets
      .filter(({ severity }) => top.includes(severity))
      .slice(0, MOST_TICKETS),
    broken: belief.openRule.filter(({ open, limit }) => open > limit),
  };
}

export function standingsOf(belief: Belief): Standings | null {
  const { data, axis, release } = belief;
  const [current, today] = [data?.history.releases?.current, dateOf(axis, axis.now)];
  if (!data || !current || !today) return null;
  const own = dayOf(today) - dayOf(current.date);
  // A slip for testing leaves the work as far along as it was, so the first date is the one to count from.
  const first = release && !release.isPast && dateOf(axis, release.finished);
  const days = first ? Math.min(dayOf(today) - dayOf(first), 0) : own;
  const all = cached(data.history, `standings ${days}`, () => {
    const at = (distance: number): Standing[] =>
      standingsAt(data.history as FaultHistory, distance);
    if (days === own) return at(own);
    return [...at(days).filter(({ version }) => version !== current.version), ...at(own).slice(-1)];
  });
  if (all.length < 2) return null;
  const severities = topSeverities(belief);
  const releases = all.slice(-MOST_RELEASES).map(({ open, ...standing }) => ({
    ...standing,
    severeOpen:
      open
        ?.filter(({ name }) => severities.length === 0 || severities.includes(name))
        .reduce((sum, { faults }) => sum + faults, 0) ?? null,
  }));
  return { days, severities, releases };
}
