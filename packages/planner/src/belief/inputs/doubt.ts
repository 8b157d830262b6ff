/** A doubt that needs no values. */
export type PlainDoubt =
  | "too-short"
  | "no-growth"
  | "late-growth"
  | "rate-rising"
  | "single-curve"
  | "most-faults-unseen"
  | "no-future-effort"
  | "effort-levels-off"
  | "thin-field-data"
  | "assumptions-superseded"
  | "uneven-windows"
  | "user-clock-restarts"
  | "debugging-assumed"
  | "hindsight"
  | "before-planned"
  | "shielding"
  | "long-delay"
  | "fix-versions-missing"
  | "none-resolved"
  | "poor-backtest"
  | "releases-unused"
  | "stream-as-curve"
  | "model-replaced"
  | "effects-taken-as-known";

/** A reason for caution, as a code and its values. `words/` makes a warning of it. */
export type Doubt =
  | { code: PlainDoubt }
  /** `since` is what --since must be to keep only the later part. */
  | { code: "change-point"; time: number; rateRatio: number; since: string }
  | { code: "curve-misses-history"; expected: number; found: number }
  | { code: "curve-misses-history"; given: number; low: number; high: number }
  | { code: "fit-on-limit"; family: string }
  | { code: "overdispersed"; dispersion: number; family: string | null }
  | { code: "fits-disagree"; least: number; most: number }
  | { code: "release-ignored"; by: "fit" | "backtest" | "model" }
  | { code: "effects-unsure" | "covariates-extrapolated"; names: string[] }
  | { code: "covariates-unused"; names: string[]; because: "question" | "no-fit" }
  | { code: "stream"; isDated: boolean }
  | { code: "reports-shifted"; time: number; ratio: number }
  | { code: "version-unmatched"; version: string; nearestVersions: string[] }
  | { code: "severity-unseen"; severity: string; seen: string[] }
  | { code: "many-versions"; versions: string[] }
  | { code: "few-releases"; count: number }
  | { code: "testers-gone"; time: number }
  /** The release table's date has passed, and the promised one is later. */
  | { code: "promised-later"; listed: string; due: number; isPast: boolean }
  | { code: "option-unused"; paths: string[]; because: UnusedBecause }
  /** `budgetShare` is given where the cost is under its range too. */
  | {
      code: "reliability-below-range";
      reliability: number;
      floor: number;
      budgetShare: number | null;
    }
  | { code: "placeholders"; paths: string[] };

export type UnusedBecause =
  | "released"
  | "no-history"
  | "overridden"
  | "pool"
  | "split"
  | "field-data"
  | "earlier-releases"
  | "stream";

/** The doubts that apply. */
export function those(...doubts: (Doubt | false | null | undefined)[]): Doubt[] {
  return doubts.filter((doubt) => doubt !== false && doubt !== null && doubt !== undefined);
}

/** That some of what was given has no effect, if any of it has none. */
export function unused(paths: string[], because: UnusedBecause): Doubt | false {
  return paths.length > 0 && { code: "option-unused", paths, because };
}
