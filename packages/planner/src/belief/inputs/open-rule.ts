import { AssumptionError } from "../../assumptions/assumption-error";
import { bugListOf, rowsCovering, type Tickets, totalOf } from "./bug-list";
import { scaleOf, severitiesIn } from "./severity-scale";

/** One of a team's limits on open faults, and how it stands. */
export interface OpenLimit {
  /** It counts this severity and any worse. Null counts them all. */
  severity: string | null;
  limit: number;
  open: number;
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
      "The history does not say which bugs are open.",
      "Give a tracker export with each ticket's state or resolution date.",
    );
  const parts = String(rule)
    .split(/[;,]/)
    .map((part) => {
      const [, name = null, count] = /^(?:(.*\S) *[=:] *)?(\d{1,9})$/.exec(part.trim()) ?? [];
      return { part, name, count };
    });
  const [names, scale] = [
    severitiesIn(history),
    scaleOf(
      history,
      parts.map(({ name }) => name),
    ),
  ];
  const refuse = (problem: string): never => {
    throw new AssumptionError(
      field,
      problem,
      names.length > 0
        ? `Write it like "${names[0]}=0", or give a whole number for all bugs. The severities are: ${names.join(", ")}.`
        : "The tickets have no severity, so give a whole number for all bugs.",
    );
  };
  return parts.map(({ part, name, count }) => {
    if (!count) refuse(`"${part.trim().slice(0, 40)}" is not a limit on open bugs.`);
    const rank = scale.findIndex((each) => each.toLowerCase() === name?.toLowerCase());
    if (name && rank < 0) refuse(`No bug has the severity "${name.slice(0, 40)}".`);
    const { open } = totalOf(list, name ? rowsCovering(list, scale.slice(0, rank + 1)) : undefined);
    return { severity: scale[rank] ?? null, limit: Number(count), open };
  });
}
