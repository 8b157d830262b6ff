import { InputError, type InputFile, limits } from "@shipwhen/data";
import { type Assumptions, mergeAssumptions, type Project } from "@shipwhen/planner";
import { listed } from "../words/listed";
import { costsTypedIn, describeCarryOver, optionsForNext } from "./carry-over";
import { exampleOf } from "./examples";
import { workOfProject } from "./project";
import { type Notice, session, type Way } from "./session";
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
  session.set({ isOpening: true });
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
  } finally {
    session.set({ isOpening: false });
  }
}

async function openBatch(batch: Batch): Promise<void> {
  const { histories, releases, assumptions, project, names } = batch;
  const { work } = session.state;
  const opened = `Opened ${listed(names)}.`;
  const show = (next: Work, note = "", ways: Way[] = []): Promise<void> =>
    session.replace(
      next,
      note || session.ownWork ? { text: `${opened} ${note}`.trim(), ways } : null,
      { canUndo: true },
    );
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
      "Each looks like a bug history, and a plan has one.",
      "Open one of them. A table of release dates has the header version,date.",
    );
  if (histories.length === 1) {
    const { next, note, ways } = await withHistory(histories[0], batch);
    return show(next, note, ways);
  }
  if (assumptions?.effort && assumptions.faults?.initial && assumptions.detection?.inHouse)
    return show({ source: null, assumptions }, "It is a whole scenario.");
  if (releases && (!work?.source || exampleOf(work)))
    return waitFor("the tracker's export that these release dates go with");
  if (!work) return waitFor("the bug history that these figures go with");

  const dated = releases ? withOptions(work, { releases }) : work;
  if (!assumptions) return show(dated, "It gives the release dates.");
  return work.source
    ? show({ ...dated, assumptions }, "Its figures replace those before.")
    : show({ ...work, assumptions: mergeAssumptions(work.assumptions, assumptions) });
}

/** A project's next export takes over what the user has set up. Any other history starts afresh. */
async function withHistory(
  file: InputFile,
  { releases, assumptions }: Batch,
): Promise<{ next: Work; note: string; ways?: Way[] }> {
  const { ownWork: own, lastGood } = session;
  const bare = { file, options: releases ? { releases } : {} };
  if (!own?.source || !(await session.isSameProject(own.source, file))) {
    const next = { source: bare, assumptions: assumptions ?? {} };
    const note = own?.source ? "It is not the same project, so it starts afresh." : "";
    const costs = { ...costsTypedIn(lastGood), ...costsTypedIn(own) };
    if (assumptions || Object.keys(costs).length === 0) return { next, note };
    const change = (work: Work): Work => ({
      ...work,
      assumptions: { ...work.assumptions, figures: { ...costs, ...work.assumptions.figures } },
    });
    const ways = [{ label: "Use the same costs", change }];
    return { next, note: note || "It has no costs yet.", ways };
  }

  const filtered = { file, options: { ...optionsForNext(own.source.options), ...bare.options } };
  const { trouble } = await session.tryReading(filtered);
  // Where the file fails either way the fault is its own, and the filters will serve once it is mended.
  const doFiltersFit = !trouble || Boolean((await session.tryReading(bare)).trouble);
  const next = {
    source: doFiltersFit ? filtered : bare,
    assumptions: assumptions ?? own.assumptions,
    testers: own.testers,
    project: own.project,
  };
  const { releases: _, ...undated } = own.source.options;
  const carried = { ...next, assumptions: assumptions ? {} : own.assumptions };
  return { next, note: describeCarryOver(releases ? undated : own.source.options, carried) };
}
