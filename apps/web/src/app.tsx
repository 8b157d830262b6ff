import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { Tabs } from "./components/tabs";
import { useDropAndPaste } from "./components/use-drop-and-paste";
import type { Session } from "./state/session";
import { titleOf } from "./state/work";
import { Answer } from "./views/answer";
import { AssumptionsPanel } from "./views/assumptions";
import { ForecastView } from "./views/forecast";
import { Messages, Progress } from "./views/messages";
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
