import { AssumptionError } from "../assumptions/assumption-error";
import { evidenceOf, type Result, resultOf } from "../evidence";
import type { Setup } from "../setup/setup";
import { counted, formatDuration, formatNumber, formatPercent } from "../words/format";
import { evidenceWarnings } from "../words/warnings";
import { futureOf, type Horizon, resolveHorizon } from "./future";

/** Give `maxFaults` with a horizon, or `maxRemaining`, or both. */
export interface GateOptions extends Horizon {
  maxFaults?: number;
  maxRemaining?: number;
  /** Defaults to 0.9. */
  confidence?: number;
}

export interface GateCheck {
  measure: "newFaults" | "remainingFaults";
  limit: number;
  /** The chance of staying within the limit. */
  probability: number;
  /** The lowest limit that would pass. */
  bound: number;
  passed: boolean;
  explanation: string;
}

export interface Gate extends Result {
  /** A history that is too short to judge never passes. */
  status: "met" | "not-met" | "too-short";
  passed: boolean;
  answer: string;
  confidence: number;
  to: number | null;
  checks: GateCheck[];
}

export function gate(setup: Setup, options: GateOptions): Gate {
  const { maxFaults, maxRemaining, confidence = 0.9 } = options;
  const future = futureOf(setup);
  const to = resolveHorizon(setup, future.now, options);
  if (!(confidence > 0 && confidence < 1))
    throw new AssumptionError(
      "confidence",
      `${confidence} is not allowed.`,
      "Give a share between 0 and 1, such as 0.9.",
    );
  if ((maxFaults === undefined) !== (to === null) || (maxFaults ?? maxRemaining) === undefined) {
    throw new AssumptionError(
      "gate",
      "The criterion is incomplete.",
      "Give --max-faults N with --within LENGTH or --to TIME, or give --max-remaining N.",
    );
  }

  function check(
    measure: GateCheck["measure"],
    limit: number,
    phrase: string,
    mean: Parameters<typeof future.predict>[0],
  ): GateCheck {
    if (!(Number.isInteger(limit) && limit >= 0))
      throw new AssumptionError(
        "gate",
        `${limit} is not a count of faults.`,
        "Give a whole number of 0 or more.",
      );
    const prediction = future.predict(mean);
    const [probability, bound] = [prediction.atMost(limit), prediction.quantile(confidence)];
    const passed = probability >= confidence;
    // Rounding must not make a near miss read as a pass.
    const chance =
      formatPercent(probability) === formatPercent(confidence)
        ? `${formatNumber(100 * probability, 4)}%`
        : formatPercent(probability);
    const explanation =
      `The chance of at most ${counted(limit, measure === "newFaults" ? "new fault" : "fault")} ${phrase} is ${chance}, and ${formatNumber(100 * confidence, 4)}% is required. ` +
      `At that confidence, there are at most ${formatNumber(bound)}.`;
    return { measure, limit, probability, bound, passed, explanation };
  }

  const checks: GateCheck[] = [];
  if (maxFaults !== undefined && to !== null) {
    checks.push(
      check(
        "newFaults",
        maxFaults,
        `in the next ${formatDuration(setup.axis, to - future.now)}`,
        (world) => future.newFaults(world, to),
      ),
    );
  }
  if (maxRemaining !== undefined)
    checks.push(
      check("remainingFaults", maxRemaining, "left", (world) =>
        future.remaining(world, future.now),
      ),
    );

  const evidence = evidenceOf(setup);
  const status =
    evidence?.trend.status === "too-short"
      ? "too-short"
      : checks.every(({ passed }) => passed)
        ? "met"
        : "not-met";
  const answers = {
    met: "The gate is met.",
    "not-met": "The gate is not met.",
    "too-short": "The gate is not met: the history is too short to judge.",
  };
  const warnings = evidenceWarnings(setup, evidence);
  return {
    ...resultOf(setup, warnings),
    status,
    passed: status === "met",
    answer: answers[status],
    confidence,
    to,
    checks,
  };
}
