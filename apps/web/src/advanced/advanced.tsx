import type { Analysis } from "@shipwhen/planner";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { useAnswer } from "../components/use-answer";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { settingOf, type Work } from "../state/work";
import { ForecastView } from "./forecast";
import { OwnSchedule } from "./own-schedule";
import { Parameters } from "./parameters";
import { AssumptionOrigins, Diagnostics, Policies, TradeOffs } from "./results";

/** The paper's side of the page. */
export function AdvancedParts({ work }: { work: Work }): VNode {
  const { shown } = session.state;
  const analysis = shown?.analysis;
  const isDated = shown && !shown.plan.advice?.missing.length;
  return (
    <div class="advanced">
      {shown && !isDated && (
        <p class="muted">The policies and trade-offs appear here once your figures are in.</p>
      )}
      {analysis && isDated && (
        <Part title="The two policies" startsOpen={!work.source}>
          <Policies shown={shown} analysis={analysis} />
        </Part>
      )}
      <Part id="parameters" title="The paper's parameters" startsOpen={!work.source}>
        <Parameters work={work} />
      </Part>
      {shown && (
        <Part title="Every assumption, and where it came from" startsOpen={Boolean(work.source)}>
          <AssumptionOrigins plan={shown.plan} />
        </Part>
      )}
      {isDated && (
        <>
          <Part title="Price your own schedule">
            <WithDetail shown={shown} until="surface">
              {(detail) =>
                detail.surface ? (
                  <OwnSchedule work={shown.work} analysis={detail} surface={detail.surface} />
                ) : (
                  <p class="muted">The history gives no plan to compare with.</p>
                )
              }
            </WithDetail>
          </Part>
          <Part title="Trade-offs">
            <WithDetail shown={shown} until="all">
              {(detail) => <TradeOffs analysis={detail} />}
            </WithDetail>
          </Part>
        </>
      )}
      {analysis && (
        <Part title="Forecast over another span">
          <ForecastView work={shown.work} analysis={analysis} />
        </Part>
      )}
      {analysis?.fit && (
        <Part title="Fits and trend">
          <Diagnostics analysis={analysis} />
        </Part>
      )}
    </div>
  );
}

interface WithDetailProps {
  shown: Shown;
  until: "surface" | "all";
  children(detail: Analysis): VNode;
}

/** Works out the slowest parts of the analysis, which only those who open them need. */
function WithDetail({ shown, until, children }: WithDetailProps): VNode {
  const { value, trouble, isBusy } = useAnswer(
    () => session.engines.slow.detail(settingOf(shown.work), until),
    [shown.work],
    shown.isComplete,
  );
  return (
    <div class="cards wide" aria-busy={isBusy}>
      {value ? (
        children(value)
      ) : (
        <p class="muted">{(!isBusy && trouble?.message) || "Working it out…"}</p>
      )}
    </div>
  );
}

interface PartProps {
  id?: string;
  title: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** Nothing in it is drawn while it is closed. */
function Part({ id, title, startsOpen = false, children }: PartProps): VNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details id={id} open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="cards">{children}</div>}
    </details>
  );
}
