import { isoDate, writtenDate } from "../basics/calendar";
import { quote } from "../basics/input-error";
import { memoized } from "../basics/lists";
import type { Tally, TallyGroup } from "../basics/types";
import { counted } from "../basics/wording";
import type { ReleaseList } from "../releases/read-release-table";
import { settleDates } from "../releases/settle-dates";
import { compareText, withoutNumberedPreviews } from "../releases/version-name";
import { CLOSED, FIXED, faultCode, OPEN, packFaults, REJECTED } from "../tally/faults";
import { isStream } from "../tally/is-stream";
import { severityRank } from "../trackers/meanings";
import { noteMissingRoles } from "./chosen-columns";
import { dayOfReport, isClosed, resolvedDay, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

/** More distinct values than this are a ranking or free text, and no scale. */
const MOST_SEVERITIES = 20;

/** What is settled once for all of an export's faults, and a way to tally any of them. */
export interface Tallier {
  /** All the faults, with all the release dates, planned ones too. */
  whole: Tally;
  severityOf(ticket: Ticket): string;
  groupsOf(tickets: readonly Ticket[]): TallyGroup[];
  /** How a fault stands at the tally's end. */
  outcomeOf(ticket: Ticket): string;
  /** The `groupKey` of a fault's group. */
  keyOf(ticket: Ticket): string;
}

type VersionField = "affects" | "fixVersions";

/** `faults` were created by `end`. Those in `rejected` counted as faults until they were resolved. */
export function tallyTickets(
  faults: readonly Ticket[],
  rejected: ReadonlySet<Ticket>,
  { since, end }: { since: number | null; end: number },
  given: ReleaseList | null,
  context: TicketContext,
): Tallier {
  const { options, account, table, of } = context;
  const { pull } = table.sheet;
  const counting = rejected.size === 0 ? faults : faults.filter((ticket) => !rejected.has(ticket));
  const severityOf = chooseSeverity(counting, context);
  const hasAffected = counting.some(({ affects }) => affects.length > 0);
  const hasFixVersions = counting.some(({ fixVersions }) => fixVersions.length > 0);
  if (hasAffected && counting.some(({ affects }) => affects.length > 1))
    account.infer("version", "A bug that affects several versions belongs to the earliest.");
  warnOfLaterFixes(counting, end, context);
  noteMissingRoles(context);

  function outcomeOf(ticket: Ticket): string {
    if (rejected.has(ticket)) return REJECTED;
    const resolved = resolvedDay(ticket);
    if (resolved === null) return isClosed(ticket) ? CLOSED : OPEN;
    return resolved <= end ? FIXED : OPEN;
  }
  function codeOf(ticket: Ticket): number {
    const found = dayOfReport(ticket);
    const outcome = outcomeOf(ticket);
    if (outcome === OPEN || outcome === CLOSED) return faultCode(found, outcome);
    return faultCode(found, outcome, Math.min(resolvedDay(ticket) ?? end, end) - found);
  }
  const tallyBy = (field: VersionField, dates: Tally["dates"]): Tally => ({
    since: since === null ? null : isoDate(since),
    end: isoDate(end),
    period: options.period ?? "week",
    chosen: options.version ?? [],
    dates,
    hasFinders: Boolean(options.foundByUsers?.length) && options.userFaults !== "none",
    hasStates:
      of.verdict.length > 0 ||
      counting.some(({ state, resolved }) => state.isOpen !== null || resolved?.day === null),
    hasResolutionDates: of.resolved.length > 0,
    ...(field === "fixVersions" && { isByFixVersion: true }),
    keepsAims: true,
    ...(pull?.fetchedSince && { fetchedSince: pull.fetchedSince }),
    groups: grouped(faults, field, severityOf, codeOf),
  });

  let field: VersionField = hasFixVersions && !hasAffected ? "fixVersions" : "affects";
  let whole = tallyBy(field, pull?.releases ? withoutNumberedPreviews(pull.releases) : null);
  whole.dates = settleDates(whole, given, context);
  // A stream has too few affected versions to offer its releases by.
  if (hasAffected && hasFixVersions && isStream(whole)) {
    field = "fixVersions";
    whole = tallyBy(field, whole.dates);
  }
  return {
    whole,
    severityOf,
    groupsOf: (tickets) => grouped(tickets, field, severityOf, codeOf),
    outcomeOf,
    keyOf: (ticket) => groupKey(headOf(ticket, field, severityOf(ticket))),
  };
}

type Head = Omit<TallyGroup, "gaps" | "outcomes" | "waits">;

/** What a ticket's group shares. It holds no list twice. */
function headOf(ticket: Ticket, field: VersionField, severity: string): Head {
  const { affects, fixVersions, aimedAt, isByUser } = ticket;
  const isByFix = field === "fixVersions";
  return {
    versions: ticket[field],
    ...(isByFix && affects.length > 0 && { foundIn: affects }),
    ...(aimedAt.length > (isByFix ? fixVersions.length : 0) && { aimedAt }),
    severity,
    isByUser,
  };
}

export function groupKey({
  versions,
  foundIn = [],
  aimedAt = [],
  severity,
  isByUser,
}: Head): string {
  return `${severity}\0${versions.join("\0")}\0${isByUser}\0${foundIn.join("\0")}\x01${aimedAt.join("\0")}`;
}

function grouped(
  tickets: readonly Ticket[],
  field: VersionField,
  severityOf: (ticket: Ticket) => string,
  codeOf: (ticket: Ticket) => number,
): TallyGroup[] {
  type Group = Head & { faults: number[] };
  const groups = new Map<string, Group>();
  // Tickets share their lists of versions, so few need a key to be built.
  const met = new Map<string[], Map<string[], Group[]>>();
  const groupOf = (ticket: Ticket, severity: string): Group => {
    const { affects, aimedAt, isByUser } = ticket;
    const byAim = met.get(affects) ?? new Map<string[], Group[]>();
    const alike = byAim.get(aimedAt) ?? [];
    for (const group of alike)
      if (group.severity === severity && group.isByUser === isByUser) return group;
    const head = headOf(ticket, field, severity);
    const key = groupKey(head);
    const group = groups.get(key) ?? { ...head, faults: [] };
    groups.set(key, group);
    met.set(affects, byAim.set(aimedAt, [...alike, group]));
    return group;
  };
  tickets.forEach((ticket) => {
    groupOf(ticket, severityOf(ticket)).faults.push(codeOf(ticket));
  });
  const rankOf = memoized((severity: string) => (severity === "" ? 1000 : severityRank(severity)));
  return [...groups]
    .sort(
      ([keyA, a], [keyB, b]) => rankOf(a.severity) - rankOf(b.severity) || compareText(keyA, keyB),
    )
    .map(([, { faults, ...head }]) => ({ ...head, ...packFaults(faults) }));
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
    account.unused(
      "column",
      `${scales[0].name} holds no scale of 1 to ${MOST_SEVERITIES} severities, so bugs are not split by it.`,
    );
  if (!chosen) return () => "";
  if (account.available.roles) account.available.roles.severity = table.headers[chosen.columns[0]];
  account.infer("column", `Bugs are split by ${chosen.name}.`);
  // "High" and "high." are one severity.
  const plain = (name: string): string => name.toLowerCase().replace(/[\s.]+/g, "");
  const spellings = new Map(chosen.names.toReversed().map((name) => [plain(name), name]));
  const merged = new Map(chosen.names.map((name) => [name, spellings.get(plain(name))]));
  return (ticket) => merged.get(chosen.read(ticket)) ?? chosen.read(ticket);
}

function warnOfLaterFixes(faults: readonly Ticket[], end: number, context: TicketContext): void {
  const { account, options } = context;
  if (options.until) return;
  const fixOf = (ticket: Ticket): number => resolvedDay(ticket) ?? end;
  const later = faults.filter((ticket) => fixOf(ticket) > end).map(fixOf);
  if (later.length > 0)
    account.warn(
      "resolved-later",
      `Observation ends with the latest ticket, on ${writtenDate(end)}, so ${counted(later.length, "bug")} resolved since then still ${later.length === 1 ? "counts" : "count"} as open. Testing may have gone on meanwhile.`,
      [
        {
          aim: "count up to the last fix",
          option: "until",
          value: isoDate(later.reduce((a, b) => Math.max(a, b))),
        },
      ],
    );
}
