import { type PlainFigureName, plainFigures } from "@shipwhen/planner";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Tag, TextField } from "../components/fields";
import { Echo } from "../components/prose";
import { exampleOf } from "../state/examples";
import { mistakeAt, session } from "../state/session";
import { type Work, withAssumption } from "../state/work";
import { exampleTime } from "../words/example-time";
import { EscapeSlider } from "./escape-slider";
import { fromText, readBack, toText } from "./figure-text";

export const COSTS: PlainFigureName[] = ["testingCost", "lateCost", "escapeCost"];
const RARER: PlainFigureName[] = ["fixCost", "support"];

export const figureId = (name: PlainFigureName): string => `figure-${name}`;

/** The figures that a team knows, as they would write them. */
export function FiguresForm({ work }: { work: Work }): VNode {
  const { shown } = session.state;
  const plan = shown?.plan;
  const given = work.assumptions.figures ?? {};
  const used = shown?.work.assumptions.figures ?? {};
  const invented = (exampleOf(work) && work.origin?.assumptions.figures) || {};
  const hasInvented = COSTS.some((name) => name in invented && given[name] === invented[name]);
  const [startsOpen] = useState(RARER.some((name) => name in given));
  const isLearnt = plan?.assumptions["figures.usersShare"]?.source === "fitted";
  const backlog = plan?.evidence?.backlog;
  const worst = backlog?.bySeverity[0]?.name;
  const examples: Partial<Record<PlainFigureName, string>> = {
    due: plan && exampleTime(plan),
    maxOpen: backlog ? (worst ? `${worst}=0` : "10") : undefined,
  };
  const names: PlainFigureName[] = ["due"];
  // A rule needs tickets that say which bugs are open. Once shown, its field stays while it is typed in.
  const hasRule = useRef(false);
  hasRule.current ||= Boolean(backlog) || "maxOpen" in given;
  if (hasRule.current) names.push("maxOpen");
  if (!plan?.stream || "usersShare" in given) names.push("usersShare");

  function tagOf(name: PlainFigureName): Tag | undefined {
    if (plan?.advice?.missing.some((missing) => missing === name)) return "needed";
    if (plan?.advice?.isReleased && (name === "lateCost" || name === "due"))
      return "not needed now";
    return COSTS.includes(name) ? undefined : "optional";
  }

  function field(name: PlainFigureName): VNode {
    const { label, question, help } = plainFigures[name];
    const path = `figures.${name}`;
    const isRead = plan && (given[name] === undefined || used[name] !== undefined);
    const readAs = isRead ? readBack(plan, name, used[name]) : null;
    return (
      <TextField
        key={name}
        id={figureId(name)}
        label={label}
        question={name === "usersShare" && !isLearnt ? question : undefined}
        // Once a figure is understood, its help makes room for the fields below.
        help={readAs && name !== "escapeCost" ? undefined : help}
        value={toText(given[name])}
        fallback={`such as ${examples[name] || plainFigures[name].example}`}
        tag={tagOf(name)}
        readAs={readAs}
        error={mistakeAt(path)}
        onText={(text) => session.edit((now) => withAssumption(now, path, fromText(text)))}
      />
    );
  }

  return (
    <aside id="figures" class="card figures" aria-labelledby="figures-title" tabIndex={-1}>
      <div>
        <h2 id="figures-title">Costs and limits</h2>
        <p class="muted">
          {hasInvented
            ? "These costs are invented. Type over them, and the answer follows."
            : "Rough ones will do. The answer follows as you type."}
        </p>
      </div>
      {plan && <Echo text={plan.answer} />}
      <div class="fields">
        {COSTS.map(field)}
        {shown && "escapeCost" in used && <EscapeSlider shown={shown} />}
        {names.map(field)}
      </div>
      <details open={startsOpen}>
        <summary>Two more, if you know them</summary>
        <div class="fields">{RARER.map(field)}</div>
      </details>
    </aside>
  );
}
