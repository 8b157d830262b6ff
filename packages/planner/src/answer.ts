import type { Belief } from "./belief/belief";
import { type Doubt, those } from "./belief/inputs/doubt";
import { mixedVersionsIn } from "./belief/inputs/inputs";
import { type FitReport, fit } from "./questions/fit";
import { type Forecast, type ForecastOptions, forecast } from "./questions/forecast";
import { canPlan, type Plan, type UnwordedPlan } from "./questions/plan/plan";
import type { Result } from "./questions/shared/result";
import { streamForecast } from "./questions/stream-forecast";
import { fitAnswer, forecastAnswer, wordPolicies } from "./words/answers";
import { headlineOf } from "./words/headline";
import { warningsOf } from "./words/warnings";

export function answered<Facts extends { doubts: Doubt[] }>(
  belief: Belief,
  facts: Facts,
  answerOf: (result: Result & Omit<Facts, "doubts">) => string,
): Result & Omit<Facts, "doubts"> & { answer: string } {
  const result = resultOf(belief, facts);
  return { ...result, answer: answerOf(result) };
}

export function fitOf(belief: Belief): FitReport {
  return answered(belief, fit(belief), fitAnswer);
}

export function forecastOf(belief: Belief, options: ForecastOptions): Forecast {
  const { stream } = belief.source;
  const facts = stream ? streamForecast(belief, stream, options) : forecast(belief, options);
  return answered(belief, facts, forecastAnswer);
}

export function resultOf<Facts extends { doubts: Doubt[] }>(
  belief: Belief,
  { doubts, ...facts }: Facts,
): Result & Omit<Facts, "doubts"> {
  const { axis, currency, carried, covariateDoubts = [] } = belief;
  // A history may come without its reading's warnings, and no answer on a mix may pass in silence.
  const versions = carried.some(({ code }) => code === "many-versions")
    ? []
    : mixedVersionsIn(belief);
  const mixed = those(versions.length > 0 && { code: "many-versions", versions });
  return {
    version: 1,
    ...axis,
    currency,
    warnings: [...carried, ...warningsOf(axis, [...mixed, ...doubts, ...covariateDoubts])],
    ...facts,
  };
}

export function wordPlan(belief: Belief, plan: UnwordedPlan): Plan {
  const result = resultOf(belief, {
    ...plan,
    policies: wordPolicies(belief.axis, plan.policies, canPlan(belief, plan)),
  });
  return { ...result, ...headlineOf(result) };
}
