import type { ListedTicket, PlacedFaults } from "@shipwhen/data";
import { forecastOpenFaults, type OpenFaultsForecast } from "@shipwhen/fitting";
import { dateOf } from "../../assumptions/time-axis";
import type { Belief } from "../../belief/belief";
import {
  type BugList,
  bugListOf,
  type OpenCounts,
  rowsCovering,
  totalOf,
} from "../../belief/inputs/bug-list";
import { type Doubt, those } from "../../belief/inputs/doubt";
import { cached } from "../../belief/inputs/history-cache";
import type { OpenLimit } from "../../belief/inputs/open-rule";
import { type Range, rangeFrom } from "../../belief/inputs/range";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";
import { scaleOf, severitiesIn } from "../../belief/inputs/severity-scale";
import { firstDayWith } from "./first-day-with";

/** Some of the open faults today, and at the end of the promised day. */
export interface OpenForecast extends OpenCounts {
  /** Those of today's `open` that will be unresolved. Null with no date ahead, or no closing dates. */
  stillOpen: Range | null;
  /** The same, with those that come meanwhile. */
  onTheDay: Range | null;
}

/** The limits on open faults, and when they will be met if nothing more is deferred. */
export interface OpenRule {
  limits: OpenLimit[];
  /** Whether the team gave no rule, so that none of the top severity is allowed. */
  isAssumed: boolean;
  /** That every limit is met on the promised day. Null like `stillOpen`. */
  chance: number | null;
  /** The dates from which that is 50% and 85% likely. Null where it won't be at this pace, or can't be forecast. */
  by50: string | null;
  by85: string | null;
}

/** An open ticket. `age` is in days, and null where the history was saved without it. */
export interface TicketInTheWay extends ListedTicket {
  age: number | null;
}

/** The open faults that hold this release. */
export interface InTheWay
  extends Pick<PlacedFaults, "version" | "basis" | "lacksFixVersions" | "nearestVersions"> {
  all: OpenForecast;
  /** Those of the top severities, which `kinds` lists. Null where the tickets have no severity. */
  severe: (OpenForecast & { kinds: { name: string; faults: number }[] }) | null;
  /** Most severe first, then oldest first. Empty where the tickets have no ids. */
  tickets: TicketInTheWay[];
  /** A component that holds a large share of the severe ones, or with no severities of them all. */
  component: { name: string; faults: number } | null;
  /** Null where the team gave none, and the tickets have no severity. */
  rule: OpenRule | null;
  /** Whether the tickets say when they were closed, which a forecast needs. */
  hasClosingDates: boolean;
  /** The days to the promised date. Null where none is ahead. */
  daysLeft: number | null;
}

/** Where the release stands, for a history of any kind. */
export interface Timing {
  isReleased: boolean;
  due: { date: string | null } | null;
}

/** A component is named from this share of the list, and so many tickets. */
const LARGE = { share: 0.4, tickets: 3 };

/** The top two, unless that would be most of them, and down to any that the team has a rule for. */
export function topSeverities({ data, openRule }: Pick<Belief, "data" | "openRule">): string[] {
  const names = scaleOf(
    data?.history ?? {},
    openRule.map(({ severity }) => severity),
  );
  const ruled = openRule.map(({ severity }) => names.indexOf(severity ?? "") + 1);
  return names.slice(0, Math.max(names.length > 3 ? 2 : 1, ...ruled));
}

export function inTheWayOf(belief: Belief, { isReleased, due }: Timing): InTheWay | null {
  const list = belief.data && bugListOf(belief.data.history);
  if (!list) return null;
  const today = todayOf(belief);
  const left = !isReleased && due?.date ? dayOf(due.date) - today : -1;
  const daysLeft = left >= 0 ? left : null;
  const forecast = isReleased ? null : forecastOf(belief, list, daysLeft);
  function forecastFor(count: number): OpenForecast {
    const isAhead = forecast !== null && daysLeft !== null;
    return {
      ...totalOf(list as BugList, count),
      stillOpen: isAhead ? rangeFrom(forecast.stillOpen(daysLeft, count)) : null,
      onTheDay: isAhead ? rangeFrom(forecast.open(daysLeft, count)) : null,
    };
  }

  const { rows, kinds, ...about } = list;
  const top = topSeverities(belief);
  const severeRows = rowsCovering(list, top);
  const all = forecastFor(rows.length);
  const severe = top.length > 0 ? forecastFor(severeRows) : null;
  const tickets = belief.openTickets.map((ticket) => ({
    ...ticket,
    age: ticket.created ? today - dayOf(ticket.created) : null,
  }));
  const shown = tickets.filter(({ severity }) => !severe || top.includes(severity));
  return {
    ...about,
    all,
    severe: severe && {
      ...severe,
      kinds: top.map((name) => ({
        name,
        faults: rows.find((row) => row.name === name)?.open ?? 0,
      })),
    },
    tickets,
    component: shown.length === (severe ?? all).open ? largestComponent(shown) : null,
    rule: ruleOf(belief, list, forecast, daysLeft),
    hasClosingDates: kinds !== null,
    daysLeft,
  };
}

export function todayOf({ data, axis }: Belief): number {
  return dayOf(data?.history.tally?.end ?? dateOf(axis, axis.now) ?? "");
}

export function forecastOf(
  { data }: Belief,
  { kinds }: BugList,
  daysLeft: number | null,
): OpenFaultsForecast | null {
  if (!kinds || !data) return null;
  return cached(data.history, `open faults ${daysLeft}`, () =>
    forecastOpenFaults(kinds, daysLeft ?? undefined),
  );
}

/** The team's own limits, or else none of the top severity. */
export function limitsOf(belief: Belief, list: BugList): OpenLimit[] {
  if (belief.openRule.length > 0) return belief.openRule;
  return topSeverities(belief)
    .slice(0, 1)
    .map((severity) => ({
      severity,
      limit: 0,
      open: totalOf(list, rowsCovering(list, [severity])).open,
    }));
}

/** The limits as the forecast takes them. */
export function nestedLimits(
  belief: Belief,
  list: BugList,
  limits: readonly OpenLimit[],
): { kinds: number; most: number }[] {
  const top = topSeverities(belief);
  return limits.map(({ severity, limit }) => ({
    kinds:
      severity === null
        ? list.rows.length
        : rowsCovering(list, top.slice(0, top.indexOf(severity) + 1)),
    most: limit,
  }));
}

function ruleOf(
  belief: Belief,
  list: BugList,
  forecast: OpenFaultsForecast | null,
  daysLeft: number | null,
): OpenRule | null {
  const limits = limitsOf(belief, list);
  if (limits.length === 0) return null;
  const rule = { limits, isAssumed: belief.openRule.length === 0 };
  if (!forecast) return { ...rule, chance: null, by50: null, by85: null };
  const [nested, known] = [nestedLimits(belief, list, limits), new Map<number, number>()];
  function chanceOn(day: number): number {
    const chance = known.get(day) ?? forecast?.chanceWithin(day, nested) ?? 0;
    known.set(day, chance);
    return chance;
  }
  const [by50, by85] = [0.5, 0.85].map((level) => {
    const day = firstDayWith((each) => chanceOn(each) >= level, daysLeft ?? 0);
    return day === null ? null : dateOfDay(todayOf(belief) + day);
  });
  return { ...rule, chance: daysLeft === null ? null : chanceOn(daysLeft), by50, by85 };
}

function largestComponent(tickets: readonly ListedTicket[]): InTheWay["component"] {
  const counts = new Map<string, number>();
  for (const { component } of tickets)
    if (component) counts.set(component, (counts.get(component) ?? 0) + 1);
  const [name, faults] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? ["", 0];
  return faults >= Math.max(LARGE.tickets, LARGE.share * tickets.length) ? { name, faults } : null;
}

/** What a reader must know of the list before they trust a rule that it passes. */
export function listDoubts({ data, openRule }: Belief, rule = openRule): Doubt[] {
  const seen = severitiesIn(data?.history ?? {});
  const { version, nearestVersions, lacksFixVersions, kinds } =
    (data && bugListOf(data.history)) ?? {};
  const isAllOpen =
    data?.history.tally?.hasStates === false &&
    kinds?.every(({ listed, others = [] }) =>
      [listed, ...others].every(({ closed }) => closed.every((day) => day === Infinity)),
    );
  return those(
    isAllOpen && { code: "none-resolved" },
    nearestVersions && { code: "version-unmatched", version: version ?? "", nearestVersions },
    ...rule.map(
      ({ severity }): Doubt | false =>
        severity !== null &&
        !seen.includes(severity) && { code: "severity-unseen", severity, seen },
    ),
    lacksFixVersions && { code: "fix-versions-missing" },
  );
}
