import {
  type CovariateFit,
  type CovariateSubset,
  compareCovariates,
  fitCovariateModels,
} from "@shipwhen/fitting/covariates";
import { AssumptionError } from "../../assumptions/assumption-error";
import { classicChoiceOf, familyChoiceOf } from "../inputs/classic-choice";
import { cached } from "../inputs/history-cache";
import { givenAmong, type Inputs, type StudyHistory } from "../inputs/inputs";

const MOST_COMPARED = 8;

/** The library's errors are worded for users, and carry their cause and remedy apart. */
export function asInputError<Result>(field: string, compute: () => Result): Result {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const parts: RangeError & { problem?: string; remedy?: string } = error;
    throw new AssumptionError(field, parts.problem ?? error.message, parts.remedy ?? "Correct it.");
  }
}

/** Each family's fit with all the covariates, or the chosen family's alone. Best AIC first. */
export function covariateFitsOf(inputs: Inputs, history: StudyHistory): CovariateFit[] {
  const { model, method } = inputs.assumptions.fit ?? {};
  if (classicChoiceOf(inputs.assumptions))
    throw new AssumptionError(
      "fit.model",
      `The ${model} model can't use covariates.`,
      "Choose one of the families. C-SFRAT's geometric model is the exponential family here.",
    );
  if (method === "least-squares")
    throw new AssumptionError(
      "fit.method",
      "Covariates are fitted by maximum likelihood only.",
      "Leave out the method, or the covariates.",
    );
  const [given] = givenAmong(inputs, "detection.inHouse");
  if (given)
    throw new AssumptionError(
      given,
      "Covariates are fitted together with the curve, so the curve can't be given.",
      "Leave out the curve, or the covariates.",
    );
  const family = familyChoiceOf(inputs.assumptions);
  return cached(history, `covariate fits ${family}`, () =>
    asInputError("covariates", () => fitCovariateModels(history, { families: family && [family] })),
  );
}

/** The best family's fit with each subset of the covariates. Empty where there are too many subsets. */
export function subsetsOf(inputs: Inputs, history: StudyHistory): CovariateSubset[] {
  const [{ family }] = covariateFitsOf(inputs, history);
  if ("time" in history && Object.keys(history.covariates ?? {}).length > MOST_COMPARED) return [];
  return cached(history, `subsets ${family}`, () =>
    asInputError("covariates", () => compareCovariates(history, { family })),
  );
}
