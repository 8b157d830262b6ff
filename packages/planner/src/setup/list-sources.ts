import { listAssumptions } from "../assumptions/paths";
import { defaults } from "./resolve-values";
import type { Setup, Source } from "./setup";

/** By dotted path: each value that the result depends on, and where it came from. */
export type AssumptionSources = Record<string, { value: unknown; source: Source }>;

export function listSources({
  assumptions,
  values,
  basis,
  curves,
  data,
}: Setup): AssumptionSources {
  const sources: AssumptionSources = {};
  const set = (source: Source, entries: [string, unknown][]): void => {
    for (const [path, value] of entries) sources[path] = { value, source };
  };
  set("placeholder", [...Object.entries(values), ...Object.entries(defaults)]);
  if (assumptions.detection?.fieldTesters) delete sources["detection.testerHazardRatio"];
  if (assumptions.detection?.users) delete sources["detection.userHazardRatio"];

  if (data && !assumptions.effort && !curves.fitted)
    set("fitted", [["futureEffort.pace", data.summary.recentPace]]);
  if (data)
    set("fitted", [
      [
        "usage",
        curves.fitted ?? { family: "linear", rate: data.summary.effort / data.summary.now },
      ],
    ]);
  if (curves.fitted) set("fitted", [["effort", curves.fitted]]);
  if ("curves" in basis) {
    const totals = basis.curves.map(({ total }) => total).sort((a, b) => a - b);
    set("fitted", [
      [
        "faults.initial",
        totals[Math.floor(totals.length / 2)] * (1 - values["faults.introductionRate"]),
      ],
    ]);
  }
  if (basis.kind === "single-fit")
    set("fitted", [["detection.inHouse", { family: basis.fit.family, ...basis.fit.parameters }]]);

  for (const [path, value] of listAssumptions(assumptions)) {
    const listed = assumptions.placeholders?.[path];
    const isSuperseded = basis.kind === "field-fit" && path === "faults.initial";
    if (!["name", "unit"].includes(path) && !isSuperseded)
      set(JSON.stringify(listed) === JSON.stringify(value) ? "placeholder" : "given", [
        [path, value],
      ]);
  }
  const isBeforeNow = (values["constraints.earliestRelease"] ?? -1) < (data?.summary.now ?? 0);
  if (data && !assumptions.hindsight && values.released === undefined && isBeforeNow)
    set("fitted", [["constraints.earliestRelease", data.summary.now]]);

  if (basis.kind === "field-fit") {
    const { estimates, status } = basis.field;
    for (const name of ["testerHazardRatio", "testerShare"] as const) {
      if (estimates[name].status === "estimated")
        set("fitted", [[`detection.${name}`, estimates[name].value]]);
    }
    if (status === "combined")
      set("fitted", [["detection.testerHazardRatio", estimates.testerHazardRatio.value]]);
    if (estimates.userRate.status === "estimated" || status === "combined") {
      const spent = curves.effortAt(undefined)(values.released);
      set("fitted", [
        [
          "detection.userHazardRatio",
          (estimates.userRate.value * spent) / -basis.field.best.distribution.logSurvival(spent),
        ],
      ]);
    }
  }
  return sources;
}

/** These only pick a convention or have no effect as they stand, so nobody is asked to replace them. */
const HARMLESS = [
  "reliability.measure",
  "detection.userClock",
  "faults.fixProbability",
  "faults.introductionRate",
];

/** The placeholders that sway the plan. */
export function placeholdersIn(sources: AssumptionSources): string[] {
  const isWindows = sources["reliability.measure"].value === "windows";
  return Object.keys(sources).filter(
    (path) =>
      sources[path].source === "placeholder" &&
      !HARMLESS.includes(path) &&
      (isWindows || !path.startsWith("reliability.after")),
  );
}
