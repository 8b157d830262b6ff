import type { CountPrediction } from "@shipwhen/fitting";
import { checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "../assumptions/assumption-error";
import { type AsUsual, asUsual } from "../belief/as-usual";
import { type Belief, checkHasTotal, checkNoStream, predict } from "../belief/belief";
import type { CovariateOutlook, FutureCovariates } from "../belief/covariates/types";
import { beliefDoubts } from "../belief/doubts";
import { evidenceOf, isTooShort, knowsFaultsLeft } from "../belief/evidence";
import { futureOf } from "../belief/future";
import { endOfEffort } from "../belief/inputs/effort-ahead";
import { type OpenLimit, openRuleOf } from "../belief/inputs/open-rule";
import { checkOnTrack } from "./check-on-track";
import { listDoubts } from "./meeting/in-the-way";
import type { Summary } from "./meeting/summary";
import type { Plan } from "./plan/plan";
import { type Horizon, resolveHorizon } from "./shared/horizon";
import type { Result, Unworded } from "./shared/result";
import { lastDayOf } from "./stream-forecast";

/** Give any of `maxFaults` with a horizon, `maxRemaining`, `maxOpen`, `asUsual` and `onTrack`. All must be met. */
export interface GateOptions extends Horizon {
  maxFaults?: number;
  maxRemaining?: number;
  /** The most faults that may be in the release's way now: a number, or by severity, as in "blocker=0". Defaults to the team's own rule. */
  maxOpen?: number | string;
  /** That the faults since the latest release are not above the 90% range that was forecast on its eve. */
  asUsual?: boolean;
  /** This study's plan, which must be neither at risk nor blocked. Until the release, its status speaks for the team's own rule. */
  onTrack?: Plan;
  /** Defaults to 0.9. */
  confidence?: number;
  /** Where the history has covariates, their future values. */
  covariates?: FutureCovariates;
}

export interface GateCheck {
  measure: "newFaults" | "remainingFaults" | "openFaults" | "asUsual" | "onTrack";
  /** For `onTrack`, the status. Its reasons are what `bound` counts. */
  summary?: Summary;
  /** For `asUsual`, the release that was judged. */
  release?: AsUsual;
  /** For open faults, the mildest severity that is counted. Null counts them all. */
  severity?: string | null;
  limit: number;
  /** The chance of staying within the limit. */
  probability: number;
  /** The lowest limit that would pass. */
  bound: number;
  passed: boolean;
  /** Why the chance can't be relied on, in which case the check does not pass. */
  unknown: "no-growth" | "no-testing" | null;
  explanation: string;
}

/** Whether a criterion is met, for a pipeline. */
export interface Gate extends Result {
  /** A history that is too short to judge never passes a forecast's check. */
  status: "met" | "not-met" | "too-short";
  passed: boolean;
  answer: string;
  confidence: number;
  to: number | null;
  checks: GateCheck[];
  /** Null unless covariates are used. */
  covariates?: CovariateOutlook | null;
}

export type UnwordedCheck = Omit<GateCheck, "explanation">;
export type UnwordedGate = Unworded<Gate, "checks"> & {
  checks: UnwordedCheck[];
  within: number | null;
};

export function gate(belief: Belief, options: GateOptions): UnwordedGate {
  checkOptions("options", options, [
    "to",
    "within",
    "maxFaults",
    "maxRemaining",
    "maxOpen",
    "asUsual",
    "onTrack",
    "confidence",
    "covariates",
  ]);
  const { maxFaults, maxRemaining, maxOpen, onTrack, confidence = 0.9 } = options;
  const future = futureOf(belief);
  const to = resolveHorizon(belief.axis, future.now, options);
  const summary = onTrack === undefined ? null : checkOnTrack(onTrack);
  const ownRule = summary && summary.status !== "released" ? [] : belief.openRule;
  const rule =
    maxOpen === undefined ? ownRule : openRuleOf("max open", maxOpen, belief.data?.history);
  checkCriterion(options, confidence, to, rule.length > 0 || Boolean(options.asUsual || summary));

  function check(
    measure: GateCheck["measure"],
    limit: number,
    unknown: GateCheck["unknown"],
    prediction: CountPrediction,
  ): UnwordedCheck {
    const [probability, bound] = [prediction.atMost(limit), prediction.quantile(confidence)];
    return {
      measure,
      limit,
      probability,
      bound,
      passed: probability >= confidence && !unknown,
      unknown,
    };
  }

  const evidence = evidenceOf(belief);
  const checks: UnwordedCheck[] = [];
  if (maxFaults !== undefined && to !== null) {
    const { stream } = belief.source;
    const isNobodyLooking =
      !stream && endOfEffort(belief) <= future.now && (belief.release?.time ?? to) >= to;
    const prediction = stream
      ? stream.predict(stream.today + 1, lastDayOf(stream, to))
      : predict(belief, (each) => future.newFaults(each, to));
    checks.push(check("newFaults", maxFaults, isNobodyLooking ? "no-testing" : null, prediction));
  }
  if (maxRemaining !== undefined) {
    checkNoStream(belief, "max remaining", "This is a limit on the bugs left");
    checkHasTotal(belief, "max remaining", "This is a limit on the bugs left");
    const unknown = knowsFaultsLeft(belief) ? null : "no-growth";
    checks.push(
      check(
        "remainingFaults",
        maxRemaining,
        unknown,
        predict(belief, (each) => future.remaining(each, future.now)),
      ),
    );
  }
  const isForecast = checks.length > 0;
  checks.push(...rule.map(checkOpen));
  if (options.asUsual) checks.push(checkAsUsual(belief));
  if (summary) {
    const none = checkOpen({ severity: null, limit: 0, open: summary.reasons.length });
    checks.push({ ...none, measure: "onTrack", summary });
  }

  const outcome = checks.every(({ passed }) => passed) ? "met" : "not-met";
  const status = isForecast && isTooShort(belief) ? "too-short" : outcome;
  return {
    status,
    passed: status === "met",
    confidence,
    to,
    within: to && to - future.now,
    checks,
    covariates: belief.effective?.outlook ?? null,
    doubts: [
      ...(rule.length > 0 || summary ? listDoubts(belief, rule.length > 0 ? rule : undefined) : []),
      ...(isForecast ? beliefDoubts(belief, evidence) : []),
    ],
  };
}

function checkAsUsual(belief: Belief): UnwordedCheck {
  const release = asUsual(belief);
  if (!release)
    throw new AssumptionError(
      "as usual",
      "There is no release to judge: that takes tickets, and the date of a past release with at least four weeks of them before it.",
      [{ aim: "give the dates of the releases", option: "releases" }],
    );
  const { expected, found } = release;
  const check = checkOpen({ severity: null, limit: expected.high, open: found });
  return { ...check, measure: "asUsual", release };
}

function checkOpen({ severity, limit, open }: OpenLimit): UnwordedCheck {
  const passed = open <= limit;
  return {
    measure: "openFaults",
    severity,
    limit,
    probability: Number(passed),
    bound: open,
    passed,
    unknown: null,
  };
}

function checkCriterion(
  { maxFaults, maxRemaining }: GateOptions,
  confidence: number,
  to: number | null,
  hasRule: boolean,
): void {
  if (!(typeof confidence === "number" && confidence > 0 && confidence < 1))
    throw new AssumptionError(
      "confidence",
      `${confidence} is not allowed.`,
      "Give a share between 0 and 1, such as 0.9.",
    );
  const limits = [maxFaults, maxRemaining].filter((limit) => limit !== undefined);
  if ((maxFaults === undefined) !== (to === null) || (limits.length === 0 && !hasRule)) {
    throw new AssumptionError("gate", "The criterion is incomplete.", [
      { aim: "require the release to be on track", option: "onTrack", value: true },
      { aim: "limit the new bugs", option: "maxFaults", also: { option: "within" } },
      { aim: "limit the bugs left", option: "maxRemaining" },
      { aim: "limit the open bugs", option: "maxOpen" },
      { aim: "judge the latest release", option: "asUsual", value: true },
    ]);
  }
  const wrong = limits.find((limit) => !(Number.isInteger(limit) && limit >= 0));
  if (wrong !== undefined)
    throw new AssumptionError(
      "gate",
      `${wrong} is not a count of bugs.`,
      "Give a whole number of 0 or more.",
    );
}
