import type { Cell } from "../cells/sheet";

/** V8 keeps a slice of 13 characters or more as a view, so that a cell kept from each row would hold the whole file. */
export function detach(text: string): string {
  return text.length < 13 ? text : [text[0], text.slice(1)].join("");
}

export type Reader<Value> = (cells: readonly Cell[]) => Value;

/** What was read of the rows that start alike. They branch by the column and content of the next cell that is filled in. */
interface Branch<Value> {
  value: Value | undefined;
  next: Map<Cell, Branch<Value>>[];
}

const MOST_REMEMBERED = 20_000;

/** Reads some columns of a row once for each distinct content. Most columns hold a handful of values. */
export function remember<Value>(columns: readonly number[], read: Reader<Value>): Reader<Value> {
  const root: Branch<Value> = { value: undefined, next: [] };
  let size = 0;
  return (cells) => {
    let branch = root;
    for (let at = 0; at < columns.length; at++) {
      const cell = cells[columns[at]] ?? "";
      if (cell === "") continue;
      branch.next[at] ??= new Map();
      const known = branch.next[at];
      const found = known.get(cell);
      branch = found ?? { value: undefined, next: [] };
      if (!found && size < MOST_REMEMBERED)
        known.set(typeof cell === "string" ? detach(cell) : cell, branch);
    }
    if (branch.value !== undefined) return branch.value;
    const own: Cell[] = [];
    for (const index of columns) own[index] = detach(String(cells[index] ?? "").slice(0, 2000));
    branch.value = read(own);
    size++;
    return branch.value;
  };
}
