import { mergeAssumptions, setAssumption } from "../assumptions/paths";
import type { Assumptions } from "../assumptions/types";
import { listSources, placeholdersIn } from "./list-sources";
import type { Setup } from "./setup";

/** The assumptions with each placeholder written out, and marked as one until the user changes it. */
export function template(setup: Setup): Assumptions {
  const sources = listSources(setup);
  const entries = placeholdersIn(sources).map((path): [string, number | number[]] => {
    const value = sources[path].value as number | number[];
    return [path, typeof value === "number" ? Number(value.toPrecision(4)) : value];
  });
  const filled = entries.reduce<Assumptions>(
    (result, [path, value]) => setAssumption(result, path, value),
    {},
  );
  const { placeholders: _, $schema: __, ...given } = setup.assumptions;
  const merged = mergeAssumptions({ version: 1, ...given }, filled);
  return {
    ...merged,
    constraints: merged.constraints ?? {},
    placeholders: Object.fromEntries(entries),
  };
}
