import { withUnit } from "../assumptions/money";
import { mergeAssumptions, setAssumption } from "../assumptions/paths";
import { dateOf } from "../assumptions/time-axis";
import type { Assumptions } from "../assumptions/types";
import type { Belief } from "../belief/belief";
import { hasPlainCosts } from "../belief/inputs/costs";
import { listOrigins, placeholdersIn } from "../belief/list-origins";

/**
 * The assumptions, fit to be saved. The team's figures get their units and years for good. Without
 * any, each placeholder is written out, and marked as one until the user changes it.
 */
export function template(belief: Belief): Assumptions {
  const { placeholders: _, $schema: __, ...given } = belief.assumptions;
  const own: Assumptions = {
    version: 1,
    ...given,
    ...(given.figures && { figures: lasting(belief) }),
  };
  if (hasPlainCosts(given)) return own;

  // Whoever fills in the paper's costs gets the paper's split, so those are the fields to show.
  const { "figures.usersShare": _share, "faults.neverSurface": _never, ...values } = belief.values;
  if (own.figures?.support === undefined) delete values["figures.support"];
  const origins = listOrigins({ ...belief, isPooled: false, values: values as Belief["values"] });
  const entries = placeholdersIn(origins).map((path): [string, number | number[]] => {
    const value = origins[path].value as number | number[];
    return [path, typeof value === "number" ? Number(value.toPrecision(4)) : value];
  });
  const filled = entries.reduce<Assumptions>(
    (result, [path, value]) => setAssumption(result, path, value),
    {},
  );
  const merged = mergeAssumptions(own, filled);
  return {
    ...merged,
    constraints: merged.constraints ?? {},
    placeholders: Object.fromEntries(entries),
  };
}

function lasting({ assumptions: { figures = {} }, axis, values }: Belief): Assumptions["figures"] {
  const { testingCost, lateCost, due, support } = figures;
  const isBare = support !== undefined && Number.isFinite(Number(support)) && axis.unit;
  return {
    ...figures,
    ...(testingCost && { testingCost: withUnit(testingCost, axis) }),
    ...(lateCost && { lateCost: withUnit(lateCost, axis) }),
    ...(due !== undefined && { due: dateOf(axis, values["figures.due"] ?? null) ?? due }),
    ...(isBare && { support: `${support} ${axis.unit}s` }),
  };
}
