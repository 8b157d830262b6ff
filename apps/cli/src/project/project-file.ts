import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError, readJson } from "@shipwhen/data";
import { type Project, parseProject } from "@shipwhen/planner";
import { isSpecial } from "../io/files";
import { readInput } from "../io/read-input";

export const PROJECT_FILE = "shipwhen.json";
const LARGEST = 1 << 20;

/** A project, and the file that it was read from. */
export interface ProjectFile {
  path: string;
  project: Project;
}

/** Whether a file says that it is a project. One of another kind may well be called shipwhen.json. */
export function isProjectFile(path: string): boolean {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST) return false;
    const text = readFileSync(path, "latin1").replaceAll("\0", "");
    return /"format"\s*:\s*"shipwhen-project"/.test(text);
  } catch {
    return false;
  }
}

export async function loadProject(path: string): Promise<ProjectFile> {
  // A link to a pipe or a device would be read for ever.
  if (isSpecial(path))
    throw new InputError(path, "It is not a plain file.", "Give the project file's own name.");
  return { path, project: parseProject(await readJson(await readInput(path)), path) };
}

/** The project in the working folder. No folder above it is searched, as others may write there. */
export async function projectHere(): Promise<ProjectFile | null> {
  return existsSync(PROJECT_FILE) ? loadProject(PROJECT_FILE) : null;
}

/** A path that the project names, as seen from the working folder. */
export function pathIn({ path }: ProjectFile, named: string): string {
  const full = resolve(dirname(path), named);
  const found = isAbsolute(named) ? full : relative(".", full).split(sep).join("/");
  return found === "-" || found === "" ? `./${found}` : found;
}

/** The reverse: how a project saved at `projectPath` names a file. */
export function nameFor(projectPath: string, file: string): string {
  const name = relative(dirname(projectPath), file).split(sep).join("/");
  return name === "-" ? "./-" : name || ".";
}

/** With every link followed, as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  return join(realPath(dirname(path)), basename(path));
}

/**
 * Whether a path that the project names really lies in the project's folder, and in nothing hidden
 * there, such as .git or .env. Someone else may have written the file.
 */
export function isInside(file: ProjectFile, named: string): boolean {
  const folder = realPath(resolve(dirname(file.path)));
  const within = relative(folder, realPath(resolve(pathIn(file, named))));
  return within !== "" && !isAbsolute(within) && !within.split(sep).some((part) => part[0] === ".");
}
