import { createWarning, type Remedy } from "@shipwhen/data";
import type { PullOptions, PullProgress } from "../basics/types";
import type { TokenChoice } from "../http/choose-token";
import { tokenOffer } from "../http/explain-refusal";

const MINUTE = 60_000;
/** How long the pace is watched before it is trusted. */
const SAMPLE = 15_000;
const LONG_PULL = 5 * MINUTE;
const RECENT_YEARS = 3;

/** Tells the user how long a pull should take and what would shorten it, where that is long. */
export interface Pace {
  onProgress(progress: PullProgress): void;
  /** A page took the share that is fetched from `before` to `after`. The first ticket dates from `oldest`. */
  onPage(before: number, after: number, oldest: number): void;
}

export function watchPace(
  { onProgress, onNotice }: PullOptions,
  now: () => number,
  choice: TokenChoice,
): Pace {
  let start: { time: number; before: number; after: number; oldest: number } | undefined;
  let [share, waits, isTold] = [0, 0, false];

  function tell(code: string, findings: string[], left: number | null): void {
    const recent = `${new Date(now()).getUTCFullYear() - RECENT_YEARS}-01-01`;
    const remedies: Remedy[] =
      start && start.oldest < Date.parse(recent)
        ? [{ aim: "fetch only the last few years", option: "fetchSince", value: recent }]
        : [];
    const length = left === null ? "" : `The whole pull should take about ${spanOf(left)} more.`;
    const values = { seconds: left && Math.round(left / 1000) };
    onNotice?.(createWarning(code, [length, ...findings].join(" ").trim(), remedies, values));
    isTold = true;
  }

  return {
    onProgress(progress) {
      if (progress.step === "rate-limit" && progress.seconds * 1000 >= MINUTE) {
        // Each wait lets through as many tickets as came before this one.
        const perWait = (share - (start?.before ?? share)) / ++waits;
        const waitsLeft = perWait > 0 ? Math.max(1, Math.ceil((1 - share) / perWait)) : null;
        const findings = ["The tracker's rate limit is spent.", tokenOffer(choice)];
        tell("long-wait", findings, waitsLeft && waitsLeft * progress.seconds * 1000);
      }
      onProgress?.(progress);
    },
    onPage(before, after, oldest) {
      share = after;
      start ??= { time: now(), before, after, oldest };
      const spent = now() - start.time;
      const left = (spent * (1 - share)) / (share - start.after);
      if (!isTold && spent >= SAMPLE && left >= LONG_PULL && Number.isFinite(left))
        tell("long-pull", [], left);
    },
  };
}

function spanOf(milliseconds: number): string {
  const minutes = Math.max(2, Math.round(milliseconds / MINUTE));
  return minutes < 100 ? `${minutes} minutes` : `${Math.round(minutes / 60)} hours`;
}
