import { quote, quoteAll } from "../basics/input-error";
import { holdsAny, itemsIn, rowFilter } from "../tables/conditions";
import type { Table } from "../tables/table";
import { noColumnFor } from "./chosen-columns";
import { type Reader, remember } from "./remember";
import type { TicketContext } from "./ticket-context";

/** One value of a filter, and the columns that it looks in. */
export interface Wish {
  option: "type" | "label" | "priority" | "where";
  value: string;
  columns: number[];
}

export interface Filtered {
  /** Why the filters drop the row, or null. */
  outside: string | null;
  met: readonly Wish[];
}

/** The filters other than `version`, which must wait until every ticket is known. */
export function ticketFilters(context: TicketContext): {
  wishes: Wish[];
  apply: Reader<Filtered>;
} {
  const { options, table, of, tracker } = context;
  // GitHub and GitLab keep the priority in a label.
  const held = {
    type: of.type,
    label: of.labels,
    priority: [...of.priority, ...of.severity, ...of.labels],
  };
  const given = (["type", "label", "priority"] as const).filter(
    (option) => options[option]?.length && !(option === "type" && options.type?.includes("any")),
  );
  const outsideWhere = rowFilter(table, options.where ?? []);
  const wishes = [
    ...given.flatMap((option) => {
      if (held[option].length === 0) throw noColumnFor(table, option);
      return (options[option] ?? []).map((value) => ({ option, value, columns: held[option] }));
    }),
    ...(options.where ?? []).map((condition) => {
      const [, name, value] = /^(.*?)!?=(.*)$/s.exec(condition) ?? [];
      return { option: "where" as const, value, columns: table.named(name, "where") };
    }),
  ];
  const tests = wishes.map(({ option, value, columns }) => {
    if (option !== "priority") return holdsAny(columns, [value]);
    const numbers = Object.entries(tracker.priorities ?? {})
      .filter(([, name]) => name.toLowerCase() === value.toLowerCase())
      .map(([number]) => number);
    return holdsAny(columns, [value, ...numbers], true);
  });
  const apply = remember(
    [...new Set(wishes.flatMap(({ columns }) => columns))],
    (cells): Filtered => {
      const met = wishes.filter((_, at) => tests[at](cells));
      const unmet = given.find((option) => !met.some((wish) => wish.option === option));
      return { outside: unmet ? `of another ${unmet}` : outsideWhere(cells), met };
    },
  );
  return { wishes, apply };
}

/** Says that a wish matched none of the rows on some lines, with the values that they do have, commonest first. */
export function unmet(table: Table, { value, columns }: Wish, lines: ReadonlySet<number>): string {
  const counts = new Map<string, number>();
  table.scan((cells, line) => {
    for (const item of lines.has(line) ? itemsIn(cells, columns) : [])
      if (item !== "") counts.set(item, (counts.get(item) ?? 0) + 1);
  });
  const values = [...counts].sort((a, b) => b[1] - a[1]).map(([item]) => item);
  const headers = quoteAll([...new Set(columns.map((index) => table.headers[index]))]);
  return `No ticket has ${quote(value)} in ${headers}. ${values.length > 0 ? `The values are ${quoteAll(values)}.` : "It is blank throughout."}`;
}
