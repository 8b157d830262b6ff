import { InputError, type Warning } from "@shipwhen/data";
import { summarizeHistory } from "@shipwhen/fitting";
import { checkChoice, checkList, checkObject, checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "./assumptions/assumption-error";
import { parseAssumptions } from "./assumptions/parse-assumptions";
import type { StudyInput } from "./belief/inputs/resolve-inputs";
import { createStudy } from "./create-study";
import type { ForecastOptions } from "./questions/forecast";
import {
  axisOf,
  checkComparable,
  endApart,
  type GroupInput,
  isTooSmall,
  withSeverities,
} from "./questions/groups/groups";
import {
  findingsOf,
  type GroupRanking,
  type RankedGroup,
  ranked,
} from "./questions/groups/ranking";
import { checkTask, mapInSlices, type Task } from "./questions/shared/task";
import { warningsBesideAdvice } from "./words/briefing";
import { describeNoPlan } from "./words/card/no-plan";
import { groupWarnings, rankingAnswer, TOO_SMALL } from "./words/groups";

/** The groups, and what to ask of each. The assumptions, seed and warnings hold for them all. */
export interface GroupsInput extends Pick<StudyInput, "assumptions" | "seed" | "warnings"> {
  question: GroupRanking["question"];
  groups: GroupInput[];
  /** All the severities, most severe first, as a `Grouping` has them, so that one set of costs by severity serves every group. */
  severities?: string[];
  /** For the question `forecast`. By default all look as far ahead as the largest group would. */
  forecast?: ForecastOptions;
}

/**
 * Asks one question of each group, and ranks them: a forecast by its new faults, a fit by the faults
 * left, and a plan by the faults that one more period of testing would keep from users. A group that
 * can't be judged says why. It rejects with an `InputError` only where the fault is in what all share.
 * @example
 * await rankGroups({ question: "forecast", groups: [{ name: "API", history }] });
 */
export async function rankGroups(input: GroupsInput, task: Task = {}): Promise<GroupRanking> {
  checkOptions("input", input, [
    "question",
    "groups",
    "severities",
    "forecast",
    "assumptions",
    "seed",
    "warnings",
  ]);
  checkTask(task);
  const { question, groups, seed, warnings: shared = [] } = input;
  checkChoice("question", question, ["forecast", "fit", "plan"]);
  checkList("groups", groups);
  for (const [at, group] of groups.entries()) checkObject(`groups[${at}]`, group);
  const assumptions = parseAssumptions(input.assumptions ?? {});
  const histories = groups.flatMap(({ history }) => history ?? []);
  let options = input.forecast ?? {};
  checkComparable(histories, assumptions, options);
  const own = (warnings: Warning[]): Warning[] => warnings.filter((one) => !shared.includes(one));

  async function ask({ history, warnings = [] }: GroupInput): Promise<Partial<RankedGroup>> {
    const study = await createStudy({
      history: history
        ? withSeverities(history, question === "plan" ? input.severities : [])
        : undefined,
      illustrate: false,
      assumptions,
      seed,
      warnings: [...shared, ...warnings],
    });
    if (question === "forecast") {
      const forecast = study.forecast(options);
      if (options.to === undefined && options.within === undefined)
        options = { ...options, within: forecast.to - (forecast.now ?? 0) };
      return { ...findingsOf(forecast.evidence), forecast, warnings: own(forecast.warnings) };
    }
    if (question === "fit") {
      const fit = study.fit();
      return { ...findingsOf(fit), fit, warnings: own(fit.warnings) };
    }
    const plan = await study.plan({ ranges: false });
    const { advice, evidence, status, answer } = plan;
    if (!advice) throw new AssumptionError("fit.model", answer, "Leave out the model.");
    const warned = own(warningsBesideAdvice(plan));
    if (status === "infeasible")
      warned.push({
        code: status,
        message: `No plan meets the constraints. ${describeNoPlan(plan)}`,
      });
    // Only the review tells a delay that pays from a close call.
    const isUnsettled = advice.summary.reasons.includes("delay-pays");
    const reviewed = isUnsettled && (await study.plan({ ranges: false, review: true })).advice;
    const { summary } = reviewed || advice;
    return { ...findingsOf(evidence), advice: { ...advice, summary }, warnings: warned };
  }

  const errors: InputError[] = [];
  async function answerFor(group: GroupInput): Promise<RankedGroup> {
    const { name, history, problem = null, warnings = [] } = group;
    const blank: RankedGroup = {
      ...{ name, rank: null, status: "unusable", reason: problem },
      ...(history ? axisOf(history) : { unit: null, calendar: null, now: null }),
      faults: history && summarizeHistory(history).faults,
      ...{ trend: null, remaining: null, forecast: null, fit: null, advice: null, warnings },
    };
    if (!history) return blank;
    if (isTooSmall(history)) return { ...blank, status: "too-short", reason: TOO_SMALL };
    try {
      const unit = (history.calendar && history.unit) || assumptions.unit || blank.unit;
      return { ...blank, status: "ok", reason: null, unit, ...(await ask(group)) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return { ...blank, reason: `${error.problem} ${error.advice}`.trim() };
    }
  }

  const sizeOf = ({ history }: GroupInput): number =>
    history ? summarizeHistory(history).faults : 0;
  const largestFirst = groups.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const answers = ranked(
    await mapInSlices(largestFirst, "Going through the groups", task, answerFor),
  );
  if (errors.length > 0 && !answers.some(({ rank }) => rank !== null)) throw errors[0];
  return {
    version: 1,
    question,
    answer: rankingAnswer(answers, input.severities),
    groups: answers,
    warnings: [...shared, ...groupWarnings(answers, endApart(histories))],
  };
}
