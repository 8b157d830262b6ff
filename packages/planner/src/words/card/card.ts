import { counted, formatDate, formatTime } from "../../assumptions/format";
import { dateOf } from "../../assumptions/time-axis";
import type { StatusReason } from "../../questions/meeting/summary";
import type { Plan } from "../../questions/plan/plan";
import { present } from "../basics/sentences";
import { describeAfterRelease, describeTrackRecord } from "./after-release";
import { describeDelay } from "./delay";
import { describeInTheWay } from "./in-the-way";
import { type CardLimits, shortened } from "./shorten";
import { STATUS_LABELS, statusSentence, versionOf } from "./status";
import { describeTesters } from "./testers";
import type { Advised, Card, CardPart, Facts, Said } from "./types";

/**
 * A plan as one card: its status, and then each thing that a release meeting asks.
 * @example
 * const { headline, parts } = describeCard(await study.plan());
 */
export function describeCard(plan: Plan, limits: CardLimits = {}): Card {
  if (hasStatus(plan)) return shortened(cardOf(plan), limits);
  const note = { topic: "note", label: "", text: plan.explanation, isReason: false } as const;
  return {
    status: null,
    label: null,
    headline: plan.answer,
    parts: plan.explanation ? [{ ...note, details: [], remedies: [] }] : [],
    source: sourceOf(plan),
  };
}

/** A scenario has no present, a plan in hindsight lies before it, and a mix of versions is of no one release. */
export function hasStatus(plan: Facts): plan is Advised {
  const { advice, stream } = plan;
  // A plan that was saved before there was a status has none.
  if (!advice?.summary || advice.missing.includes("version")) return false;
  return stream !== undefined || advice.release === null || advice.stopWindow !== null;
}

export function cardOf(plan: Advised): Card {
  const { summary, isReleased } = plan.advice;
  const parts: [CardPart["topic"], string, Said, StatusReason?][] = [
    ["in-the-way", isReleased ? "Still open" : "In the way", describeInTheWay(plan), "in-the-way"],
    [
      "after-release",
      !isReleased ? "After release" : plan.sinceRelease ? "So far" : "To expect",
      describeAfterRelease(plan),
      "rougher",
    ],
    ["delay", "A delay", describeDelay(plan), "delay-pays"],
    ["testers", "Testers", describeTesters(plan)],
    ["track-record", "Track record", describeTrackRecord(plan)],
  ];
  const label = STATUS_LABELS[summary.status];
  return {
    status: summary.status,
    label,
    headline: `${label}: ${statusSentence(plan)}.`,
    parts: parts.flatMap(([topic, name, said, reason]) => {
      const isReason = reason !== undefined && summary.reasons.includes(reason);
      return said ? [{ topic, label: name, details: [], remedies: [], isReason, ...said }] : [];
    }),
    source: sourceOf(plan),
  };
}

function sourceOf(plan: Facts): string {
  const { evidence, stream, now } = plan;
  if (!evidence || now === null) return "";
  const [version, date] = [!stream && versionOf(plan), dateOf(plan, now)];
  // A plan that an earlier release saved has only the first count.
  const { faults, allFaults: found = faults } = evidence;
  const what = present(counted(found, "bug"), version).join(" for ");
  return `${what}, up to ${date ? formatDate(date) : formatTime(plan, now)}`;
}
