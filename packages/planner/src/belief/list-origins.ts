import { traitsOf } from "../assumptions/field-traits";
import { listAssumptions } from "../assumptions/paths";
import { plainFigureNames, plainFigures } from "../assumptions/plain-figures";
import type { Belief } from "./belief";
import { evidenceOf } from "./evidence";
import { isGiven, pastRelease } from "./inputs/inputs";
import { defaults } from "./inputs/resolve-values";

export type Origin = "given" | "fitted" | "placeholder";

/**
 * By dotted path: each value that the result depends on, and where it came from. `from` names the
 * team's figure that one of the paper's costs was worked out from.
 */
export type Origins = Record<string, { value: unknown; source: Origin; from?: string }>;

export function listOrigins(belief: Belief, remaining = evidenceOf(belief)?.remaining): Origins {
  const { assumptions, values, source, curves, data } = belief;
  const origins: Origins = {};
  const set = (origin: Origin, entries: Record<string, unknown>): void => {
    for (const [path, value] of Object.entries(entries)) origins[path] = { value, source: origin };
  };
  set("placeholder", {
    ...values,
    ...defaults,
    "detection.afterRelease": belief.isPooled ? "pool" : "split",
  });
  if (data) {
    const { recentPace, effort, now, faults } = data.summary;
    if (!assumptions.effort && !curves.fitted) set("fitted", { "futureEffort.pace": recentPace });
    set("fitted", { usage: curves.fitted ?? { family: "linear", rate: effort / now } });
    if (curves.fitted) set("fitted", { effort: curves.fitted });
    if (remaining)
      set("fitted", {
        "faults.initial": (faults + remaining.median) * (1 - values["faults.introductionRate"]),
      });
  }
  set("fitted", source.estimates);
  for (const path of Object.keys(origins)) if (isIdle(belief, path)) delete origins[path];

  for (const [path, value] of listAssumptions(assumptions)) {
    const isEstimated =
      path in source.estimates && source.field !== undefined && path !== "detection.inHouse";
    if (["name", "unit"].includes(path) || isEstimated) continue;
    if (isGiven(assumptions, path)) set("given", { [path]: value });
    else if (!isIdle(belief, path)) set("placeholder", { [path]: value });
  }
  const isBeforeNow = (values["constraints.earliestRelease"] ?? -1) < (data?.summary.now ?? 0);
  if (data && !assumptions.hindsight && pastRelease(belief) === undefined && isBeforeNow)
    set("fitted", { "constraints.earliestRelease": data.summary.now });
  return { ...origins, ...mappedOrigins(belief) };
}

function isIdle(belief: Belief, path: string): boolean {
  const { assumptions, source, costs, values } = belief;
  if (path === "lifecycle") return "figures.support" in values;
  if (path === "costs.budget" || traitsOf(path).role === "preference") return costs.aim === "cost";
  if (path === "detection.userClock" && belief.isPooled) return true;
  if (path === "detection.testerHazardRatio" && assumptions.detection?.fieldTesters) return true;
  if (path === "detection.userHazardRatio" && assumptions.detection?.users) return true;
  return source.replaces?.(path) ?? false;
}

/** The paper's costs that the team's figures stand for. */
function mappedOrigins(belief: Belief): Origins {
  const { assumptions, costs } = belief;
  const late = costs.lateness;
  const tidy = (value: number): number => Number(value.toPrecision(10));
  const mapped: Record<string, unknown> = {
    ...costs.mapped,
    ...(late && {
      "costs.delay": { formula: `${tidy(late.rate)} * max(0, release - ${tidy(late.from)})` },
    }),
  };
  const origins: Origins = {};
  for (const name of plainFigureNames) {
    const from = `figures.${name}`;
    for (const path of plainFigures[name].mapsTo.filter((each) => each in mapped))
      origins[path] = {
        value: mapped[path],
        source: isGiven(assumptions, from) ? "given" : "placeholder",
        from,
      };
  }
  return origins;
}

/** These only pick a convention or have no effect as they stand, so nobody is asked to replace them. */
const HARMLESS = [
  "reliability.measure",
  "detection.userClock",
  "detection.afterRelease",
  "faults.fixProbability",
  "faults.introductionRate",
];

/** The placeholders that sway the plan. A cost that was left out, and so counts as nothing, is not one. */
export function placeholdersIn(origins: Origins): string[] {
  const isWindows = origins["reliability.measure"].value === "windows";
  return Object.keys(origins).filter(
    (path) =>
      origins[path].source === "placeholder" &&
      !origins[path].from &&
      !HARMLESS.includes(path) &&
      (isWindows || traitsOf(path).role !== "measure"),
  );
}
