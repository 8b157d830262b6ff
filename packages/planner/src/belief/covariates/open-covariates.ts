import type { CountHistory } from "@shipwhen/fitting";
import type { CovariateFit, CovariateSubset } from "@shipwhen/fitting/covariates";
import { AssumptionError } from "../../assumptions/assumption-error";
import { type Doubt, those } from "../inputs/doubt";
import type { Data, Inputs } from "../inputs/inputs";
import { effectiveInputs } from "./effective-inputs";
import { covariateFitsOf, subsetsOf } from "./fits";
import { checkWishes, futureCovariatesOf } from "./outlook";
import type { CovariateOutlook, FutureCovariates } from "./types";

/** A history's covariates. Nothing is fitted until it is asked for. */
export interface Covariates {
  names: string[];
  fits(): CovariateFit[];
  subsets(): CovariateSubset[];
  /** The inputs on the axis of effective effort. Null where no fit gives the effects. */
  weigh(
    wishes: FutureCovariates,
  ): { inputs: Inputs & { data: Data }; outlook: CovariateOutlook; doubts: Doubt[] } | null;
}

/** `inputs` and `data` are those of the same history without its covariates. */
export function openCovariates(inputs: Inputs, data: Data, history: CountHistory): Covariates {
  const names = Object.keys(history.covariates ?? {});
  const fits = (): CovariateFit[] => covariateFitsOf(inputs, history);
  return {
    names,
    fits,
    subsets: () => subsetsOf(inputs, history),
    weigh(wishes) {
      checkWishes(names, wishes);
      const [fit] = fits();
      if (fit.rank === null) {
        if (!wishes.future && wishes.budget === undefined) return null;
        throw new AssumptionError(
          wishes.future ? "covariates.future" : "covariates.budget",
          "No usable fit gives the covariates' effects on this history.",
          "Leave it out, or try fewer covariates. shipwhen fit shows each family's status.",
        );
      }
      const outlook = futureCovariatesOf(fit, history, wishes);
      return {
        inputs: effectiveInputs(inputs, data, history, fit, outlook),
        outlook,
        doubts: doubtsOf(outlook),
      };
    },
  };
}

function doubtsOf({ assumed }: CovariateOutlook): Doubt[] {
  const outside = assumed.filter(({ values, observed: { low, high } }) => {
    const slack = 1e-9 * (high - low);
    return values.some((value) => value < low - slack || value > high + slack);
  });
  const unsure = assumed.filter(
    ({ coefficient, standardError }) => Math.abs(coefficient) < 2 * (standardError ?? Infinity),
  );
  return those(
    { code: "effects-taken-as-known" },
    unsure.length > 0 && { code: "effects-unsure", names: unsure.map(({ name }) => name) },
    outside.length > 0 && {
      code: "covariates-extrapolated",
      names: outside.map(({ name }) => name),
    },
  );
}
