import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../components/buttons";
import { Dialog } from "../components/dialog";
import { useModule } from "../components/use-module";
import { session } from "../state/session";
import { ExampleList, OpenButton, PasteButton } from "./ways-in";

export function Header(): VNode {
  const [dialog, setDialog] = useState<"examples" | "share" | null>(null);
  const sharing = useModule(() => import("./save-or-share"), dialog === "share");
  const { work, shown } = session.state;
  const close = (): void => setDialog(null);
  return (
    <header class="row toolbar">
      <h1>
        <img src="./icon.svg" alt="" width="28" height="28" /> <span>Shipwhen</span>
      </h1>
      {work && (
        <div class="row">
          <Button label="Examples" onClick={() => setDialog("examples")} />
          <PasteButton />
          <Button label="Save or share" disabled={!shown} onClick={() => setDialog("share")} />
          <OpenButton />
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
