import { AssumptionError } from "../../assumptions/assumption-error";
import { bugListOf, rowsCovering, type Tickets, totalOf } from "./bug-list";

/** One of a team's limits on open faults, and how it stands. */
export interface OpenLimit {
  /** It counts this severity and any worse. Null counts them all. */
  severity: string | null;
  limit: number;
  open: number;
}

/** Every severity that the tracker has shown, most severe first. */
export function severitiesIn({ tally, backlog, severities = [] }: Tickets): string[] {
  const lists = [
    tally?.groups.map(({ severity }) => severity) ?? [],
    ...[backlog?.open ?? [], severities].map((rows) => rows.map(({ name }) => name)),
  ].map((names) => [...new Set(names)].filter((name) => !["", "unset", "all"].includes(name)));
  return lists.reduce((longest, names) => (names.length > longest.length ? names : longest));
}

/** Reads "blocker=0, critical=3", or a bare number, against the faults that are in the way. */
export function openRuleOf(
  field: string,
  rule: number | string | undefined,
  history: Tickets = {},
): OpenLimit[] {
  if (rule === undefined) return [];
  const list = bugListOf(history);
  if (!list)
    throw new AssumptionError(
      field,
      "The history does not say which faults are open.",
      "Give a tracker export with each ticket's state or resolution date.",
    );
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
      const { open } = totalOf(
        list,
        name ? rowsCovering(list, names.slice(0, rank + 1)) : undefined,
      );
      return { severity: names[rank] ?? null, limit: Number(count), open };
    });
}
