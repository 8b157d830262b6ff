import { InputError, quote } from "../basics/input-error";
import { checkRows } from "../basics/limits";
import { MOST_COLUMNS, recordSheet, type Sheet } from "../cells/sheet";
import { findColumns } from "../trackers/columns";
import { isPullFile, openPullFile } from "../trackers/pull-file";
import { type ExportSheet, type Fields, isObject } from "../trackers/tracker";
import { partOf } from "./paging";
import { parseJson } from "./parse-json";
import { fromRecords, toCell } from "./records";
import { isSavedHistory, readSaved, type Saved } from "./saved-history";

/** Records, rows or columns in JSON, bare or wrapped in an object, whole or in pages. */
export async function openJson(name: string, text: string): Promise<ExportSheet | Saved> {
  const value = parsePages(text) ?? (await parseJson(name, text));
  if (isObject(value) && isSavedHistory(value)) return readSaved(name, value);
  if (isObject(value) && isPullFile(value)) return openPullFile(name, value);
  const columns = isObject(value) ? columnsOf(value) : [];
  if (columns.length > 0) return fromColumns(name, columns);

  const items = unwrap(value);
  checkRows(name, items.length);
  if (items.length === 0) throw noRows(name, value);
  if (items.every(isObject))
    return { ...fromRecords(name, items), partOf: partOf(value, items.length) };
  const stray = items.findIndex((item) => isObject(item) !== isObject(items[0]));
  if (stray >= 0)
    throw new InputError(
      `${name}, record ${stray + 1}`,
      "It is not of the same kind as the first.",
      "Correct or remove it.",
    );
  return recordSheet(name, undefined, items, (item) => [item].flat().map((cell) => toCell(cell)));
}

function noRows(name: string, value: unknown): InputError {
  const { message, errorMessages, errors, error } = isObject(value) ? value : ({} as Fields);
  const [said] = [message, errorMessages, errors, error].flat().filter(Boolean);
  if (!said)
    return new InputError(
      name,
      "There are no rows in it.",
      "Give a list of records, one per period or ticket.",
      "no-faults",
    );
  return new InputError(
    name,
    `It holds no tickets, but the tracker's error: ${quote(isObject(said) ? said.message : said)}.`,
    "Check the address and the token, and fetch it again.",
  );
}

/** One value, JSON lines, or the back-to-back pages that `gh api --paginate` writes. */
function parsePages(text: string): unknown {
  const pages: string[] = [];
  let [depth, start] = [0, 0];
  try {
    return JSON.parse(text);
  } catch {
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (character === '"')
        for (at++; at < text.length && text[at] !== '"'; at++) at += Number(text[at] === "\\");
      else if (character === "[" || character === "{") depth++;
      else if ((character === "]" || character === "}") && --depth === 0) {
        pages.push(text.slice(start, at + 1));
        start = at + 1;
      }
    }
  }
  try {
    return pages.length > 1 && text.slice(start).trim() === ""
      ? pages.map((page) => JSON.parse(page))
      : null;
  } catch {
    return null;
  }
}

const WRAPPERS = [
  "issues",
  "bugs",
  "items",
  "value",
  "nodes",
  "edges",
  "entities",
  "data",
  "rows",
  "records",
];

function unwrap(value: unknown, depth = 0): unknown[] {
  if (depth > 7) return [];
  if (Array.isArray(value)) {
    const isPage = (item: unknown): boolean =>
      Array.isArray(item)
        ? item.every(isObject)
        : isObject(item) &&
          (WRAPPERS.some(
            (key) => isRecordList(item[key]) || (key === "issues" && Array.isArray(item[key])),
          ) ||
            (isObject(item.data) && unwrap(item.data, depth + 1).length > 0) ||
            (Object.keys(item).length === 1 && areTickets(unwrap(item, depth + 1))));
    return value.every(isPage) ? value.flatMap((page) => unwrap(page, depth + 1)) : value;
  }
  if (!isObject(value)) return [];
  const named = WRAPPERS.map((key) => value[key]).find(
    (inner) => typeof inner === "object" && inner !== null,
  );
  const items = unwrap(named, depth + 1);
  if (items.length > 0 || Array.isArray(named)) return items;
  // Otherwise the list may be under any key: whatever GraphQL was asked for, or a tool's own wrapper.
  const found = Object.entries(value)
    .filter(([key, inner]) => key !== "errors" && (isRecordList(inner) || isObject(inner)))
    .map(([, inner]) => unwrap(inner, depth + 1))
    .filter((list) => list.length > 0);
  const likely = found.length > 1 ? found.filter(areTickets) : found;
  return likely.length === 1 ? likely[0] : [];
}

function areTickets([first]: unknown[]): boolean {
  const headers = isObject(first) ? (fromRecords("", [first]).headers ?? []) : [];
  return findColumns(headers).of.created.length > 0;
}

function isRecordList(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every(isObject);
}

function columnsOf(value: Fields): [string, unknown[]][] {
  const columns = Object.entries(value).filter((entry): entry is [string, unknown[]] => {
    const [, list] = entry;
    return (
      Array.isArray(list) &&
      list.length > 0 &&
      list.every((item) => item === null || typeof item !== "object")
    );
  });
  // One plain list beside a list of records is a note about them, and so are any beside tickets.
  const isNote =
    (columns.length === 1 &&
      (Object.values(value).some(isRecordList) || /^error/.test(columns[0][0]))) ||
    (columns.length > 0 && areTickets(unwrap(value)));
  return isNote ? [] : columns;
}

function fromColumns(name: string, columns: [string, unknown[]][]): Sheet {
  const longest = columns.map(([, list]) => list).reduce((a, b) => (b.length > a.length ? b : a));
  checkRows(name, longest.length);
  const kept = columns.slice(0, MOST_COLUMNS);
  const headers = kept.map(([header]) => header);
  return recordSheet(name, headers, longest, (_, at) => kept.map(([, list]) => toCell(list[at])));
}
