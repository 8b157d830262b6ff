import type { Context } from "../basics/account";
import { dateAt, dayOfIso, isoDate } from "../basics/calendar";
import { InputError, quote } from "../basics/input-error";
import type { CountHistory, Tally, TicketLists } from "../basics/types";
import type { ReleaseList } from "../releases/read-release-table";
import { settleDates } from "../releases/settle-dates";
import { optionDay } from "../tables/observation-window";
import { countTally } from "../tally/count-tally";
import { explainCount } from "../tally/explain-count";
import { tallyAsOf } from "../tally/faults";
import { isStream } from "../tally/is-stream";
import { placedFaultsOf } from "../tally/placed-faults";
import { recount } from "../tally/recount";
import { nothingInRange } from "./check-dates";

/**
 * A saved history opens with the figures that it holds. If someone changed those by hand, its tally
 * must go, or it would count them back.
 */
export function withSoundTally(history: CountHistory, { account }: Context): CountHistory {
  const { tally, ...rest } = history;
  if (!tally) return history;
  const count = countTally(tally);
  // A stream may have been saved with its faults split by version, and is then counted again.
  const isOutdated = count.isStream && Boolean(history.releases);
  const fresh = (isOutdated ? countTally(tally, false) : count).history;
  // A history may have been saved without its releases' finders, which the tally holds.
  const hasFinders = JSON.stringify(history.releases ?? {}).includes('"byUsers":');
  const textOf = (value: unknown): string =>
    JSON.stringify(value, (key, each) => (key === "byUsers" && !hasFinders ? undefined : each));
  const differing = (
    ["calendar", "time", "faults", "userFaults", "releases", "severities", "backlog"] as const
  ).find((field) => textOf(history[field]) !== textOf(fresh[field]));
  if (!differing && isOutdated) return recount(history, tally).history;
  if (!differing) return fresh.releases ? { ...history, releases: fresh.releases } : history;
  account.warn(
    "changed-history",
    `The field "${differing}" no longer agrees with the tickets from which it was counted. The saved figures are used, but they can't be counted again by day or for another version.`,
  );
  return rest;
}

/** A history that was saved from tickets, counted again under the options that its tally can serve. */
export function narrowSaved(
  name: string,
  history: CountHistory,
  saved: Tally,
  given: ReleaseList | null,
  context: Context,
): CountHistory {
  const { options } = context;
  // A time stands for the day on which it falls, or for `since` the day that starts there.
  const [since, until] = (["since", "until"] as const).map((bound) => {
    const text = options[bound] ?? "";
    if (!/^\d{1,6}(\.\d+)?$/.test(text) || !history.calendar) return optionDay(bound, options);
    const date = dateAt(history.calendar, Number(text) + (bound === "since" ? 1e-4 : 0));
    if (date === null)
      throw new InputError(
        { option: bound },
        `${quote(text)} is too late.`,
        "Give a date, such as 2026-03-31.",
      );
    return dayOfIso(date);
  });
  if (history.effort && until !== null && isoDate(until) > saved.end)
    throw new InputError(name, `Its effort ends on ${saved.end}, before ${isoDate(until)}.`, [
      "Read the export itself.",
      { aim: "end where it does", option: "until", value: false },
    ]);
  const listing: Tally = {
    ...saved,
    since: since === null ? saved.since : isoDate(since),
    period: options.period ?? saved.period,
    chosen: options.version?.length ? options.version : saved.chosen,
  };
  const dates = settleDates(listing, given, context);
  const whole = { ...listing, dates };
  const tally = until === null ? whole : tallyAsOf(whole, until);
  const count = recount(history, tally);
  const nothing = nothingInRange(name, options);
  if (tally.groups.length === 0 && until !== null) throw nothing;
  explainCount(name, tally, count, dates, context);
  const isEmpty =
    (context.account.kept === 0 && !count.history.releases?.current) ||
    count.history.effort?.at(-1) === 0;
  if (isEmpty || (tally.since ?? "") > tally.end) throw nothing;
  return count.history;
}

/** A tally has no ids, so saved lists of tickets serve only while the same faults are in the way. */
export function listsStillHold(
  lists: TicketLists,
  saved: CountHistory,
  now: CountHistory,
): boolean {
  if (!lists.openTickets || !saved.tally || saved.tally.end !== now.tally?.end) return false;
  const [before, after] = [saved, now].map((history) => placedFaultsOf(history));
  // A stream that was saved without its aims listed the whole tracker.
  if (!saved.tally.keepsAims && isStream(saved.tally) && before?.basis !== "all") return false;
  const [was, is] = [before, after].map((faults) =>
    JSON.stringify(faults?.groups.filter(({ place }) => place === "in-the-way")),
  );
  return was === is;
}
