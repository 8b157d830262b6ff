import { predictCount } from "@shipwhen/fitting";
import { type ReleasePrior, releasePrior } from "../../packages/fitting/src/releases/release-prior";
import { weighReleasesWith } from "../../packages/fitting/src/releases/weigh-releases";
import { mean, referenceFolder } from "../harness";
import { faultsAsOf, type Product, type RealRelease, readProducts } from "./real-releases";
import { describeScores } from "./scores";

const QUARTER = 91;
const DAYS_BEFORE = [28, 14, 1];
/** A release is rough where it brings more than this many times the usual count. */
const ROUGH = 1.5;

const foundBy = ({ tickets }: RealRelease, last: number): number =>
  tickets.filter(({ day }) => day <= last).length;

const firstQuarterOf = (release: RealRelease): number =>
  foundBy(release, release.day + QUARTER) - foundBy(release, release.day);

/** The median of the last five first quarters. Null with fewer than three. */
function usualCount({ releases }: Product, now: number): number | null {
  const counts = releases
    .filter((other) => other.day + QUARTER <= now && foundBy(other, now) >= 5)
    .slice(-5)
    .map(firstQuarterOf)
    .sort((a, b) => a - b);
  if (counts.length < 3) return null;
  return (counts[(counts.length - 1) >> 1] + counts[counts.length >> 1]) / 2;
}

/** A forecast for each release that had 15 faults by then, and a usual count to compare with. */
function forecastsOf(product: Product, daysBefore: number, prior: ReleasePrior) {
  return product.releases.flatMap((release) => {
    const now = release.day - daysBefore;
    const usual = usualCount(product, now);
    if (usual === null || release.day + QUARTER > product.lastDay || foundBy(release, now) < 15)
      return [];
    const { days, curves } = weighReleasesWith(
      prior,
      faultsAsOf(product, release, now),
      product.releases
        .filter(({ day }) => day <= now)
        .map((each) => faultsAsOf(product, each, now)),
    );
    const { quantile, atMost } = predictCount(
      curves.map((counts) => ({
        weight: 1,
        mean: counts.slice(days.indexOf(0), days.indexOf(QUARTER)).reduce((a, b) => a + b),
      })),
    );
    const [low, median, high] = [0.05, 0.5, 0.95].map(quantile);
    const actual = firstQuarterOf(release);
    const [chance, wasRough] = [1 - atMost(ROUGH * usual), actual > ROUGH * usual];
    return [{ low, median, high, actual, chance, wasRough }];
  });
}

export function showFirstQuarters(
  products: readonly Product[],
  priorFor: (family: string) => ReleasePrior,
): void {
  const all = DAYS_BEFORE.flatMap((days) => {
    const some = products.flatMap((product) =>
      forecastsOf(product, days, priorFor(product.family)),
    );
    console.log(`  on day −${days} (${some.length}): ${describeScores(some)}`);
    return some;
  });
  const roughShare = (some: typeof all): number => mean(some.map(({ wasRough }) => wasRough));
  const brier = mean(all.map(({ chance, wasRough }) => (chance - Number(wasRough)) ** 2));
  const figures = {
    "Brier skill": 1 - brier / (roughShare(all) * (1 - roughShare(all))),
    "alarms right": roughShare(all.filter(({ chance }) => chance >= 0.5)),
    "rough ones caught": mean(all.filter((one) => one.wasRough).map(({ chance }) => chance >= 0.5)),
    "all-clears wrong": roughShare(all.filter(({ chance }) => chance <= 0.2)),
  };
  const listed = Object.entries(figures).map(([name, value]) => `${name} ${value.toFixed(2)}`);
  console.log(`  all (${all.length}): ${describeScores(all)}; ${listed.join(", ")}`);
}

/** Scores forecasts of a release's first 13 weeks, made before its day, and their chance of a rough release. */
export async function firstQuarter(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  const products = readProducts(folder);
  showFirstQuarters(products, () => releasePrior);
  console.log("  without the trend between releases:");
  showFirstQuarters(products, () => ({ ...releasePrior, maturing: 0 }));
}
