import { traitsOf } from "../../assumptions/field-traits";
import { listAssumptions } from "../../assumptions/paths";
import { daysPerUnit } from "../../assumptions/spans";
import type { Assumptions } from "../../assumptions/types";
import { hasPlainCosts } from "./costs";
import { type Data, type Inputs, isGiven, type Values } from "./inputs";

const USUAL = { supportDays: 730.5, usersShare: 0.4, neverSurface: 0.1 };

/** A scenario keeps the paper's split, and so does a history that is given the paper's own costs or detection. */
export function isPooled(assumptions: Assumptions, data: Data | null): boolean {
  const chosen = assumptions.detection?.afterRelease;
  if (chosen || !data) return chosen === "pool";
  return !listAssumptions(assumptions).some(
    ([path]) => traitsOf(path).bringsSplit && isGiven(assumptions, path),
  );
}

/** The values, with what no history shows of the time after a release filled in where it is used, and otherwise gone. */
export function assumedAfterRelease(
  { assumptions, data, axis, values }: Pick<Inputs, "assumptions" | "data" | "axis" | "values">,
  pooled: boolean,
): Values {
  const {
    "figures.support": support,
    "figures.usersShare": usersShare = USUAL.usersShare,
    // A number of faults that is given counts them all.
    "faults.neverSurface": neverSurface = "faults.initial" in values ? 0 : USUAL.neverSurface,
    ...rest
  } = values;
  const days = daysPerUnit(axis);
  const isFromRelease =
    data !== null &&
    !isGiven(assumptions, "lifecycle") &&
    (pooled || support !== undefined || hasPlainCosts(assumptions));
  return {
    ...rest,
    ...(isFromRelease && {
      "figures.support": support ?? (days ? USUAL.supportDays / days : 4 * data.summary.now),
    }),
    ...(pooled && { "faults.neverSurface": neverSurface }),
    ...(pooled && data && { "figures.usersShare": usersShare }),
  } as Values;
}

/** An assumed value, and what it could well be where least and where most is at stake for users. */
export interface Plausible {
  path: "figures.usersShare" | "figures.support" | "faults.neverSurface";
  leastRisk: number;
  mostRisk: number;
}

/** Those that are in use and neither given nor learnt. */
export function plausibleRanges({
  assumptions,
  values,
  source,
}: Inputs & { source: { estimates: object } }): Plausible[] {
  const support = values["figures.support"] ?? 0;
  const all: Plausible[] = [
    { path: "figures.usersShare", leastRisk: 0.1, mostRisk: 0.75 },
    { path: "figures.support", leastRisk: support / 2, mostRisk: 2 * support },
    { path: "faults.neverSurface", leastRisk: 0.4, mostRisk: 0 },
  ];
  return all.filter(
    ({ path }) => values[path] && !isGiven(assumptions, path) && !(path in source.estimates),
  );
}
