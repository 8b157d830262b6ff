import { memoized } from "../basics/lists";
import { defectLog, NAMES_A_FAULT } from "./defect-log";
import { languages } from "./languages/languages";
import { FIELDS, type Field, type Words } from "./languages/vocabulary";
import type { Tracker } from "./tracker";
import { trackers } from "./trackers";
import { fold, wordSet } from "./words";

/** An export's tracker, and the columns of each field with the most telling first. */
export interface TicketColumns {
  tracker: Tracker;
  /** Whether the export is surely that tracker's, and not just like it. */
  isSure: boolean;
  of: Record<Field, number[]>;
  /** Whether every row is a fault unless it says otherwise. */
  holdsOnlyFaults: boolean;
}

const CUSTOM_FIELD =
  /^(?:custom field|campo personalizado|champs? personnalisés?|benutzerdefinierte[s]? feld(?:er)?|пользовательское поле|カスタムフィールド|自定义字段) ?[(（](.*)[)）]$/i;
/** The fields that teams add for themselves. A custom field called "Type" is not the ticket's type. */
const CUSTOM: readonly Field[] = ["severity", "affects", "fixVersions", "foundBy"];
const API_PREFIX = /^(system|microsoft\.vsts\.\w+|custom|fields)\./i;
/** A column of prose serves as the title only where there is no other. */
const PROSE =
  /^(defect|bug|issue|fehler)?(descri|beschreibung|omschrijving|описание|描述|内容|現象)/;
const HINT = /\s*[(（[][^()（）[\]]{2,}[)）\]]$/;
const SUBJECT =
  /^(workitem|defect|bug|issue|ticket|fault|problem|incident|error|缺陷|问题|不具合|障害)/;

/** The ways to read a header, in which "Defect Status (Open/Closed)" is also "status". */
function readingsOf(header: string): { names: string[]; isCustom: boolean } {
  const custom = CUSTOM_FIELD.exec(header.slice(0, 200))?.[1];
  const text = (custom ?? header)
    .slice(0, 200)
    .replace(API_PREFIX, "")
    .replace(/\.name$/, "")
    .replace(/(?<=version|release|build) ?(#|no\.?|number)$/i, "");
  const bare = fold(text.replace(HINT, ""));
  return { names: [fold(text), bare, bare.replace(SUBJECT, "")], isCustom: custom !== undefined };
}

const spellingsOf = memoized((words: Words | undefined) => [...wordSet(words)]);

/** Where among the spellings a header stands, or -1. */
function placeIn(words: Words | undefined, names: readonly string[]): number {
  return spellingsOf(words).findIndex((word) => names.includes(word));
}

let common: Map<string, Field> | undefined;

/** The field that a header names in any language. */
function commonField(names: readonly string[]): Field | undefined {
  common ??= new Map(
    FIELDS.flatMap((field) =>
      [...wordSet(...languages.map(({ headers }) => headers?.[field]))].map(
        (word) => [word, field] as const,
      ),
    ),
  );
  return names.map((name) => common?.get(name)).find(Boolean);
}

function ownField({ headers }: Tracker, names: readonly string[]): Field | undefined {
  return FIELDS.find((field) => placeIn(headers?.[field], names) >= 0);
}

let anyTrackers: Set<string> | undefined;

/** Whether a header names any field of a ticket. It helps to find the header row. */
export function isTicketHeader(header: string): boolean {
  const { names } = readingsOf(header);
  anyTrackers ??= wordSet(...trackers.flatMap(({ headers = {} }) => Object.values(headers)));
  return commonField(names) !== undefined || anyTrackers.has(names[0]);
}

/** `known` is the tracker, where the file names it. */
export function findColumns(headers: readonly string[], known?: Tracker): TicketColumns {
  const readings = headers.map(readingsOf);
  const present = readings.flatMap(({ names, isCustom }) => (isCustom ? [] : [names[0]]));
  const fits = (sets: Words[][], has: (words: Words) => boolean): boolean =>
    sets.some((set) => set.every(has));
  const likeliest =
    known ??
    trackers.find(({ marks, likeness = [] }) =>
      fits([...marks, ...likeness], (words) => placeIn(words, present) >= 0),
    ) ??
    defectLog;
  // "issueKey" reads as Jira's "Issue key" does, but only its very spelling gives a tracker away.
  const spelt = headers.map((header) => header.replace(API_PREFIX, "").toLowerCase());
  const isSpelt = (words: Words): boolean =>
    words
      .toLowerCase()
      .split("|")
      .some((word) => spelt.includes(word));
  const isSure = known !== undefined || fits(likeliest.marks, isSpelt);
  const tracker =
    isSure || likeliest === defectLog ? likeliest : { ...likeliest, howTo: defectLog.howTo };

  const found = readings.flatMap(({ names, isCustom }, index) => {
    const own = ownField(tracker, names.slice(0, 2));
    const field = own ?? commonField(names);
    if (!field || (!own && tracker.lacks?.includes(field)) || (isCustom && !CUSTOM.includes(field)))
      return [];
    // The tracker's own spellings come first, then plain ones, those that needed trimming, and custom fields.
    const tier = isCustom ? 3 : own ? 0 : commonField([names[0]]) ? 1 : 2;
    const isProse = field === "title" && PROSE.test(names[0]);
    const rank = 1000 * (isProse ? 4 : tier) + (own ? placeIn(tracker.headers?.[own], names) : 0);
    return [{ field, index, rank }];
  });
  found.sort((a, b) => a.rank - b.rank);
  const of = Object.fromEntries(
    FIELDS.map((field) => [
      field,
      found.filter((each) => each.field === field).map(({ index }) => index),
    ]),
  ) as TicketColumns["of"];
  const namesFaults = [...of.id, ...of.title, ...of.type.slice(0, 1), ...of.created].some((index) =>
    NAMES_A_FAULT.test(readings[index].names[0]),
  );
  return {
    tracker,
    isSure,
    of,
    holdsOnlyFaults: tracker.holdsOnlyFaults ?? (tracker === defectLog && namesFaults),
  };
}

/** Whether a header is just the word "date", in any language. */
export function isPlainDateHeader(header: string): boolean {
  const { names } = readingsOf(header);
  return languages.some(({ date }) => placeIn(date, names) >= 0);
}
