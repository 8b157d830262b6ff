import {
  InputError,
  type InputFile,
  type Reading,
  type ReadOptions,
  readHistory,
  readJson,
} from "@shipwhen/data";
import { parseAssumptions } from "./parse-assumptions";
import { parseProject } from "./parse-project";
import { isObject } from "./paths";
import { PROJECT_FORMAT, type Project } from "./project";
import type { Assumptions } from "./types";

/** What a file turned out to hold. */
export type Input =
  | { kind: "history"; reading: Reading }
  | { kind: "assumptions"; assumptions: Assumptions }
  /** A `shipwhen.json`. `assumptions` are the project's, and empty where it has none. */
  | { kind: "project"; project: Project; assumptions: Assumptions };

const LARGEST_SCENARIO = 1 << 20;
const PROJECT_MARK = new RegExp(`"format"\\s*:\\s*"${PROJECT_FORMAT}"`);
const SCENARIO_FIELDS =
  /"(\$schema|figures|costs|detection|lifecycle|preferences|constraints|futureEffort|released|hindsight|placeholders|reliability|usage|fit)"\s*:\s*[^[\s]/;

/**
 * Reads any file that Shipwhen takes: a fault history, a scenario or part of one, or a project file.
 * @example
 * const input = await openInput({ name: "weeks.csv", content: "week,faults\n1,14\n2,9" });
 * if (input.kind === "history") await createStudy({ history: input.reading.history });
 */
export async function openInput(file: InputFile, options: ReadOptions = {}): Promise<Input> {
  const { name, content } = file ?? {};
  if (content?.length < LARGEST_SCENARIO) {
    // Dropping every byte that is not plain text lets one test serve UTF-8 and UTF-16.
    const text = (
      typeof content === "string" ? content : new TextDecoder().decode(content)
    ).replace(/[^ -~\n]/g, "");
    if (PROJECT_MARK.test(text) && /^\s*[{/]/.test(text)) {
      const project = parseProject(await readJson(file), name);
      return { kind: "project", project, assumptions: project.assumptions ?? {} };
    }
    if (/^\s*(```\w*\s*)?[{/]/.test(text) && !/"created_?(at)?"/i.test(text)) {
      const isScenario = SCENARIO_FIELDS.test(text);
      const value = await readJson(file).catch((error: unknown) => {
        if (isScenario || !(error instanceof InputError)) throw error;
      });
      if (isObject(value) && (isScenario || !text.includes("[")))
        return { kind: "assumptions", assumptions: parseAssumptions(value, name) };
    }
  }
  return { kind: "history", reading: await readHistory(file, options) };
}
