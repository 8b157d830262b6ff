import { Account, type Context } from "../basics/account";
import { attempt, InputError, quote } from "../basics/input-error";
import { counted } from "../basics/wording";
import type { ReleaseList } from "../releases/read-release-table";
import { itemsOf, valuesIn } from "../tables/conditions";
import type { Table } from "../tables/table";
import { wordsOf } from "../tables/vocabulary";
import { countTally } from "../tally/count-tally";
import { explainCount } from "../tally/explain-count";
import { asStream } from "../tally/is-stream";
import { streamOf } from "../tally/stream";
import { type SortedExport, sortExport } from "../tickets/read-tickets";
import { remember } from "../tickets/remember";
import type { Ticket } from "../tickets/ticket";
import { groupColumns, type Parts, sortIntoGroups } from "./sort-into-groups";

interface Naming {
  column: string;
  namesOf(ticket: Ticket): readonly string[];
}

/** What is said of each group for itself. The rest is said once, of the whole export. */
const OF_A_GROUP = ["thin-start", "no-faults-yet"];

/** An export's faults by group. What is a fault, and when observation ends, are settled for all of them at once. */
export function splitTickets(
  table: Table,
  by: string,
  given: ReleaseList | null,
  context: Context,
): Parts {
  const { account, options } = context;
  const sorted = sortExport(table, given, context);
  const isStream = streamOf(sorted.countAll()) !== null;
  const shared = account.warnings.filter(({ code }) => !OF_A_GROUP.includes(code));
  account.warnings.splice(0, Infinity, ...shared);

  const { column, namesOf } = namingOf(table, by, sorted);
  const groups = sortIntoGroups(column, sorted.faults, namesOf);
  const several = sorted.faults.filter((ticket) => namesOf(ticket).length > 1).length;
  if (several > 0)
    account.warn(
      "groups-overlap",
      `${counted(several, "ticket")} with several values of ${quote(column)} ${several === 1 ? "counts" : "count"} in each of those groups, so the groups add up to more than the whole.`,
    );
  const parts = groups.map(({ name, items }) => ({
    name,
    read({ account: own }: Context) {
      const tally = isStream ? asStream(sorted.tallyOf(items)) : sorted.tallyOf(items);
      const count = countTally(tally, isStream);
      if (!count.history.faults.some(Boolean) && !count.history.releases?.current)
        throw new InputError(table.name, "It has no bugs in this version or span.", "");
      const aside = new Account();
      explainCount(table.name, tally, count, sorted.dates, { options, account: aside });
      own.kept = aside.kept;
      own.early = aside.early;
      own.warnings.push(...aside.warnings.filter(({ code }) => OF_A_GROUP.includes(code)));
      return count.history;
    },
  }));
  const severities = new Set(sorted.tallyOf(sorted.faults).groups.map(({ severity }) => severity));
  return { column, parts, severities: [...severities].filter(Boolean) };
}

/** A column's values. Failing that, the severity as it was read, or labels such as "component: search". */
function namingOf(table: Table, by: string, { faults, severityOf, isUnset }: SortedExport): Naming {
  const words = wordsOf(by);
  const columns = attempt(() => groupColumns(table, by));
  const bySeverity = (ticket: Ticket): string[] => [severityOf(ticket)].filter(Boolean);
  const byLabel = ({ labels }: Ticket): string[] =>
    labels.names.flatMap((label) => {
      const [, prefix = "", name] = /^([^:/]+)(?:::?|\/)\s*(\S.*)$/s.exec(label) ?? [];
      return name && wordsOf(prefix) === words ? [name] : [];
    });
  const naming = [
    ...(columns ? [byColumn(table, columns, isUnset)] : []),
    ...(/^(severity|priority)$/.test(words) ? [{ column: words, namesOf: bySeverity }] : []),
    { column: by, namesOf: byLabel },
  ].find(({ namesOf }) => faults.some((ticket) => namesOf(ticket).length > 0));
  if (naming) return naming;
  // Where there is no such column, looking for it again says so.
  groupColumns(table, by);
  throw new InputError(table.name, `${quote(by)} is blank for every bug.`, [
    { aim: "choose a column that is filled in", option: "by" },
  ]);
}

function byColumn(table: Table, columns: number[], isUnset: SortedExport["isUnset"]): Naming {
  const valuesOf = remember(columns, (cells) =>
    valuesIn(cells, columns).filter((value) => !isUnset(value)),
  );
  const byLine = new Map<number, string[]>();
  table.scan((cells, line) => byLine.set(line, valuesOf(cells)));

  const distinct = [...new Set(byLine.values())];
  // "Search, Billing" lists two groups, but "Smith, Jo" names one. In a list, some item also occurs by itself.
  const alone = new Set(distinct.flat());
  const column = table.headers[columns[0]];
  const isListed =
    columns.length === 1 &&
    (/^(labels?|tags?|keywords?)$/.test(wordsOf(column)) ||
      distinct.some((values) => {
        const items = itemsOf(values);
        return items.length > 1 && items.some((item) => alone.has(item));
      }));
  const names = new Map(
    distinct.map((values) => [
      values,
      [...new Set(isListed ? itemsOf(values) : values)].filter((name) => !/^(\[\])?$/.test(name)),
    ]),
  );
  return { column, namesOf: ({ line }) => names.get(byLine.get(line) ?? []) ?? [] };
}
