import type { ReadOptions, Tally } from "@shipwhen/data";
import { type Assumptions, getAssumption, type Project, setAssumption } from "@shipwhen/planner";
import type { HistoryFile, Setting } from "../engine/worker";
import { controlPathOf } from "../words/label-of-field";

export type { HistoryFile };

/** The name under which typed release dates are kept, and saved beside a project. */
export const TYPED_DATES = "release-dates.csv";

/** All that the user has put in. With no source, the assumptions are a whole scenario. */
export interface Work {
  source: HistoryFile | null;
  assumptions: Assumptions;
  /** How many testers the team has now. */
  testers?: number;
  /** The shipwhen.json that it came from, for the paths and the tracker that only it knows. */
  project?: Project;
  /** Set on borrowed work: an example, or the project that the server offers. */
  origin?: { id: string; assumptions: Assumptions; snapshot: string };
}

/** All that the page lets a user change, as text that can be compared. */
export function snapshotOf({ assumptions, source, testers }: Work): string {
  return JSON.stringify([assumptions, source?.options, testers], (key, value) =>
    // Typed release dates are text, and are a setting. A file's bytes are not.
    key === "content" && typeof value !== "string" ? undefined : value,
  );
}

/** Marks work as borrowed, so that changes to it never replace the user's own. */
export function borrowed(id: string, work: Work): Work {
  return { ...work, origin: { id, assumptions: work.assumptions, snapshot: snapshotOf(work) } };
}

export function settingOf({ assumptions, project }: Work): Setting {
  return { assumptions, seed: project?.seed };
}

export function titleOf({ source, assumptions }: Work): string {
  return assumptions.name ?? source?.file.name ?? "Scenario";
}

/** The heading of a report. */
export function productOf(work: Work): string {
  return work.assumptions.name ?? titleOf(work).replace(/\.\w+$/, "");
}

/** The work with some ways of reading its file changed. `undefined` goes back to the default. */
export function withOptions(work: Work, changes: ReadOptions): Work {
  if (!work.source) return work;
  const options = Object.entries({ ...work.source.options, ...changes }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...work, source: { ...work.source, options: Object.fromEntries(options) } };
}

/** The work with the assumption at a dotted path changed. `undefined` takes it out. */
export function withAssumption(work: Work, path: string, value: unknown): Work {
  return { ...work, assumptions: setAssumption(work.assumptions, path, value) };
}

/** The work with these release dates in place of any table. */
export function withReleaseDates(work: Work, rows: NonNullable<Tally["dates"]>): Work {
  const hasSlip = rows.some(({ firstPlanned }) => firstPlanned);
  const lines = rows.map(
    ({ version, date, firstPlanned = "" }) =>
      `"${version.replaceAll('"', '""')}",${date}${hasSlip ? `,${firstPlanned}` : ""}\n`,
  );
  const content = `version,date${hasSlip ? ",first_planned" : ""}\n${lines.join("")}`;
  return withOptions(work, {
    releases: rows.length > 0 ? { name: TYPED_DATES, content } : undefined,
  });
}

/** The rows that `withReleaseDates` last wrote. Null where the work's dates are from elsewhere. */
export function typedDatesOf({ source }: Work): Tally["dates"] {
  const { name, content } = source?.options.releases ?? {};
  if (name !== TYPED_DATES || typeof content !== "string") return null;
  return [...content.matchAll(/^"((?:[^"]|"")*)",([\d-]+),?([\d-]*)$/gm)].map(
    ([, version, date, firstPlanned]) => ({
      version: version.replaceAll('""', '"'),
      date,
      ...(firstPlanned && { firstPlanned }),
    }),
  );
}

/** The work without the field that an error names. Null where it does not hold that field. */
export function withoutField(work: Work, field: string): Work | null {
  const path = controlPathOf(field);
  if (getAssumption(work.assumptions, path) === undefined) return null;
  return withAssumption(work, path, undefined);
}
