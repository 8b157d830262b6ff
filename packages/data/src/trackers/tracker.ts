import type { ReadOptions, Tally } from "../basics/types";
import type { Sheet } from "../cells/sheet";
import type { Field, Vocabulary, Words } from "./languages/vocabulary";

export type Fields = Record<string, unknown>;

/** What is peculiar to one tracker. Its own words go before those of the languages. */
export interface Tracker extends Vocabulary {
  name: string;
  /** Sets of headers, any one of which gives its exports away. Each place in a set may have several spellings. */
  marks: Words[][];
  /** Sets that other trackers may have too. Such an export is read alike, but is not said to be this one's. */
  likeness?: Words[][];
  /** Fields whose usual headers mean something else in it. */
  lacks?: Field[];
  /** Whether a ticket is a fault unless it says otherwise. */
  holdsOnlyFaults?: boolean;
  /** What its labels say besides a topic. They may always narrow with the option `label`. */
  labelsSay?: ("type" | "verdict" | "severity")[];
  /** Types that every kind of ticket has, so that the labels must decide. */
  emptyTypes?: Words;
  /** The names of the priorities that it writes as numbers. */
  priorities?: Record<number, string>;
  /** Whether it marks reporters by their membership, which in a company is everyone's. */
  marksMembers?: boolean;
  /** A ticket's address, from that of the project that was pulled. */
  link?(project: string, id: string): string;
  /** The page sizes and caps at which it cuts an export off without saying so. */
  caps: { json?: number[]; other?: number[] };
  /** How to get what an export lacks. Each is a sentence. */
  howTo: { getAll: string; getClosed: string; getCreated: string };
  /** The values that its API nests within a ticket, under headers of their own. */
  lift?(record: Fields): Fields | undefined;
}

/** A sheet whose file says more than its rows do. */
export interface ExportSheet extends Sheet {
  /** Set where the reply says that it is part of a longer one, of `total` tickets. Null where it says that it is whole. */
  partOf?: { total: number | null } | null;
  /** Set for the file that `shipwhen pull` saves. */
  pull?: {
    tracker: Tracker;
    url?: string;
    day: number | null;
    /** The day from which tickets were fetched, where earlier ones were not. */
    fetchedSince?: string;
    releases: Tally["dates"];
    /** The choices that it was pulled with, which the reader's own override. */
    options: ReadOptions;
  };
}

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A list of `{ name, value }`, as custom fields come in, turned into fields. */
export function namedValues(list: unknown, name = "name", value = "value"): Fields | undefined {
  if (!Array.isArray(list)) return undefined;
  return Object.fromEntries(
    list
      .filter(isObject)
      .flatMap((field) => (typeof field[name] === "string" ? [[field[name], field[value]]] : [])),
  );
}
