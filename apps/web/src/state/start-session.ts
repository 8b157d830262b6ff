import { examples } from "./examples";
import { loadExample, loadWork } from "./saved-work";
import { Session } from "./session";
import { fromFragment, isShareLink } from "./share-link";

/** Opens a share link if there is one, or else what was on show before, or else an example. */
export function startSession(): Session {
  const session = new Session();

  async function followLink(otherwise: () => void): Promise<void> {
    const fragment = location.hash;
    if (!isShareLink(fragment)) return otherwise();
    // With the link left in the address, a reload would undo every later change.
    history.replaceState(null, "", location.pathname + location.search);
    try {
      void session.replace(await fromFragment(fragment), "Opened a shared plan.");
    } catch (error) {
      otherwise();
      session.complain(error);
    }
  }

  async function resume(): Promise<void> {
    const [own, example] = await Promise.all([
      loadWork().catch(() => undefined),
      loadExample().catch(() => undefined),
    ]);
    session.ownWork = own;
    await followLink(() =>
      session.replace(
        example ?? own ?? examples[0].work,
        example && own ? "This is an example. Your own work is kept." : null,
      ),
    );
  }

  void resume();
  addEventListener("hashchange", () => followLink(() => {}));
  return session;
}
