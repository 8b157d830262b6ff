import { classicCurve } from "@shipwhen/fitting/classic";
import { type Belief, testingUntil } from "./belief";
import { classicChoiceOf } from "./inputs/classic-choice";
import { classicFitsOf, fitsOf } from "./inputs/history-cache";
import { curveOf } from "./sources/single-fit";
import { allFaults } from "./sources/source";

/** A curve through the history, for a chart. */
export interface FittedPast {
  label: string;
  foundBy(time: number): number;
}

/** Each usable classic model's curve, best AIC first. They know of one phase of testing alone. */
export function classicPasts({ data, source, curves }: Belief): FittedPast[] {
  if (!data || source.releases || source.stream || source.fitted) return [];
  const effort = curves.effortAt(undefined);
  return classicFitsOf(data.history).flatMap((fit) => {
    if (fit.rank === null) return [];
    const { faultsBy } = classicCurve(fit, data.history);
    return [{ label: fit.family, foundBy: (time: number) => faultsBy(Math.max(effort(time), 0)) }];
  });
}

/** The source's own curve, or else the best single fit. */
export function fittedPast(belief: Belief): FittedPast | null {
  const { data, source, assumptions, curves } = belief;
  if (!data || source.releases || source.stream) return null;
  if (source.fitted) {
    const { label, model } = source.fitted;
    const schedule = testingUntil(belief, data.summary.now);
    return { label, foundBy: (time) => allFaults(model.foundBy(schedule, time)) };
  }
  if (classicChoiceOf(assumptions))
    return classicPasts(belief).find(({ label }) => label === source.family) ?? null;
  const fit = fitsOf(data.history, assumptions.fit?.method).find(
    ({ family }) => family === (source.family ?? family),
  );
  if (!fit || fit.rank === null) return null;
  const [{ total, distribution }, effort] = [curveOf(fit), curves.effortAt(undefined)];
  return {
    label: fit.family,
    foundBy: (time) => -total * Math.expm1(distribution.logSurvival(effort(time))),
  };
}
