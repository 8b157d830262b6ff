import { InputError, type InputFile, limits } from "@shipwhen/data";
import { type Assumptions, mergeAssumptions } from "@shipwhen/planner";
import type { Session } from "./session";

export const PASTED = "pasted data";
const LARGEST_SCENARIO = 1 << 20;

export async function toInputFile(file: File): Promise<InputFile> {
  if (file.size > limits.bytes)
    throw new InputError(
      file.name,
      "It is over the limit of 200 MB.",
      "Export fewer columns or a shorter span.",
    );
  try {
    return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(file.name, "It can't be read.", "Choose a file, not a folder.");
  }
}

/** A history and its assumptions may come together, and the history goes first. */
export async function openFiles(session: Session, files: readonly File[]): Promise<void> {
  const isJson = (file: File): number => Number(/\.json$/i.test(file.name));
  try {
    for (const file of files.toSorted((a, b) => isJson(a) - isJson(b) || b.size - a.size))
      await openFile(session, await toInputFile(file));
  } catch (error) {
    session.complain(error);
  }
}

export async function openFile(session: Session, file: InputFile): Promise<void> {
  const opened = file.content.length < LARGEST_SCENARIO ? await session.engine.open(file) : null;
  const { work } = session.state;
  if (opened?.trouble && !opened.trouble.available) {
    session.set({ complaint: opened.trouble.message });
  } else if (opened?.value?.kind === "assumptions") {
    const { assumptions } = opened.value;
    const isWhole =
      assumptions.effort && assumptions.faults?.initial && assumptions.detection?.inHouse;
    const source = isWhole ? null : (work?.source ?? null);
    const merged =
      isWhole || source || !work ? assumptions : mergeAssumptions(work.assumptions, assumptions);
    void session.replace(
      { source, assumptions: merged },
      `Opened ${file.name} as ${isWhole ? "a scenario" : "the assumptions"}.`,
    );
  } else {
    const earlier = work?.source;
    const isSameFile = earlier?.file.name === file.name && file.name !== PASTED;
    const assumptions = earlier ? carriedOver(work.assumptions, isSameFile) : {};
    const options = isSameFile ? earlier.options : {};
    const kept = Object.entries({ assumptions, filters: options }).flatMap(([name, values]) =>
      Object.keys(values).length > 0 ? [name] : [],
    );
    const note = kept.length > 0 ? ` Your ${kept.join(" and ")} were kept.` : "";
    void session.replace({ source: { file, options }, assumptions }, `Opened ${file.name}.${note}`);
  }
}

/** A newer copy of the same file keeps everything. Another history has its own name and release. */
function carriedOver(assumptions: Assumptions, isSameFile: boolean): Assumptions {
  const { name: _, released: __, ...general } = assumptions;
  return isSameFile ? assumptions : general;
}
