import { createStore, getMany, setMany } from "idb-keyval";
import { exampleOf, examples } from "./examples";
import type { Work } from "./work";

// IndexedDB, since a tracker export is far too large for localStorage. These names are a saved format.
const store = (): ReturnType<typeof createStore> => createStore("shipwhen", "work-v1");

let savedSource: Work["source"] | undefined;

export async function loadWork(): Promise<Work | undefined> {
  const [source, assumptions] = await getMany(["source", "assumptions"], store());
  savedSource = source;
  return assumptions ? { source: source ?? null, assumptions } : undefined;
}

/** The example that this tab had on show. */
export async function loadExample(): Promise<Work | undefined> {
  return examples.find(({ label }) => label === sessionStorage.getItem("example"))?.work;
}

export async function saveWork(work: Work): Promise<void> {
  const example = exampleOf(work);
  sessionStorage.setItem("example", example?.label ?? "");
  if (example) return;
  const { source, assumptions } = work;
  // A large file is written once, not at each keystroke. Another tab may have replaced it, though.
  const isSaved = source === savedSource && (source?.file.content.length ?? 0) > 1_000_000;
  await setMany(
    [["assumptions", assumptions], ...(isSaved ? [] : [["source", source] as [string, unknown]])],
    store(),
  );
  savedSource = source;
}

addEventListener("blur", () => {
  savedSource = undefined;
});
