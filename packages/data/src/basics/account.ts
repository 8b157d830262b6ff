import { createWarning, type Remedy } from "./remedy";
import type { Reading, ReadOptions, TicketLists } from "./types";

/** Why a ticket is not among a history's periods, though it is a fault that the history holds. */
export const HELD_APART = { version: "of another version", early: "long before the rest" };

/** Collects what was inferred, dropped and doubted while one file is read. */
export class Account {
  readonly available: Reading["available"] = { sheets: [], columns: [] };
  readonly columns: Reading["columns"] = {};
  readonly inferences: Reading["inferences"] = [];
  readonly warnings: Reading["warnings"] = [];
  lists: TicketLists = {};
  kept = 0;
  /** Whether the faults were taken for a running total by their values alone. */
  isTotalGuessed = false;
  /** Whether the release dates are the tags of a shallow clone, which may lack some. */
  hasShallowTags = false;
  /** Of the faults in question, those reported before the history's start, and the day of the first. */
  early: { count: number; from: string } | null = null;
  /** The file's own time at what is now time 0. */
  timeShift = 0;
  private readonly drops = new Map<string, number>();

  infer(option: keyof ReadOptions, message: string): void {
    this.inferences.push({ option, message });
  }

  warn(...warning: Parameters<typeof createWarning>): void {
    this.warnings.push(createWarning(...warning));
  }

  /** Warns that an option changes nothing. */
  unused(about: keyof ReadOptions, finding: string, remedies?: readonly Remedy[]): void {
    this.warn("option-unused", { about, finding }, remedies);
  }

  drop(reason: string, count = 1): void {
    if (count > 0) this.drops.set(reason, (this.drops.get(reason) ?? 0) + count);
  }

  get rows(): Reading["rows"] {
    return {
      kept: this.kept,
      dropped: [...this.drops].map(([reason, count]) => ({ reason, count })),
    };
  }
}

export interface Context {
  options: ReadOptions;
  account: Account;
}

/** For a trial, of which nothing goes into the account. */
export function aside({ options }: Context, changes?: ReadOptions): Context {
  return { options: { ...options, ...changes }, account: new Account() };
}
