import { checkList, checkNumber, checkObject, checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { type Sample, toSample } from "../basics/sample";
import {
  chooseFamilies,
  type Estimates,
  goodness,
  mostParameters,
  rankByAic,
  type Unusable,
  unusable,
} from "../fit/estimates";
import { type ClassicFamily, models } from "./classic-families";
import { profileErrors, searchProfile } from "./search-profile";

/** Which classic models to fit, and what to rank them among. */
export interface ClassicOptions {
  /** Defaults to all that suit the history: two for counts, and four for failure times. */
  families?: readonly ClassicFamily[];
  /** Likelihood fits of the same history, from `fitModels`. Each `rank` is then a place among all. */
  beside?: readonly { aic: number | null }[];
}

/** A classic model's fit with figures. */
export interface UsableClassicFit extends Omit<Estimates, "total"> {
  family: ClassicFamily;
  /** `limit` where the best fit lies on the model's edge: a steady rate, say, or no fault left. */
  status: "ok" | "limit";
  /** 1 for the lowest AIC. */
  rank: number;
  /** Null where the model has no finite total: endless testing would find endless faults. */
  total: number | null;
}

/** One classic model's fit, with the fields of a `ModelFit`. */
export type ClassicFit = UsableClassicFit | Unusable<ClassicFamily>;

/** Every classic model has a height and one coordinate for its form. */
const SIZE = 2;

/**
 * Fits the classic models by maximum likelihood, against cumulative effort, or against time where
 * the history has no effort. Their AICs compare with those of `fitModels` by likelihood. Usable
 * fits come first, best AIC first.
 *
 * @example
 * const failureTimes = [3, 15, 15, 60, 79, 120, 157, 190, 245, 300, 375];
 * fitClassicModels({ failureTimes, end: 400 })[0].family; // "geometric"
 */
export function fitClassicModels(history: History, options: ClassicOptions = {}): ClassicFit[] {
  checkOptions("options", options, ["families", "beside"]);
  const { beside = [] } = options;
  checkList("beside", beside);
  for (const [at, other] of beside.entries()) {
    checkObject(`beside[${at}]`, other);
    if (other.aic !== null) checkNumber(`beside[${at}].aic`, other.aic);
  }
  const sample = toSample(history);
  const families = chooseFamilies(options.families, models).filter(
    (family) => options.families || suits(family, history),
  );
  for (const family of families) checkSuits(family, history);
  return rankByAic(
    families.map((family) => fit(family, sample)),
    beside,
  );
}

function suits(family: ClassicFamily, history: History): boolean {
  return "failureTimes" in history || !models[family].needsFailureTimes;
}

export function checkSuits(family: ClassicFamily, history: History): void {
  if (suits(family, history)) return;
  throw new RangeError(
    `The ${family} model needs the time of each failure, but this history has counts by period. Use musa-okumoto or power-law.`,
  );
}

function fit(family: ClassicFamily, sample: Sample): ClassicFit {
  const profile = models[family].profile(sample);
  const found = mostParameters(sample) >= SIZE ? searchProfile(profile) : null;
  if (!found) return unusable(family, "failed");
  if (found.edge === "unbounded") return unusable(family, "unbounded");
  const estimates = profile.estimates(found.x, sample.faults);
  if (!Object.values(estimates).every((value) => Number.isFinite(value) && value > 0))
    return unusable(family, "failed");

  const { total = null, ...parameters } = estimates;
  const { faultsBy } = models[family].curve(estimates, sample);
  return {
    family,
    status: found.edge ?? "ok",
    rank: 0,
    total,
    parameters,
    standardErrors: found.edge ? null : profileErrors(profile, found.x, sample.faults),
    ...goodness(sample, (x) => faultsBy(x * sample.span), profile.logLikelihood(found.x), SIZE),
  };
}
