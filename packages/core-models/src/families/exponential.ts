import { type Family, positive } from "./family";

/** S = e^(−rate·w): the Goel-Okumoto model, and the paper's case. */
export const exponential: Family<"rate"> = {
  parameters: { rate: positive },
  create({ rate }) {
    const logRate = Math.log(rate);
    return {
      logSurvival: (effort) => -rate * effort,
      logDensity: (effort) => logRate - rate * effort,
    };
  },
};
