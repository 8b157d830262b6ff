import type { Random } from "@shipwhen/numerics";

/** An invented note-taking app: what a user does in each of its components, and what can go wrong there. */
const COMPONENTS: Record<string, { doing: string[]; grave: string[]; slight: string[] }> = {
  Storage: {
    doing: [
      "Saving a large file",
      "Restoring a backup",
      "Emptying the trash",
      "Moving a notebook",
      "Autosave",
      "Upgrading an old library",
    ],
    grave: [
      "hangs",
      "corrupts the index",
      "loses attachments",
      "fails on a network drive",
      "fills the disk",
    ],
    slight: [
      "shows no progress",
      "leaves a temporary file behind",
      "resets the modified date",
      "is slow on a network drive",
    ],
  },
  Sync: {
    doing: [
      "Sync after sleep",
      "Merging two edits",
      "Syncing a shared notebook",
      "Going back online",
    ],
    grave: [
      "drops the last edit",
      "duplicates every note",
      "never finishes",
      "brings deleted notes back",
    ],
    slight: [
      "shows a stale status",
      "reports a false conflict",
      "retries too often",
      "ignores the proxy setting",
    ],
  },
  Editor: {
    doing: ["Pasting a table", "Undo after a rename", "Dragging an image", "Typing in a long note"],
    grave: ["crashes the app", "freezes the window", "deletes the selection"],
    slight: [
      "moves the cursor",
      "loses the formatting",
      "scrolls to the top",
      "flickers in dark mode",
    ],
  },
  Search: {
    doing: [
      "Searching by tag",
      "Searching for a phrase",
      "Filtering by date",
      "Searching inside PDFs",
    ],
    grave: ["finds nothing", "shows locked notes", "runs out of memory"],
    slight: [
      "ignores accents",
      "lists a note twice",
      "highlights the wrong word",
      "forgets the sort order",
    ],
  },
  Accounts: {
    doing: [
      "Signing in with SSO",
      "Changing the password",
      "Accepting an invitation",
      "Switching accounts",
    ],
    grave: ["loops forever", "locks the user out", "opens the wrong library"],
    slight: ["shows an untranslated message", "asks for the code twice", "keeps the old picture"],
  },
};

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(random.uniform() * items.length)];
}

/** A ticket's component and title. No title holds a comma or a quote. */
export function inventSubject(
  isSevere: boolean,
  random: Random,
  component = pick(Object.keys(COMPONENTS), random),
): { component: string; title: string } {
  const { doing, grave, slight } = COMPONENTS[component];
  return { component, title: `${pick(doing, random)} ${pick(isSevere ? grave : slight, random)}` };
}
