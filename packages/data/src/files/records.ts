import { type Cell, MOST_COLUMNS, recordSheet, type Sheet } from "../cells/sheet";
import { type Fields, isObject } from "../trackers/tracker";
import { trackers } from "../trackers/trackers";

/** Records as a sheet, with a column for each key that any of them has. */
export function fromRecords(name: string, items: readonly Fields[]): Sheet {
  const records = items.map(flatten);
  const keys = new Set<string>();
  for (const record of records)
    for (const key in record) if (keys.size < MOST_COLUMNS) keys.add(key);
  const headers = [...keys];
  return recordSheet(name, headers, records, (record) =>
    headers.map((key) => (Object.hasOwn(record, key) ? toCell(record[key]) : "")),
  );
}

/** GraphQL keeps a ticket under `node`, and Jira and Azure DevOps keep its values under `fields`. */
function flatten(item: Fields): Fields {
  const node = isObject(item.node) ? item.node : item;
  let record = isObject(node.fields) ? { ...node, ...node.fields } : node;
  for (const { lift } of trackers) {
    const lifted = lift?.(record);
    if (lifted) record = { ...lifted, ...record };
  }
  return record;
}

/** A nested value by its name, and a list as its names joined. */
export function toCell(value: unknown, depth = 0): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  if (value === null || value === undefined || depth > 5) return "";
  if (Array.isArray(value)) return value.map((item) => toCell(item, depth + 1)).join(", ");
  if (!isObject(value)) return String(value);
  const { name, title, login, username, nodes, edges, node } = value;
  return toCell(
    name ?? title ?? login ?? username ?? value.value ?? nodes ?? edges ?? node ?? "yes",
    depth + 1,
  );
}
