import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Button } from "../components/buttons";
import { Dialog } from "../components/dialog";
import { useModule } from "../components/use-module";
import { VersionChoice } from "../data/versions";
import { exampleOf } from "../state/examples";
import { isVersionAsked, session } from "../state/session";
import { titleOf, type Work } from "../state/work";
import { OtherWork } from "./ways-in";

export function Header(): VNode {
  const [dialog, setDialog] = useState<"open" | "share" | null>(null);
  const sharing = useModule(() => import("./save-or-share"), dialog === "share");
  const { work, shown, notice, complaint } = session.state;
  const close = (): void => setDialog(null);
  // Whatever comes of opening a file is said behind the dialog.
  useLayoutEffect(close, [session.generation, notice, complaint]);
  return (
    <header class="row toolbar">
      <h1>
        <img src="./icon.svg" alt="" width="28" height="28" /> <span>Shipwhen</span>
      </h1>
      {work && <Source work={work} />}
      {work && (
        <div class="row actions">
          <Button label="Open" onClick={() => setDialog("open")} />
          <Button
            label="Share"
            disabled={!shown || isVersionAsked()}
            onClick={() => setDialog("share")}
          />
        </div>
      )}
      {dialog === "open" && (
        <Dialog title="Open" onClose={close}>
          <OtherWork />
        </Dialog>
      )}
      {dialog === "share" && sharing && shown && (
        <Dialog title="Share or save" onClose={close}>
          <sharing.SaveOrShare shown={shown} />
        </Dialog>
      )}
    </header>
  );
}

/** What is on show, and which of its versions. */
function Source({ work }: { work: Work }): VNode {
  const [versions, example] = [session.state.available?.versions ?? [], exampleOf(work)];
  return (
    <div class="row source">
      <strong>{example?.title ?? titleOf(work)}</strong>
      {versions.length > 0 && !isVersionAsked() && <VersionChoice versions={versions} />}
      {example && <span class="badge">{example.tag}</span>}
    </div>
  );
}
