import type { Context } from "../basics/account";
import { InputError, quote } from "../basics/input-error";
import { memoized } from "../basics/lists";
import type { FaultHistory } from "../basics/types";
import type { Table } from "../tables/table";
import { wordsOf } from "../tables/vocabulary";

/** A file's groups, and what names them. `read` throws an `InputError` where a group's rows give no history. */
export interface Parts {
  column: string;
  parts: { name: string; read(context: Context): FaultHistory }[];
  severities?: string[];
}

const BLANK = "(blank)";
const MOST_GROUPS = 200;

/** The columns that `by` means. "component" also finds "Component/s" and "Components". */
export function groupColumns(table: Table, name: string): number[] {
  const words = wordsOf(name);
  const plural = table.headers.find((header) =>
    [`${words}s`, `${words} s`].includes(wordsOf(header)),
  );
  const isExact = table.headers.some((header) => wordsOf(header) === words);
  return table.named(isExact ? name : (plural ?? name), "by");
}

/** The items under each of their names, whatever its letter case, spaces or final full stop. One with no name is under `BLANK`. */
export function sortIntoGroups<Item>(
  column: string,
  items: readonly Item[],
  namesOf: (item: Item) => readonly string[],
): { name: string; items: Item[] }[] {
  const groups = new Map<string, { name: string; items: Item[] }>();
  const keyFor = memoized((name: string) => name.toLowerCase().replace(/[\s\p{Cc}]+|\.$/gu, ""));
  for (const item of items) {
    const names = namesOf(item);
    for (const name of names.length > 0 ? names : [BLANK]) {
      const key = keyFor(name);
      const group = groups.get(key) ?? { name, items: [] };
      groups.set(key, group);
      if (group.items.at(-1) !== item) group.items.push(item);
    }
    if (groups.size > MOST_GROUPS)
      throw new InputError(
        { option: "by" },
        `${quote(column)} has over ${MOST_GROUPS} different values.`,
        [
          "Choose a column such as the component, team or severity.",
          { aim: "keep fewer rows", option: "where" },
        ],
      );
  }
  return [...groups.keys()].sort().flatMap((key) => groups.get(key) ?? []);
}
