import { ratesGiven } from "../../packages/fitting/src/releases/rates-given";
import type { ReleasePrior } from "../../packages/fitting/src/releases/release-prior";
import {
  comingStretches,
  seenStretches,
  withFaults,
} from "../../packages/fitting/src/releases/stretches";
import { mean } from "../harness";
import { type Case, casesOf, faultsAsOf, type Product, ticketsUntil } from "./real-releases";

/** Round numbers, from which every search starts, and towards which it is drawn a little. */
const START: ReleasePrior = {
  typical: [0, 1, 1, 1, 0, -2],
  maturing: 0,
  productLevel: 1,
  productShape: 0.7,
  productDecay: 0.2,
  likeness: 0.85,
  releaseLevel: 0.7,
  releaseShape: 0.35,
  releaseRise: 0.25,
  releaseDecay: 0.15,
  productReach: 2,
  releaseReach: 1.5,
  noise: 0.15,
  lean: 0,
};
const PULL = 0.01;
/** Days after the release, each with how much its forecast counts. */
const HORIZONS = [
  [28, 1],
  [91, 1],
  [182, 2],
  [364, 0.5],
];

type Constant = Exclude<keyof ReleasePrior, "typical" | "maturing">;
const CONSTANTS = Object.keys(START).filter(
  (name) => name !== "typical" && name !== "maturing",
) as Constant[];

/** Each coordinate is a step from the start, in the form that keeps its constant within bounds. */
function priorAt(steps: readonly number[]): ReleasePrior {
  const prior = { ...START, typical: START.typical.map((value, at) => value + steps[at]) };
  for (const [at, name] of CONSTANTS.entries()) {
    const step = steps[START.typical.length + at];
    if (name === "lean") prior.lean = step / 3;
    else
      prior[name] =
        name === "likeness" ? START.likeness ** Math.exp(step) : START[name] * Math.exp(step);
  }
  return prior;
}

/** A loss from a forecast's error, and from how far its 90% range reaches on each side. */
type Rule = (error: number, reach: number) => number;

/** The error plus a tenth of the 90% interval score. */
const withRange: Rule = (error, reach) =>
  error + 0.1 * (2 * reach + 20 * Math.max(error - reach, 0));

/** A case's loss on ln(count + 1), with the count taken as log-normal. */
function lossOf(each: Case, rule: Rule): (prior: ReleasePrior) => number {
  const { product, release, now } = each;
  const current = faultsAsOf(product, release, now);
  const seen = seenStretches(
    current,
    withFaults(each.earlier.map((other) => faultsAsOf(product, other, now))),
  );
  const coming = comingStretches(current).filter(({ to }) => to <= 364);
  const goals = HORIZONS.filter(
    ([days]) => days > current.seenUntil && release.day + days <= product.lastDay,
  ).map(([days, weight]) => ({
    weight,
    stretches: coming.filter(({ to }) => to <= days).length,
    actual: Math.log(ticketsUntil(each, days).length + 1),
  }));
  return (prior) => {
    const { means, covariance } = ratesGiven(prior, seen, coming);
    let loss = 0;
    for (const { weight, stretches, actual } of goals) {
      const parts = means
        .slice(0, stretches)
        .map((log, at) => Math.exp(log + covariance[at][at] / 2));
      const total = parts.reduce((a, b) => a + b);
      let variance = 0;
      for (const [row, a] of parts.entries())
        for (const [column, b] of parts.entries())
          variance += (a * b * covariance[row][column]) / total ** 2;
      const median = total * Math.exp(-variance / 2);
      const reach = (1.645 * Math.sqrt(variance * median ** 2 + median)) / (median + 1);
      const error = Math.abs(actual - Math.log(median + 0.8));
      loss += weight * rule(error, reach);
    }
    return loss;
  };
}

/**
 * The trend is learnt last, by least squares, on releases that have 15 faults so far. Those with
 * fewer are forecast too low, which would hide it.
 */
function withTrend(prior: ReleasePrior, products: Product[]): ReleasePrior {
  const losses = casesOf(products, [-28, 0, 28], 15).map((each) =>
    lossOf(each, (error) => error ** 2),
  );
  const trials = Array.from({ length: 31 }, (_, step) => ({ ...prior, maturing: step / 100 }));
  const scores = trials.map((trial) => mean(losses.map((loss) => loss(trial))));
  return trials[scores.indexOf(Math.min(...scores))];
}

/** The constants that forecast these products best, with and without their earlier releases. */
export function learnReleasePrior(products: Product[]): ReleasePrior {
  const cases = [...casesOf(products, [-28, 0, 28], 10), ...casesOf(products, [-91, 91], 5)];
  const alone = casesOf(products, [0], 5).map((each) => ({ ...each, earlier: [] }));
  const losses = [...cases, ...alone].map((each) => lossOf(each, withRange));
  function lossAt(steps: readonly number[]): number {
    const prior = priorAt(steps);
    return (
      mean(losses.map((loss) => loss(prior))) +
      PULL * steps.reduce((sum, step) => sum + step ** 2, 0)
    );
  }

  let steps: number[] = Array(START.typical.length + CONSTANTS.length).fill(0);
  let lowest = lossAt(steps);
  for (const size of [0.4, 0.4, 0.2, 0.2, 0.1]) {
    for (const axis of steps.keys()) {
      for (const move of [size, -size]) {
        const trial = steps.with(axis, steps[axis] + move);
        const loss = lossAt(trial);
        if (loss >= lowest) continue;
        [steps, lowest] = [trial, loss];
        break;
      }
    }
  }
  return withTrend(priorAt(steps), products);
}
