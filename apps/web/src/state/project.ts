import { InputError, type InputFile } from "@shipwhen/data";
import type { Project } from "@shipwhen/planner";
import type { Engines } from "../engine/engines";
import { borrowed, type Work } from "./work";

/** A project file's usual name, and the origin of the one that `shipwhen web` serves. */
export const PROJECT_FILE = "shipwhen.json";

const ROLES = ["source", "releases", "effortFile"] as const;
type Files = Partial<Record<(typeof ROLES)[number], InputFile>>;

/** A browser tells a file's name, and never its folder. */
const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

/** Each file that a project names: the one of that name, or else the one that the user gave in its place. */
function filesOf(project: Project, candidates: InputFile[], standIns: Files): Files {
  const fileFor = (role: keyof Files, path = ""): InputFile | undefined =>
    standIns[role] ??
    candidates.find(({ name }) => name === path) ??
    candidates.find(({ name }) => baseName(name) === baseName(path));
  const named = ROLES.map((role) => [role, fileFor(role, project[role])]);
  return Object.fromEntries(named.filter(([, file]) => file));
}

/** The work that a project describes, or the paths of the files that it still lacks. */
export function workOfProject(
  project: Project,
  candidates: InputFile[],
  standIns: Files = {},
): Work | string[] {
  const files = filesOf(project, candidates, standIns);
  const { source: file, ...others } = files;
  const lacking = ROLES.flatMap((role) => (files[role] ? [] : (project[role] ?? [])));
  if (!file || lacking.length > 0) return lacking;
  return {
    source: { file, options: { ...project.read, ...others } },
    assumptions: project.assumptions ?? {},
    testers: project.testers,
    project,
  };
}

/** The project file for this work. A path is kept for as long as it names the file in use. */
export function projectOf({ source, assumptions, testers, project }: Work): Project | null {
  if (!source) return null;
  const { releases, effortFile, ...read } = source.options;
  const pathOf = (role: keyof Files, { name }: InputFile): string => {
    const path = project?.[role];
    return path && baseName(path) === baseName(name) ? path : name;
  };
  const path = pathOf("source", source.file);
  return {
    $schema: project?.$schema,
    format: "shipwhen-project",
    version: 1,
    source: path,
    releases: releases && pathOf("releases", releases),
    effortFile: effortFile && pathOf("effortFile", effortFile),
    // A pull overwrites the source, so the tracker must not pass to a file of another name.
    tracker: path === project?.source ? project.tracker : undefined,
    read: Object.keys(read).length > 0 ? read : undefined,
    assumptions,
    testers,
    seed: project?.seed,
  };
}

/** The project that `shipwhen web` was started with. Undefined on any other server. */
export async function fetchServedProject(engines: Engines): Promise<Work | undefined> {
  const reply = await fetch("./project.json", { cache: "no-store" }).catch(() => undefined);
  if (!reply) return undefined;
  // Its own server says in plain text why the project can't be read.
  if (reply.status === 500 && reply.headers.get("content-type")?.startsWith("text/plain"))
    throw new InputError(
      "The project",
      (await reply.text()).trim().slice(0, 1000),
      "Then reload the page.",
    );
  const served = await reply.json().catch(() => undefined);
  if (!served?.project || !Array.isArray(served.files)) return undefined;

  const content = JSON.stringify(served.project);
  const { value, trouble } = await engines.quick.identify({ name: PROJECT_FILE, content });
  if (value?.kind !== "project")
    throw new InputError(PROJECT_FILE, "It can't be used.", trouble?.advice ?? "Write it again.");
  const files = served.files.map(({ name, base64 }: Record<string, string>) => ({
    name,
    content: bytesOf(base64),
  }));
  const work = workOfProject(value.project, files);
  if (Array.isArray(work))
    throw new InputError(
      PROJECT_FILE,
      `It names ${work.join(" and ")}, which could not be found.`,
      "Pull or export it, and reload the page.",
    );
  return borrowed(PROJECT_FILE, work);
}

function bytesOf(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
