import { formatMoney, formatNumber, formatTime } from "../assumptions/format";
import type { Comparison } from "../questions/compare/compare";
import type { OnDates, Outcome } from "../questions/compare/outcome";
import { AS_IT_STANDS } from "./as-it-stands";
import { COST_PARTS, oneMore, stretchAhead, withRange } from "./basics/counts";
import { isHeldUp } from "./basics/followed";
import { capitalized } from "./basics/sentences";
import { isReplanned } from "./comparison";
import { type Row, sideBySide, type Table } from "./table";

type Shown = OnDates & Partial<Outcome>;

/** The options on the same dates, and then planned afresh where that moves any. The first header names each table. */
export function comparisonTables(comparison: Comparison): Table[] {
  const { base, kept, options } = comparison;
  const afresh = comparisonTable(comparison);
  if (!options.some(({ sameDates }) => sameDates)) return [afresh];
  const isByDate = options.some(({ change }) => change.release !== null);
  const same = tableOf(
    comparison,
    [isByDate ? "On the dates given" : "On the same dates", AS_IT_STANDS],
    [kept ?? base, ...options.map(({ sameDates }) => sameDates)],
  );
  return options.some((option) => isReplanned(comparison, option)) ? [same, afresh] : [same];
}

/** A column for the plan, and one for each option planned afresh. */
export function comparisonTable(comparison: Comparison): Table {
  const { base, kept, options, cheapest } = comparison;
  // With no plan there is no release for the faults to follow.
  const columns = [base, ...options].map((outcome) =>
    outcome.status === "infeasible" && outcome.action !== "need-figures" ? null : outcome,
  );
  const labels = [base.costFromNow ? "Planned afresh" : "", kept ? "Date moved" : AS_IT_STANDS];
  return {
    ...tableOf(comparison, labels, columns),
    ...(cheapest !== null && { chosen: cheapest + 2 }),
  };
}

function tableOf(comparison: Comparison, labels: string[], columns: (Shown | null)[]): Table {
  const { base, kept, options, isReleased, period, missing, summary } = comparison;
  const stands = kept ?? base;
  const timeOf = (time: number | null): string | null =>
    time === null ? null : formatTime(comparison, time);
  const money = (value: number | undefined): string | null =>
    value === undefined ? null : formatMoney(comparison, value);
  const parts = COST_PARTS.filter(([name]) => columns.some((each) => each?.costFromNow?.[name]));
  const hasTeam = columns.some(
    (each) => each && each.afterRelease.byUsers.median < each.afterRelease.median,
  );
  const withoutDates: Row<Shown>[] = [
    [
      "With a release",
      ({ release, afterRelease: { from } }) =>
        isReleased || release !== null ? null : from === comparison.now ? "now" : timeOf(from),
    ],
    [
      `Users meet in the ${stretchAhead(comparison, base.afterRelease.within, isReleased)}`,
      ({ afterRelease: { byUsers } }) => withRange(byUsers),
    ],
    ["with your team's finds", ({ afterRelease }) => (hasTeam ? afterRelease.median : null), true],
    [
      `${capitalized(oneMore(comparison, period))} of testing now saves`,
      ({ savedPerPeriod = 0 }) => formatNumber(savedPerPeriod, 2),
    ],
  ];
  const rows: Row<Shown>[] = [
    ["Release", ({ release }) => (isReleased ? null : timeOf(release))],
    ["By the promised date", ({ keepsPromise }) => (isHeldUp(summary) ? null : keepsPromise)],
    ["Test until", ({ stopTesting }) => timeOf(stopTesting)],
    ...(base.costFromNow ? [] : withoutDates),
    ["Users meet in all", ({ escapes }) => escapes && withRange(escapes)],
    [
      "on average, which the cost uses",
      ({ escapes, costFromNow }) => costFromNow && escapes?.mean,
      true,
    ],
    ["Cost from now on", ({ costFromNow }) => money(costFromNow?.total)],
    ...parts.map(
      ([name, label]): Row<Shown> => [label, ({ costFromNow }) => money(costFromNow?.[name]), true],
    ),
    [
      kept ? "Against the promised date" : "Against the plan",
      (column) => {
        if (column === stands || !column.costFromNow || !stands.costFromNow) return null;
        const more = Math.round(column.costFromNow.total - stands.costFromNow.total);
        return `${more > 0 ? "+" : ""}${money(more)}`;
      },
    ],
  ];
  const headers = [...labels, ...options.map(({ name }) => name)];
  return sideBySide(headers, columns, missing.includes("version") ? [] : rows);
}
