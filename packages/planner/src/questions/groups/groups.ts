import type { Warning } from "@shipwhen/data";
import { summarizeHistory } from "@shipwhen/fitting";
import { AssumptionError } from "../../assumptions/assumption-error";
import { getAssumption } from "../../assumptions/paths";
import { scenarioFields } from "../../assumptions/scenario-fields";
import { dateOf, type TimeAxis } from "../../assumptions/time-axis";
import type { Assumptions } from "../../assumptions/types";
import { trendOf } from "../../belief/inputs/history-cache";
import type { StudyHistory } from "../../belief/inputs/inputs";
import type { ForecastOptions } from "../forecast";
import { BY_LENGTH } from "../shared/horizon";

/** One component, team, severity or file. */
export interface GroupInput {
  name: string;
  /** Null where it has none, and then `problem` says why. */
  history: StudyHistory | null;
  problem?: string | null;
  /** Warnings about this group alone. */
  warnings?: Warning[];
}

const FEWEST_FAULTS = 10;

export function axisOf(history: StudyHistory): TimeAxis {
  const { unit = null, calendar = null } = history;
  return { unit, calendar, now: summarizeHistory(history).now };
}

/** Earlier releases make up for a short history, but not for having hardly a fault in any of them. */
export function isTooSmall(history: StudyHistory): boolean {
  const { current, others = [] } = history.releases ?? {};
  if (!current) return trendOf(history).status === "too-short";
  const faults = [current, ...others].flatMap((release) => release.faults);
  return faults.reduce((sum, count) => sum + count, 0) < FEWEST_FAULTS;
}

/** Whether the histories end on different dates, or without dates at different times. */
export function endApart(histories: readonly StudyHistory[]): boolean {
  const ends = histories
    .map(axisOf)
    .map((axis) => dateOf(axis, axis.now) ?? axis.now?.toPrecision(9));
  return new Set(ends).size > 1;
}

/** Throws for what would mean something else in each group. */
export function checkComparable(
  histories: readonly StudyHistory[],
  assumptions: Assumptions,
  { to }: ForecastOptions,
): void {
  const units = [...new Set(histories.flatMap(({ unit }) => unit ?? []))];
  if (units.length > 1)
    throw new AssumptionError(
      "groups",
      `They count time in different units: ${units.join(", ")}.`,
      ["Give histories in one unit.", { aim: "set it for tracker exports", option: "period" }],
    );
  const own = ["faults.initial", "detection.inHouse"].find(
    (path) => getAssumption(assumptions, path) !== undefined,
  );
  if (own)
    throw new AssumptionError(own, "It describes one history, and can't hold for every group.", [
      "Leave it out.",
      { aim: "take one group at a time", option: "where" },
    ]);
  if (new Set(histories.map(({ calendar }) => calendar?.start)).size <= 1) return;
  const times: [string, unknown][] = [
    ["to", to],
    ["figures.due", assumptions.figures?.due],
    ...Object.entries(scenarioFields)
      .filter(([path, { kind }]) => kind === "time" && !assumptions.placeholders?.[path])
      .map(([path]): [string, unknown] => [path, getAssumption(assumptions, path)]),
    ...(assumptions.futureEffort?.staffing ?? []).map(({ from }, at): [string, unknown] => [
      `futureEffort.staffing.${at}.from`,
      from,
    ]),
  ];
  const [field] = times.find(([, time]) => Number.isFinite(Number(time))) ?? [];
  if (field)
    throw new AssumptionError(
      field,
      "The groups start on different dates, so a number would mean another day in each.",
      ["Give a date, such as 2026-03-31.", ...(field === "to" ? [BY_LENGTH] : [])],
    );
}

/** The history with a count of 0 for each of these severities that it lacks. */
export function withSeverities(history: StudyHistory, names: readonly string[] = []): StudyHistory {
  const own = history.severities ?? [];
  const has = (name: string): boolean => own.some((row) => row.name === name);
  if (names.every(has)) return history;
  const listed = names.map((name) => own.find((row) => row.name === name) ?? { name, faults: 0 });
  return {
    ...history,
    severities: [...listed, ...own.filter(({ name }) => !names.includes(name))],
  };
}
