import { counted } from "@shipwhen/data";
import type { VNode } from "preact";
import { Button } from "../components/buttons";
import type { Choice } from "../components/fields";
import { Answer } from "../components/prose";
import { session, tallyOf } from "../state/session";
import { withOptions } from "../state/work";
import { readControls } from "../words/read-controls";
import { newestFirst, type Versions } from "./version-order";

const ALL = "any";

const FIRST_OFFERED = 5;

export const chosenIn = (): string[] =>
  session.state.work?.source?.options.version ?? tallyOf()?.chosen ?? [];

function choose(version: string): void {
  // One version's own name may hold a comma.
  const isOne = session.state.available?.versions?.some(({ name }) => name === version);
  session.edit((work) => {
    // A bare date spoke of the version that was chosen before.
    const first = work.source?.options.firstPlanned;
    return withOptions(work, {
      version: isOne ? [version] : version ? version.split(", ") : undefined,
      firstPlanned: first?.includes("=") ? first : undefined,
    });
  });
}

/** The version in question, among the others. */
export function VersionChoice({ versions }: { versions: Versions }): VNode {
  const chosen = chosenIn();
  const isStream = Boolean(session.state.shown?.plan.stream);
  const named = newestFirst(versions).map(({ name }): Choice => [name, name]);
  const value = chosen.join(", ");
  const choices: Choice[] = isStream ? [["", "Next"], ...named] : [...named, [ALL, "All together"]];
  if (!choices.some(([choice]) => choice === value)) choices.unshift([value, value || "Version"]);
  return (
    <select
      aria-label={readControls.version.label}
      value={value}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** Asked in place of a status, where the tickets belong to several releases. */
export function WhichVersion({ versions }: { versions: Versions }): VNode {
  const buttons = newestFirst(versions, tallyOf()?.end).map(({ name, faults, date }) => (
    <button key={name} type="button" onClick={() => choose(name)}>
      <strong>{name}</strong> <span class="muted">{counted(faults, "bug")}</span>{" "}
      {date && (
        <span class="muted">
          <Answer text={date} />
        </span>
      )}
    </button>
  ));
  return (
    <section class="card which" aria-label="The answer">
      <h2 class="headline">Which version are you about to ship?</h2>
      <p class="muted">Shipwhen judges one, and learns from those that came before it.</p>
      <div class="options">{buttons.slice(0, FIRST_OFFERED)}</div>
      {buttons.length > FIRST_OFFERED && (
        <details>
          <summary>{counted(buttons.length - FIRST_OFFERED, "other version")}</summary>
          <div class="options">{buttons.slice(FIRST_OFFERED)}</div>
        </details>
      )}
      <p>
        <Button label="Count them all together" kind="link" onClick={() => choose(ALL)} />
      </p>
    </section>
  );
}
