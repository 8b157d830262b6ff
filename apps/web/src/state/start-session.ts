import { examples } from "./examples";
import { loadWork } from "./saved-work";
import { Session } from "./session";
import { fromFragment, isShareLink } from "./share-link";
import type { Work } from "./work";

/** Opens a share link if there is one, or else the saved work, or else an example. */
export function startSession(): Session {
  const session = new Session();

  async function followLink(earlier: Work | undefined): Promise<boolean> {
    if (!isShareLink(location.hash)) return false;
    const fragment = location.hash;
    // With the link left in the address, a reload would undo every later change.
    history.replaceState(null, "", location.pathname + location.search);
    try {
      const work = await fromFragment(fragment);
      void session.replace(work, "Opened a shared plan.", earlier);
      return true;
    } catch (error) {
      session.complain(error);
      return false;
    }
  }

  void loadWork()
    .catch(() => null)
    .then(async (saved) => {
      if (!(await followLink(saved ?? undefined))) await session.update(saved ?? examples[0].work);
    });
  addEventListener("hashchange", () => followLink(session.state.shown?.work));
  return session;
}
