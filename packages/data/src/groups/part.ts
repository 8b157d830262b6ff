import type { Context } from "../basics/account";
import type { FaultHistory } from "../basics/types";

/** One group of a file's rows. */
export interface Part {
  name: string;
  /** Throws an `InputError` where the group's rows give no history. */
  read(context: Context): FaultHistory;
}

/** A file's groups, and what names them. */
export interface Parts {
  column: string;
  parts: Part[];
  severities?: string[];
}
