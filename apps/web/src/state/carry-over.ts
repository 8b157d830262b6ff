import type { ReadOptions } from "@shipwhen/data";
import type { Assumptions } from "@shipwhen/planner";
import { listed } from "../words/listed";
import { isReadOption, readControls } from "../words/read-controls";
import { exampleOf } from "./examples";
import type { Work } from "./work";

const COSTS = ["testingCost", "lateCost", "escapeCost", "fixCost"] as const;

/** The ways of reading that suit a later export. An end date would hide just what is new in it. */
export function optionsForNext({ until: _, ...rest }: ReadOptions): ReadOptions {
  return rest;
}

/** The costs that the user typed, which may suit another project too. An example's own are invented. */
export function costsTypedIn(work: Work | undefined): NonNullable<Assumptions["figures"]> {
  const given = work?.assumptions.figures ?? {};
  const invented = (work && exampleOf(work) && work.origin?.assumptions.figures) || {};
  const typed = COSTS.filter(
    (name) => name in given && JSON.stringify(given[name]) !== JSON.stringify(invented[name]),
  );
  return Object.fromEntries(typed.map((name) => [name, given[name]]));
}

function describeOptions(options: ReadOptions): string[] {
  return Object.keys(options)
    .filter(isReadOption)
    .map((name) => {
      const [{ label, choices }, value] = [readControls[name], options[name]];
      if (typeof value === "object" && "content" in value) return `the ${label.toLowerCase()}`;
      return `${label}: ${choices?.[String(value)] ?? [value].flat().join(", ")}`;
    });
}

/** Says what a project's next export has taken over from the work before it, and what it has not. */
export function describeCarryOver(before: ReadOptions, { source, assumptions }: Work): string {
  const options = Object.entries(before);
  const isKept = ([name]: [string, unknown]): boolean => name in (source?.options ?? {});
  const hasFigures = Object.keys(assumptions).some((key) => !["name", "version"].includes(key));
  const kept = [
    ...(hasFigures ? ["your figures"] : []),
    ...describeOptions(Object.fromEntries(options.filter(isKept))),
  ];
  const dropped = describeOptions(Object.fromEntries(options.filter((each) => !isKept(each))));
  const note = [
    kept.length > 0 && `Kept from before: ${listed(kept)}.`,
    dropped.length > 0 && `Left out, as they don't fit this file: ${listed(dropped)}.`,
  ];
  return note.filter(Boolean).join(" ");
}
