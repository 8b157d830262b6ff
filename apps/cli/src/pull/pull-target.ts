import { InputError } from "@shipwhen/data";
import {
  isInside,
  isProjectFile,
  loadProject,
  PROJECT_FILE,
  type ProjectFile,
  pathIn,
  projectHere,
} from "../project/project-file";

/** What to pull and where to save it. */
interface PullTarget {
  url: string;
  output: string;
  tracker: string | undefined;
  /** The project's own options, which may name fields to fetch or ask for titles. */
  saved?: object;
  /** Whether the user typed the address. */
  isTyped: boolean;
  /** The project whose source this is, if it is one's. */
  projectFile: string | null;
}

const EXAMPLE = "shipwhen pull https://github.com/OWNER/REPOSITORY -o tickets.json";

/** What was typed, with the rest from the project. `given` is an address or a project file. */
export async function pullTarget(
  given: string | undefined,
  { output, tracker }: { output?: string; tracker?: string },
): Promise<PullTarget> {
  const typed = given !== undefined && !isProjectFile(given) ? given : undefined;
  if (typed !== undefined && output !== undefined)
    return { url: typed, output, tracker, isTyped: true, projectFile: null };
  const file = given === typed ? await projectHere() : await loadProject(given ?? PROJECT_FILE);
  const saved = file?.project.tracker;
  if (typed !== undefined && !saved)
    throw new InputError("--output", "It is missing.", `Name the file to save, as in: ${EXAMPLE}`);
  if (!file)
    throw new InputError(
      "pull",
      `No address was given, and this folder has no ${PROJECT_FILE}.`,
      `Give the project's address, as in: ${EXAMPLE}`,
    );
  if (!saved)
    throw new InputError(
      file.path,
      "It names no tracker.",
      'Pull once with "shipwhen pull URL -o tickets.json", then run "shipwhen init tickets.json --project --force".',
    );
  return {
    url: typed ?? saved.url,
    output: output ?? historyPathOf(file),
    tracker: tracker ?? (typed === undefined || typed === saved.url ? saved.name : undefined),
    saved: { ...file.project.read, titles: file.project.titles },
    isTyped: typed !== undefined,
    projectFile: output === undefined ? file.path : null,
  };
}

function historyPathOf(file: ProjectFile): string {
  const { source } = file.project;
  if (isInside(file, source)) return pathIn(file, source);
  throw new InputError(
    `${file.path}, field source`,
    `"${source}" is hidden or outside the project's folder, so pull will not write it unasked.`,
    "Move it into the folder, or name it yourself with -o.",
  );
}
