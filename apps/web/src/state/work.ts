import type { InputFile, ReadOptions } from "@shipwhen/data";
import { type Assumptions, getAssumption, setAssumption } from "@shipwhen/planner";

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

/** The work with the field that an error names put back as it last worked, or else left out. Null where neither changes it. */
export function withoutField(work: Work, field: string, lastGood: Work | undefined): Work | null {
  const path = field
    .split(".")
    .slice(0, /^(effort|usage)\b/.test(field) ? 1 : 2)
    .join(".");
  const [bad, earlier] = [work, lastGood].map((one) => one && getAssumption(one.assumptions, path));
  if (bad === undefined && earlier === undefined) return null;
  return {
    ...work,
    assumptions: setAssumption(work.assumptions, path, earlier === bad ? undefined : earlier),
  };
}
