import { anyNumber, type ContinuousDistribution, type Family, positive } from "./family";
import { gumbelMax, gumbelMin, logistic, normal } from "./standard-laws";

/** `law` at a location and scale, given that the value is above 0. */
function cutOffAtZero(law: ContinuousDistribution): Family<"location" | "scale"> {
  return {
    parameters: { location: anyNumber, scale: positive },
    create({ location, scale }) {
      const logKept = law.logSurvival(-location / scale);
      const logFactor = -logKept - Math.log(scale);
      return {
        logSurvival: (effort) =>
          Math.min(law.logSurvival((effort - location) / scale) - logKept, 0),
        logDensity: (effort) => law.logDensity((effort - location) / scale) + logFactor,
      };
    },
  };
}

export const truncatedNormal = cutOffAtZero(normal);

/** The inflection S-shaped model. */
export const truncatedLogistic = cutOffAtZero(logistic);

export const truncatedGumbelMax = cutOffAtZero(gumbelMax);

export const truncatedGumbelMin = cutOffAtZero(gumbelMin);
