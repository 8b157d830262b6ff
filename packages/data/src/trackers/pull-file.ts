import { isIsoDate, parseIsoDate } from "../basics/calendar";
import { fieldRefusal, InputError, quote } from "../basics/input-error";
import { checkRows } from "../basics/limits";
import type { ReadOptions } from "../basics/types";
import { type Cell, recordSheet } from "../cells/sheet";
import { type ExportSheet, type Fields, isObject, type Tracker } from "./tracker";
import { trackers } from "./trackers";
import { fold } from "./words";

/** A pull names its tracker by the first word of its name. */
const TRACKERS = new Map(
  trackers.map((tracker) => [tracker.name.split(" ")[0].toLowerCase(), tracker]),
);
const MOST_FIELDS = 50;
const CHOICES = ["column", "closed", "rejected", "foundByUsers"] as const;

const HEADERS = {
  id: "id",
  created: "created",
  resolved: "resolved",
  isOpen: "open",
  type: "type",
  labels: "labels",
  severity: "severity",
  priority: "priority",
  status: "status",
  verdict: "verdict",
  affects: "affects",
  fixVersions: "fixVersions|targetVersions",
  title: "title",
  component: "components",
} satisfies Tracker["headers"];

/** Keys that a pull has only where it was asked for them, or its tracker has them. */
const OPTIONAL = ["targetVersions", "title", "components"];

export function isPullFile(value: Fields): boolean {
  return value.format === "shipwhen-pull";
}

/** The user's options over those that a pull was made with. Columns are overridden role by role. */
export function overPulledOptions(pulled: ReadOptions, given: ReadOptions): ReadOptions {
  const options = { ...given };
  for (const name of CHOICES) options[name] ??= pulled[name];
  if (pulled.column && given.column) options.column = [...pulled.column, ...given.column];
  return options;
}

/** The file that `shipwhen pull` saves: one layout, in the words of the tracker that it names. */
export function openPullFile(name: string, file: Fields): ExportSheet {
  const refuse = fieldRefusal(name, "Delete the file, and run shipwhen pull again.");
  if (typeof file.version === "number" && file.version > 1)
    throw new InputError(
      name,
      "It was saved by a later release of Shipwhen.",
      "Open it with that release, or pull again.",
    );
  if (file.version !== 1) refuse("version", "1");
  const tracker =
    TRACKERS.get(String(file.tracker)) ??
    refuse("tracker", `one of ${[...TRACKERS.keys()].map(quote).join(", ")}`);
  const recordsIn = (field: string): Fields[] => {
    const list = file[field];
    if (!Array.isArray(list)) return refuse(field, "a list");
    checkRows(name, list.length);
    const wrong = list.findIndex((item) => !isObject(item));
    return wrong < 0 ? list : refuse(`${field}[${wrong}]`, "an object");
  };
  const tickets = recordsIn("tickets");
  const releases = (file.releases === undefined ? [] : recordsIn("releases")).map(
    ({ version, date, firstPlanned }, at) => {
      if (typeof version !== "string" || !isIsoDate(date) || !isIsoDate(firstPlanned ?? date))
        return refuse(`releases[${at}]`, "a version and a date such as 2026-03-31");
      return {
        version,
        date,
        ...(isIsoDate(firstPlanned) && firstPlanned < date && { firstPlanned }),
      };
    },
  );
  const options: ReadOptions = {};
  for (const name of CHOICES) {
    const list = isObject(file.choices) ? file.choices[name] : undefined;
    if (Array.isArray(list) && list.every((item) => typeof item === "string")) options[name] = list;
    else if (list !== undefined) refuse(`choices.${name}`, "a list of texts");
  }
  const cut = isObject(file.choices) ? (file.choices.fetchSince ?? undefined) : undefined;
  const fetchedSince =
    cut === undefined || isIsoDate(cut)
      ? cut
      : refuse("choices.fetchSince", "a date such as 2026-03-31");
  // Teams know this column by its name in the tracker, and may say that it holds the version found in.
  const hasMilestones = /^git/.test(String(file.tracker));
  const ownField = ({ fields, fixVersions }: Fields, key: string): unknown =>
    (isObject(fields) ? fields[key] : null) ??
    (hasMilestones && key === "milestone" ? fixVersions : null);
  const keys = new Set(hasMilestones ? ["milestone"] : []);
  for (const { fields } of tickets) if (isObject(fields)) for (const key in fields) keys.add(key);
  const own = [...keys];
  if (own.length > MOST_FIELDS) refuse("tickets", `a list with at most ${MOST_FIELDS} own fields`);
  const common = Object.values(HEADERS)
    .flatMap((keys) => keys.split("|"))
    .filter((key) => !OPTIONAL.includes(key) || tickets.some((ticket) => key in ticket));
  // A field that was chosen may be empty in every ticket so far.
  for (const header of options.column?.map((choice) => choice.replace(/^.*?=/, "").trim()) ?? [])
    if (![...common, ...own, "none"].map(fold).includes(fold(header)) && /\D/.test(header))
      own.push(header);
  const cellOf = (value: unknown): Cell => {
    if (typeof value === "string") return value;
    if (Array.isArray(value)) return value.length === 1 ? String(value[0] ?? "") : value.join(", ");
    return isObject(value) || typeof value === "function" ? "" : String(value ?? "");
  };
  const headers = [...common, ...own];
  const places = new Map(common.map((key, index) => [key, index]));
  const blank: Cell[] = headers.map(() => "");
  const cellsOf = (ticket: Fields): Cell[] => {
    const cells = blank.slice();
    for (const key in ticket) {
      const index = places.get(key);
      if (index !== undefined) cells[index] = cellOf(ticket[key]);
    }
    for (let index = 0; index < own.length; index++)
      cells[common.length + index] = cellOf(ownField(ticket, own[index]));
    return cells;
  };
  return {
    ...recordSheet(name, headers, tickets, cellsOf),
    pull: {
      // A pull is whole, so a round number of tickets means nothing.
      tracker: { ...tracker, headers: { ...tracker.headers, ...HEADERS }, caps: {} },
      url: typeof file.url === "string" ? file.url : undefined,
      day: parseIsoDate(String(file.pulledAt).slice(0, 10)),
      fetchedSince,
      releases,
      options,
    },
  };
}
