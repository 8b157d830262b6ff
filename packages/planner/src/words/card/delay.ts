import type { Remedy } from "@shipwhen/data";
import {
  counted,
  formatDay,
  formatMoney,
  formatNumber,
  formatPercent,
  formatTime,
  formatWhen,
} from "../../assumptions/format";
import { daysPerUnit } from "../../assumptions/spans";
import type { Advice } from "../../questions/plan/advice";
import type { Promised } from "../../questions/plan/promised";
import { formatMoreOrLess, formatStretch, oneMore, wholeBugs } from "../basics/counts";
import { capitalized, joined, present } from "../basics/sentences";
import { formatRoughly } from "../basics/shifts";
import { askForCosts, readBack } from "./costs";
import { describeNoPlan } from "./no-plan";
import type { Advised, Said } from "./types";

/** With no earlier releases to go by, a wait of so many days is reason to doubt the costs. */
const LONG_WAIT = 182;

export function describeDelay(plan: Advised): Said {
  const { advice, status, stream } = plan;
  const { due, missing, summary } = advice;
  if (advice.isReleased) return null;
  if (stream) return boundedBy(plan, stream.bound);
  if (missing.length > 0) {
    // With nothing else to judge by, what a delay would buy is all that can be said.
    const buys = summary.status === "unknown" && !advice.inTheWay && status === "ok";
    return askForCosts(missing, "whether one would pay", buys ? describeWhatItBuys(plan) : "");
  }
  if (status === "infeasible") return { text: describeNoPlan(plan) };
  if (advice.release === null) return undated(plan);
  if (!due?.ifKept) return unpromised(plan, advice.release);
  if (due.met) return kept(plan, due);
  return due.closeBecause ? closeCall(plan, due) : held(plan, due, advice.release);
}

function describeWhatItBuys(plan: Advised): string {
  const { period, savedPerPeriod } = plan.advice;
  return `${capitalized(oneMore(plan, period))} of testing would keep ${wholeBugs(savedPerPeriod)} from users.`;
}

const roughly = (plan: Advised, amount: number): string =>
  formatMoney(plan, amount, 2 + Number(isNear(plan, amount)));

const costing = (plan: Advised, amount: number): string =>
  `an escaped bug costs over ${roughly(plan, amount)}`;

/** Rounding must not put the turning point on the wrong side of the team's own figure. */
const isNear = ({ figures }: Advised, amount: number): boolean =>
  Math.abs(amount / (figures.escapeCost ?? 0) - 1) < 0.06;

/** It speaks of testing alone, since open bugs may hold the release whatever the costs say. */
function kept(plan: Advised, due: Promised): Said {
  const { release, summary } = plan.advice;
  const [date, { tipsAt, sooner }] = [formatTime(plan, due.time), due];
  const early = sooner?.time ?? release ?? due.time;
  const isEarly = formatTime(plan, early) !== date && !summary.reasons.includes("in-the-way");
  const when = early <= (plan.now ?? 0) ? "now" : formatWhen(plan, early);
  const slip = when === "now" ? "no longer needed" : "longer than needed";
  return {
    text: `More testing past ${date} does not pay${tipsAt ? `, unless ${costing(plan, tipsAt.escapeCost)}` : ""}.`,
    details: present(
      readBack(plan, tipsAt !== null),
      due.closeBecause && describeCount(plan, "It is close: a delay would pay if over"),
      isEarly &&
        (sooner
          ? `The slip for testing is ${slip}: you could ship ${when}.`
          : `You could ship ${when}.`),
    ),
  };
}

/** The count that will settle a close call. Empty where no more bugs can come by then. */
function describeCount(plan: Advised, lead: string): string {
  const { ready, review } = plan.advice;
  if (!review || !ready || ready.holdsUpTo === null) return "";
  return `${lead} ${counted(ready.holdsUpTo, "more bug")} come by ${formatTime(plan, review.time)}.`;
}

/** The cost at which the advice turns, beside the team's own. */
function describeTurn(plan: Advised, { tipsAt }: Promised): string {
  const turn = tipsAt?.escapeCost
    ? `It breaks even if an escaped bug costs ${roughly(plan, tipsAt.escapeCost)}.`
    : "";
  return joined(turn, readBack(plan, turn !== ""));
}

function closeCall(plan: Advised, due: Promised): Said {
  const { closeBecause } = due;
  const date = formatTime(plan, due.time);
  const rest = present(describeTurn(plan, due));
  const isHeld = plan.advice.summary.reasons.includes("in-the-way");
  const close = isHeld
    ? `More testing past ${date} is too close to call.`
    : `Too close to call, so stay with ${date} for now.`;
  if (closeBecause === "chance")
    return {
      text: close,
      details: present(...rest, describeCount(plan, "A delay will pay if over")),
    };
  if (closeBecause === "saves-little")
    return { text: `More testing past ${date} would save too little to move for.`, details: rest };
  const [assumed, option] = assumedValue(plan, closeBecause);
  return {
    text: `${close} It turns on ${assumed}.`,
    details: [...rest, "If you know that value, give it."],
    remedies: [{ aim: "give your own figure", option }],
  };
}

function assumedValue(
  plan: Advised,
  path: Promised["closeBecause"],
): [text: string, option: string] {
  const value = Number(plan.assumptions[path ?? ""]?.value);
  if (path === "figures.usersShare")
    return [`how many bugs users report, assumed to be ${formatPercent(value)}`, "usersShare"];
  return path === "figures.support"
    ? [
        `its time in use, assumed to be ${formatStretch(plan, plan.figures.support ?? value)}`,
        "support",
      ]
    : [`how many bugs never surface, assumed to be ${formatPercent(value)}`, "neverSurface"];
}

/** One step at a time: only a date within that step is given to the day. */
function held(plan: Advised, due: Promised, release: number): Said {
  const hold = due.holdUntilTime ?? release;
  const [text, doubt] = describeWait(plan, due.time, hold, release);
  const [record, remedies] = describeRecord(plan, due, hold);
  return {
    text,
    details: present(doubt, describeTurn(plan, due), record),
    remedies,
  };
}

function describeWait(
  plan: Advised,
  from: number,
  hold: number,
  release: number,
): [text: string, doubt?: string] {
  const { delay, daysBetweenReleases: gap } = plan.advice;
  const until = formatTime(plan, hold);
  if (until === formatTime(plan, release))
    return [
      `Pays until ${until}. That keeps ${wholeBugs(delay.faults)} from users, and saves ${formatMoney(plan, delay.money ?? 0, 2)}.`,
    ];
  const text = `Pays. Hold until ${until}, then look again: it may take ${formatRoughly(plan, release - from)}.`;
  const days = (release - from) * (daysPerUnit(plan) ?? 0);
  if (days <= (gap ?? LONG_WAIT)) return [text];
  return [
    text,
    `That is longer than ${gap ? "your usual gap between releases" : "any history can support"}, so check your costs.`,
  ];
}

/** Without its first date, a later one would mean more development, and so call for yet another move. */
function describeRecord(plan: Advised, { holdUntil }: Promised, hold: number): [string, Remedy[]] {
  const releases = plan.evidence?.releases;
  if (!releases || "figures.due" in plan.assumptions)
    return [
      "Record the new date.",
      [{ aim: "record the new date", option: "due", value: holdUntil ?? formatNumber(hold) }],
    ];
  const { firstPlanned = releases.date } = releases;
  return [
    `When you move it, keep ${formatDay(plan, firstPlanned)} as first planned.`,
    [{ aim: "keep the first date", option: "firstPlanned", value: firstPlanned }],
  ];
}

function unpromised(plan: Advised, release: number): Said {
  const { action, delay, due, period } = plan.advice;
  const now = plan.now ?? 0;
  if (action === "release")
    return {
      text: `Does not pay: ${oneMore(plan, period)} would keep ${wholeBugs(delay.faults)} from users, and cost ${formatMoreOrLess(plan, -(delay.money ?? 0))}.`,
      details: present(readBack(plan, false)),
    };
  const [text, doubt] = describeWait(
    plan,
    now,
    due?.holdUntilTime ?? nextLook(plan.advice, now, release),
    release,
  );
  return { text, details: present(doubt, readBack(plan, false)) };
}

function nextLook({ afterRelease }: Advice, now: number, release: number): number {
  return Math.min(release, now + afterRelease.within);
}

/** With no sign of growth, the present rate still says whether more testing pays. */
function undated(plan: Advised): Said {
  const text =
    plan.advice.action === "wait"
      ? "Keep testing. The history does not yet say for how long."
      : "At the present rate, more testing costs more than it saves. But nothing says how many bugs are left.";
  return { text, details: present(readBack(plan, false)) };
}

/** A stream gives no cheapest date, but a delay can't save more than everyone reports. */
function boundedBy(plan: Advised, bound: NonNullable<Advised["stream"]>["bound"]): Said {
  if (!bound) return null;
  const { money, safeUpTo } = bound;
  if (!money || safeUpTo === null) return askForCosts(plan.advice.missing, "whether one could pay");
  const limit = costing(plan, safeUpTo);
  return {
    text:
      money.saving <= money.cost
        ? `Can't pay, unless ${limit}.`
        : `Can't be ruled out once ${limit}, but these tickets can't say more.`,
    details: present(readBack(plan, true)),
  };
}
