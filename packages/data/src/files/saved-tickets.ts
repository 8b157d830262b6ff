import { dayOfIso, isIsoDate } from "../basics/calendar";
import type { Refuse } from "../basics/input-error";
import { limits } from "../basics/limits";
import type { CountHistory, Release, Tally, TallyGroup } from "../basics/types";
import { faultsOf } from "../tally/faults";
import { type Fields, isObject } from "../trackers/tracker";

/** Gives a value back if it is sound. `path` is its field, for the message. */
type Check<Value> = (value: unknown, path: string) => Value;

type TicketFields = Pick<CountHistory, "releases" | "severities" | "backlog" | "tally">;

/** The fields that a saved history has if it came from tickets, each checked. */
export function readTicketFields(
  saved: Fields,
  counts: CountHistory,
  refuse: Refuse,
): TicketFields {
  const simple =
    <Value>(rule: string, holds: (value: unknown) => boolean): Check<Value> =>
    (value, path) =>
      holds(value) ? (value as Value) : refuse(path, rule);
  const text = simple<string>("text", (value) => typeof value === "string" && value.length <= 2000);
  const flag = simple<boolean>("true or false", (value) => typeof value === "boolean");
  const date = simple<string>("a date such as 2026-03-31", isIsoDate);
  const offset = simple<number>(
    "a whole number of days",
    (value) => Number.isInteger(value) && Math.abs(Number(value)) < 4e6,
  );
  const count = simple<number>(
    "a whole number",
    (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  );
  const orNull =
    <Value>(check: Check<Value>): Check<Value | null> =>
    (value, path) =>
      value === null || value === undefined ? null : check(value, path);
  const optional =
    <Value>(check: Check<Value>): Check<Value | undefined> =>
    (value, path) =>
      orNull(check)(value, path) ?? undefined;
  const listOf =
    <Value>(check: Check<Value>, most: number = limits.rows): Check<Value[]> =>
    (value, path) =>
      Array.isArray(value) && value.length <= most
        ? value.map((item, at) => check(item, `${path}[${at}]`))
        : refuse(path, `a list of at most ${most} items`);
  const objectOf =
    <Value extends object>(checks: { [Key in keyof Value]: Check<Value[Key]> }): Check<Value> =>
    (value, path) => {
      if (!isObject(value)) return refuse(path, "an object");
      const entries = Object.entries<Check<unknown>>(checks).map(([key, check]) => [
        key,
        check(value[key], `${path}.${key}`),
      ]);
      return Object.fromEntries(entries.filter(([, read]) => read !== undefined)) as Value;
    };

  const release: Check<Release> = (value, path) => {
    const read = objectOf<Release>({
      version: text,
      date,
      days: listOf(offset),
      faults: listOf(count),
      byUsers: optional(listOf(count)),
      firstPlanned: optional(date),
      severities: listOf(objectOf({ name: text, before: count, after: count })),
    })(value, path);
    if (read.days.some((day, at) => at > 0 && day <= read.days[at - 1]))
      refuse(`${path}.days`, "rising");
    const { byUsers = read.faults } = read;
    if (byUsers.length !== read.faults.length || byUsers.some((each, at) => each > read.faults[at]))
      refuse(`${path}.byUsers`, "a number within each day's faults");
    return read.faults.length === read.days.length
      ? read
      : refuse(`${path}.faults`, "as long as its days");
  };
  const named = listOf(objectOf({ name: text, faults: count }));
  const tally: Check<Tally> = (value, path) => {
    const read = objectOf<Tally>({
      since: orNull(date),
      end: date,
      period: simple(
        "day, week or month",
        (period) => period === "day" || period === "week" || period === "month",
      ),
      chosen: listOf(text, limits.releases),
      dates: orNull(
        listOf(objectOf({ version: text, date, firstPlanned: optional(date) }), limits.releases),
      ),
      hasStates: flag,
      hasResolutionDates: flag,
      hasFinders: flag,
      isByFixVersion: optional(flag),
      keepsAims: optional(flag),
      fetchedSince: optional(date),
      groups: listOf(
        objectOf<TallyGroup>({
          versions: listOf(text, limits.releases),
          foundIn: optional(listOf(text, limits.releases)),
          aimedAt: optional(listOf(text, limits.releases)),
          severity: text,
          isByUser: flag,
          gaps: listOf(offset),
          outcomes: simple(
            "a letter o, f, c or r for each bug",
            (letters) => typeof letters === "string" && !/[^ofcr]/.test(letters),
          ),
          waits: listOf(count),
        }),
      ),
    })(value, path);
    const [first, end] = [dayOfIso("0100-01-01"), dayOfIso(read.end)];
    const wrong = read.groups.findIndex(
      (group) =>
        group.outcomes.length !== group.gaps.length ||
        group.waits.length !== group.gaps.length ||
        faultsOf(group).some(({ found, wait }) => found < first || found + wait > end),
    );
    return wrong < 0
      ? read
      : refuse(
          `${path}.groups[${wrong}]`,
          "a gap, an outcome and a wait for each bug, all within the history",
        );
  };

  const checks: { [Key in keyof TicketFields]-?: Check<NonNullable<TicketFields[Key]>> } = {
    releases: objectOf({ current: orNull(release), others: listOf(release, limits.releases) }),
    severities: named,
    backlog: objectOf({ open: named, fixed: orNull(listOf(count)) }),
    tally,
  };
  const fields: TicketFields = Object.fromEntries(
    Object.entries(checks).flatMap(([key, check]) =>
      saved[key] ? [[key, check(saved[key], key)]] : [],
    ),
  );
  if (fields.releases && !counts.calendar) refuse("calendar", "given where there are releases");
  if (fields.backlog?.fixed && fields.backlog.fixed.length !== counts.time.length)
    refuse("backlog.fixed", `a list of ${counts.time.length} numbers`);
  return fields;
}
