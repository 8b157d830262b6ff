import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { session } from "../state/session";
import { Header } from "./header";
import { Messages, Progress } from "./messages";
import { useDropAndPaste } from "./use-drop-and-paste";
import { usePrinting } from "./use-printing";
import { useSteadyField } from "./use-steady-field";
import { Welcome } from "./welcome";
import { Workspace } from "./workspace";

export function App(): VNode {
  const [{ work, progress, isOpening, notice, complaint }, setState] = useState(session.state);
  const isDragging = useDropAndPaste();
  usePrinting();
  const goToTop = useSteadyField();
  useLayoutEffect(() => {
    session.onChange = () => setState(session.state);
    session.onChange();
  }, []);
  // What is said of a newly opened file stands at the top, wherever the page was when it was dropped.
  useLayoutEffect(goToTop, [session.generation]);
  useLayoutEffect(() => {
    if (notice || complaint) goToTop();
  }, [notice, complaint]);

  return (
    <div class={isDragging ? "dragging" : undefined}>
      <Header />
      <main data-busy={progress !== null || isOpening}>
        <Messages />
        {work && <Workspace key={session.generation} work={work} />}
        {!work && progress?.step !== "Starting" && <Welcome />}
        <Progress progress={progress} />
      </main>
      <footer class="muted">
        All computing happens in this browser, and your data never leaves it. After Kumar, Panwar,
        Kapur and Singh (2021). <a href="./THIRD-PARTY-NOTICES.txt">Licences</a>
      </footer>
    </div>
  );
}
