import type { Remedy } from "@shipwhen/data";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Summary } from "./meeting/summary";
import type { Plan } from "./plan/plan";

/** A plan's status, for a gate. With nothing to judge by it throws, so that a pipeline neither passes nor fails in silence. */
export function checkOnTrack(plan: Plan): Summary {
  if (typeof plan?.answer !== "string")
    throw new RangeError("onTrack must be a plan, as study.plan() gives it.");
  const { advice } = plan;
  if (advice && advice.summary.status !== "unknown") return advice.summary;
  throw new AssumptionError(
    "on track",
    `There is nothing to judge by. ${plan.answer}`,
    remediesFor(plan),
  );
}

function remediesFor({ advice }: Plan): (string | Remedy)[] {
  const { inTheWay, missing = [], due } = advice ?? {};
  if (missing.includes("version") || inTheWay?.nearestVersions)
    return [
      {
        aim: "choose the release",
        option: "version",
        value: inTheWay?.nearestVersions?.slice(0, 1),
      },
    ];
  return [
    inTheWay
      ? { aim: "limit the open bugs", option: "maxOpen" }
      : "Give a tracker export with each ticket's state, or your three costs.",
    ...(advice && !due ? [{ aim: "name the promised date", option: "due" }] : []),
  ];
}
