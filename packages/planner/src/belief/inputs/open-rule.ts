import { type CountHistory, type FaultHistory, streamOf } from "@shipwhen/data";
import { AssumptionError } from "../../assumptions/assumption-error";

/** A fault that is open, with its address where the tracker's is known. */
export interface OpenTicket {
  id: string;
  severity: string;
  url: string | null;
}

/** One of a team's limits on open faults, and how it stands. */
export interface OpenLimit {
  /** It counts this severity and any worse. Null counts them all. */
  severity: string | null;
  limit: number;
  open: number;
}

type Tickets = Partial<Pick<CountHistory, "backlog" | "tally" | "severities">>;

/** Every severity that the tracker has shown, most severe first. */
export function severitiesIn({ tally, backlog, severities = [] }: Tickets): string[] {
  const lists = [
    tally?.groups.map(({ severity }) => severity) ?? [],
    ...[backlog?.open ?? [], severities].map((rows) => rows.map(({ name }) => name)),
  ].map((names) => [...new Set(names)].filter((name) => !["", "unset", "all"].includes(name)));
  return lists.reduce((longest, names) => (names.length > longest.length ? names : longest));
}

/** Reads "blocker=0, critical=3", or a bare number, against the faults that are open. */
export function openRuleOf(
  field: string,
  rule: number | string | undefined,
  history: Tickets = {},
): OpenLimit[] {
  if (rule === undefined) return [];
  const { backlog } = history;
  if (!backlog)
    throw new AssumptionError(
      field,
      "The history does not say which faults are open.",
      "Give a tracker export with each ticket's state or resolution date.",
    );
  // In a stream, a version that was asked for has its own open faults, by milestone.
  const own = history.tally && streamOf(history as FaultHistory)?.current;
  const rows = (own && history.tally?.chosen.includes(own.version) && own.open) || backlog.open;
  const names = severitiesIn(history);
  const refuse = (problem: string): never => {
    throw new AssumptionError(
      field,
      problem,
      names.length > 0
        ? `Write it like "${names[0]}=0", or give a whole number for all faults. The severities are: ${names.join(", ")}.`
        : "The tickets have no severity, so give a whole number for all faults.",
    );
  };
  return String(rule)
    .split(/[;,]/)
    .map((part) => {
      const [, name, count] = /^(?:(.*\S) *[=:] *)?(\d{1,9})$/.exec(part.trim()) ?? [];
      if (!count) refuse(`"${part.trim().slice(0, 40)}" is not a limit on open faults.`);
      const rank = names.findIndex((each) => each.toLowerCase() === name?.toLowerCase());
      if (name && rank < 0) refuse(`No fault has the severity "${name.slice(0, 40)}".`);
      const counted = rows.filter((row) => !name || names.slice(0, rank + 1).includes(row.name));
      const open = counted.reduce((sum, { faults }) => sum + faults, 0);
      return { severity: names[rank] ?? null, limit: Number(count), open };
    });
}
