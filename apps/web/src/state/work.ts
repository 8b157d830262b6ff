import type { InputFile, ReadOptions } from "@shipwhen/data";
import type { Assumptions } from "@shipwhen/planner";

export interface Source {
  file: InputFile;
  options: ReadOptions;
}

/** All that the user has put in. With no source, the assumptions are a whole scenario. */
export interface Work {
  source: Source | null;
  assumptions: Assumptions;
}

export function titleOf({ source, assumptions }: Work): string {
  return assumptions.name ?? source?.file.name ?? "Scenario";
}
