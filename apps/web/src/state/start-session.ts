import { examples, loadExample } from "./examples";
import { fetchServedProject, PROJECT_FILE } from "./project";
import { lastShown, loadWork, withSavedChanges } from "./saved-work";
import { type Notice, session } from "./session";
import type { Work } from "./work";

const orNothing = <Value>(value: Promise<Value>): Promise<Value | undefined> =>
  value.catch(() => undefined);

/**
 * Opens a share link if there is one. Otherwise it opens what this tab had on show, or the project that
 * the server offers, or the work kept in the browser. With none of those, the page says what it is for.
 */
export function startSession(): void {
  void resume();
  addEventListener("hashchange", () => followLink().catch((error) => session.complain(error)));
}

export function showExample(work: Work): void {
  const text = "This is an example. Your own work is kept.";
  void session.replace(work, session.ownWork ? { text, ways: waysToOwnWork() } : null);
}

const waysToOwnWork = (): Notice["ways"] =>
  session.ownWork ? [{ label: "Go to your own work", work: session.ownWork }] : [];

async function followLink(): Promise<boolean> {
  const fragment = location.hash;
  if (!/^#v\d+\./.test(fragment)) return false;
  // With the link left in the address, a reload would undo every later change.
  history.replaceState(null, "", location.pathname + location.search);
  const { fromFragment } = await import("./share-link");
  void session.replace(
    await fromFragment(fragment),
    { text: "Opened a shared plan.", ways: [] },
    { canUndo: true },
  );
  return true;
}

async function resume(): Promise<void> {
  const errors: unknown[] = [];
  const noting = (error: unknown): undefined => void errors.push(error);
  const [own, showing, served] = await Promise.all([
    orNothing(loadWork()),
    orNothing(lastShown()),
    fetchServedProject(session.engines).catch(noting),
  ]);
  session.ownWork = own;
  const example = examples.find(({ id }) => id === showing);

  if (await followLink().catch(noting)) return;
  if (example) {
    const work = await loadExample(example);
    const kept = await orNothing(withSavedChanges(work));
    showExample(kept?.work ?? work);
  } else if (own && (!served || showing === "")) {
    const ways = served && [{ label: "Go to the project", work: served }];
    const text = "This is the work kept in this browser, and not the folder's shipwhen.json.";
    void session.replace(own, ways ? { text, ways } : null);
  } else if (served) {
    const { work, text, ways } = await resumeServed(served);
    const aside = own ? " The work kept in this browser is still there." : "";
    void session.replace(work, { text: text + aside, ways: [...ways, ...waysToOwnWork()] });
  } else {
    session.engines.warmUp();
    session.set({ progress: null });
  }
  if (errors.length > 0) session.complain(errors[0]);
}

/** Changes made in the page last until the file itself changes, and even then they are a click away. */
async function resumeServed(served: Work): Promise<Notice & { work: Work }> {
  const { work, isChanged, isOutdated } = (await orNothing(withSavedChanges(served))) ?? {};
  if (!work || !isChanged) return { work: served, text: `Opened ${PROJECT_FILE}.`, ways: [] };
  return isOutdated
    ? {
        work: served,
        text: `Opened ${PROJECT_FILE}, which has changed since you last made changes here.`,
        ways: [{ label: "Use those changes", work, isUndo: true }],
      }
    : {
        work,
        text: `Opened ${PROJECT_FILE}, with the changes that you made here. They are not in the file until you save it.`,
        ways: [{ label: "Drop the changes", work: served }],
      };
}
