import { predictCount } from "@shipwhen/fitting";
import { type ReleasePrior, releasePrior } from "../../packages/fitting/src/releases/release-prior";
import { weighReleasesWith } from "../../packages/fitting/src/releases/weigh-releases";
import { referenceFolder } from "../harness";
import { showFirstQuarters } from "./first-quarter";
import { learnReleasePrior } from "./learn-release-prior";
import {
  type Case,
  casesOf,
  faultsAsOf,
  leaveEachFamilyOut,
  readProducts,
  ticketsUntil,
} from "./real-releases";

import { describeScores, type Scored } from "./scores";

const WEEKS = [4, 13, 26];

/** Null where the horizon is already past. */
function score(prior: ReleasePrior, each: Case): (Scored | null)[] {
  const { product, release, now } = each;
  const earlier = each.earlier.map((other) => faultsAsOf(product, other, now));
  const { days, curves } = weighReleasesWith(prior, faultsAsOf(product, release, now), earlier);
  return WEEKS.map((weeks) => {
    const stretches = days.indexOf(7 * weeks);
    if (stretches <= 0) return null;
    const means = curves.map((faults) => ({
      weight: 1,
      mean: faults.slice(0, stretches).reduce((a, b) => a + b),
    }));
    const [low, median, high] = [0.05, 0.5, 0.95].map(predictCount(means).quantile);
    return { low, median, high, actual: ticketsUntil(each, 7 * weeks).length };
  });
}

function show(label: string, scores: (Scored | null)[][]): void {
  const cells = WEEKS.map((_, at) =>
    describeScores(scores.map((row) => row[at]).filter((one) => one !== null)),
  );
  console.log(`  ${label} (${scores.length}) | ${cells.join(" | ")}`);
}

/** Scores the built-in prior, then learns it afresh with each family of products left out. */
export async function releases(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  const products = readProducts(folder);
  const cases = casesOf(products, [-28, 0, 28], 15);
  console.log(`  forecasts | to ${WEEKS.join(" | ")} weeks after the release`);
  show(
    "as shipped",
    cases.map((each) => score(releasePrior, each)),
  );
  show(
    "as shipped, with no earlier releases",
    cases.map((each) => score(releasePrior, { ...each, earlier: [] })),
  );

  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toFixed(2)) : value;
  console.log(`  learnt from all: ${JSON.stringify(learnReleasePrior(products), rounded)}`);
  const priors = new Map<string, ReleasePrior>();
  function priorWithout(family: string): ReleasePrior {
    const prior =
      priors.get(family) ?? learnReleasePrior(products.filter((each) => each.family !== family));
    priors.set(family, prior);
    return prior;
  }
  leaveEachFamilyOut(
    products,
    cases,
    (family) => (each) => score(priorWithout(family), each),
    show,
  );
  console.log("  the first 13 weeks, forecast before the release, each family left out:");
  showFirstQuarters(products, priorWithout);
}
