import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Answer } from "../components/prose";
import { Warnings } from "../components/remedies";
import { useModule } from "../components/use-module";
import { DataSection } from "../data/data-section";
import { Obstacle } from "../data/obstacle";
import { DatesAsked, ReleaseDates } from "../data/release-dates";
import { chosenIn, VersionChoice, WhichVersion } from "../data/versions";
import { FiguresForm } from "../figures/figures-form";
import { Bugs } from "../questions/bugs";
import { Changes } from "../questions/changes";
import { Jump, QuestionLinks } from "../questions/question";
import { Record } from "../questions/record";
import { Standings } from "../questions/standings";
import { Stop } from "../questions/stop";
import { StreamQuestions, StreamVerdict } from "../questions/stream";
import { Verdict } from "../questions/verdict";
import { WhatIf } from "../questions/what-if";
import { exampleOf } from "../state/examples";
import { session } from "../state/session";
import { titleOf, type Work } from "../state/work";
import { Mistakes } from "./messages";

/** These have a question or a form of their own. */
const ASKED = ["many-versions", "release-dates-missing"];
/** These change no count of open bugs and hardly sway a forecast, so they follow the answer. */
const HARMLESS = ["thin-start", "since-before-start", "releases-cut"];

/** The page once there is work: the verdict and the form, then the other questions, then the detail. */
export function Workspace({ work }: { work: Work }): VNode {
  const { shown, reading, obstacle, available, isStale } = session.state;
  const { source } = work;

  const versions = available?.versions ?? [];
  const isVersionWanted = Boolean(shown?.plan.advice?.missing.includes("version"));
  const isStream = Boolean(shown?.plan.stream);
  const advice = isVersionWanted || isStream ? null : shown?.plan.advice;
  const warnings = reading?.warnings ?? [];
  const undated = warnings.find(({ code }) => code === "release-dates-missing");
  const table = source?.options.releases;
  const isTableAtFault = Boolean(table && obstacle?.place?.startsWith(table.name));
  const doubts = warnings.filter(({ code }) => ![...ASKED, ...HARMLESS].includes(code));
  const notes = warnings.filter(({ code }) => HARMLESS.includes(code));
  const hasForm = Boolean(source) && obstacle?.in !== "file" && !isVersionWanted;

  return (
    <>
      <SourceBar work={work} />
      {doubts.length > 0 && (
        <section class="doubts" aria-labelledby="doubts-title">
          <h2 id="doubts-title">Check how this file was read before you rely on the answer</h2>
          <Warnings kind="sentences" items={doubts} />
          <p>
            <Jump to="data">Change how it is read</Jump>
          </p>
        </section>
      )}
      {undated && <DatesAsked versions={versions} chosen={chosenIn()[0]} />}
      <Mistakes />
      {advice && <QuestionLinks isReleased={advice.isReleased} />}
      <div class={`layout${hasForm ? " has-form" : ""}`}>
        <div class="first" aria-busy={isStale && Boolean(shown)}>
          {obstacle && <Obstacle obstacle={obstacle} />}
          {isTableAtFault && (
            <div class="card">
              <ReleaseDates versions={versions} />
            </div>
          )}
          {isVersionWanted && <WhichVersion versions={versions} />}
          {shown && isStream && <StreamVerdict shown={shown} />}
          {shown && !isVersionWanted && !isStream && <Verdict shown={shown} />}
          {shown && advice && <Standings shown={shown} />}
          <Warnings kind="notes wide muted" items={notes} />
          {!shown && !obstacle && <p class="card waiting muted">Working on it…</p>}
        </div>
        {hasForm && <FiguresForm work={work} />}
        <div class="rest">
          {shown && isStream && <StreamQuestions shown={shown} />}
          {shown && advice && (
            <>
              <Bugs shown={shown} advice={advice} />
              <WhatIf shown={shown} />
              <Changes shown={shown} />
              <Stop shown={shown} advice={advice} />
              {shown.analysis && <Record analysis={shown.analysis} />}
            </>
          )}
          {source && (
            <Group
              id="data"
              title="How the file was read"
              note="Columns, filters and release dates"
            >
              <DataSection source={source} areDatesAbove={isTableAtFault} />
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
      </div>
    </>
  );
}

function SourceBar({ work }: { work: Work }): VNode {
  const { reading, available } = session.state;
  const [versions, example] = [available?.versions ?? [], exampleOf(work)];
  const name = work.source?.file.name;
  return (
    <div class="row source">
      <div>
        <p>
          <strong>{example?.title ?? titleOf(work)}</strong>{" "}
          {example && <span class="badge">{example.tag}</span>}
        </p>
        {reading && (
          <p class="muted">
            {!example && name !== titleOf(work) && `${name}: `}
            <Answer text={reading.summary} /> <Jump to="data">How it was read</Jump>
          </p>
        )}
      </div>
      {versions.length > 0 && <VersionChoice versions={versions} />}
    </div>
  );
}

interface GroupProps {
  id: string;
  title: string;
  note: string;
  isDoubt?: boolean;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** A card is first drawn when it is opened. A doubt is drawn at once, so that a remedy can find its form. */
function Group({ id, title, note, isDoubt, startsOpen, children }: GroupProps): VNode {
  const [isDrawn, setDrawn] = useState(isDoubt || startsOpen);
  const kind = isDoubt ? "group doubts" : "group card";
  return (
    <details id={id} class={kind} open={startsOpen} onToggle={() => setDrawn(true)}>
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
