/** A single number that a user can set, described for a manager. */
export interface ScenarioField {
  label: string;
  /** "{unit}" stands for the history's unit of time. */
  unit: string;
  help: string;
  /** A `time` is a moment, and may be a date. */
  kind: "number" | "time";
  above?: number;
  atLeast?: number;
  below?: number;
  atMost?: number;
}

export type Bounds = Pick<ScenarioField, "above" | "atLeast" | "below" | "atMost">;

const zeroOrMore: Bounds = { atLeast: 0 };
const positive: Bounds = { above: 0 };

function number(label: string, unit: string, bounds: Bounds, help: string): ScenarioField {
  return { label, unit, help, kind: "number", ...bounds };
}

function time(label: string, help: string, bounds = zeroOrMore): ScenarioField {
  return { label, unit: "{unit}", help, kind: "time", ...bounds };
}

/** For fields that have a unit and bounds in common. */
function kind(unit: string, bounds: Bounds): (label: string, help: string) => ScenarioField {
  return (label, help) => number(label, unit, bounds, help);
}

const perFault = kind("per bug", zeroOrMore);
const share = kind("0 to 1", { atLeast: 0, atMost: 1 });
const partial = kind("0 to 1", { atLeast: 0, below: 1 });
const aversion = kind("0 is neutral", { atLeast: -10, atMost: 10 });
const stretch = kind("{unit}s", zeroOrMore);
const speed = kind("times in-house", positive);

const table = {
  "costs.effort": number(
    "Cost of testing",
    "per unit of effort",
    zeroOrMore,
    "What one unit of test effort costs. With no effort column, the cost of testing for one unit of time.",
  ),
  "costs.delay": number(
    "Cost of a late release",
    "per {unit}²",
    zeroOrMore,
    "Lost market. It is multiplied by the square of the release time, so one more unit of delay costs about twice this times the release time.",
  ),
  "costs.inHouseFix": perFault(
    "Fix before release",
    "The cost of fixing a bug that testers find before release.",
  ),
  "costs.fieldTesterFix": perFault(
    "Fix of a tester's field find",
    "The cost of fixing and patching a bug that testers find after release.",
  ),
  "costs.fieldUserFix": perFault(
    "Fix of a user's early find",
    "The cost of a bug that users find while the test team is still at work.",
  ),
  "costs.postTestingFix": perFault(
    "Fix after testing stops",
    "The cost of a bug that users find once the test team has moved on, with support and lost goodwill.",
  ),
  "costs.budget": number(
    "Budget",
    "in all",
    positive,
    "The most that testing, delay and fixes may cost over the whole life cycle, counting what is already spent.",
  ),
  lifecycle: time(
    "End of support",
    "When support ends, counted from the start of testing. Later bugs cost nothing.",
    positive,
  ),
  released: time(
    "Already released at",
    "Fixes the release time, so that only the end of testing is planned. Later data is used to estimate the field rates.",
    positive,
  ),
  "constraints.earliestRelease": time("Earliest release", "Release no earlier than this."),
  "constraints.latestRelease": time("Latest release", "Release no later than this."),
  "constraints.latestStop": time("Latest end of testing", "Stop testing no later than this."),
  "constraints.minReliability": share(
    "Least reliability",
    "Rule out plans whose expected reliability is under this.",
  ),
  "constraints.maxRisk": share(
    "Most risk",
    "Rule out plans with more than this chance of going over budget or missing the reliability floor.",
  ),
  "preferences.reliabilityWeight": share(
    "Weight on reliability",
    "How much reliability counts against cost. Cost gets the rest.",
  ),
  "preferences.riskWeight": share(
    "Weight on risk",
    "How much the chance of going over budget or missing the reliability floor counts. Reliability and cost share the rest.",
  ),
  "preferences.reliabilityRiskAversion": aversion(
    "Risk aversion in reliability",
    "Above 0, a shortfall in reliability hurts more than an equal gain helps.",
  ),
  "preferences.costRiskAversion": aversion(
    "Risk aversion in cost",
    "Above 0, an overrun hurts more than an equal saving helps.",
  ),
  "reliability.afterRelease": stretch(
    "Window after release",
    "How long after release should pass with no failure, for the windows measure.",
  ),
  "reliability.afterTesting": stretch(
    "Window after testing",
    "How long after testing stops should pass with no failure, for the windows measure.",
  ),
  "futureEffort.pace": number(
    "Test pace from now on",
    "effort per {unit}",
    zeroOrMore,
    "Effort spent per unit of time from now on. With no effort column, 1 is the pace so far.",
  ),
  "detection.testerShare": share(
    "Testers' share of field bugs",
    "Of the bugs left at release, the share that testers can find. Users can find the rest.",
  ),
  "detection.testerHazardRatio": speed(
    "Testers' speed after release",
    "How much faster testers find each bug after release than before.",
  ),
  "detection.userHazardRatio": speed(
    "Users' speed",
    "How fast users find each bug, against the testers' mean speed so far.",
  ),
  "faults.initial": number(
    "Bugs at the start",
    "faults",
    positive,
    "Bugs in the software when testing began.",
  ),
  "faults.fixProbability": number(
    "Chance that a fix works",
    "0 to 1",
    { above: 0, atMost: 1 },
    "The chance that a fix removes its bug. Bug counts can't reveal it.",
  ),
  "faults.introductionRate": partial(
    "New bugs per fix",
    "Bugs introduced by each fix before release. Bug counts can't reveal it.",
  ),
  "faults.neverSurface": partial(
    "Bugs that never surface",
    "Of the bugs left at release, the share that nobody would ever report. No tracker shows it.",
  ),
  "faults.fieldIntroductionRate": partial(
    "New bugs per fix after release",
    "Bugs introduced by each fix after release. Defaults to the rate before release.",
  ),
};

export type ScenarioFieldPath = keyof typeof table;

/** Every single number in a scenario, by its dotted path. */
export const scenarioFields: Readonly<Record<ScenarioFieldPath, ScenarioField>> = table;

export function isScenarioField(path: string): path is ScenarioFieldPath {
  return Object.hasOwn(scenarioFields, path);
}

export function describeBounds({ above, atLeast, below, atMost }: Bounds): string {
  if (atLeast !== undefined && atMost !== undefined) return ` from ${atLeast} to ${atMost}`;
  const parts = [
    above !== undefined && `above ${above}`,
    atLeast !== undefined && `of ${atLeast} or more`,
    below !== undefined && `under ${below}`,
    atMost !== undefined && `at most ${atMost}`,
  ];
  return parts.some(Boolean) ? ` ${parts.filter(Boolean).join(" and ")}` : "";
}

/**
 * @deprecated Use `scenarioFields`. "Figures" are the team's own costs and rules.
 * @alias
 */
export const figures = scenarioFields;
/** @deprecated Use `ScenarioField`. */
export type Figure = ScenarioField;
/** @deprecated Use `ScenarioFieldPath`. */
export type FigurePath = ScenarioFieldPath;
