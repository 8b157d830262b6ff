import { plainFigures } from "@shipwhen/planner";
import { comparisonTables } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { DataTable } from "../components/data-table";
import { TextField } from "../components/fields";
import { Answer, Paragraph } from "../components/prose";
import { Remedies } from "../components/remedies";
import { useAnswer } from "../components/use-answer";
import { toText } from "../figures/figure-text";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { settingOf } from "../state/work";
import { exampleTime } from "../words/example-time";
import { controlOf, OTHER_COSTS, optionsOf, type Trial } from "./options-of";
import { Question } from "./question";

/** Other teams, dates and costs, side by side with the plan. */
export function WhatIf({ shown }: { shown: Shown }): VNode {
  const { plan, work, isFresh } = shown;
  const isReleased = plan.advice?.isReleased;
  const [typed, setTyped] = useState<Trial>({
    now: String(session.state.work?.testers ?? ""),
    change: "2",
    from: "",
    release: "",
    testingCost: "",
    lateCost: "",
    escapeCost: "",
  });
  const { options, errors } = optionsOf(isReleased ? { ...typed, release: "" } : typed);
  // It waits for the charts, so that it is not worked out again at each keystroke in the figures.
  const answer = useAnswer(
    () => (options.length > 0 ? session.engines.slow.compare(settingOf(work), options) : undefined),
    [JSON.stringify(options), work],
    isFresh,
  );
  const { value: comparison, trouble, isBusy } = answer;
  session.tried = comparison ? options : [];
  const blamed = controlOf(trouble?.field);

  function field(name: keyof Trial, label: string, fallback?: string, help?: string): VNode {
    return (
      <TextField
        {...{ label, fallback, help }}
        key={name}
        value={typed[name]}
        tag={name === "now" && !typed.now && Number(typed.change) ? "needed" : undefined}
        error={errors[name] ?? (blamed === name && trouble)}
        onText={(text) => {
          setTyped({ ...typed, [name]: text });
          if (name === "now") session.setTesters(Number(text) > 0 ? Number(text) : undefined);
        }}
      />
    );
  }
  const moment = exampleTime(plan);

  return (
    <Question id="testers">
      {plan.advice?.summary.reasons.includes("in-the-way") && (
        <p class="call">
          <strong>
            <Answer text={plan.answer} />
          </strong>{" "}
          The options below weigh costs alone, and close no bug.
        </p>
      )}
      <div class="field-grid trial">
        {field("now", "Testers now", "such as 6")}
        {field("change", "Testers to add", "none", "Or -1 for one fewer.")}
        {field("from", "Starting", "now", `Or later: ${moment}.`)}
        {!isReleased &&
          field("release", "Another release", "as planned", `${moment}, or 2 weeks later.`)}
      </div>
      <details>
        <summary>Try other costs</summary>
        <div class="field-grid">
          {OTHER_COSTS.map((name) =>
            field(
              name,
              `Other ${plainFigures[name].label.toLowerCase()}`,
              toText(work.assumptions.figures?.[name]) || `such as ${plainFigures[name].example}`,
            ),
          )}
        </div>
      </details>
      <div class="part replies" aria-live="polite" aria-busy={isBusy}>
        {comparison?.options.map(({ name, answer, explanation }) => (
          <div key={name}>
            <Paragraph
              kind="reply"
              text={`${name}: ${answer.replace(/^./, (first) => first.toLowerCase())}`}
            />
            {explanation && <Paragraph text={explanation} />}
          </div>
        ))}
        {options.length === 0 && (
          <p class="reply">
            {typed.now
              ? "Say what to change, in the fields above."
              : "That depends on the team. How many testers do you have now?"}
          </p>
        )}
        {trouble && !(blamed in typed) && (
          <div>
            <Paragraph kind="error" text={trouble.advice} />
            <Remedies remedies={trouble.remedies} />
          </div>
        )}
      </div>
      {comparison && (
        <div class="part" aria-busy={isBusy}>
          {comparisonTables(comparison).map((table) => (
            <DataTable key={table.headers[0]} label={table.headers[0] || "Options"} table={table} />
          ))}
          {options.length > 1 && <Paragraph text={comparison.answer} />}
        </div>
      )}
    </Question>
  );
}
