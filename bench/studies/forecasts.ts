import { readFileSync } from "node:fs";
import { expectedBetween, predictCount } from "@shipwhen/fitting";
import { weighCurvesWith } from "../../packages/fitting/src/forecast/weigh-curves";
import { type Tuning, tuned } from "../../packages/fitting/src/forecast/weighted-curves";
import { mean, referenceFolder } from "../harness";

type Interval = Record<"median" | "low" | "high", number>;
type Scores = Record<"error" | "score" | "covered", number>;

interface Series {
  time: number[];
  faults: number[];
  /** `usual` is the best fit by AIC, with a parametric bootstrap. */
  cuts: { rows: number; usual: Interval }[];
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

function scoreSeries(
  { faults, cuts }: Series,
  predict: (cut: Series["cuts"][number]) => Interval,
): Scores[] {
  return cuts.map((cut) => {
    const { median, low, high } = predict(cut);
    const actual = sum(faults.slice(cut.rows));
    const miss = Math.max(low - actual, actual - high, 0);
    return {
      error: Math.abs(median - actual) / sum(faults),
      score: (high - low + 20 * miss) / sum(faults),
      covered: Number(miss === 0),
    };
  });
}

function forecast(tuning: Tuning, { time, faults }: Series, rows: number): Interval {
  const { curves, dispersion } = weighCurvesWith(
    tuning,
    { time: time.slice(0, rows), faults: faults.slice(0, rows) },
    1,
  );
  const means = curves.map((curve) => ({
    weight: curve.weight,
    mean: expectedBetween(curve, time[rows - 1], time[time.length - 1]),
  }));
  const [low, median, high] = [0.05, 0.5, 0.95].map(predictCount(means, dispersion).quantile);
  return { low, median, high };
}

/** Chooses the constants on all series but one, and scores them on that one. */
export async function forecasts(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  const all: Series[] = JSON.parse(readFileSync(`${folder}/forecasts.json`, "utf8"));
  const usual = all.map((series) => scoreSeries(series, (cut) => cut.usual));
  const trials = [0.2, 0.4, 0.8]
    .flatMap((halfLife) => [0.15, 0.3, 0.45].map((drift) => ({ halfLife, drift })))
    .flatMap((rest) => [1, 1.25, 1.5].map((headway) => ({ ...rest, headway })))
    .map((tuning) => ({
      tuning,
      scores: all.map((series) =>
        scoreSeries(series, ({ rows }) => forecast(tuning, series, rows)),
      ),
    }));

  function against(scores: Scores[][], leftOut = -1): Scores {
    const average = (of: Scores[][], key: keyof Scores): number =>
      mean(
        of
          .filter((_, at) => at !== leftOut)
          .flat()
          .map((one) => one[key]),
      );
    return {
      error: average(scores, "error") / average(usual, "error"),
      score: average(scores, "score") / average(usual, "score"),
      covered: average(scores, "covered"),
    };
  }
  /** The most accurate of the settings whose 90% ranges hold 90% of the time. */
  function choose(leftOut: number): (typeof trials)[number] {
    const loss = ({ error, score, covered }: Scores): number =>
      error + score + 100 * Math.max(0.9 - covered, 0);
    return trials.reduce((a, b) =>
      loss(against(b.scores, leftOut)) < loss(against(a.scores, leftOut)) ? b : a,
    );
  }
  const show = (label: string, { error, score, covered }: Scores): void =>
    console.log(
      `  ${label}: error ${error.toFixed(2)}, interval score ${score.toFixed(2)}, coverage ${covered.toFixed(2)}`,
    );

  const chosen = all.map((_, leftOut) => choose(leftOut));
  for (const trial of new Set(chosen))
    console.log(
      `  ${JSON.stringify(trial.tuning)} is chosen in ${chosen.filter((one) => one === trial).length} of ${all.length} folds`,
    );
  show("each series left out", against(chosen.map(({ scores }, leftOut) => scores[leftOut])));
  show(
    `as shipped, ${JSON.stringify(tuned)}`,
    against(all.map((series) => scoreSeries(series, ({ rows }) => forecast(tuned, series, rows)))),
  );
  show("the usual way", against(usual));
}
