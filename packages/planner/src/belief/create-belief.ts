import { itemizeCost } from "@shipwhen/cost";
import { AssumptionError } from "../assumptions/assumption-error";
import { leavesFaultsAlone } from "../assumptions/field-traits";
import { setAssumption } from "../assumptions/paths";
import { type Belief, meanOver, testingUntil, withEnsemble } from "./belief";
import type { FutureCovariates } from "./covariates/types";
import { Ensemble } from "./ensemble";
import { costsOf } from "./inputs/costs";
import { cached } from "./inputs/history-cache";
import { type Inputs, isGiven } from "./inputs/inputs";
import { resolveInputs, type StudyInput } from "./inputs/resolve-inputs";
import { pooledModels } from "./pool/pooled-models";
import { chooseSource } from "./sources/choose-source";
import type { Source } from "./sources/source";

export async function createBelief(given: StudyInput): Promise<Belief> {
  const input = given?.reading ? withItsHistory(given) : given;
  const history = input?.history;
  if (!history || !Object.hasOwn(history, "covariates") || !("time" in history))
    return plainBelief(input);
  const { covariates, ...counts } = history;
  const belief = await plainBelief({ ...input, history: cached(history, "counts", () => counts) });
  const names = Object.keys(covariates ?? {});
  if (names.length === 0 || !belief.data) return belief;
  const { openCovariates } = await import("./covariates/open-covariates");
  return {
    ...belief,
    covariates: openCovariates(belief, belief.data, history),
    covariateDoubts: [{ code: "covariates-unused", names, because: "question" }],
  };
}

function withItsHistory(input: StudyInput): StudyInput {
  if (input.reading?.history && !input.history) return { ...input, history: input.reading.history };
  throw new RangeError("reading must be what readHistory gives, and takes the place of history.");
}

/** The belief on the axis of effective effort. It is the same belief where the history has no covariates. */
export function withCovariates(belief: Belief, wishes: FutureCovariates = {}): Belief {
  const { covariates } = belief;
  if (!covariates) {
    const [idle] = Object.entries(wishes).filter(([, value]) => value !== undefined);
    if (!idle) return belief;
    throw new AssumptionError(
      `covariates.${idle[0]}`,
      "It is about covariates, and none were read.",
      [{ aim: "name their columns", option: "covariate" }],
    );
  }
  const weighed = covariates.weigh(wishes);
  if (!weighed) {
    const { names } = covariates;
    return {
      ...belief,
      covariateDoubts: [{ code: "covariates-unused", names, because: "no-fit" }],
    };
  }
  const { inputs, outlook, doubts } = weighed;
  return {
    ...formed(inputs),
    covariates,
    effective: { outlook, logged: belief },
    covariateDoubts: doubts,
  };
}

async function plainBelief(input: StudyInput): Promise<Belief> {
  const inputs = await resolveInputs(input);
  const [idle] = inputs.data ? [] : Object.keys(inputs.assumptions.fit ?? {});
  if (idle)
    throw new AssumptionError(
      `fit.${idle}`,
      "A scenario has no data to fit.",
      "Leave it out, or give a bug history.",
    );
  return formed(inputs);
}

/** The same belief with one number changed, given by its dotted path. It must not be one that is settled. */
export function varied(belief: Belief, path: string, value: number): Belief {
  const isBudget = path === "costs.budget";
  const assumptions =
    path in belief.values && !isBudget
      ? belief.assumptions
      : setAssumption(belief.assumptions, path, value);
  const inputs = { ...belief, assumptions, values: { ...belief.values, [path]: value } };
  return beliefFrom(inputs, belief.source, leavesFaultsAlone(path) ? belief.ensemble : undefined);
}

/** The same belief with no tester shielding users: its own two courses, drawing on one pool. */
export function unshielded(belief: Belief): Belief {
  return withEnsemble(belief, new Ensemble(pooledModels(belief, belief.source)));
}

export function canVary({ source }: Belief, path: string): boolean {
  return !source.isSettled?.(path);
}

function formed(inputs: Inputs): Belief {
  const source = chooseSource(inputs);
  const { assumptions, isPooled } = inputs;
  const learnt = isPooled && !isGiven(assumptions, "figures.usersShare") && source.finders?.share;
  if (!learnt) return beliefFrom(inputs, source);
  const share = { "figures.usersShare": learnt };
  return beliefFrom(
    { ...inputs, values: { ...inputs.values, ...share } },
    { ...source, estimates: { ...source.estimates, ...share } },
  );
}

function beliefFrom(inputs: Inputs, source: Source, known?: Ensemble): Belief {
  const isPooled = inputs.isPooled && !source.isEndless;
  const ensemble =
    known ?? new Ensemble(isPooled ? pooledModels(inputs, source) : source.models(inputs));
  const belief = { ...inputs, source, ensemble, models: ensemble.models, costs: costsOf(inputs) };
  // Where the budget is only a scale, one that was worked out before will do.
  return belief.costs.aim === "cost" && inputs.values["costs.budget"] ? belief : withBudget(belief);
}

/** Unless a budget is given, it is twice the cost of stopping now, and so follows the other figures. */
function withBudget(belief: Belief): Belief {
  if (belief.models.length === 0 || belief.assumptions.costs?.budget !== undefined) return belief;
  const [schedule, rates] = [testingUntil(belief, belief.axis.now ?? 0), belief.costs.rates];
  const { release, stopTesting } = schedule;
  const cost = meanOver(belief, ({ model }) => {
    const { effort, faults } = model.outcome(schedule);
    return itemizeCost(rates, { release, stopTesting, effort, faults }).total;
  });
  return { ...belief, values: { ...belief.values, "costs.budget": 2 * Math.abs(cost) || 1 } };
}
