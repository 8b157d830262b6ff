import { clamp, lowestBy } from "../basics/lists";
import { cholesky, solve } from "../releases/cholesky";

/** On a release day the rate is exp(after) times the level, and in `fade` days it is back. `before` is the same for the run-up. */
export interface ReleaseShape {
  after: number;
  before: number;
  fade: number;
  /** The standard error of `after`. */
  spread: number;
  /** How many standard errors from 0 the product's own reports put `after`, with no prior. */
  score: number;
}

const FADES = [7, 14, 21, 28, 56];
const RUN_UP = 28;
const USUAL_AFTER = 0.25;
const SPREADS = { after: 0.4, before: 0.2 };
/** The half-life, in days either way, of the level that the shape is measured against. */
const LOCAL = 42;
/** The relative variance of a week's count beyond Poisson's, so that a busy product is not too sure. */
const WEEKLY_NOISE = 0.15;
const NEWTON_STEPS = 3;

const fading = (part: number): number => Math.max(1 - part, 0);

/** The median of the latest intervals between releases. Endless where there are too few. */
export function usualGap(releases: readonly number[]): number {
  const latest = releases.slice(-8);
  const gaps = latest.slice(1).map((day, at) => day - latest[at]);
  return gaps.length < 2 ? Infinity : gaps.sort((a, b) => a - b)[gaps.length >> 1];
}

/** The days until a burst is under a tenth of the level. */
export function daysToSettle({ after, fade }: ReleaseShape): number {
  return Math.max(Math.ceil(fade * (1 - Math.log(1.1) / after)), 1);
}

/** For each day, how fresh the latest release is and how near the next, each from 1 down to 0. */
function nearness(releases: readonly number[], days: number, fade: number): number[][] {
  const [after, before]: number[][] = [[], []];
  for (let day = 0, next = 0; day < days; day++) {
    while (releases[next] <= day) next++;
    after.push(fading((day - (releases[next - 1] ?? -Infinity)) / fade));
    before.push(fading(((releases[next] ?? Infinity) - day) / RUN_UP));
  }
  return [after, before];
}

/** Each day's rate over the level. `releases` rise. */
export function factorsOf(
  shape: ReleaseShape,
  releases: readonly number[],
  days: number,
): number[] {
  const [after, before] = nearness(releases, days, shape.fade);
  return after.map((fresh, day) => Math.exp(shape.after * fresh + shape.before * before[day]));
}

function smoothed(values: readonly number[]): number[] {
  const keep = 0.5 ** (1 / LOCAL);
  const sums = [...values];
  for (let day = 1; day < sums.length; day++) sums[day] += keep * sums[day - 1];
  for (let day = sums.length - 1, later = 0; day >= 0; day--) {
    sums[day] += later;
    later = keep * (later + values[day]);
  }
  return sums;
}

/** A Poisson regression about a local level, under each fade. The likeliest wins. */
export function learnShape(
  faults: readonly number[],
  releases: readonly number[],
  weekdays: readonly number[],
): ReleaseShape {
  const nearby = smoothed(faults);
  const weights = smoothed(faults.map(() => 1)).map(
    (days, day) => 1 / (1 + (WEEKLY_NOISE * 7 * nearby[day]) / days),
  );
  const total = (term: (day: number) => number): number =>
    weights.reduce((sum, weight, day) => sum + weight * term(day), 0);
  const precisions = [SPREADS.after ** -2, SPREADS.before ** -2];

  function under(fade: number): { shape: ReleaseShape; likelihood: number } {
    const terms = nearness(releases, faults.length, fade);
    let [after, before] = [USUAL_AFTER, 0];
    for (let step = 1; ; step++) {
      const factors = terms[0].map(
        (fresh, day) => weekdays[day % 7] * Math.exp(after * fresh + before * terms[1][day]),
      );
      const exposure = smoothed(factors);
      const means = factors.map((factor, day) => (factor * nearby[day]) / exposure[day] + 1e-9);
      // The level takes up the part of each term that is the same all around a day.
      const centred = terms.map((term) =>
        smoothed(term.map((value, day) => value * factors[day])).map(
          (sum, day) => term[day] - sum / exposure[day],
        ),
      );
      const curvature = cholesky(
        2,
        (a, b) =>
          total((day) => means[day] * centred[a][day] * centred[b][day]) +
          (a === b ? precisions[a] : 0),
      );
      const offsets = [after - USUAL_AFTER, before];
      const slopes = centred.map(
        (term, at) =>
          total((day) => term[day] * (faults[day] - means[day])) - precisions[at] * offsets[at],
      );
      const moves = solve(curvature, slopes).map((move) => clamp(move, -1, 1));
      [after, before] = [after + moves[0], before + moves[1]];
      if (step < NEWTON_STEPS) continue;
      const [variance] = solve(curvature, [1, 0]);
      const own = Math.max(1 / variance - precisions[0], 1e-6);
      const score = (after / variance - USUAL_AFTER * precisions[0]) / Math.sqrt(own);
      return {
        shape: { after, before, fade, spread: Math.sqrt(variance), score },
        likelihood:
          total((day) => faults[day] * Math.log(means[day]) - means[day]) -
          (precisions[0] * offsets[0] ** 2 + precisions[1] * offsets[1] ** 2) / 2,
      };
    }
  }
  // A burst that outlasts the next release can't be told from the level.
  const longest = Math.max(0.75 * usualGap(releases), FADES[0]);
  const fits = FADES.filter((fade) => fade <= longest).map(under);
  return lowestBy(fits, ({ likelihood }) => -likelihood).shape;
}
