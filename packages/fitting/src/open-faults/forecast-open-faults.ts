/*
 * How many of a release's faults will be open t days from now.
 *
 *   H(a)     the closing rate, added up over the first a days of a fault's life (closing-rate.ts)
 *   S(a, t)  = exp(−c·[H(a + t) − H(a)]), the chance that a fault of age a is still open after t days
 *   today's  = Σ Bernoulli(S(aᵢ, t)), over the faults that are open now
 *   new      ~ negative binomial with mean λ·Σ S(0, d), over d = 1…t
 *
 * λ is the recent pace of reports, with a half-life of three weeks. Days in the run-up to a release
 * count twice in H. Neither rate is known well: c is log-normal about 1, and the negative binomial
 * is as wide as a log-normal error in λ would make it.
 */
import { normalLogDensity } from "@shipwhen/numerics";
import { checkList, checkNumber, checkNumbers } from "@shipwhen/numerics/checks";
import { sum } from "../basics/lists";
import { type Cumulative, sumOfTrials, withinNestedLimits } from "../forecast/count-laws";
import { type CountPrediction, predictionFrom } from "../forecast/predict-count";
import { type FaultKind, learnClosingRates } from "./closing-rate";

/** `days` count from now. `kinds` takes only so many of the first kinds, and defaults to all. */
export interface OpenFaultsForecast {
  /** Those that are open now, and will still be. */
  stillOpen(days: number, kinds?: number): CountPrediction;
  /** The same, with those that are reported meanwhile. */
  open(days: number, kinds?: number): CountPrediction;
  /** The chance that every limit is met. Each allows at most `most` open faults of the first `kinds`. */
  chanceWithin(days: number, limits: readonly { kinds: number; most: number }[]): number;
}

const HALF_LIFE = 21;
const RUN_UP = { days: 56, speed: 2 };
/** The standard deviation of the logarithm of each rate. */
const ERROR = { closing: 0.75, pace: 0.6 };
/** A kind with no recent report may still bring one. */
const UNSEEN_REPORTS = 0.25;

/**
 * Forecasts a release's open faults. `kinds` are its severities, most severe first. `releaseIn` is
 * the days until the release, where one is planned.
 *
 * @example
 * const listed = { reported: [-30, -9, -2], closed: [-12, Infinity, Infinity] };
 * forecastOpenFaults([{ listed }], 14).chanceWithin(14, [{ kinds: 1, most: 0 }]);
 */
export function forecastOpenFaults(
  kinds: readonly FaultKind[],
  releaseIn?: number,
): OpenFaultsForecast {
  checkKinds(kinds);
  if (releaseIn !== undefined) checkNumber("releaseIn", releaseIn, { atLeast: 0 });
  const runUpFrom = Math.max((releaseIn ?? Infinity) - RUN_UP.days, 0);
  const watched = 1 - kinds.reduce((first, kind) => Math.min(first, firstReportOf(kind)), 0);
  const models = learnClosingRates(kinds).map((upTo, at) =>
    modelOf(kinds[at], upTo, runUpFrom, watched),
  );
  const errors = [-2.4, -1.6, -0.8, 0, 0.8, 1.6, 2.4].map((normal) => ({
    factor: Math.exp(ERROR.closing * normal),
    weight: Math.exp(normalLogDensity(normal)),
  }));
  const allWeight = sum(errors.map(({ weight }) => weight));
  const mixed = (chances: number[]): number =>
    Math.min(sum(chances.map((chance, at) => errors[at].weight * chance)) / allWeight, 1);

  /** For each error in the closing rate, the law of the open faults among some kinds. */
  function lawsOf(some: Model[], days: number, hasNew: boolean): Cumulative[] {
    checkNumber("days", days, { atLeast: 0, whole: true });
    const todays = some.flatMap((model) => model.ofTodays(days));
    const coming = hasNew ? some.map((model) => model.ofNew(days)) : [];
    return errors.map(({ factor }) => {
      const survivors = (rates: number[]): number[] => rates.map((h) => Math.exp(-factor * h));
      const mean = sum(coming.map((rates, at) => some[at].pace * sum(survivors(rates))));
      return sumOfTrials(survivors(todays), mean, 1 + mean * Math.expm1(ERROR.pace ** 2));
    });
  }
  function predict(days: number, count: number, hasNew: boolean): CountPrediction {
    checkNumber("kinds", count, { atLeast: 0, whole: true });
    const laws = lawsOf(models.slice(0, count), days, hasNew);
    return predictionFrom((most) => mixed(laws.map((law) => law(most))), 1);
  }

  return {
    stillOpen: (days, count = kinds.length) => predict(days, count, false),
    open: (days, count = kinds.length) => predict(days, count, true),
    chanceWithin(days, limits) {
      checkList("limits", limits);
      for (const limit of limits) {
        checkNumber("each limit's kinds", limit?.kinds, { atLeast: 0, whole: true });
        checkNumber("each limit's most", limit.most, { atLeast: 0, whole: true });
      }
      const nested = limits.toSorted((a, b) => a.kinds - b.kinds);
      const added = nested.map((limit, at) =>
        lawsOf(models.slice(nested[at - 1]?.kinds ?? 0, limit.kinds), days, true),
      );
      return mixed(
        errors.map((_, error) =>
          withinNestedLimits(nested.map(({ most }, at) => ({ law: added[at][error], most }))),
        ),
      );
    },
  };
}

interface Model {
  /** Reports a day. */
  pace: number;
  /** The closing rate that each open fault meets in the next days, added up. */
  ofTodays(days: number): number[];
  /** The same for a fault that is reported on each of those days. */
  ofNew(days: number): number[];
}

function modelOf(
  { listed }: FaultKind,
  upTo: (days: number) => number,
  runUpFrom: number,
  watched: number,
): Model {
  /** From the end of day `from` to the end of day `to`, for a fault that was reported on `day`. */
  function between(day: number, from: number, to: number): number {
    const after = (start: number): number => upTo(to + 1 - day) - upTo(start + 1 - day);
    return after(from) + (RUN_UP.speed - 1) * after(Math.min(Math.max(runUpFrom, from), to));
  }
  const open = listed.reported.filter((_, at) => listed.closed[at] === Infinity);
  const keep = 0.5 ** (1 / HALF_LIFE);
  const recent = sum(listed.reported.map((day) => keep ** -day));
  return {
    pace: ((recent + UNSEEN_REPORTS) * (1 - keep)) / (1 - keep ** Math.max(watched, 7)),
    ofTodays: (days) => open.map((day) => between(day, 0, days)),
    ofNew: (days) => Array.from({ length: days }, (_, at) => between(at + 1, at, days)),
  };
}

function firstReportOf({ listed, others = [] }: FaultKind): number {
  return [listed, ...others].reduce(
    (first, { reported }) => reported.reduce((a, b) => Math.min(a, b), first),
    0,
  );
}

function checkKinds(kinds: readonly FaultKind[]): void {
  checkList("kinds", kinds);
  for (const spans of kinds.flatMap((kind) => [kind?.listed, ...(kind?.others ?? [])])) {
    checkNumbers("reported", spans?.reported, { atMost: 0, whole: true });
    checkList("closed", spans.closed);
    const isSound = (day: number, at: number): boolean =>
      spans.closed[at] >= day && (spans.closed[at] <= 0 || spans.closed[at] === Infinity);
    if (!spans.reported.every(isSound))
      throw new RangeError(
        "closed must hold a day for each fault, from its report up to 0, or Infinity for one that is open.",
      );
  }
}
