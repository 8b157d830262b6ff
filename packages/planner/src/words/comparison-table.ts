import { formatMoney, formatNumber, formatTime } from "../assumptions/format";
import type { Comparison } from "../questions/compare/compare";
import type { OnDates, Outcome } from "../questions/compare/outcome";
import { AS_IT_STANDS, isReplanned } from "./comparison";
import { bareStretch, capitalized, formatRange, oneMore } from "./counts";
import type { Table } from "./table";

type Column = OnDates & Partial<Outcome>;
type Row = [label: string, cell: (column: Column) => string | null, isDetail?: boolean];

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

/** Rows that no column can fill are left out. */
function tableOf(comparison: Comparison, labels: string[], columns: (Column | null)[]): Table {
  const { base, kept, options, isReleased, period, missing } = comparison;
  const stands = kept ?? base;
  const timeOf = (time: number | null): string | null =>
    time === null ? null : formatTime(comparison, time);
  const money = (value: number | undefined): string | null =>
    value === undefined ? null : formatMoney(comparison, value);
  const stretch = bareStretch(comparison, base.afterRelease.within);
  const part = (name: keyof NonNullable<Outcome["costFromNow"]>, label: string): Row => [
    label,
    ({ costFromNow }) =>
      columns.some((each) => each?.costFromNow?.[name]) ? money(costFromNow?.[name]) : null,
    true,
  ];
  const withoutDates: Row[] = [
    [
      "If you ship",
      ({ release, afterRelease: { from } }) =>
        isReleased || release !== null ? null : from === comparison.now ? "now" : timeOf(from),
    ],
    [
      `Users meet in the ${isReleased ? "next" : "first"} ${stretch}`,
      ({ afterRelease: { byUsers } }) => `${formatNumber(byUsers.median)} ${formatRange(byUsers)}`,
    ],
    [
      "with your team's finds",
      ({ afterRelease }) =>
        columns.some((each) => each && each.afterRelease.byUsers.median < each.afterRelease.median)
          ? formatNumber(afterRelease.median)
          : null,
      true,
    ],
    [
      `${capitalized(oneMore(comparison, period))} of testing now saves`,
      ({ savedPerPeriod = 0 }) => formatNumber(savedPerPeriod, 2),
    ],
  ];
  const rows: Row[] = [
    ["Release", ({ release }) => (isReleased ? null : timeOf(release))],
    [
      "Promise kept",
      ({ keepsPromise: isKept }) => (isKept === null ? null : isKept ? "yes" : "no"),
    ],
    ["Test until", ({ stopTesting }) => timeOf(stopTesting)],
    ...(base.costFromNow ? [] : withoutDates),
    [
      "Users meet in all",
      ({ escapes }) => escapes && `${formatNumber(escapes.median)} ${formatRange(escapes)}`,
    ],
    [
      "on average",
      ({ escapes, costFromNow }) => costFromNow && escapes && formatNumber(escapes.mean),
      true,
    ],
    ["Cost from now on", ({ costFromNow }) => money(costFromNow?.total)],
    part("testing", "testing"),
    part("lateness", "lateness"),
    part("fixes", "fixes"),
    part("escapes", "escaped faults"),
    part("other", "other costs"),
    [
      kept ? "Against the date kept" : "Against the plan",
      (column) => {
        if (column === stands || !column.costFromNow || !stands.costFromNow) return null;
        const more = Math.round(column.costFromNow.total - stands.costFromNow.total);
        return `${more > 0 ? "+" : ""}${money(more)}`;
      },
    ],
  ];
  const shown = missing.includes("version")
    ? []
    : rows.filter(([, cell]) => columns.some((column) => column && cell(column) !== null));
  return {
    headers: [...labels, ...options.map(({ name }) => name)],
    rows: shown.map(([label, cell]) => [
      label,
      ...columns.map((column) => (column && cell(column)) ?? "-"),
    ]),
    textColumns: 1,
    details: shown.flatMap(([, , isDetail], at) => (isDetail ? [at] : [])),
  };
}
