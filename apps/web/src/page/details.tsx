import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { useModule } from "../components/use-module";
import { DataSection } from "../data/data-section";
import { HarmlessNotes } from "../data/doubts";
import { Basis } from "../questions/basis";
import { Bugs } from "../questions/bugs";
import { Changes } from "../questions/changes";
import { QuestionLinks } from "../questions/question";
import { Record } from "../questions/record";
import { Standings } from "../questions/standings";
import { Stop } from "../questions/stop";
import { StreamQuestions } from "../questions/stream";
import { WhatIf } from "../questions/what-if";
import { WholeCard } from "../questions/whole-card";
import { isVersionAsked, session } from "../state/session";
import type { Work } from "../state/work";

interface DetailsProps {
  work: Work;
  /** Whether the release dates are being asked for higher up the page. */
  areDatesAbove: boolean;
}

/** All that the card leaves out: the further questions, how the file was read, and the paper's side. */
export function Details({ work, areDatesAbove }: DetailsProps): VNode {
  const { shown, obstacle } = session.state;
  const { source } = work;
  const isVersionWanted = isVersionAsked();
  const isStream = Boolean(shown?.plan.stream);
  const advice = isVersionWanted || isStream ? null : shown?.plan.advice;
  return (
    <div id="details" class="rest" tabIndex={-1}>
      {advice && <QuestionLinks />}
      {shown?.plan.advice && !isVersionWanted && <WholeCard shown={shown} />}
      {shown && isStream && <StreamQuestions shown={shown} />}
      {shown && advice && (
        <>
          <Basis shown={shown} advice={advice} />
          <Standings shown={shown} />
          <Bugs shown={shown} advice={advice} />
          <WhatIf shown={shown} />
          <Changes shown={shown} />
          <Stop shown={shown} advice={advice} />
          {shown.analysis && <Record shown={shown} analysis={shown.analysis} />}
        </>
      )}
      <HarmlessNotes />
      {source && (
        <Group id="data" title="How the file was read" note="Columns, filters and release dates">
          <DataSection source={source} areDatesAbove={areDatesAbove} />
        </Group>
      )}
      {obstacle?.in !== "file" && !isVersionWanted && !isStream && (
        <Group
          id="advanced"
          title="Advanced"
          note="The paper's parameters, tables and diagnostics"
          startsOpen={!source}
        >
          <Advanced work={work} />
        </Group>
      )}
    </div>
  );
}

interface GroupProps {
  id: string;
  title: string;
  note: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** Its content is first drawn when it is opened. */
function Group({ id, title, note, startsOpen, children }: GroupProps): VNode {
  const [isDrawn, setDrawn] = useState(startsOpen);
  return (
    <details id={id} class="group card" open={startsOpen} onToggle={() => setDrawn(true)}>
      <summary>
        <h2>{title}</h2> <span class="muted">{note}</span>
      </summary>
      {isDrawn && children}
    </details>
  );
}

/** Its code is fetched when it is first drawn. */
function Advanced({ work }: { work: Work }): VNode | null {
  const module = useModule(() => import("../advanced/advanced"));
  return module ? <module.AdvancedParts work={work} /> : null;
}
