import { predictCount, weighReleases } from "@shipwhen/fitting";
import { normalQuantile } from "@shipwhen/numerics";
import {
  type SharePrior,
  sharePrior,
  weighUsersShareWith,
} from "../../packages/fitting/src/releases/users-share";
import { mean, referenceFolder } from "../harness";
import {
  type Case,
  casesOf,
  faultsAsOf,
  leaveEachFamilyOut,
  readProducts,
  ticketsUntil,
} from "./real-releases";
import { describeScores } from "./scores";

const CHOICES = {
  rise: [0, 0.5, 1, 1.5, 2],
  drift: [0.1, 0.15, 0.2, 0.3, 0.45],
  // Less scores no better, and would leave a release unlike the others little say in its own share.
  releaseLevel: [0.3, 0.45, 0.6],
  noise: [0.1, 0.2, 0.3, 0.45],
};
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit));

function prepared(each: Case) {
  const { product, release, now } = each;
  const current = faultsAsOf(product, release, now);
  const earlier = each.earlier.map((other) => faultsAsOf(product, other, now));
  const later = ticketsUntil(each, 182);
  const actual = later.filter(({ finder }) => finder === "user").length;
  return { ...each, current, earlier, later, actual };
}

type Prepared = ReturnType<typeof prepared>;

/** The forecast of users' faults: each curve times a share drawn for it. */
function score(prior: SharePrior, { current, earlier, actual }: Prepared) {
  const { days, curves } = weighReleases(current, earlier);
  const { logitAt, spread } = weighUsersShareWith(prior, current, earlier);
  const means = curves.map((counts, curve) => {
    const offset = spread * normalQuantile(((curve + 0.5) * GOLDEN) % 1);
    const byUsers = counts
      .slice(0, days.indexOf(182))
      .map((count, at) => count * logistic(logitAt((days[at] + days[at + 1]) / 2) + offset));
    return { weight: 1, mean: byUsers.reduce((a, b) => a + b) };
  });
  const [low, median, high] = [0.05, 0.5, 0.95].map(predictCount(means).quantile);
  return { low, median, high, actual };
}

/** Minus the log of the chance that was given to who found the later faults. */
function loss(prior: SharePrior, { current, earlier, later, release }: Prepared): number {
  const { logitAt, spread } = weighUsersShareWith(prior, current, earlier);
  const chances = Array.from({ length: 40 }, (_, at) => {
    const offset = spread * normalQuantile((at + 0.5) / 40);
    return later.reduce(
      (chance, { day, finder }) =>
        chance * 2 * logistic((finder === "user" ? 1 : -1) * (logitAt(day - release.day) + offset)),
      1,
    );
  });
  return -Math.log(mean(chances));
}

/** Tries each constant's choices in turn, twice over. */
function choose(cases: Prepared[]): SharePrior {
  let best = { ...sharePrior, rise: 1, drift: 0.3, releaseLevel: 0.3, noise: 0.3 };
  for (const [name, values] of [...Object.entries(CHOICES), ...Object.entries(CHOICES)]) {
    const trials = values.map((value) => ({ ...best, [name]: value }));
    const losses = trials.map((prior) => mean(cases.map((each) => loss(prior, each))));
    best = trials[losses.indexOf(Math.min(...losses))];
  }
  return best;
}

/** Scores forecasts of the faults that users report in the 26 weeks from a release's day. */
export async function finders(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  const products = readProducts(folder).filter(({ releases }) =>
    releases.some(({ tickets }) => tickets.some(({ finder }) => finder)),
  );
  const cases = casesOf(products, [0], 15).map(prepared);
  const training = casesOf(products, [0, 28], 5).map(prepared);
  const show = (label: string, scores: ReturnType<typeof score>[]): void =>
    console.log(`  ${label} (${scores.length}): ${describeScores(scores)}`);
  show(
    "as shipped",
    cases.map((each) => score(sharePrior, each)),
  );
  console.log(`  chosen from all: ${JSON.stringify(choose(training))}`);
  const scorerWithout = (family: string) => {
    const prior = choose(training.filter(({ product }) => product.family !== family));
    return (each: (typeof cases)[number]) => score(prior, each);
  };
  leaveEachFamilyOut(products, cases, scorerWithout, show);
}
