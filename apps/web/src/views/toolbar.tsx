import { renderReport } from "@shipwhen/report";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../components/dialog";
import { FilePicker } from "../components/fields";
import { download } from "../state/download";
import { examples } from "../state/examples";
import { openFile, openFiles, PASTED } from "../state/open-files";
import type { Session, Shown } from "../state/session";
import { toFragment } from "../state/share-link";
import { titleOf } from "../state/work";

/** Mail and chat programs tend to cut longer links. */
const LONG_LINK = 8000;

export function Toolbar({ session }: { session: Session }): VNode {
  const [dialog, setDialog] = useState<"paste" | "share" | null>(null);
  const { shown } = session.state;
  const close = (): void => setDialog(null);
  return (
    <header class="toolbar">
      <h1>
        <img src="./icon.svg" alt="" width="28" height="28" /> Shipwhen
      </h1>
      <nav class="row examples" aria-label="Examples">
        <span class="muted">Examples</span>
        {examples.map(({ label, work }) => (
          <button
            key={label}
            type="button"
            class="small"
            onClick={() => session.replace(work, "Opened an example.")}
          >
            {label}
          </button>
        ))}
      </nav>
      <div class="row">
        <FilePicker label="Open a file" isPrimary onFiles={(files) => openFiles(session, files)} />
        <button type="button" onClick={() => setDialog("paste")}>
          Paste
        </button>
        <button type="button" disabled={!shown} onClick={() => setDialog("share")}>
          Save or share
        </button>
      </div>
      {dialog === "paste" && <PasteDialog session={session} onClose={close} />}
      {dialog === "share" && shown && <ShareDialog shown={shown} onClose={close} />}
    </header>
  );
}

function PasteDialog({ session, onClose }: { session: Session; onClose(): void }): VNode {
  const [text, setText] = useState("");
  return (
    <Dialog title="Paste your data" onClose={onClose}>
      <label for="pasted">
        Cells from a spreadsheet, CSV, a tracker's JSON, or a scenario. It stays in this browser.
      </label>
      <textarea
        id="pasted"
        rows={10}
        placeholder={"week,faults\n1,14\n2,19\n3,11"}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <form method="dialog" onSubmit={() => openFile(session, { name: PASTED, content: text })}>
        <button type="submit" class="primary" disabled={text.trim() === ""}>
          Use this data
        </button>
      </form>
    </Dialog>
  );
}

function ShareDialog({
  shown: { work, reading, analysis, isComplete },
  onClose,
}: {
  shown: Shown;
  onClose(): void;
}): VNode {
  const [link, setLink] = useState<{ url: string; isCopied: boolean } | null>(null);
  const asJson = (value: object): string =>
    `${JSON.stringify({ version: 1, ...value }, null, 2)}\n`;
  const kind = work.source ? "assumptions" : "scenario";

  async function share(): Promise<void> {
    const url = new URL(
      await toFragment(work.source?.file.name ?? null, reading?.history ?? null, work.assumptions),
      location.href,
    ).href;
    setLink({
      url,
      isCopied: await Promise.resolve()
        .then(() => navigator.clipboard.writeText(url))
        .then(
          () => true,
          () => false,
        ),
    });
  }
  const report = (): void => {
    if (analysis)
      download("report.html", renderReport(analysis, { document, title: titleOf(work), reading }));
  };

  return (
    <Dialog title="Save or share" onClose={onClose}>
      <div class="choices">
        <button type="button" disabled={!isComplete} onClick={report}>
          Export the report
        </button>
        <p class="muted">
          {isComplete
            ? "One page with every chart, which opens offline and prints."
            : "It will be ready in a moment."}
        </p>
        <button type="button" onClick={() => download(`${kind}.json`, asJson(work.assumptions))}>
          Save the {kind}
        </button>
        <p class="muted">
          Open it here again, or give it to <code>shipwhen plan{work.source && " --with"}</code>.
        </p>
        {reading && (
          <>
            <button type="button" onClick={() => download("history.json", asJson(reading.history))}>
              Save the history
            </button>
            <p class="muted">The counts as they were read, with your filters applied.</p>
          </>
        )}
        <button type="button" onClick={share}>
          Make a share link
        </button>
        <p class="muted">
          It holds the counts and your assumptions, but no ticket's text. Anyone with the link can
          read them.
        </p>
      </div>
      {link && (
        <div class="field">
          <label for="link">Share link</label>
          <input
            id="link"
            type="text"
            readOnly
            value={link.url}
            onFocus={(event) => event.currentTarget.select()}
          />
          <p role="status" class="help">
            {link.isCopied ? "Copied. " : "Copy it from here. "}
            {link.url.length > LONG_LINK &&
              "It is long, and some programs will cut it: send the files instead."}
          </p>
        </div>
      )}
    </Dialog>
  );
}
