import type { Cell } from "../cells/sheet";

/** V8 keeps a slice of 13 characters or more as a view, so that a cell kept from each row would hold the whole file. */
export function detach(text: string): string {
  return text.length < 13 ? text : [text[0], text.slice(1)].join("");
}

export type Reader<Value> = (cells: readonly Cell[]) => Value;

const MOST_REMEMBERED = 20_000;

/** Reads some columns of a row once for each distinct content. Most columns hold a handful of values. */
export function remember<Value>(columns: readonly number[], read: Reader<Value>): Reader<Value> {
  if (columns.length === 0) {
    const value = read([]);
    return () => value;
  }
  const known = new Map<Cell, Value>();
  return (cells) => {
    let key: Cell = cells[columns[0]] ?? "";
    for (let at = 1; at < columns.length; at++) key += `\0${cells[columns[at]] ?? ""}`;
    const found = known.get(key);
    if (found !== undefined) return found;
    const own: Cell[] = [];
    for (const index of columns) own[index] = detach(String(cells[index] ?? "").slice(0, 2000));
    const value = read(own);
    if (known.size < MOST_REMEMBERED) known.set(typeof key === "string" ? detach(key) : key, value);
    return value;
  };
}
