import { InputError, quote, quoteAll } from "../basics/input-error";
import { commonest, memoized } from "../basics/lists";
import { fold } from "../trackers/words";
import { withColumn } from "./chosen-columns";
import { labelsOf, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";
import type { Labels } from "./ticket-fields";

const NUMBERED = /^(\D*?)v?(\d.*)$/is;
const FOUND = /^(affect|found|reported|seen|observed|detected|occurs|introduced|regress)/;
const FIXED = /fix|target|port|milestone|planned|merge|cherry|prio|^[ps]$|sev/;
const DOTTED = /^\d+\.(\d|x)/;

/**
 * The version in each label that names one. Those such as "affects-3.2" say that it is where a fault
 * was found. Failing them, the commonest kind of numbered label serves, unless it speaks of a fix.
 */
function versionsIn(tickets: readonly Ticket[]): {
  versions: Map<string, string>;
  isFoundIn: boolean;
} {
  const names = [...new Set(tickets.map(({ labels }) => labels))].flatMap(({ names }) => names);
  const numbered = names.flatMap((name) => {
    const [, prefix, version] = NUMBERED.exec(name) ?? [];
    return version ? [{ name, kind: fold(prefix).replace(/^\p{L}(?=affect)/u, ""), version }] : [];
  });
  const found = numbered.filter(({ kind }) => FOUND.test(kind));
  const rest = numbered.filter(({ kind, version }) => DOTTED.test(version) && !FIXED.test(kind));
  const usual = commonest(rest.map(({ kind }) => kind));
  const kept = found.length > 0 ? found : rest.filter(({ kind }) => kind === usual);
  return {
    versions: new Map(kept.map(({ name, version }) => [name, version])),
    isFoundIn: found.length > 0,
  };
}

/** Gives each ticket the versions in its labels where the user says that they hold them, and else suggests it. */
export function readVersionLabels(tickets: readonly Ticket[], context: TicketContext): void {
  const { of, account, table, chosen } = context;
  const isAsked = of.affects.some((index) => of.labels.includes(index));
  if (!isAsked && (chosen.has("affects") || tickets.some(({ affects }) => affects.length > 0)))
    return;
  if (of.labels.length === 0) return;
  const { versions, isFoundIn } = versionsIn(tickets);
  const example = quote([...versions.keys()].sort().at(-1));
  if (!isAsked) {
    const value = withColumn(context, "version", table.headers[of.labels[0]]);
    if (isFoundIn)
      account.warn(
        "version-labels",
        `Labels such as ${example} seem to say which version a bug was found in, but are not read so.`,
        [{ aim: "take the versions from the labels", option: "column", value }],
      );
    return;
  }
  if (versions.size === 0)
    throw new InputError(
      table.name,
      `No label names a version, among ${quoteAll(labelsOf(tickets))}.`,
      ["Label bugs like affects-3.2.", { aim: "name another column", option: "column" }],
    );
  account.infer("column", `The version found in is taken from labels such as ${example}.`);
  const affectedBy = memoized(({ names }: Labels) =>
    names.flatMap((name) => versions.get(name) ?? []).sort(),
  );
  for (const ticket of tickets) ticket.affects = affectedBy(ticket.labels);
}
