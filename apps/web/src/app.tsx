import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { Tabs } from "./components/tabs";
import { openFile, openFiles } from "./state/open-files";
import type { Session, State } from "./state/session";
import { titleOf } from "./state/work";
import { Answer } from "./views/answer";
import { AssumptionsPanel } from "./views/assumptions";
import { ForecastView } from "./views/forecast";
import { ReadingView } from "./views/reading";
import { DecisionView, DiagnosticsView, TradeOffsView } from "./views/results";
import { Toolbar } from "./views/toolbar";
import { WhatIfView } from "./views/what-if";

const VIEWS = ["Decision", "What if", "Forecast", "Trade-offs", "Diagnostics", "Data"] as const;
type View = (typeof VIEWS)[number];

export function App({ session }: { session: Session }): VNode {
  const [{ work, shown, trouble, progress }, setState] = useState(session.state);
  const [chosen, setChosen] = useState<View>("Decision");
  const isDragging = useDropAndPaste(session);
  useLayoutEffect(() => {
    session.onChange = () => setState(session.state);
    session.onChange();
  }, [session]);
  useEffect(() => {
    if (trouble?.in === "file") setChosen("Data");
  }, [trouble]);

  const names = VIEWS.filter((name) => name !== "Data" || work?.source);
  const view = names.includes(chosen) ? chosen : "Decision";
  return (
    <div class={isDragging ? "dragging" : undefined}>
      <Toolbar session={session} />
      <div class="layout">
        <main data-busy={progress !== null}>
          <Messages session={session} />
          <div class="source">
            {shown && (
              <p>
                <strong>{titleOf(shown.work)}</strong>{" "}
                <span class="muted">{shown.reading?.summary}</span>{" "}
                {shown.reading && (
                  <button type="button" class="link" onClick={() => setChosen("Data")}>
                    How it was read
                  </button>
                )}
              </p>
            )}
            <Progress progress={progress} />
          </div>
          {shown && <Answer shown={shown} />}
          {work && (
            <Tabs<View> names={names} chosen={view} onChoose={setChosen}>
              <Content session={session} view={view} />
            </Tabs>
          )}
        </main>
        {work && <AssumptionsPanel key={session.generation} session={session} work={work} />}
      </div>
      <footer class="muted">
        All computing happens in this browser, and your data never leaves it. After Kumar, Panwar,
        Kapur and Singh (2021). <a href="./THIRD-PARTY-NOTICES.txt">Licences</a>
      </footer>
    </div>
  );
}

function Content({ session, view }: { session: Session; view: View }): VNode | null {
  const { work, shown } = session.state;
  if (view === "Data")
    return work?.source ? (
      <ReadingView key={session.generation} session={session} work={work} source={work.source} />
    ) : null;
  if (!shown?.analysis) return null;
  const { analysis, isComplete } = shown;
  switch (view) {
    case "Decision":
      return <DecisionView analysis={analysis} />;
    case "What if":
      if (!analysis.surface)
        return (
          <p class="card muted">
            {isComplete ? "The history gives no plan to compare with." : "Mapping the utility…"}
          </p>
        );
      return (
        <WhatIfView
          key={session.generation}
          session={session}
          analysis={analysis}
          surface={analysis.surface}
        />
      );
    case "Forecast":
      return <ForecastView key={session.generation} session={session} analysis={analysis} />;
    case "Trade-offs":
      return <TradeOffsView analysis={analysis} isComplete={isComplete} />;
    case "Diagnostics":
      return <DiagnosticsView analysis={analysis} />;
  }
}

function Messages({ session }: { session: Session }): VNode {
  const { trouble, notice, shown } = session.state;
  const undo = notice?.undo;
  const goBack = (): void => {
    if (trouble?.in === "elsewhere" || !shown) session.set({ trouble: null });
    else void session.replace(shown.work, null);
  };
  return (
    <>
      {trouble && (
        <div class="message trouble" role="alert">
          <p>
            {trouble.message}{" "}
            {shown && <strong>The result below is the last one that worked.</strong>}
          </p>
          <button type="button" class="small" onClick={goBack}>
            {trouble.in === "elsewhere" || !shown ? "Dismiss" : "Go back to it"}
          </button>
        </div>
      )}
      {notice && (!trouble || !shown) && (
        <div class="message" role="status">
          <p>{notice.text}</p>
          {undo && (
            <button type="button" class="small" onClick={() => session.replace(undo, null)}>
              Undo
            </button>
          )}
          <button type="button" class="small" onClick={() => session.set({ notice: null })}>
            Dismiss
          </button>
        </div>
      )}
    </>
  );
}

function Progress({ progress }: Pick<State, "progress">): VNode | null {
  return (
    progress && (
      <span class="progress muted">
        {progress.step}…{" "}
        <progress
          aria-label={progress.step}
          {...(progress.done === undefined ? {} : { value: progress.done })}
        />
      </span>
    )
  );
}

/** Takes a file dropped or data pasted anywhere on the page. Returns whether one is being dragged over it. */
function useDropAndPaste(session: Session): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const hasFiles = (event: DragEvent): boolean =>
      Boolean(event.dataTransfer?.types.includes("Files"));
    document.ondragover = (event) => {
      if (hasFiles(event)) event.preventDefault();
      setDragging(hasFiles(event));
    };
    document.ondragleave = (event) => setDragging(event.relatedTarget !== null && hasFiles(event));
    document.ondrop = (event) => {
      setDragging(false);
      if (!hasFiles(event)) return;
      event.preventDefault();
      void openFiles(session, [...(event.dataTransfer?.files ?? [])]);
    };
    document.addEventListener("paste", ({ target, clipboardData }) => {
      if (!clipboardData || (target instanceof Element && target.closest("input, textarea")))
        return;
      // A spreadsheet copies a picture of the cells too, so text comes first.
      const content = clipboardData.getData("text/plain");
      if (/[\n{]/.test(content.trim())) void openFile(session, { name: "pasted data", content });
      else void openFiles(session, [...clipboardData.files]);
    });
  }, [session]);
  return isDragging;
}
