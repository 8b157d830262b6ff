import { InputError, type Warning } from "@shipwhen/data";
import type { Project } from "@shipwhen/planner";
import { isFolder, isSpecial } from "../io/files";
import { readInput } from "../io/read-input";
import { readReleases } from "../io/read-releases";
import { isInside, type ProjectFile, pathIn } from "./project-file";

/** What the page starts with. Each file has the name that the project gives it. */
interface ProjectState {
  project: Project;
  files: { name: string; base64: string }[];
}

/** The project with the files that it names, less any that must not or can't be served. */
export async function projectState(
  file: ProjectFile,
): Promise<{ state: ProjectState; warnings: Warning[] }> {
  const { project } = file;
  const state: ProjectState = { project, files: [] };
  const warnings: Warning[] = [];
  const leaveOut = (name: string, why: string): void => {
    warnings.push({ code: "file-not-served", message: `${name} is not served. ${why}` });
  };
  for (const name of new Set([project.source, project.releases, project.effortFile])) {
    if (name === undefined) continue;
    const path = pathIn(file, name);
    const isRepository = name === project.releases && isFolder(path);
    if (!isInside(file, name) && !(isRepository && name === "."))
      leaveOut(
        name,
        "It is hidden, or outside the project's folder. Open it in the page yourself.",
      );
    else if (!isRepository && isSpecial(path)) leaveOut(name, "It is not a plain file.");
    else {
      try {
        const { content } = await (isRepository ? readReleases : readInput)(path);
        state.files.push({ name, base64: Buffer.from(content).toString("base64") });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const canPull = project.tracker && name === project.source;
        leaveOut(name, `${error.problem} ${canPull ? "Run shipwhen pull." : error.remedy}`);
      }
    }
  }
  return { state, warnings };
}
