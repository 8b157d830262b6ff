import {
  type FigurePath,
  figures,
  getAssumption,
  parseAssumptions,
  setAssumption,
} from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { ChoiceField, TextField } from "../components/fields";
import { Answer } from "../components/prose";
import { toTrouble } from "../engine/trouble";
import { mistakeAt, session } from "../state/session";
import type { Work } from "../state/work";
import { labelOfField } from "../words/label-of-field";
import { fromText, isFormula, type Kind, toText } from "./assumption-text";
import { originOf } from "./origin-of";

const under = (prefix: string): FigurePath[] =>
  (Object.keys(figures) as FigurePath[]).filter((path) => path.startsWith(prefix));

/** Every assumption of the model, for those who want to set one themselves. */
export function Parameters({ work }: { work: Work }): VNode {
  const { shown } = session.state;
  const { assumptions, source } = work;
  const plan = shown?.plan;
  // Retyping a formula passes through an empty field or a plain number, and its variables must outlast that.
  const formulas = useRef(new Map<string, unknown>()).current;
  const unit = plan?.unit ?? "time unit";
  const [jsonError, setJsonError] = useState<string>();
  const errorAt = (path: string): string | undefined => mistakeAt(path);
  const set = (path: string, value: unknown): void =>
    session.edit((now) => ({ ...now, assumptions: setAssumption(now.assumptions, path, value) }));

  function setAll(json: string): void {
    try {
      const parsed = parseAssumptions(JSON.parse(json || "{}"));
      setJsonError(undefined);
      session.edit((now) => ({ ...now, assumptions: parsed }));
    } catch (error) {
      const reason =
        error instanceof SyntaxError
          ? `This is not valid JSON. ${error.message}.`
          : toTrouble(error).message;
      setJsonError(`${reason} Nothing was changed.`);
    }
  }

  function text(path: string, kind: Kind, help: string, unitText?: string): VNode {
    const given = getAssumption(assumptions, path);
    if (isFormula(given)) formulas.set(path, given);
    const { value, source: origin } = plan?.assumptions[path] ?? {};
    const isTime = kind === "time" && plan?.calendar && typeof value === "number";
    const applies = isTime
      ? formatTime(plan, value)
      : typeof value === "number"
        ? formatNumber(value, 4)
        : toText(value);
    const from = plan && originOf(plan, path);
    return (
      <TextField
        key={path}
        label={labelOfField(path) ?? path}
        help={help}
        unit={
          isTime || (kind === "time" && plan?.calendar)
            ? "date"
            : isFormula(given)
              ? "in all"
              : unitText?.replace("{unit}", unit)
        }
        value={toText(given)}
        fallback={
          from === "your figures"
            ? "from your figures"
            : origin === "given" || !applies
              ? "not set"
              : applies
        }
        tag={from === "placeholder" || from === "from the data" ? from : undefined}
        error={errorAt(path)}
        onText={(typed) => set(path, fromText(typed, kind, formulas.get(path)))}
      />
    );
  }
  function figure(path: FigurePath): VNode {
    const { help, unit: unitText, kind } = figures[path];
    const isDelay = path === "costs.delay";
    return text(
      path,
      isDelay ? "number or formula" : kind,
      isDelay ? `${help} Or write a formula for the whole cost.` : help,
      unitText,
    );
  }
  const choice = (path: string, help: string, choices: [string, string][]): VNode => (
    <ChoiceField
      {...{ help, choices }}
      label={labelOfField(path) ?? path}
      value={
        choices.find(([value]) => value === String(getAssumption(assumptions, path)))?.[0] ?? ""
      }
      error={errorAt(path)}
      onChoice={(value) => set(path, value === "true" ? true : value || undefined)}
    />
  );
  const families = new Set([
    ...(shown?.analysis?.fit?.models.map(({ family }) => family) ?? []),
    ...(assumptions.fit?.model ? [assumptions.fit.model] : []),
  ]);

  return (
    <div class="wide parameters">
      {plan && (
        <p class="echo" aria-hidden="true">
          <Answer text={plan.answer} />
        </p>
      )}
      {source && (
        <p class="muted">
          A cost that you set here replaces the figure of yours that stands for it.
        </p>
      )}
      <Group title="Costs" isOpen>
        {[
          "costs.budget" as const,
          ...under("costs.").filter((path) => path !== "costs.budget"),
        ].map(figure)}
      </Group>
      <Group title="Dates and limits">
        {(["lifecycle", "released", ...under("constraints.")] as FigurePath[]).map(figure)}
      </Group>
      <Group title="What matters to you">
        {under("preferences.").map(figure)}
        {text(
          "preferences.reliabilityRange",
          "range",

          "The lowest that you would accept, and the ideal.",
        )}
        {text(
          "preferences.costRange",
          "range",

          "The ideal cost and the highest that you would accept.",
          "of budget",
        )}
        {choice(
          "reliability.measure",

          "Results show both. This one enters the utility.",
          [
            ["", "The share of faults removed"],
            ["windows", "No failure in short windows"],
          ],
        )}
        {assumptions.reliability?.measure === "windows" && under("reliability.").map(figure)}
      </Group>
      <Group title="Testing and use">
        {figure("futureEffort.pace")}
        {source &&
          choice("detection.afterRelease", "Which faults each can find after the release.", [
            ["", "Automatic"],
            ["pool", "Look for the same faults"],
            ["split", "Each have their own share"],
          ])}
        {under("detection.")
          .filter((path) => !plan || path in plan.assumptions || getAssumption(assumptions, path))
          .map(figure)}
        {under("faults.")
          .filter((path) => !source || path !== "faults.initial")
          .map(figure)}
      </Group>
      <Group title="Model and formulas">
        {source &&
          choice("fit.model", "One family gives an exact answer, but no ranges.", [
            ["", "All plausible curves, weighted"],
            ...[...families].sort().map((name): [string, string] => [name, name]),
          ])}
        {source &&
          choice("fit.method", "How one curve is fitted.", [
            ["", "Likelihood"],
            ["least-squares", "Least squares"],
          ])}
        {source &&
          choice("hindsight", "Hindsight shows what would have been best.", [
            ["", "Not allowed"],
            ["true", "Allowed"],
          ])}
        {text(
          "costs.extra",
          "formula",

          "A formula in release and stop, such as release > 30 ? 50000 : 0.",
        )}
        {text(
          "effort",
          "formula",

          "Cumulative test effort as a formula in t, such as 400 * t.",
        )}
        {text(
          "usage",
          "formula",

          "Cumulative use as a formula in t, the time since release.",
        )}
        <TextField
          label="Everything, as JSON"
          help="The same file that the command line takes. Distributions and staffing tables go here. It applies when you leave the box."
          rows={10}
          isPatient
          value={JSON.stringify(assumptions, null, 2)}
          error={jsonError}
          onText={setAll}
        />
      </Group>
    </div>
  );
}

function Group({
  title,
  isOpen,
  children,
}: {
  title: string;
  isOpen?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <details open={isOpen}>
      <summary>{title}</summary>
      <div class="field-grid">{children}</div>
    </details>
  );
}
