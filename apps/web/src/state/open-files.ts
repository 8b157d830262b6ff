import { InputError, type InputFile, limits } from "@shipwhen/data";
import { type Assumptions, mergeAssumptions, type Project } from "@shipwhen/planner";
import { listed } from "../words/listed";
import { assumptionsOf, carryOver, isSameKind, optionsForNext } from "./carry-over";
import { exampleOf } from "./examples";
import { workOfProject } from "./project";
import { type Notice, session } from "./session";
import { type Work, withOptions } from "./work";

export const PASTED = "pasted data";

/** Files that belong together, sorted by what they hold. */
interface Batch {
  histories: InputFile[];
  releases?: InputFile;
  assumptions?: Assumptions;
  project?: Project;
  names: string[];
}

/** What was opened before the history that it goes with. It waits for as long as its notice is on show. */
const waiting = new WeakMap<Notice, Batch>();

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

/** Opens a history, a release table, figures or a project, together or one after another in any order. */
export async function openFiles(files: readonly (File | InputFile)[]): Promise<void> {
  if (files.length === 0) return;
  try {
    const earlier = session.state.notice && waiting.get(session.state.notice);
    const batch: Batch = {
      ...earlier,
      histories: [...(earlier?.histories ?? [])],
      names: [...(earlier?.names ?? [])],
    };
    for (const each of files) {
      const file = each instanceof File ? await toInputFile(each) : each;
      const { value, trouble } = await session.engines.quick.identify(file);
      if (trouble) return session.set({ complaint: trouble.message });
      if (value.kind === "history") batch.histories.push(file);
      else if (value.kind === "releases") batch.releases = file;
      else if (value.kind === "project") batch.project = value.project;
      else batch.assumptions = value.assumptions;
      batch.names.push(file.name);
    }

    await openBatch(batch);
  } catch (error) {
    session.complain(error);
  }
}

async function openBatch(batch: Batch): Promise<void> {
  const { histories, releases, assumptions, project, names } = batch;
  const { work } = session.state;
  const opened = `Opened ${listed(names)}.`;
  const show = (next: Work, note = ""): Promise<void> =>
    session.replace(next, note || work || session.ownWork ? `${opened} ${note}`.trim() : null);
  function waitFor(what: string): void {
    const notice = { text: `${opened} Now open ${what}.`, ways: [] };
    waiting.set(notice, batch);
    session.set({ notice });
  }

  if (project) {
    const inHand = session.ownWork?.source;
    const given = [...histories, releases, inHand?.file, inHand?.options.releases];
    const files = [...given, inHand?.options.effortFile].filter((file) => file !== undefined);
    // Next week's export may have another name than the project gives it.
    const others = histories.filter(({ name }) => !project.effortFile?.endsWith(name));
    const next = workOfProject(project, files, { source: others[0], releases });
    if (Array.isArray(next)) return waitFor(`${listed(next)}, which the project names`);
    const used = next.source?.file;
    if (used === inHand?.file) return show(next, `It uses ${used?.name}, which was open already.`);
    const isNamed = used && project.source.endsWith(used.name);
    return show(next, isNamed ? "" : `That file stands in for ${project.source}.`);
  }
  if (histories.length > 1)
    throw new InputError(
      listed(histories.map(({ name }) => name)),
      "Each looks like a fault history, and a plan has one.",
      "Open one of them. A table of release dates has the header version,date.",
    );
  if (histories.length === 1) {
    const { next, note } = await withHistory(histories[0], batch);
    return show(next, note);
  }
  if (assumptions?.effort && assumptions.faults?.initial && assumptions.detection?.inHouse)
    return show({ source: null, assumptions }, "It is a whole scenario.");
  if (releases && (!work?.source || exampleOf(work)))
    return waitFor("the tracker's export that these release dates go with");
  if (!work) return waitFor("the fault history that these figures go with");

  const dated = releases ? withOptions(work, { releases }) : work;
  if (!assumptions) return show(dated, "It gives the release dates.");
  return work.source
    ? show({ ...dated, assumptions }, "Its figures replace those before.")
    : show({ ...work, assumptions: mergeAssumptions(work.assumptions, assumptions) });
}

/** A new history takes over what the user has set up, as far as that fits it. */
async function withHistory(
  file: InputFile,
  { releases, assumptions }: Batch,
): Promise<{ next: Work; note: string }> {
  const { ownWork: own, lastGood } = session;
  const given = releases && { releases };
  const { releases: _, ...undated } = own?.source?.options ?? {};
  const options = releases ? undated : (own?.source?.options ?? {});

  const filtered = { file, options: { ...optionsForNext(options), ...given } };
  const bare =
    Object.keys(optionsForNext(options)).length > 0 ? { file, options: { ...given } } : filtered;
  const first = await session.tryReading(filtered);
  const second = first.trouble ? await session.tryReading(bare) : first;
  const columns = [second, first]
    .map(({ value, trouble }) => (value ?? trouble)?.available?.columns)
    .find((each) => each?.length);
  const isSameName = own?.source?.file.name === file.name && file.name !== PASTED;
  const isSameProduct = isSameName || isSameKind(own?.columns, columns);
  // Where the file fails either way the fault is its own, and the filters will serve once it is mended.
  const doFiltersFit = !first.trouble || Boolean(second.trouble);

  const example = lastGood && exampleOf(lastGood) ? lastGood : undefined;
  const carried = carryOver(
    { assumptions: assumptions ? {} : assumptionsOf(own, example), options },
    { isSameProduct, doFiltersFit },
  );
  const next = {
    source: isSameProduct && doFiltersFit ? filtered : bare,
    assumptions: assumptions ?? carried.assumptions,
    testers: isSameProduct ? own?.testers : undefined,
    project: isSameProduct ? own?.project : undefined,
  };
  return { next, note: carried.note };
}
