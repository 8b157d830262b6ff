import { figures } from "@shipwhen/planner";
import { Option } from "commander";
import { choice, toNumber, toShare, toTime } from "./parsers";

export type Scope = "fit" | "forecast" | "plan";

interface AssumptionFlag {
  option: Option;
  path: string;
  /** The first of fit, forecast and plan that it matters to. */
  scope: Scope;
}

function figureFlag(
  flag: string,
  path: keyof typeof figures,
  scope: Scope = "plan",
): AssumptionFlag {
  const { label, unit, kind, atMost } = figures[path];
  const parse = kind === "time" ? toTime : atMost === 1 ? toShare : toNumber;
  const help = `${label[0].toLowerCase()}${label.slice(1)}${kind === "time" ? "" : ` (${unit.replace("{unit}", "unit of time")})`}`;
  return {
    option: new Option(`${flag} <${kind}>`, help).argParser<number | string>(parse),
    path,
    scope,
  };
}

export const assumptionFlags = (): AssumptionFlag[] => [
  figureFlag("--budget", "costs.budget"),
  figureFlag("--effort-cost", "costs.effort"),
  figureFlag("--delay-cost", "costs.delay"),
  figureFlag("--lifecycle", "lifecycle"),
  figureFlag("--earliest-release", "constraints.earliestRelease"),
  figureFlag("--latest-release", "constraints.latestRelease"),
  figureFlag("--latest-stop", "constraints.latestStop"),
  figureFlag("--min-reliability", "constraints.minReliability"),
  figureFlag("--max-risk", "constraints.maxRisk"),
  figureFlag("--reliability-weight", "preferences.reliabilityWeight"),
  figureFlag("--risk-weight", "preferences.riskWeight"),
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
  figureFlag("--pace", "futureEffort.pace", "forecast"),
  {
    option: new Option("--effort-curve <family>", "one fitted curve for effort and usage, or best"),
    path: "fit.effortCurve",
    scope: "fit",
  },
  figureFlag("--released", "released", "fit"),
  figureFlag("--never-surface", "faults.neverSurface"),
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
  figureFlag("--tester-share", "detection.testerShare", "fit"),
  figureFlag("--tester-hazard-ratio", "detection.testerHazardRatio", "fit"),
  figureFlag("--user-hazard-ratio", "detection.userHazardRatio", "fit"),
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
