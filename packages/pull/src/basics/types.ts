import type { InputFile, ReadOptions, Warning } from "@shipwhen/data";

/** One ticket, in the tracker's own words. Times are ISO 8601, in the zone that the tracker gave. */
export interface PulledTicket {
  id: string;
  created: string;
  updated: string | null;
  /** Null while it is open, and where the tracker keeps no such date. */
  resolved: string | null;
  open: boolean;
  type: string | null;
  labels: string[];
  severity: string | null;
  priority: string | null;
  status: string | null;
  /** Why it was closed, such as "Duplicate". */
  verdict: string | null;
  /** The versions in which it was found. */
  affects: string[];
  /** Its fix versions, milestone, target version or iteration. */
  fixVersions: string[];
  /** The versions that it is aimed at, where the tracker has a field for that beside `fixVersions`. */
  targetVersions?: string[];
  /** Its components, category or area path. */
  components?: string[];
  /** Saved only with the option `titles`, and only while the ticket is open. */
  title?: string;
  /** The team's own fields that were chosen, and the tracker's marks of who found it, by name. */
  fields?: Record<string, string>;
}

/**
 * What to fetch, and how to read it. The team's own fields that `column` or `foundByUsers` name are
 * fetched too. Each choice holds for later pulls, until a list is `["none"]` or `fetchSince` is "all".
 */
export interface Choices
  extends Pick<ReadOptions, "column" | "closed" | "rejected" | "foundByUsers"> {
  /** Only the tickets created from this day on (YYYY-MM-DD) are fetched. */
  fetchSince?: string;
}

/** What a pull is doing. `total` is null where the tracker does not say. */
export type PullProgress =
  | { step: "releases" }
  | { step: "tickets"; fetched: number; total: number | null }
  | { step: "rate-limit" | "retry"; seconds: number };

/** What to pull, and the means to do it. */
export interface PullOptions extends Choices {
  /** The address of the project or of one of its pages, as a browser shows it. */
  url: string;
  /** A `TrackerName`. Needed only where neither the address nor `previous` shows it. */
  tracker?: string;
  /** Makes every request. It must honour `signal` and `redirect: "manual"`. */
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** The environment, such as `process.env`. Only the trackers' token, user and host variables are read. */
  variables?: Readonly<Record<string, string | undefined>>;
  /**
   * False where someone other than the user chose the address. A token then goes only to its
   * tracker's public service, or to the host that the user's own variables name. Default: true.
   */
  trustAddress?: boolean;
  /** The file that an earlier pull of this project saved. Only what changed since is then fetched. */
  previous?: InputFile;
  /** Fetch every ticket, even with `previous` or a kept `part`. */
  full?: boolean;
  /** Save the titles of open tickets. A pull without it removes those that `previous` has. */
  titles?: boolean;
  /** Stops the pull at once, even during a wait. It then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** How long one request may take, in seconds. Default: 30. */
  timeout?: number;
  /** The time since 1970 and a way to wait, both in milliseconds. Default: the system's. */
  clock?: { now(): number; sleep(milliseconds: number): Promise<void> };
  /** Where to keep tickets as they come, so that a pull that is stopped can go on. Delete it after a success. */
  part?: {
    /** What was appended before this call, if anything. */
    kept?: InputFile;
    append(text: string): void;
    /** Moves what is there out of the way, so that the next text starts a new part. */
    setAside(): void;
  };
  onProgress?(progress: PullProgress): void;
  /** Is told what the user should know before the end, such as how long the pull will take. */
  onNotice?(notice: Warning): void;
}
