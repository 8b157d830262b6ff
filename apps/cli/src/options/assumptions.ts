import { scenarioFields } from "@shipwhen/planner";
import { Option } from "commander";
import { choice, toNumber, toShare, toTime } from "./parsers";

export type Scope = "fit" | "forecast" | "plan";

interface AssumptionFlag {
  option: Option;
  path: string;
  /** The first of fit, forecast and plan that it matters to. */
  scope: Scope;
}

function fieldFlag(
  flag: string,
  path: keyof typeof scenarioFields,
  scope: Scope = "plan",
): AssumptionFlag {
  const { label, unit, kind, atMost } = scenarioFields[path];
  const parse = kind === "time" ? toTime : atMost === 1 ? toShare : toNumber;
  const help = `${label[0].toLowerCase()}${label.slice(1)}${kind === "time" ? "" : ` (${unit.replace("{unit}", "unit of time")})`}`;
  return {
    option: new Option(`${flag} <${kind}>`, help).argParser<number | string>(parse),
    path,
    scope,
  };
}

export const assumptionFlags = (): AssumptionFlag[] => [
  fieldFlag("--budget", "costs.budget"),
  fieldFlag("--effort-cost", "costs.effort"),
  fieldFlag("--delay-cost", "costs.delay"),
  fieldFlag("--lifecycle", "lifecycle"),
  fieldFlag("--earliest-release", "constraints.earliestRelease"),
  fieldFlag("--latest-release", "constraints.latestRelease"),
  fieldFlag("--latest-stop", "constraints.latestStop"),
  fieldFlag("--min-reliability", "constraints.minReliability"),
  fieldFlag("--max-risk", "constraints.maxRisk"),
  fieldFlag("--reliability-weight", "preferences.reliabilityWeight"),
  fieldFlag("--risk-weight", "preferences.riskWeight"),
  {
    option: choice("--measure <measure>", "the reliability measure", "removed", "windows"),
    path: "reliability.measure",
    scope: "plan",
  },
  {
    option: new Option("--hindsight", "allow a release before the data ends"),
    path: "hindsight",
    scope: "plan",
  },
  fieldFlag("--pace", "futureEffort.pace", "forecast"),
  {
    option: new Option("--effort-curve <family>", "one fitted curve for effort and usage, or best"),
    path: "fit.effortCurve",
    scope: "fit",
  },
  fieldFlag("--released", "released", "fit"),
  fieldFlag("--never-surface", "faults.neverSurface"),
  {
    option: choice(
      "--after-release <rule>",
      "whether testers and users share one pool of bugs",
      "pool",
      "split",
    ),
    path: "detection.afterRelease",
    scope: "forecast",
  },
  fieldFlag("--tester-share", "detection.testerShare", "fit"),
  fieldFlag("--tester-hazard-ratio", "detection.testerHazardRatio", "fit"),
  fieldFlag("--user-hazard-ratio", "detection.userHazardRatio", "fit"),
  {
    option: new Option("--model <family>", "use this one fitted family or classic model"),
    path: "fit.model",
    scope: "fit",
  },
  {
    option: choice("--method <method>", "how families are fitted", "likelihood", "least-squares"),
    path: "fit.method",
    scope: "fit",
  },
];
