import {
  type CountHistory,
  type FaultHistory,
  type PlacedFaults,
  placedFaultsOf,
} from "@shipwhen/data";
import type { FaultKind, FaultSpans } from "@shipwhen/fitting";

export type Tickets = Partial<Pick<CountHistory, "backlog" | "tally" | "severities">>;

/** Today's open faults: those in the release's way, those put off to a later one, and the rest. */
export interface OpenCounts {
  open: number;
  deferred: number;
  elsewhere: number;
}

/** The faults that stand in a release's way, by severity. */
export interface BugList
  extends Pick<PlacedFaults, "version" | "basis" | "lacksFixVersions" | "nearestVersions"> {
  /** Most severe first. */
  rows: (OpenCounts & { name: string })[];
  /** The same rows with each fault's days. Null where the tickets don't say when they were closed. */
  kinds: FaultKind[] | null;
}

/** Every history that is planned on a day to come shares today's tickets, so they are the key. */
const lists = new WeakMap<object, BugList>();

/** Null where the tickets have no state. */
export function bugListOf(history: Tickets): BugList | null {
  const { backlog } = history;
  if (!backlog) return null;
  const list = lists.get(backlog) ?? listFrom(history, backlog.open);
  lists.set(backlog, list);
  return list;
}

function listFrom(history: Tickets, open: { name: string; faults: number }[]): BugList {
  const faults = placedFaultsOf(history as FaultHistory);
  if (faults) return toBugList(faults);
  // The oldest saved histories hold only their totals.
  return {
    version: null,
    basis: "found",
    lacksFixVersions: true,
    nearestVersions: null,
    rows: open.map(({ name, faults }) => ({ name, open: faults, deferred: 0, elsewhere: 0 })),
    kinds: null,
  };
}

export function toBugList(faults: PlacedFaults): BugList {
  const { severities, groups, hasClosingDates, ...about } = faults;
  const placed = severities.map((name) =>
    (["in-the-way", "deferred", "elsewhere"] as const).map(
      (place): FaultSpans =>
        groups.find((group) => group.severity === name && group.place === place) ?? NO_FAULTS,
    ),
  );
  return {
    ...about,
    rows: placed.map((spans, at) => {
      const [open, deferred, elsewhere] = spans.map((some) => openOn(some, 0));
      return { name: severities[at], open, deferred, elsewhere };
    }),
    kinds: hasClosingDates ? placed.map(([listed, ...others]) => ({ listed, others })) : null,
  };
}

const NO_FAULTS: FaultSpans = { reported: [], closed: [] };

/** How many were open at the end of a day. */
export function openOn({ reported, closed }: FaultSpans, day: number): number {
  let open = 0;
  for (let at = 0; at < reported.length; at++) if (reported[at] <= day && closed[at] > day) open++;
  return open;
}

/** How many of the first rows it takes to cover these severities. */
export function rowsCovering({ rows }: BugList, severities: readonly string[]): number {
  return rows.findLastIndex(({ name }) => severities.includes(name)) + 1;
}

/** The first `count` rows, added up. */
export function totalOf({ rows }: BugList, count = rows.length): OpenCounts {
  const sum = (name: keyof OpenCounts): number =>
    rows.slice(0, count).reduce((total, row) => total + row[name], 0);
  return { open: sum("open"), deferred: sum("deferred"), elsewhere: sum("elsewhere") };
}
