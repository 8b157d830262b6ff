import type { Warning } from "@shipwhen/data";
import type { Choices, PulledTicket } from "../basics/types";
import type { TrackerName } from "../trackers/trackers";

/** A project's tickets and release dates. Saved as JSON, it is a file that `readHistory` opens. */
export interface PullFile {
  format: "shipwhen-pull";
  version: 1;
  tracker: TrackerName;
  /** The project's address, with no credentials. */
  url: string;
  /** When the pull began, in ISO 8601, by the tracker's clock where it tells the time. */
  pulledAt: string;
  /** Whether a token was sent. Without one, private tickets are missing. */
  signedIn: boolean;
  /** Every version that the tracker listed, dated or not, so that the next pull sees a renaming. */
  knownVersions: string[];
  /** What the user chose. Later pulls keep to it, and it is how the file is read by default. */
  choices?: Choices;
  /** Whether the tickets' `fields` hold all the tracker's marks of who found them. */
  hasMarks?: boolean;
  /**
   * The optional details that every ticket was fetched with, such as "components" or "title". A
   * pull that can get a detail which is not listed here fetches every ticket again.
   */
  holds?: string[];
  /** Past and planned releases, oldest first. Dates are YYYY-MM-DD. */
  releases: {
    version: string;
    date: string;
    /** The date that an earlier pull saw, where it has moved later since. */
    firstPlanned?: string;
  }[];
  /** Oldest first. */
  tickets: PulledTicket[];
}

/** All that says how a file's tickets were fetched. */
export type Heading = Omit<PullFile, "format" | "version" | "releases" | "tickets">;

/** The whole project, and how many tickets differ from those in `previous`. */
export interface PullResult {
  file: PullFile;
  /** Whether every ticket was fetched, and not only those that changed. */
  full: boolean;
  added: number;
  changed: number;
  removed: number;
  warnings: Warning[];
}
