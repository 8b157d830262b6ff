import { createRandom, type Random } from "@shipwhen/numerics";
import { inventSubject, pick } from "./simulate-titles";

const DAY = 86_400_000;

export interface PlannedRelease {
  version: string;
  /** YYYY-MM-DD. */
  date: string;
  /** How many faults it is expected to show in all. */
  faults: number;
}

/** Each with its share of the faults, and the median days to fix one. */
const PRIORITIES = [
  { name: "Blocker", share: 0.04, wait: 2 },
  { name: "Critical", share: 0.09, wait: 4 },
  { name: "Major", share: 0.6, wait: 8 },
  { name: "Minor", share: 0.22, wait: 16 },
  { name: "Trivial", share: 0.05, wait: 20 },
];

const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);
const dayOf = (date: string): number => Date.parse(date) / DAY;

/**
 * The share of a release's faults that is reported on a day, counted from the release. As in real
 * products, reports rise while the code is written, peak near the release and fall off slowly, so
 * that about half come after it.
 */
function dailyShare(day: number, peak: number): number {
  const [rise, fall] = [65, 125];
  const height = 1 / (rise * Math.sqrt(Math.PI / 2) + fall);
  return (
    height *
    (day < peak ? Math.exp(-0.5 * ((day - peak) / rise) ** 2) : Math.exp((peak - day) / fall))
  );
}

/** The days on which one release's faults are reported, with busy and slack weeks and quiet weekends. */
function reportDays({ date, faults }: PlannedRelease, random: Random): number[] {
  const released = dayOf(date);
  const peak = -25 + 10 * random.normal();
  const days: number[] = [];
  let pace = 1;
  for (let day = released - 220; day < released + 600; day++) {
    const weekday = new Date(day * DAY).getUTCDay();
    if (weekday === 1) pace = Math.exp(0.25 * random.normal() - 0.03);
    const mean =
      faults * dailyShare(day - released, peak) * pace * (weekday % 6 === 0 ? 0.25 : 1.3);
    for (let count = random.poisson(mean); count > 0; count--) days.push(day);
  }
  return days;
}

interface Ticket {
  type: string;
  priority: string;
  verdict: string;
  day: number;
  /** Null while it is open. */
  resolved: number | null;
  affects: string[];
  /** Set where the team has decided on these. */
  aim?: string;
  component?: string;
}

const isSevere = ({ priority }: Ticket): boolean => /Blocker|Critical/.test(priority);

/** A fix goes into the next release to ship. Of the open bugs, about half are planned. */
function aimOf(ticket: Ticket, releases: readonly PlannedRelease[], random: Random): string {
  const { verdict, resolved, affects } = ticket;
  const coming = releases[releases.length - 1].version;
  if (resolved === null)
    return pick(["", "", "Future", ...Array(affects[0] === coming ? 4 : 1).fill(coming)], random);
  if (verdict !== "Fixed") return "";
  return releases.find(({ date }) => dayOf(date) >= resolved)?.version ?? "";
}

/**
 * A triage meeting for the last release. Severe bugs are fixed so fast that chance leaves few open,
 * so it raises some of the newest major ones, and puts them in the way, off, or elsewhere.
 */
function triage(tickets: readonly Ticket[], coming: string): void {
  const open = tickets.filter(({ type, resolved }) => type === "Bug" && resolved === null);
  const isOwn = ({ affects }: Ticket): boolean => affects[0] === coming;
  const held = { aim: coming, component: "Storage" };
  for (const ticket of open.filter(isSevere).filter(isOwn)) Object.assign(ticket, held);
  const following = coming.replace(/\d+$/, (minor) => String(Number(minor) + 1));
  const decisions = {
    own: [
      held,
      { aim: "", component: "Sync" },
      { aim: following },
      { aim: `${coming}.1` },
      { aim: following },
    ],
    older: [held, { aim: "" }, { aim: following }, { aim: "" }],
  };
  for (const ticket of open.filter(({ priority }) => priority === "Major").reverse()) {
    const decision = decisions[isOwn(ticket) ? "own" : "older"].shift();
    if (decision) Object.assign(ticket, decision, { priority: "Critical" });
  }
}

/** A project's tickets as Jira would export them on `end`, and its table of releases. Each is a list of CSV lines. */
export function simulateProject(
  releases: readonly PlannedRelease[],
  end: string,
  random: Random,
): { tickets: string[]; releases: string[] } {
  const last = dayOf(end);
  const reports = releases
    .flatMap((release, at) =>
      reportDays(release, random).map((day) => ({ day, release, next: releases[at + 1] })),
    )
    .filter(({ day }) => day <= last)
    .sort((a, b) => a.day - b.day);
  const tickets = reports.map(({ day, release, next }): Ticket => {
    let draw = random.uniform();
    const priority =
      PRIORITIES.find(({ share }) => {
        draw -= share;
        return draw < 0;
      }) ?? PRIORITIES[2];
    const resolved = day + Math.floor(priority.wait * Math.exp(1.3 * random.normal()));
    const isResolved = resolved <= last;
    const kind = random.uniform();
    const verdict =
      kind < 0.05
        ? "Duplicate"
        : kind < 0.07
          ? "Cannot Reproduce"
          : kind < 0.1
            ? "Won't Fix"
            : "Fixed";
    const patch = Math.min(Math.floor((day - dayOf(release.date)) / 45), 2);
    const isInNextToo = next && day > dayOf(next.date) - 90 && random.uniform() < 0.2;
    return {
      type: kind > 0.92 ? "Improvement" : "Bug",
      priority: priority.name,
      verdict: isResolved ? verdict : "",
      day,
      resolved: isResolved ? resolved : null,
      affects: [
        patch > 0 ? `${release.version}.${patch}` : release.version,
        isInNextToo ? next.version : "",
      ],
    };
  });
  triage(tickets, releases[releases.length - 1].version);
  // Words and aims have a stream of their own, so that they move no date or count.
  const wording = createRandom(2);
  const openTitles = new Set<string>();
  const rows = tickets.map((ticket, at) => {
    const { type, priority, verdict, day, resolved, affects } = ticket;
    const invent = () => inventSubject(isSevere(ticket), wording, ticket.component);
    let { title, component } = invent();
    // Two open bugs of one title would look like duplicates.
    for (let tries = 0; resolved === null && openTitles.has(title) && tries < 5; tries++)
      ({ title, component } = invent());
    if (resolved === null) openTitles.add(title);
    return [
      `APP-${at + 1}`,
      type,
      priority,
      resolved === null ? "Open" : "Closed",
      verdict,
      dateOf(day),
      resolved === null ? "" : dateOf(resolved),
      ...affects,
      ticket.aim ?? aimOf(ticket, releases, wording),
      component,
      title,
    ].join();
  });
  return {
    tickets: [
      "Issue key,Issue Type,Priority,Status,Resolution,Created,Resolved,Affects Version/s,Affects Version/s,Fix Version/s,Component/s,Summary",
      ...rows,
    ],
    releases: ["version,date", ...releases.map(({ version, date }) => `${version},${date}`)],
  };
}
