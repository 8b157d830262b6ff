import { InputError, type Reading, type Warning } from "@shipwhen/data";
import { type Assumptions, plainFigures, setAssumption, traitsOf } from "@shipwhen/planner";
import { assumptionFlags } from "../options/assumptions";
import { figureOptions } from "../options/figures";
import type { Flags } from "../options/file-command";
import { jsonOrText } from "../options/parsers";

interface Override {
  flag: string;
  path: string;
  value: unknown;
}

export function flagOverrides(flags: Flags): Override[] {
  const named = [...figureOptions(), ...assumptionFlags()].map(({ option, path }) => ({
    flag: option.long ?? path,
    path,
    value: flags[option.attributeName()],
  }));
  const set = ((flags.set as string[] | undefined) ?? []).map((setting) => {
    const [, path, text] = /^([\w.]{1,100})=(.*)$/s.exec(setting) ?? [];
    if (!path)
      throw new InputError(
        "--set",
        `"${setting.slice(0, 60)}" is not a setting.`,
        "Write FIELD=VALUE, such as costs.budget=400000.",
      );
    return { flag: `--set ${path}`, path, value: jsonOrText(text) };
  });
  return [...set, ...named, { flag: "--unit", path: "unit", value: flags.unit }].filter(
    ({ value }) => value !== undefined,
  );
}

/** A flag overrides a file, so one of the team's figures also clears the file's costs that it stands for. */
export function withOverrides(
  assumptions: Assumptions,
  overrides: readonly Override[],
): Assumptions {
  const replaced = Object.entries(plainFigures)
    .filter(([name]) => overrides.some(({ path }) => path === `figures.${name}`))
    .flatMap(([, { mapsTo }]) => mapsTo.map((path) => ({ path, value: undefined })));
  return [...replaced, ...overrides].reduce(
    (result, { path, value }) => setAssumption(result, path, value),
    assumptions,
  );
}

const OF_THE_POOL = ["figures.usersShare", "faults.neverSurface"];

/** Flags that a forecast or a fit has no use for. A file of assumptions serves every command, so it is let be. */
export function idleFlagWarnings(
  overrides: readonly Override[],
  scope: unknown,
  hasRelease: boolean,
  hasOtherPace: boolean,
): Warning[] {
  if (scope === "plan") return [];
  const isForFitsAlone = scope === "fit" && !hasRelease;
  return overrides.flatMap(({ flag, path }) => {
    // A promised date moves the release, and a forecast looks past that.
    if (path === "figures.due" && hasRelease) return [];
    // A backtest replays the advice with the team's figures, but each release on its own date.
    if (scope === "backtest" && path !== "figures.due") return [];
    // Who finds the bugs changes how many are found only where the testers' pace changes.
    if (scope === "gate" && hasRelease && !hasOtherPace && OF_THE_POOL.includes(path))
      return [unused(flag, "here it matters only with --pace or --on-track")];
    const { role, isAfterRelease } = traitsOf(path);
    const reason =
      role && role !== "model" && role !== "rule"
        ? "it matters only to a plan"
        : (isAfterRelease && !hasRelease) || (isForFitsAlone && path === "fit.effortCurve")
          ? "here it matters only after a release (--released)"
          : null;
    return reason ? [unused(flag, reason)] : [];
  });
}

/** A project's seed serves every command, so it is let be. */
export function idleSeedWarnings(
  { seed, projectFile, scope }: Flags,
  { fit, detection }: Assumptions,
  readings: readonly (Reading | null)[],
): Warning[] {
  const isOneCurve = fit?.model || detection?.inHouse || fit?.method === "least-squares";
  if (seed === undefined || seed === projectFile?.project.seed || isOneCurve) return [];
  const tables = readings.flatMap((reading) =>
    reading ? ["time" in reading.history ? reading.history.releases : undefined] : [],
  );
  // With no earlier release to replay, a backtest cuts the history, and draws curves for each cut.
  const isByRelease = tables.every(
    (table) => table?.current && (scope !== "backtest" || table.others.length > 0),
  );
  return tables.length > 0 && isByRelease
    ? [unused("--seed", "a forecast from release dates makes no random draws")]
    : [];
}

function unused(flag: string, reason: string): Warning {
  return { code: "option-unused", message: `${flag} is not used, because ${reason}.` };
}
