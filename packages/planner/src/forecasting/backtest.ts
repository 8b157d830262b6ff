import { type BacktestCut, backtestHistory } from "@shipwhen/fitting";
import { type Result, resultOf } from "../evidence";
import { cached } from "../setup/history-cache";
import { dataOf, type Setup } from "../setup/setup";
import { dateOf } from "../setup/time-axis";
import { formatPercent } from "../words/format";

export interface Backtest extends Result {
  status: "ok" | "too-short";
  answer: string;
  cuts: (BacktestCut & { date: string | null })[];
  /** The share of the 90% ranges that held the truth. */
  coverage: number | null;
  /** The medians' mean error, as a share of the final count. */
  meanError: number | null;
}

export function backtest(setup: Setup): Backtest {
  const { history, summary } = dataOf(setup, "backtest");
  const { seed, axis } = setup;
  const all =
    summary.faults > 0
      ? cached(history, `backtest ${seed}`, () => backtestHistory(history, { seed }))
      : [];
  const cuts = all.map((cut) => ({ ...cut, date: dateOf(axis, cut.time) }));
  if (cuts.length === 0) {
    return {
      ...resultOf(setup, []),
      status: "too-short",
      answer: "The history is too short to test forecasts on.",
      cuts,
      coverage: null,
      meanError: null,
    };
  }
  const held = cuts.filter(({ covered }) => covered).length;
  const meanError =
    cuts.reduce((sum, { forecast, actual }) => sum + Math.abs(forecast.median - actual), 0) /
    cuts.length /
    summary.faults;
  const warnings = [
    held <= cuts.length / 2 && {
      code: "poor-backtest",
      message:
        "Forecasts have often missed on this history, so treat today's ranges as too narrow.",
    },
    setup.values.released !== undefined && {
      code: "release-ignored",
      message:
        "The backtest treats the history as one phase of testing, and knows nothing of the release.",
    },
  ].filter((warning) => warning !== false);
  return {
    ...resultOf(setup, warnings),
    status: "ok",
    answer: `Of ${cuts.length} forecasts from earlier points, ${held} held the truth in their 90% range. The mean error was ${formatPercent(meanError)} of the final count.`,
    cuts,
    coverage: held / cuts.length,
    meanError,
  };
}
