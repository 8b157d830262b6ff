import type { InTheWay } from "./in-the-way";
import type { Usual } from "./usual";

export type Status = "on-track" | "at-risk" | "blocked" | "released" | "unknown";
export type StatusReason = "in-the-way" | "rougher" | "delay-pays";

/** Where the release stands. */
export interface Summary {
  status: Status;
  /** Weightiest first. Empty unless it is at risk or blocked. */
  reasons: StatusReason[];
}

/** The parts of the advice that the status rests on. */
interface Grounds {
  isReleased: boolean;
  missing: readonly string[];
  action: string;
  release: number | null;
  inTheWay: InTheWay | null;
  usual: Usual | null;
  due: { met: boolean | null; closeBecause: string | null } | null;
}

export function summaryOf(advice: Grounds): Summary {
  const { inTheWay, usual, due } = advice;
  if (advice.isReleased) return { status: "released", reasons: [] };
  if (advice.missing.includes("version")) return { status: "unknown", reasons: [] };

  const rule = inTheWay?.rule;
  const isBroken = rule?.limits.some(({ open, limit }) => open > limit) ?? false;
  const chance = rule?.chance ?? null;
  const isBlocked = isBroken && !rule?.isAssumed && (inTheWay?.daysLeft ?? 0) <= 1;
  const found: Record<StatusReason, boolean> = {
    "in-the-way": isBlocked || (chance === null ? isBroken : chance < 0.5),
    rougher: usual?.verdict === "rougher",
    "delay-pays": due?.met === false && due.closeBecause === null,
  };
  const reasons = (Object.keys(found) as StatusReason[]).filter((reason) => found[reason]);
  if (reasons.length > 0) return { status: isBlocked ? "blocked" : "at-risk", reasons };

  // A release that no ticket names shows no sign that all is well.
  if (inTheWay?.nearestVersions) return { status: "unknown", reasons };
  // With no promised date, costs that call for more testing say nothing of being on time.
  const isPriced =
    advice.release !== null && (due ? due.met !== null : advice.action === "release");
  return { status: rule || usual || isPriced ? "on-track" : "unknown", reasons };
}
