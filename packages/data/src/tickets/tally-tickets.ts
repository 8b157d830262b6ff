import { isoDate } from "../basics/calendar";
import { quote } from "../basics/input-error";
import type { Tally, TallyGroup } from "../basics/types";
import { counted } from "../basics/wording";
import { compareText } from "../releases/version-name";
import { CLOSED, FIXED, faultCode, OPEN, packFaults, REJECTED } from "../tally/faults";
import { severityRank } from "../trackers/meanings";
import type { Ticket } from "./collect-tickets";
import { isClosed } from "./states";
import type { TicketContext } from "./ticket-context";

/** More distinct values than this are a ranking or free text, and no scale. */
const MOST_SEVERITIES = 20;

/** The day on which a ticket was resolved, unless it is open again or has no such date. */
export function resolvedDay(
  { created, resolved, state }: Ticket,
  { order }: TicketContext,
): number | null {
  const day = resolved?.[order] ?? null;
  return day === null || state.isOpen ? null : Math.max(day, created[order] ?? day);
}

/** What is settled once for all of an export's faults, and a way to tally any of them. */
export interface Tallier
  extends Pick<Tally, "hasStates" | "hasResolutionDates" | "isByFixVersion"> {
  /** The same by fix version, where the faults have both kinds. */
  byFixVersion: Tallier | null;
  severityOf(ticket: Ticket): string;
  groupsOf(tickets: readonly Ticket[]): TallyGroup[];
  /** Those of a tally's groups' tickets that have an id and are open at its end, group by group. */
  openIn(groups: readonly TallyGroup[]): { severity: string; tickets: Ticket[] }[];
}

/** `faults` were created by `end`. Those in `rejected` counted as faults until they were resolved. */
export function tallyTickets(
  faults: readonly Ticket[],
  rejected: ReadonlySet<Ticket>,
  end: number,
  context: TicketContext,
): Tallier {
  const { of, order } = context;
  const counting = rejected.size === 0 ? faults : faults.filter((ticket) => !rejected.has(ticket));
  const severityOf = chooseSeverity(counting, context);
  const hasAffected = counting.some(({ affects }) => affects.length > 0);
  const hasFixVersions = counting.some(({ fixVersions }) => fixVersions.length > 0);
  if (counting.some(({ affects }) => affects.length > 1))
    context.account.infer(
      "version",
      "A fault that affects several versions belongs to the earliest.",
    );
  const hasStates =
    of.verdict.length > 0 ||
    counting.some(
      ({ state, resolved }) => state.isOpen !== null || (resolved && resolved[order] === null),
    );
  warnOfLaterFixes(counting, end, context);
  function outcomeOf(ticket: Ticket): string {
    if (rejected.has(ticket)) return REJECTED;
    const resolved = resolvedDay(ticket, context);
    if (resolved === null) return isClosed(ticket) ? CLOSED : OPEN;
    return resolved <= end ? FIXED : OPEN;
  }
  function codeOf(ticket: Ticket): number {
    const found = ticket.created[order] ?? end;
    const outcome = outcomeOf(ticket);
    if (outcome === OPEN || outcome === CLOSED) return faultCode(found, outcome);
    return faultCode(found, outcome, Math.min(resolvedDay(ticket, context) ?? end, end) - found);
  }
  const by = (kind: "affects" | "fixVersions"): Tallier => ({
    hasStates,
    hasResolutionDates: of.resolved.length > 0,
    ...(kind === "fixVersions" && { isByFixVersion: true }),
    byFixVersion: kind === "affects" && hasFixVersions ? by("fixVersions") : null,
    severityOf,
    groupsOf: (tickets) => grouped(tickets, (ticket) => ticket[kind], severityOf, codeOf),
    openIn(groups) {
      const open = new Map(
        groups.map(({ versions, severity, isByUser }) => [
          keyOf(versions, severity, isByUser),
          { severity, tickets: [] as Ticket[] },
        ]),
      );
      for (const ticket of faults.filter((each) => each.id !== "" && outcomeOf(each) === OPEN))
        open.get(keyOf(ticket[kind], severityOf(ticket), ticket.isByUser))?.tickets.push(ticket);
      return [...open.values()];
    },
  });
  return by(hasFixVersions && !hasAffected ? "fixVersions" : "affects");
}

function keyOf(versions: readonly string[], severity: string, isByUser: boolean): string {
  return `${severity}\0${versions.join("\0")}\0${isByUser}`;
}

function grouped(
  tickets: readonly Ticket[],
  versionsOf: (ticket: Ticket) => string[],
  severityOf: (ticket: Ticket) => string,
  codeOf: (ticket: Ticket) => number,
): TallyGroup[] {
  type Group = Pick<TallyGroup, "versions" | "severity" | "isByUser"> & { faults: number[] };
  const groups = new Map<string, Group>();
  // Tickets share their lists of versions, so few need a key to be built.
  const recent = new Map<string[], Group[]>();
  const groupOf = (versions: string[], severity: string, isByUser: boolean): Group => {
    for (const group of recent.get(versions) ?? [])
      if (group.severity === severity && group.isByUser === isByUser) return group;
    const key = keyOf(versions, severity, isByUser);
    const group = groups.get(key) ?? { versions, severity, isByUser, faults: [] };
    groups.set(key, group);
    recent.set(versions, [...(recent.get(versions) ?? []), group]);
    return group;
  };
  for (const ticket of tickets)
    groupOf(versionsOf(ticket), severityOf(ticket), ticket.isByUser).faults.push(codeOf(ticket));
  const rankOf = ({ severity }: Group): number => (severity === "" ? 1000 : severityRank(severity));
  return [...groups]
    .map(([key, group]) => ({ key, group, rank: rankOf(group) }))
    .sort((a, b) => a.rank - b.rank || compareText(a.key, b.key))
    .map(({ group: { versions, severity, isByUser, faults } }) => ({
      versions,
      severity,
      isByUser,
      ...packFaults(faults),
    }));
}

/** Severity says more than priority, so it serves unless it is filled in far less often. */
function chooseSeverity(
  faults: readonly Ticket[],
  { account, table, of, chosen: named }: TicketContext,
): (ticket: Ticket) => string {
  const scales = (["severity", "priority"] as const).flatMap((kind) => [
    {
      columns: of[kind],
      name: quote(table.headers[of[kind][0]]),
      read: ({ levels }: Ticket) => levels[kind],
    },
    {
      columns: of.labels,
      name: `the labels of ${kind}`,
      read: ({ labels }: Ticket) => labels[kind],
    },
  ]);
  const filled = (named.has("severity") ? scales.slice(0, 1) : scales)
    .filter(({ columns }) => columns.length > 0)
    .map((scale) => {
      const names = new Set<string>();
      let size = 0;
      faults.forEach((ticket) => {
        const name = scale.read(ticket);
        if (name !== "" && names.add(name)) size++;
      });
      return { ...scale, size, names: [...names].sort(compareText) };
    })
    .filter(({ names }) => names.length > 0 && names.length <= MOST_SEVERITIES);
  const most = Math.max(...filled.map(({ size }) => size));
  const chosen = filled.find(({ size }) => 2 * size >= most);
  if (!chosen && named.has("severity") && of.severity.length > 0)
    account.warn("option-unused", {
      about: "column",
      finding: `${scales[0].name} holds no scale of 1 to ${MOST_SEVERITIES} severities, so faults are not split by it.`,
    });
  if (!chosen) return () => "";
  if (account.available.roles) account.available.roles.severity = table.headers[chosen.columns[0]];
  account.infer("column", `Faults are split by ${chosen.name}.`);
  // "High" and "high." are one severity.
  const plain = (name: string): string => name.toLowerCase().replace(/[\s.]+/g, "");
  const spellings = new Map(chosen.names.toReversed().map((name) => [plain(name), name]));
  const merged = new Map(chosen.names.map((name) => [name, spellings.get(plain(name))]));
  return (ticket) => merged.get(chosen.read(ticket)) ?? chosen.read(ticket);
}

function warnOfLaterFixes(faults: readonly Ticket[], end: number, context: TicketContext): void {
  const { account, options } = context;
  if (options.until) return;
  const later = faults
    .filter((ticket) => (resolvedDay(ticket, context) ?? end) > end)
    .map((ticket) => resolvedDay(ticket, context) ?? end);
  if (later.length > 0)
    account.warn(
      "resolved-later",
      `Observation ends with the latest ticket, on ${isoDate(end)}, so ${counted(later.length, "fault")} resolved since then still ${later.length === 1 ? "counts" : "count"} as open. Testing may have gone on meanwhile.`,
      [
        {
          aim: "count up to the last fix",
          option: "until",
          value: isoDate(later.reduce((a, b) => Math.max(a, b))),
        },
      ],
    );
}
