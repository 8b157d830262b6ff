import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../components/dialog";
import { openFiles, PASTED } from "../state/open-files";

/** A button that opens a box to paste data into. */
export function PasteButton(): VNode {
  const [text, setText] = useState<string | null>(null);
  return (
    <>
      <button type="button" class="paste" onClick={() => setText("")}>
        Paste
      </button>
      {text !== null && (
        <Dialog title="Paste your data" onClose={() => setText(null)}>
          <label for="pasted">
            Cells from a spreadsheet, CSV, a tracker's JSON, or a scenario. It stays in this
            browser.
          </label>
          <textarea
            id="pasted"
            rows={10}
            placeholder={"week,faults\n1,14\n2,19\n3,11"}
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
