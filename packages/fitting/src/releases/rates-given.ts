import { type Likelihood, latentGiven, type Normal } from "./latent-given";
import { priorCovariance, priorMean, type ReleasePrior } from "./release-prior";
import type { SeenStretch, Stretch } from "./stretches";

const poisson: Likelihood<SeenStretch> = {
  start: ({ faults }) => Math.log(faults + 0.5),
  near: ({ faults }, log) => ({ slope: faults - Math.exp(log), curvature: Math.exp(log) }),
};

/** The logs of the counts that the prior expects in the coming stretches, given those seen. */
export function ratesGiven(
  prior: ReleasePrior,
  seen: readonly SeenStretch[],
  coming: readonly Stretch[],
): Normal {
  const middleAge = Math.max(0, ...seen.map(({ age }) => age)) / 2;
  const { means, covariance } = latentGiven<Stretch, SeenStretch>(
    {
      mean: (stretch) =>
        priorMean(prior, stretch, middleAge) + Math.log((stretch.to - stretch.from) / 7),
      covariance: (a, b) => priorCovariance(prior, a, b),
    },
    poisson,
    seen,
    coming,
  );
  return { means: means.map((mean) => mean + prior.lean), covariance };
}
