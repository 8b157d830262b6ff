import { formatMoney, formatNumber, formatTime } from "../assumptions/format";
import type { ComparedOption, Comparison } from "../questions/compare/compare";
import type { Outcome } from "../questions/compare/outcome";
import { AS_IT_STANDS } from "./comparison";
import { capitalized, formatRange, formatStretch, oneMore } from "./counts";
import type { Table } from "./table";

/** A column for the plan as it stands, and one for each option. Rows that no column can fill are left out. */
export function comparisonTable(comparison: Comparison): Table {
  const { base, options, isReleased, period, cheapest, missing } = comparison;
  const columns = [base, ...options];
  const timeOf = (time: number | null): string | null =>
    time === null ? null : formatTime(comparison, time);
  const money = (value: number | undefined): string | null =>
    value === undefined ? null : formatMoney(comparison, value);
  const signed = (value: number | undefined): string | null =>
    value === undefined ? null : `${value >= 0.5 ? "+" : ""}${money(Math.round(value))}`;
  const differenceIn = (outcome: Outcome): ComparedOption["difference"] | undefined =>
    options.find((option) => option === outcome)?.difference;
  const isAdvised = columns.some(({ costFromNow }) => costFromNow);
  const stretch = formatStretch(comparison, base.afterRelease.within).replace(/^1 /, "");
  const part = (name: keyof NonNullable<Outcome["costFromNow"]>, label: string): Row => [
    label,
    ({ costFromNow }) =>
      columns.some((each) => each.costFromNow?.[name]) ? money(costFromNow?.[name]) : null,
    true,
  ];
  const rows: Row[] = [
    ["Release", ({ release }) => (isReleased ? null : timeOf(release))],
    [
      "If you ship",
      ({ release, afterRelease: { from } }) =>
        isReleased || release !== null ? null : from === comparison.now ? "now" : timeOf(from),
    ],
    ["Promise kept", ({ keepsPromise: kept }) => (kept === null ? null : kept ? "yes" : "no")],
    ["Test until", ({ stopTesting }) => timeOf(stopTesting)],
    [
      `Faults in the ${isReleased ? "next" : "first"} ${stretch}`,
      ({ afterRelease }) => `${formatNumber(afterRelease.median)} ${formatRange(afterRelease)}`,
    ],
    [
      "found by users",
      ({ afterRelease: { byUsers } }) =>
        columns.some(({ afterRelease: each }) => each.byUsers.median < each.median)
          ? formatNumber(byUsers.median)
          : null,
      true,
    ],
    [
      "Users meet in all",
      ({ escapes }) => escapes && `${formatNumber(escapes.median)} ${formatRange(escapes)}`,
    ],
    [
      `${capitalized(oneMore(comparison, period))} of testing now saves`,
      ({ savedPerPeriod }) => (isAdvised ? null : formatNumber(savedPerPeriod, 2)),
    ],
    ["Cost from now on", ({ costFromNow }) => money(costFromNow?.total)],
    part("testing", "testing"),
    part("lateness", "lateness"),
    part("fixes", "fixes"),
    part("escapes", "escaped faults"),
    part("other", "other costs"),
    ["Against the plan", (outcome) => signed(differenceIn(outcome)?.costFromNow?.total)],
  ];
  // With no plan there is no release for the faults to follow.
  const cellOf = (cell: Row[1], outcome: Outcome): string | null =>
    outcome.status === "infeasible" && outcome.action !== "need-figures" ? null : cell(outcome);
  const shown = missing.includes("version")
    ? []
    : rows.filter(([, cell]) => columns.some((column) => cellOf(cell, column) !== null));
  return {
    headers: ["", AS_IT_STANDS, ...options.map(({ name }) => name)],
    rows: shown.map(([label, cell]) => [
      label,
      ...columns.map((column) => cellOf(cell, column) ?? "-"),
    ]),
    textColumns: 1,
    details: shown.flatMap(([, , isDetail], at) => (isDetail ? [at] : [])),
    ...(cheapest !== null && { chosen: cheapest + 2 }),
  };
}

type Row = [label: string, cell: (outcome: Outcome) => string | null, isDetail?: boolean];
