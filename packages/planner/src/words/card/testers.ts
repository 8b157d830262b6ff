import { formatTime, formatWhen } from "../../assumptions/format";
import { formatMoreOrLess, oneMore, wholeBugs } from "../basics/counts";
import { followedIn } from "../basics/followed";
import { capitalized, present } from "../basics/sentences";
import { formatRoughly } from "../basics/shifts";
import { askForCosts, readBack } from "./costs";
import { describeSettling } from "./latest-release";
import { describeNoPlan } from "./no-plan";
import type { Advised, Said } from "./types";

/** The earliest sensible end of testing leads, since the cheapest one moves with every bug. */
export function describeTesters(plan: Advised): Said {
  const { advice, stream } = plan;
  if (stream) {
    const settling = advice.isReleased && describeSettling(plan, stream);
    return settling ? { text: settling.answer, details: present(settling.detail) } : null;
  }
  if (advice.isReleased) return afterRelease(plan);
  const followed = followedIn(advice);
  if (!followed) return null;
  const { release, stopWindow } = followed;
  const [from, best] = [stopWindow.from, stopWindow.best].map((time) => formatTime(plan, time));
  const isDayKnown =
    release <=
    (advice.due?.holdUntilTime ??
      Math.max(advice.due?.time ?? 0, (plan.now ?? 0) + advice.afterRelease.within));
  if (from === formatTime(plan, release)) {
    const text = `They can stop ${advice.action === "release" && advice.summary.status === "on-track" ? "now" : "at the release"}.`;
    return {
      text,
      details: present(
        isDayKnown && best !== from && `Going on to ${best} would save very little.`,
      ),
    };
  }
  if (!isDayKnown)
    return {
      text: `Keep them on for ${formatRoughly(plan, stopWindow.from - release)} after the release.`,
    };
  return {
    text: `Keep them on until at least ${from}.${best === from ? "" : ` ${capitalized(best)} is barely cheaper.`}`,
    details: ["Look again when you ship."],
  };
}

function afterRelease(plan: Advised): Said {
  const { missing, action, stopWindow, delay, review, period } = plan.advice;
  if (missing.length > 0) return askForCosts(missing, "when they can stop");
  if (plan.status === "infeasible") return { text: describeNoPlan(plan) };
  const costs = readBack(plan, false);
  if (!stopWindow)
    return {
      text:
        action === "stop-testing"
          ? "At the present rate, they cost more than they save."
          : "Keep them on. The history does not yet say for how long.",
      details: present(costs),
    };
  if (action === "stop-testing") {
    const why = `${capitalized(oneMore(plan, period))} would keep ${wholeBugs(delay.faults)} from users, and cost ${formatMoreOrLess(plan, -(delay.money ?? 0))}.`;
    return { text: "Stop testing now.", details: present(costs, why) };
  }
  // This is where a bug or two leads from the advice to stop, so it must not take that advice back.
  if (stopWindow.from <= (plan.now ?? 0))
    return { text: "They can stop now. Going on would save very little.", details: present(costs) };
  const [from, best] = [stopWindow.from, stopWindow.best].map((time) => formatTime(plan, time));
  const look = review
    ? `, and look again ${formatWhen(plan, Math.min(review.time, stopWindow.from))}`
    : "";
  return {
    text: `Keep them on until at least ${from}${review && review.time >= stopWindow.from ? ", and look again then" : look}.`,
    details: present(costs, best !== from && `${capitalized(best)} is barely cheaper.`),
  };
}
