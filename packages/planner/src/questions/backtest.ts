import { type BacktestCut, backtestHistory } from "@shipwhen/fitting";
import { dateOf } from "../assumptions/time-axis";
import type { Belief } from "../belief/belief";
import { type Bias, biasOf } from "../belief/bias";
import { those } from "../belief/inputs/doubt";
import { cached } from "../belief/inputs/history-cache";
import { pastRelease, requireHistory } from "../belief/inputs/inputs";
import { type ReleaseReplay, replayReleases } from "../belief/replay-releases";
import { replayStream } from "../belief/replay-stream";
import type { Result, Unworded } from "./shared/result";

/** How earlier forecasts would have fared. */
export interface Backtest extends Result {
  status: "ok" | "too-short";
  answer: string;
  /** Forecasts from earlier points of this history to its end. Empty where there are `releases`. */
  cuts: (BacktestCut & { date: string | null })[];
  /** Each past release as it would have been forecast on its day, oldest first. */
  releases: ReleaseReplay[];
  /** Present for a stream, whose every forecast is for the four weeks that followed it. */
  basis?: "stream";
  /** The share of the 90% ranges that held the truth. */
  coverage: number | null;
  /** The medians' mean error, as a share of the final count. */
  meanError: number | null;
  /** The typical factor between a median and the truth, with 1 added to each. */
  offBy: number | null;
  /** Whether the `releases` were missed on one side. Null for cuts, which all share one outcome. */
  bias: Bias | null;
}

export function backtest(belief: Belief): Unworded<Backtest> {
  const { history, summary } = requireHistory(belief, "backtest");
  const { seed, axis } = belief;
  const { stream } = belief.source;
  const replay = stream && replayStream(stream);
  const releases =
    replay?.releases ?? cached(history, `replay ${seed}`, () => replayReleases(belief));
  const isByCuts =
    !replay && releases.length === 0 && summary.faults > 0 && !history.releases?.current;
  const cuts = isByCuts
    ? cached(history, `backtest ${seed}`, () => backtestHistory(history, { seed }))
    : (replay?.cuts ?? []);
  const trials = [...cuts, ...releases];
  const mean = (of: (trial: (typeof trials)[number]) => number): number | null =>
    trials.length > 0 ? trials.reduce((sum, trial) => sum + of(trial), 0) / trials.length : null;
  const coverage = mean(({ covered }) => Number(covered));
  const logError = mean(({ forecast, actual }) =>
    Math.abs(Math.log((forecast.median + 1) / (actual + 1))),
  );
  return {
    status: trials.length > 0 ? "ok" : "too-short",
    cuts: cuts.map((cut) => ({ ...cut, date: dateOf(axis, cut.time) })),
    releases,
    ...(stream && { basis: "stream" }),
    coverage,
    meanError: mean(
      ({ forecast, found, actual }) => Math.abs(forecast.median - actual) / (found + actual || 1),
    ),
    offBy: logError === null ? null : Math.exp(logError),
    bias: releases.length > 0 ? biasOf(releases) : null,
    doubts: those(
      coverage !== null && coverage <= 0.5 && { code: "poor-backtest" },
      isByCuts &&
        cuts.length > 0 &&
        pastRelease(belief) !== undefined && { code: "release-ignored", by: "backtest" },
    ),
  };
}
