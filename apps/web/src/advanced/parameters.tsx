import { getAssumption, parseAssumptions, scenarioFields } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { ChoiceField, TextField } from "../components/fields";
import { Echo } from "../components/prose";
import { toTrouble } from "../engine/trouble";
import { mistakeAt, session } from "../state/session";
import { type Work, withAssumption } from "../state/work";
import { fromText, isFormula, toText } from "../words/assumption-text";
import { controls } from "../words/label-of-field";
import { originOf } from "./origin-of";

const under = (prefix: string): string[] =>
  Object.keys(scenarioFields).filter((path) => path.startsWith(prefix));

/** Every assumption of the model, for those who want to set one themselves. */
export function Parameters({ work: { assumptions, source } }: { work: Work }): VNode {
  const plan = session.state.shown?.plan;
  const field = (path: string): VNode => (
    <Parameter key={path} path={path} given={getAssumption(assumptions, path)} />
  );
  const isInUse = (path: string): boolean =>
    !plan || path in plan.assumptions || Boolean(getAssumption(assumptions, path));

  return (
    <div class="wide parameters">
      {plan && <Echo text={plan.answer} />}
      {source && (
        <p class="muted">
          A cost that you set here replaces the figure of yours that stands for it.
        </p>
      )}
      <Group title="Costs" isOpen>
        {[...new Set(["costs.budget", ...under("costs.")])].map(field)}
      </Group>
      <Group title="Dates and limits">
        {["lifecycle", "released", ...under("constraints.")].map(field)}
      </Group>
      <Group title="What matters to you">
        {under("preferences.").map(field)}
        {["preferences.reliabilityRange", "preferences.costRange", "reliability.measure"].map(
          field,
        )}
        {assumptions.reliability?.measure === "windows" && under("reliability.").map(field)}
      </Group>
      <Group title="Testing and use">
        {field("futureEffort.pace")}
        {source && field("detection.afterRelease")}
        {under("detection.").filter(isInUse).map(field)}
        {under("faults.")
          .filter((path) => !source || path !== "faults.initial")
          .map(field)}
      </Group>
      <Group title="Model and formulas">
        {source && ["fit.model", "fit.method", "hindsight"].map(field)}
        {["costs.extra", "effort", "usage"].map(field)}
        <JsonField value={JSON.stringify(assumptions, null, 2)} />
      </Group>
    </div>
  );
}

function Group(props: { title: string; isOpen?: boolean; children: ComponentChildren }): VNode {
  return (
    <details open={props.isOpen}>
      <summary>{props.title}</summary>
      <div class="field-grid">{props.children}</div>
    </details>
  );
}

/** The families that were fitted, and any other that is chosen. */
function familyChoices(chosen: unknown): [string, string][] {
  const fitted = session.state.shown?.analysis?.fit?.models.map(({ family }) => family) ?? [];
  const names = new Set([...fitted, ...(chosen ? [String(chosen)] : [])]);
  return [...names].sort().map((name) => [name, name]);
}

function Parameter({ path, given }: { path: string; given: unknown }): VNode {
  const { label, help, kind = "number", unit, choices } = controls[path];
  const common = { label, help, error: mistakeAt(path) };
  const set = (value: unknown): void => session.edit((work) => withAssumption(work, path, value));
  // Retyping a formula passes through an empty field or a plain number, and its variables must outlast that.
  const formula = useRef<unknown>(undefined);
  if (isFormula(given)) formula.current = given;

  if (choices) {
    const all = [...Object.entries(choices), ...(path === "fit.model" ? familyChoices(given) : [])];
    return (
      <ChoiceField
        {...common}
        choices={all}
        value={all.find(([value]) => value === String(given))?.[0] ?? ""}
        onChoice={(value) => set(value === "true" ? true : value || undefined)}
      />
    );
  }
  const plan = session.state.shown?.plan;
  const isDate = kind === "time" && plan?.calendar;
  const ownUnit = isFormula(given) ? "in all" : unit?.replace("{unit}", plan?.unit ?? "time unit");
  const from = plan && originOf(plan, path);
  function whileEmpty(): string {
    const { value, source } = plan?.assumptions[path] ?? {};
    if (from === "your figures") return "from your figures";
    if (source === "given") return "not set";
    if (typeof value !== "number") return toText(value) || "not set";
    return isDate ? formatTime(plan, value) : formatNumber(value, 4);
  }
  return (
    <TextField
      {...common}
      unit={isDate ? "date" : ownUnit}
      value={toText(given)}
      fallback={whileEmpty()}
      tag={from === "placeholder" || from === "from the data" ? from : undefined}
      onText={(typed) => set(fromText(typed, kind, formula.current))}
    />
  );
}

function JsonField({ value }: { value: string }): VNode {
  const [error, setError] = useState<string>();
  function setAll(json: string): void {
    try {
      const assumptions = parseAssumptions(JSON.parse(json || "{}"));
      setError(undefined);
      session.edit((work) => ({ ...work, assumptions }));
    } catch (thrown) {
      const reason =
        thrown instanceof SyntaxError
          ? `This is not valid JSON. ${thrown.message}.`
          : toTrouble(thrown).message;
      setError(`${reason} Nothing was changed.`);
    }
  }
  return (
    <TextField
      label="Everything, as JSON"
      help="The same file that the command line takes. Distributions and staffing tables go here. It applies when you leave the box."
      rows={10}
      isPatient
      value={value}
      error={error}
      onText={setAll}
    />
  );
}
