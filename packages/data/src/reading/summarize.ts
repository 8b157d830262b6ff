import { type Account, HELD_APART } from "../basics/account";
import { dateAt } from "../basics/calendar";
import { quote, quoteAll } from "../basics/input-error";
import { sum } from "../basics/lists";
import type { FaultHistory } from "../basics/types";
import { counted, formatDate, formatNumber } from "../basics/wording";

/** The account of a reading, in one sentence. */
export function summarize(
  history: FaultHistory,
  { rows, columns, isTotalGuessed, early }: Account,
): string {
  if (!("time" in history))
    return `${counted(history.failureTimes.length, "failure time")}, observed until ${Number(history.end.toPrecision(8))}.`;

  const { time, faults, calendar, effort, covariates } = history;
  const isNumbered = time.every((end, index) => Math.abs(end - index - 1) < 1);
  const countOf = (reason: string): number =>
    rows.dropped.find((each) => each.reason === reason)?.count ?? 0;
  const others = countOf(HELD_APART.version);
  const dropped = sum(rows.dropped.map(({ count }) => count)) - others - countOf(HELD_APART.early);
  return [
    counted(sum(faults) + (early?.count ?? 0), "bug"),
    early ? "" : ` in ${counted(time.length, (isNumbered && history.unit) || "period")}`,
    isTotalGuessed
      ? `, taking ${quote(columns.faults ?? columns.testerFaults)} as a running total`
      : "",
    calendar
      ? `, ${formatDate(early?.from ?? calendar.start)} to ${formatDate(dateAt(calendar, time[time.length - 1]) ?? "")}`
      : "",
    effort ? `, with effort${columns.effort ? ` from ${quote(columns.effort)}` : ""}` : "",
    covariates ? `, with covariates from ${quoteAll(Object.keys(covariates))}` : "",
    others > 0 ? `, and ${formatNumber(others)} in other versions` : "",
    dropped > 0 ? `; ${counted(dropped, history.tally ? "ticket" : "row")} left out.` : ".",
  ].join("");
}
