import { counted, type Warning } from "@shipwhen/data";
import { warningsBesideAdvice } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Jump } from "../components/jump";
import { Warnings } from "../components/remedies";
import { session } from "../state/session";

/** These have a question or a form of their own. */
const ASKED = ["many-versions", "release-dates-missing"];
/** These change no count of open bugs and hardly sway a forecast. Any other warning is a doubt. */
const HARMLESS = ["thin-start", "since-before-start", "releases-cut", "stream"];

const isDoubt = ({ code }: Warning): boolean => ![...ASKED, ...HARMLESS].includes(code);
const doubtsAboutFile = (): Warning[] => session.state.reading?.warnings.filter(isDoubt) ?? [];

/** Those about the file come first. */
function allDoubts(): Warning[] {
  const [ofFile, plan] = [doubtsAboutFile(), session.state.shown?.plan];
  const isNew = (warning: Warning): boolean =>
    !ofFile.some(({ message }) => message === warning.message);
  return [...ofFile, ...(plan ? warningsBesideAdvice(plan) : []).filter(isDoubt).filter(isNew)];
}

/** Empty where there are none. */
export function summaryOfDoubts(): string {
  const { length } = allDoubts();
  const subject = doubtsAboutFile().length > 0 ? "these counts" : "the forecast";
  return length > 0 ? `${counted(length, "doubt")} about ${subject}` : "";
}

/** What may make the answer wrong, in a line above it that opens. */
export function Doubts(): VNode | null {
  const doubts = allDoubts();
  const hasPlaceholders = doubts.some(({ code }) => code === "placeholders");
  return doubts.length > 0 ? (
    <details class="doubts">
      <summary>{summaryOfDoubts()}</summary>
      <Warnings kind="sentences" items={doubts} />
      {doubtsAboutFile().length > 0 && <Jump to="data">Change how the file is read</Jump>}{" "}
      {hasPlaceholders && <Jump to="advanced">See the placeholders under Advanced</Jump>}
    </details>
  ) : null;
}

export function HarmlessNotes(): VNode {
  const { reading, shown } = session.state;
  const warnings = shown?.plan.warnings ?? reading?.warnings ?? [];
  return (
    <Warnings kind="notes muted" items={warnings.filter(({ code }) => HARMLESS.includes(code))} />
  );
}
