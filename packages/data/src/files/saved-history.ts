import { isIsoDate } from "../basics/calendar";
import { fieldRefusal, type Refuse } from "../basics/input-error";
import { checkRows } from "../basics/limits";
import type { Calendar, CountHistory, FaultHistory, TicketLists } from "../basics/types";
import { type Fields, isObject } from "../trackers/tracker";
import { readSavedLists } from "./saved-lists";
import { readTicketFields } from "./saved-tickets";

/** What `shipwhen inspect --json` writes and a share link carries. Its meaning is known, so nothing is inferred. */
export function isSavedHistory(value: Fields): boolean {
  return (
    Array.isArray(value.failureTimes) ||
    (value.version === 1 && Array.isArray(value.time) && Array.isArray(value.faults))
  );
}

/** A saved history, with the tickets that its reading listed. */
export interface Saved {
  history: FaultHistory;
  lists?: TicketLists;
}

export function readSaved(name: string, saved: Fields): Saved {
  const refuse = fieldRefusal(name, "Correct it, or save the history again.");
  return { history: savedHistory(name, saved, refuse), lists: readSavedLists(saved, refuse) };
}

function savedHistory(name: string, saved: Fields, refuse: Refuse): FaultHistory {
  const isAmount = (value: unknown): value is number =>
    typeof value === "number" && value >= 0 && value <= 1e18;

  function list(
    field: string,
    rule: string,
    holds: (value: number, before: number, index: number) => boolean,
    length?: number,
  ): number[] {
    const values = saved[field];
    if (
      !Array.isArray(values) ||
      values.length === 0 ||
      values.length !== (length ?? values.length)
    ) {
      return refuse(field, length ? `a list of ${length} numbers` : "a list of numbers");
    }
    checkRows(name, values.length);
    const wrong = values.findIndex(
      (value, index) => !isAmount(value) || !holds(value, values[index - 1] ?? 0, index),
    );
    return wrong < 0 ? values : refuse(`${field}[${wrong}]`, rule);
  }

  const unit = typeof saved.unit === "string" ? saved.unit.slice(0, 20) : null;
  const calendar = saved.calendar
    ? (toCalendar(saved.calendar) ?? refuse("calendar", "a start date, a step and a length"))
    : null;
  if (Array.isArray(saved.failureTimes)) {
    const failureTimes = list(
      "failureTimes",
      "no earlier than the one before",
      (time, before) => time >= before,
    );
    const last = failureTimes[failureTimes.length - 1];
    const end = saved.end ?? last;
    return isAmount(end) && end > 0 && end >= last
      ? { failureTimes, end, unit, calendar }
      : refuse("end", "above 0, and no earlier than the last failure");
  }

  const time = list("time", "later than the one before", (end, before) => end > before);
  const faults = list("faults", "a whole number", Number.isSafeInteger, time.length);
  const effort = saved.effort
    ? list(
        "effort",
        "a running total above 0",
        (total, before, at) => total >= before && (total > 0 || at < time.length - 1),
        time.length,
      )
    : null;
  const userFaults = saved.userFaults
    ? list(
        "userFaults",
        "a whole number within faults",
        (count, _, at) => Number.isInteger(count) && count <= faults[at],
        time.length,
      )
    : null;
  const covariates = savedCovariates(saved, time.length, refuse);
  const counts = { time, faults, effort, userFaults, ...covariates, unit, calendar };
  return { ...counts, ...readTicketFields(saved, counts, refuse) };
}

function savedCovariates(
  { covariates, tally }: Fields,
  periods: number,
  refuse: Refuse,
): Pick<CountHistory, "covariates"> {
  if (covariates === undefined || covariates === null) return {};
  // Tickets are counted again into other periods, which the covariates could not follow.
  if (tally) return refuse("covariates", "left out of a history that has a tally");
  if (!isObject(covariates)) return refuse("covariates", "an object with a list for each name");
  const lists = Object.entries(covariates).map(([name, values]) =>
    Array.isArray(values) && values.length === periods && values.every(Number.isFinite)
      ? [name, values]
      : refuse(`covariates.${name.slice(0, 60)}`, `a list of ${periods} numbers`),
  );
  return { covariates: Object.fromEntries(lists) };
}

function toCalendar(value: unknown): Calendar | null {
  const { start, step, length } = value as Fields;
  const isValid = isIsoDate(start) && typeof length === "number" && length >= 1 && length < 1e4;
  return isValid && (step === "day" || step === "month") ? { start, step, length } : null;
}
