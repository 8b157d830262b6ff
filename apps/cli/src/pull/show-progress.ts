import type { Warning } from "@shipwhen/data";
import type { PullProgress } from "@shipwhen/pull";
import { inFlags } from "../io/flags";
import { announce, clearProgress } from "../io/terminal";
import { say } from "../print/respond";

/** A log gets a line for each this many tickets. A terminal's one line changes with every page. */
const LOG_EVERY = 1000;

/** Tells standard error something that stays on the screen. */
export function showNotice(notice: Warning): void {
  clearProgress();
  say(inFlags(notice), Infinity);
}

/** Tells standard error what a pull is doing. */
export function showProgress(): (progress: PullProgress) => void {
  let logged = 0;
  return (progress) => {
    if (progress.step === "releases") announce("Fetching release dates");
    else if (progress.step === "tickets") {
      const { fetched, total } = progress;
      const isNews = logged === 0 || fetched === 0 || fetched >= logged + LOG_EVERY;
      if (!isNews && !process.stderr.isTTY) return;
      logged = fetched;
      const share = total !== null && total >= fetched ? `${fetched} of ${total}` : fetched;
      announce(fetched > 0 ? `Fetching tickets: ${share}` : "Fetching tickets");
    } else {
      const { seconds } = progress;
      const span = seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} minutes`;
      announce(
        progress.step === "retry"
          ? `A request failed; waiting ${span} to try again`
          : `Waiting ${span} for the tracker's rate limit`,
      );
    }
  };
}
