import type { Warning } from "@shipwhen/data";
import type { Choices, PulledTicket, PullOptions } from "../basics/types";
import type { TokenRule } from "../http/choose-token";
import type { Client, Dialect } from "../http/create-client";
import type { Mark, Page } from "../paging/collect";

/** All that is peculiar to one tracker. */
export interface Tracker {
  /** What people type for it. */
  spellings: RegExp;
  /** Host names that can be only this tracker's. */
  hosts: RegExp;
  /** Paths that suggest this tracker, on any host. */
  paths?: RegExp;
  /** What a project's address looks like. */
  example: string;
  /** Whether it can fetch fields that a team has added. */
  hasOwnFields?: boolean;
  /** The project that an address belongs to, or null where it names none. */
  locate(address: URL, variables: PullOptions["variables"]): Project | null;
}

/** A project on a tracker, before any request is made. */
export interface Project {
  /** The same for every page of the project. */
  url: string;
  /** The origin of its API, where that is not the origin of `url`. */
  origin?: string;
  /** A second origin, fixed in this code, for tokens that work only there. `tokenRule` governs it too. */
  gateway?: string;
  tokenRule: TokenRule;
  dialect: Dialect;
  open(session: Session): Promise<ProjectReader> | ProjectReader;
}

/** What a tracker is given to work with. */
export interface Session {
  client: Client;
  /** Whether `client` or `gateway` sends a token. */
  isSignedIn: boolean;
  /** Clients for the API's origin with no token, and for the gateway if the token may go there. */
  stranger: Client;
  gateway: Client | null;
  /** The variable whose token `client` sends, if it sends one. */
  tokenVariable: string | null;
  choices: Choices;
  /** Whether titles are wanted. If not, an API that selects fields is not asked for them. */
  titles: boolean;
  /** The details that the file being updated holds. */
  held: readonly string[];
  /** Tickets created before this time are left out of every list. Times are milliseconds since 1970. */
  createdSince: number | undefined;
  warn(warning: Warning): void;
}

/** A version, milestone, iteration or published release. */
export interface Version {
  name: string | null;
  /** YYYY-MM-DD. */
  date: string | null;
  /** Whether the tracker says that it has yet to ship. */
  isPending?: boolean;
}

/** A ticket's values as a reply has them. */
export type RawTicket = { [Field in keyof PulledTicket]?: unknown } & Pick<
  PulledTicket,
  "open" | "fields"
>;

/** A project that is ready to be read. */
export interface ProjectReader {
  /** The optional details that its tickets have, as `PullFile.holds` lists them. */
  holds(): string[];
  /** The versions that tickets name. */
  versions(): Promise<Version[]>;
  /** Releases that are published apart from those versions, and know the date better. */
  published?(): Promise<Version[]>;
  /** Whether those two lists need a token even where the tickets do not. */
  hidesVersions?: boolean;
  /** A version that tickets name, where `versions` lacks it but a ticket would tell its date. */
  versionNamed?(name: string): Promise<Version | null>;
  /** The field that tells one row of a list from the others. */
  key: string;
  /** The first page of the tickets, in an order in which a new one comes last. */
  pages(query: TicketQuery): Promise<Page>;
  /** Null for a row that is no ticket. */
  ticketIn(row: unknown): RawTicket | null;
  /** To show what is gone: pages of `size` by creation, from about a time on, with their total. */
  countedPages?(createdSince: number | undefined, size: number): Promise<Page>;
  /** Where those pages come from a search index: the true total, if known, and one ticket's fate. */
  exactCount?(): Promise<number | null>;
  exists?(id: string): Promise<boolean>;
  /** Or else every ticket's number. It may be null where there are as many as `expected`. */
  ids?(expected: number): Promise<number[] | null>;
  /** Judges a whole list against the total of `countedPages`, where its own pages have none. */
  checkTotal?(fetched: number, total: number): void;
}

/** Which tickets to list. A tracker may give more. */
export interface TicketQuery {
  /** Those changed at or after this time. */
  changedSince?: number;
  /** Those from this one on. */
  after?: Mark<PulledTicket>;
}
