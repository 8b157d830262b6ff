import { createStore, get, getMany, set, setMany } from "idb-keyval";
import { type HistoryFile, snapshotOf, type Work } from "./work";

// IndexedDB, since a tracker export is far too large for localStorage. These names are a saved format.
const store = (): ReturnType<typeof createStore> => createStore("shipwhen", "work-v1");
const SHOWING = "example";

/** The user's changes to an example or to a served project, which leave their own work alone. */
interface Changes {
  /** A snapshot of the work that they were made to. */
  from: string;
  assumptions: Work["assumptions"];
  options: HistoryFile["options"];
  testers?: number;
}

let savedSource: Work["source"] | undefined;

/** The user's own work. */
export async function loadWork(): Promise<Work | undefined> {
  const [source, assumptions, project, testers] = await getMany(
    ["source", "assumptions", "project", "testers"],
    store(),
  );
  savedSource = source;
  return assumptions ? { source: source ?? null, assumptions, project, testers } : undefined;
}

/** The origin of what this tab had on show: "" for the user's own work, and null in a new tab. */
export async function lastShown(): Promise<string | null> {
  return sessionStorage.getItem(SHOWING);
}

/** Borrowed work as it was last left. It `isOutdated` where what was borrowed has changed since. */
export async function withSavedChanges(
  fresh: Work,
): Promise<{ work: Work; isChanged: boolean; isOutdated: boolean } | undefined> {
  const changes = await get<Changes | null>(`changes to ${fresh.origin?.id}`, store());
  if (!changes) return undefined;
  const { assumptions, options, testers, from } = changes;
  // A file that came with the work may be newer than when the changes were made.
  const files = (["releases", "effortFile"] as const).flatMap((name) => {
    const file = fresh.source?.options[name];
    return file && file.name === options[name]?.name ? [[name, file]] : [];
  });
  const source = fresh.source && {
    ...fresh.source,
    options: { ...options, ...Object.fromEntries(files) },
  };
  const work = { ...fresh, source, assumptions, testers };
  return {
    work,
    isChanged: snapshotOf(work) !== snapshotOf(fresh),
    isOutdated: from !== fresh.origin?.snapshot,
  };
}

export async function saveWork(work: Work): Promise<void> {
  const { source, assumptions, project, testers, origin } = work;
  sessionStorage.setItem(SHOWING, origin?.id ?? "");
  if (origin) {
    const changes: Changes = {
      from: origin.snapshot,
      assumptions,
      options: source?.options ?? {},
      testers,
    };
    const isChanged = snapshotOf(work) !== origin.snapshot;
    return set(`changes to ${origin.id}`, isChanged ? changes : null, store());
  }
  // A large file is written once, not at each keystroke. Another tab may have replaced it, though.
  const isSaved = source === savedSource && (source?.file.content.length ?? 0) > 1_000_000;
  await setMany(
    Object.entries({ assumptions, project, testers, ...(!isSaved && { source }) }),
    store(),
  );
  savedSource = source;
}

addEventListener("blur", () => {
  savedSource = undefined;
});
