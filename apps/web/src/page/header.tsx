import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../components/dialog";
import { FilePicker } from "../components/fields";
import { useModule } from "../components/use-module";
import { openFiles } from "../state/open-files";
import { session } from "../state/session";
import { ExampleList } from "./example-list";
import { PasteButton } from "./paste";

export function Header(): VNode {
  const [dialog, setDialog] = useState<"examples" | "share" | null>(null);
  const sharing = useModule(() => import("./save-or-share"), dialog === "share");
  const { work, shown } = session.state;
  const close = (): void => setDialog(null);
  return (
    <header class="toolbar">
      <h1>
        <img src="./icon.svg" alt="" width="28" height="28" /> <span>Shipwhen</span>
      </h1>
      {work && (
        <div class="row">
          <button type="button" onClick={() => setDialog("examples")}>
            Examples
          </button>
          <PasteButton />
          <button type="button" disabled={!shown} onClick={() => setDialog("share")}>
            Save or share
          </button>
          <FilePicker
            label="Open a file"
            isPrimary
            isMultiple
            onFiles={(files) => openFiles(files)}
          />
        </div>
      )}
      {dialog === "examples" && (
        <Dialog title="Examples" onClose={close}>
          <ExampleList onPick={close} />
        </Dialog>
      )}
      {dialog === "share" && sharing && shown && (
        <Dialog title="Save or share" onClose={close}>
          <sharing.SaveOrShare shown={shown} />
        </Dialog>
      )}
    </header>
  );
}
