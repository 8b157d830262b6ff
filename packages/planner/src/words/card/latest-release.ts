import { formatDay } from "../../assumptions/format";
import { dateOf } from "../../assumptions/time-axis";
import type { StreamAdvice } from "../../questions/plan/stream-advice";
import { capitalized } from "../basics/sentences";
import type { Facts } from "./types";

/** A sentence, and what qualifies it, which may be empty. */
export interface Reply {
  answer: string;
  detail: string;
}

/** A bad release is worth a word for so long, though another is planned. */
const FRESH_DAYS = 28;

export const nameOf = (release: { version: string | null } | null): string =>
  release?.version ? `version ${release.version}` : "the release";

/** A release that is out is judged against its own forecast, which allows for its size. */
export const AS_FORECAST = {
  worse: "going worse than forecast",
  usual: "going as forecast",
  better: "quieter than forecast",
};

export const isLatestBad = ({ latest }: StreamAdvice): boolean =>
  latest?.status === "worse" && latest.days <= FRESH_DAYS;

export function describeSettling(plan: Facts, stream: StreamAdvice): Reply | null {
  const { release, settles, latestSettles, effect, latest } = stream;
  const today = dateOf(plan, plan.now) ?? "";
  const isBad = isLatestBad(stream);
  // The release that is out matters more than the next, for as long as it needs watching.
  const isWatched = isBad || (latestSettles ?? "") > today;
  const [subject, date] = isWatched ? [latest, latestSettles] : [release, settles];
  if (!subject || effect === "unknown" || (effect === "more" && !date)) return null;
  const detail = isBad
    ? "This one is worse than forecast, so keep watching until its weeks are back in range."
    : "";
  if (!date) return { answer: "Your releases usually bring no burst that has to settle.", detail };
  return {
    answer: `${capitalized(nameOf(subject))} should ${date <= today ? "have settled" : "settle"} by ${formatDay(plan, date)}.`,
    detail: detail || `The extra watch can end ${date <= today ? "now" : "then"}.`,
  };
}
