import { createStore, getMany, setMany } from "idb-keyval";
import type { Work } from "./work";

// IndexedDB, since a tracker export is far too large for localStorage. These names are a saved format.
const store = (): ReturnType<typeof createStore> => createStore("shipwhen", "work-v1");

let savedSource: Work["source"] | undefined;

export async function loadWork(): Promise<Work | null> {
  const [source, assumptions] = await getMany(["source", "assumptions"], store());
  savedSource = source;
  return assumptions ? { source: source ?? null, assumptions } : null;
}

export async function saveWork({ source, assumptions }: Work): Promise<void> {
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
