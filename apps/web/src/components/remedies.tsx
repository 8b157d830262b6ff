import type { Remedy, Warning } from "@shipwhen/data";
import type { VNode } from "preact";
import { withRemedy } from "../state/apply-remedy";
import { session } from "../state/session";
import { findingOf, labelOfOption } from "../words/finding-of";
import { fieldOfOption } from "../words/label-of-field";
import { isReadOption } from "../words/read-controls";
import { goToControl } from "./go-to";
import { Answer } from "./prose";
import { useWorkingRemedies } from "./use-working-remedies";

/** The option that the user must fill in, where the remedy can't. */
const openOptionOf = (remedy: Remedy): string | undefined =>
  [remedy, remedy.also].find((setting) => setting && setting.value === undefined)?.option;

/** The parts of the page that hold an option's control, from the outside in. */
function partsHolding(option: string): string[] {
  if (isReadOption(option)) return ["data"];
  return fieldOfOption(option)?.startsWith("figures.") ? ["figures"] : ["advanced", "parameters"];
}

function follow(remedy: Remedy): void {
  if (remedy.value !== undefined) {
    // The control that changed may be out of sight, so there is a way back beside the answer.
    const text = `“${labelOfOption(remedy.option)}” was changed, to ${remedy.aim}.`;
    session.edit((now) => withRemedy(now, remedy), session.state.obstacle ? undefined : text);
  }
  const open = openOptionOf(remedy);
  if (open) void goToControl(labelOfOption(open) ?? "", partsHolding(open));
}

interface RemediesProps {
  remedies?: readonly Remedy[];
  /** Whether they are the answers to a question, and so the main thing on the page. */
  isChoice?: boolean;
}

/** A button for each remedy. It applies the value, or leads to the control where there is none. */
export function Remedies({ remedies = [], isChoice }: RemediesProps): VNode | null {
  const offered = useWorkingRemedies(remedies);
  return offered.length > 0 ? (
    <span class={isChoice ? "options" : "row remedies"}>
      {offered.map((remedy) => (
        <button
          key={remedy.aim}
          type="button"
          class={isChoice ? undefined : "small"}
          onClick={() => follow(remedy)}
        >
          <strong>
            {remedy.aim[0].toUpperCase() + remedy.aim.slice(1) + (openOptionOf(remedy) ? "…" : "")}
          </strong>
        </button>
      ))}
    </span>
  ) : null;
}

interface WarningsProps {
  items: readonly Warning[];
  kind?: string;
}

export function Warnings({ items, kind = "warnings" }: WarningsProps): VNode | null {
  return items.length > 0 ? (
    <ul class={kind}>
      {items.map((warning) => (
        <li key={warning.message}>
          <Answer text={findingOf(warning)} />
          <Remedies remedies={warning.remedies} />
        </li>
      ))}
    </ul>
  ) : null;
}
