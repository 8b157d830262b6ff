import {
  type Assumptions,
  type FigurePath,
  figures,
  getAssumption,
  parseAssumptions,
  setAssumption,
} from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { ChoiceField, TextField } from "../components/fields";
import { toTrouble } from "../engine/trouble";
import type { Session } from "../state/session";
import type { Work } from "../state/work";
import { fromText, isFormula, type Kind, toText } from "./assumption-text";

const under = (prefix: string): FigurePath[] =>
  (Object.keys(figures) as FigurePath[]).filter((path) => path.startsWith(prefix));

export function AssumptionsPanel({ session, work }: { session: Session; work: Work }): VNode {
  const { shown, trouble } = session.state;
  const { assumptions, source } = work;
  const plan = shown?.plan;
  // Retyping a formula passes through an empty field or a plain number, and its variables must outlast that.
  const formulas = useRef(new Map<string, unknown>()).current;
  const unit = plan?.unit ?? "time unit";
  const errorAt = (path: string): string | undefined =>
    trouble?.in === "assumptions" && `${trouble.field}.`.startsWith(`${path}.`)
      ? trouble.advice
      : undefined;

  /** A value that is wrong by itself never reaches the work, so it does not hold up other changes. */
  function commit(make: () => Assumptions): string | undefined {
    try {
      void session.update({ ...work, assumptions: make() });
      return undefined;
    } catch (error) {
      return error instanceof SyntaxError
        ? `This is not valid JSON. ${error.message}`
        : toTrouble(error).advice;
    }
  }
  function withValue(path: string, value: unknown): Assumptions {
    parseAssumptions(setAssumption({}, path, value));
    return setAssumption(assumptions, path, value);
  }

  function text(path: string, kind: Kind, label: string, help: string, unitText?: string): VNode {
    const given = getAssumption(assumptions, path);
    if (isFormula(given)) formulas.set(path, given);
    const { value, source: origin } = plan?.assumptions[path] ?? {};
    const isTime = kind === "time" && plan?.calendar && typeof value === "number";
    const applies = isTime
      ? formatTime(plan, value)
      : typeof value === "number"
        ? formatNumber(value, 4)
        : toText(value);
    const isStandIn = given === undefined || assumptions.placeholders?.[path] !== undefined;
    return (
      <TextField
        key={path}
        {...{ label, help }}
        unit={
          isTime || (kind === "time" && plan?.calendar)
            ? "date"
            : isFormula(given)
              ? "in all"
              : unitText?.replace("{unit}", unit)
        }
        value={toText(given)}
        fallback={origin === "given" || !applies ? "not set" : applies}
        tag={
          isStandIn && applies && origin !== "given"
            ? origin === "fitted"
              ? "from the data"
              : "placeholder"
            : undefined
        }
        error={errorAt(path)}
        onText={(typed) => commit(() => withValue(path, fromText(typed, kind, formulas.get(path))))}
      />
    );
  }
  function figure(path: FigurePath): VNode {
    const { label, help, unit: unitText, kind } = figures[path];
    const isDelay = path === "costs.delay";
    return text(
      path,
      isDelay ? "number or formula" : kind,
      label,
      isDelay ? `${help} Or write a formula for the whole cost.` : help,
      unitText,
    );
  }
  const choice = (
    path: string,
    label: string,
    help: string,
    choices: [string, string][],
  ): VNode => (
    <ChoiceField
      {...{ label, help, choices }}
      value={
        choices.find(([value]) => value === String(getAssumption(assumptions, path)))?.[0] ?? ""
      }
      error={errorAt(path)}
      onChoice={(value) =>
        commit(() => withValue(path, value === "true" ? true : value || undefined))
      }
    />
  );
  const families = new Set([
    ...(shown?.analysis?.fit?.models.map(({ family }) => family) ?? []),
    ...(assumptions.fit?.model ? [assumptions.fit.model] : []),
  ]);

  return (
    <aside id="assumptions" class="card" aria-label="Assumptions" tabIndex={-1}>
      <h2>Your assumptions</h2>
      <p class="echo" aria-hidden="true">
        {plan?.answer}
      </p>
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
          "Acceptable reliability",
          "The lowest that you would accept, and the ideal.",
        )}
        {text(
          "preferences.costRange",
          "range",
          "Acceptable cost",
          "The ideal cost and the highest that you would accept.",
          "of budget",
        )}
        {choice(
          "reliability.measure",
          "Reliability means",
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
        {under("detection.")
          .filter((path) => !plan || path in plan.assumptions || getAssumption(assumptions, path))
          .map(figure)}
        {under("faults.")
          .filter((path) => !source || path !== "faults.initial")
          .map(figure)}
      </Group>
      <Group title="Model and formulas">
        {source &&
          choice("fit.model", "Growth curve", "One family gives an exact answer, but no ranges.", [
            ["", "All plausible curves, weighted"],
            ...[...families].sort().map((name): [string, string] => [name, name]),
          ])}
        {source &&
          choice("hindsight", "Plans in the past", "Hindsight shows what would have been best.", [
            ["", "Not allowed"],
            ["true", "Allowed"],
          ])}
        {text(
          "costs.extra",
          "formula",
          "Extra cost",
          "A formula in release and stop, such as release > 30 ? 50000 : 0.",
        )}
        {text(
          "effort",
          "formula",
          "Effort curve",
          "Cumulative test effort as a formula in t, such as 400 * t.",
        )}
        {text(
          "usage",
          "formula",
          "Usage curve",
          "Cumulative use as a formula in t, the time since release.",
        )}
        <TextField
          label="Everything, as JSON"
          help="The same file that the command line takes. Distributions and staffing tables go here. It applies when you leave the box."
          rows={10}
          isPatient
          value={JSON.stringify(assumptions, null, 2)}
          onText={(typed) => commit(() => parseAssumptions(JSON.parse(typed || "{}")))}
        />
      </Group>
    </aside>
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
      <div class="fields">{children}</div>
    </details>
  );
}
