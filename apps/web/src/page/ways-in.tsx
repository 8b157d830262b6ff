import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button, FilePicker } from "../components/buttons";
import { Dialog } from "../components/dialog";
import { type Example, examples, loadExample } from "../state/examples";
import { openFiles, PASTED } from "../state/open-files";
import { session } from "../state/session";
import { showExample } from "../state/start-session";
import { titleOf } from "../state/work";

export function OpenButton(): VNode {
  return <FilePicker label="Open a file" isPrimary isMultiple onFiles={openFiles} />;
}

/** A button that opens a box to paste data into. */
export function PasteButton(): VNode {
  const [text, setText] = useState<string | null>(null);
  return (
    <>
      <Button label="Paste" kind="paste" onClick={() => setText("")} />
      {text !== null && (
        <Dialog title="Paste your data" onClose={() => setText(null)}>
          <label for="pasted">
            Cells from a spreadsheet, CSV, a tracker's JSON, or a scenario. It stays in this
            browser.
          </label>
          <textarea
            id="pasted"
            rows={10}
            placeholder={"week,bugs\n1,14\n2,19\n3,11"}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          <form method="dialog" onSubmit={() => openFiles([{ name: PASTED, content: text }])}>
            <button type="submit" class="primary" disabled={text.trim() === ""}>
              Use this data
            </button>
          </form>
        </Dialog>
      )}
    </>
  );
}

export function ExampleList(): VNode {
  async function open(example: Example): Promise<void> {
    showExample(await loadExample(example));
  }
  return (
    <div class="examples">
      {examples.map((example) => (
        <button
          key={example.id}
          type="button"
          onClick={() => open(example).catch((error) => session.complain(error))}
        >
          <strong>{example.title}</strong> <span class="muted">{example.description}</span>{" "}
          <span class="badge">{example.tag}</span>
        </button>
      ))}
    </div>
  );
}

/** The ways to other work, once there is some on show. */
export function OtherWork(): VNode {
  const { earlierWork } = session;
  return (
    <>
      <p class="muted">You can also drop a file anywhere on the page.</p>
      <div class="row">
        <OpenButton />
        <PasteButton />
        {earlierWork && (
          <Button
            label={`Go back to ${titleOf(earlierWork)}`}
            onClick={() => session.replace(earlierWork, null)}
          />
        )}
      </div>
      <h3>Examples</h3>
      <ExampleList />
    </>
  );
}
