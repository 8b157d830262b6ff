import { counted, type Reading } from "@shipwhen/data";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../components/buttons";
import { type Choice, ChoiceField } from "../components/fields";
import { session, tallyOf } from "../state/session";
import { withOptions, withReleaseDates } from "../state/work";
import { readControls } from "../words/read-controls";
import { SecondFile } from "./second-file";

type Versions = NonNullable<Reading["available"]["versions"]>;

const ALL = "any";

const faultsOf = (faults: number): string => counted(faults, "fault");

const chosenIn = (): string[] =>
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

/** The version in question, newest first, each with its count. */
export function VersionChoice({ versions }: { versions: Versions }): VNode {
  const chosen = chosenIn();
  // In a stream a version is only a release, and has no faults of its own.
  const isStream = Boolean(session.state.shown?.plan.stream);
  const named = versions
    .toReversed()
    .map(({ name, faults }): Choice => [name, isStream ? name : `${name} (${faultsOf(faults)})`]);
  const unchosen: Choice[] = chosen.length === 0 ? [["", "Not chosen"]] : [];
  const choices: Choice[] = isStream
    ? [["", "The next, or the latest"], ...named]
    : [...unchosen, ...named, [ALL, "All together"]];
  return (
    <ChoiceField
      label={readControls.version.label}
      value={chosen.join(", ")}
      choices={choices}
      onChoice={(version) => choose(version)}
    />
  );
}

/** Asked in place of a verdict, where the tickets belong to several releases. */
export function WhichVersion({ versions }: { versions: Versions }): VNode {
  return (
    <section class="card answer" aria-label="The answer">
      <h2 class="headline">Which version do you want to plan?</h2>
      <p>
        These tickets belong to {versions.length} versions. Shipwhen plans one, and learns from
        those that came before it.
      </p>
      <div class="options">
        {versions.toReversed().map(({ name, faults, date }) => (
          <button key={name} type="button" onClick={() => choose(name)}>
            <strong>{name}</strong> <span class="muted">{faultsOf(faults)}</span>{" "}
            {date && <time class="muted">{date}</time>}
          </button>
        ))}
      </div>
      <p>
        <Button label="Count them all together" kind="link" onClick={() => choose(ALL)} />
      </p>
    </section>
  );
}

/** A date beside each version, or a table from a file. */
export function ReleaseDates({ versions }: { versions: Versions }): VNode {
  const [typed, setTyped] = useState(new Map<string, string>());

  function apply(event: Event): void {
    event.preventDefault();
    // The table in use may date patches and versions that have no faults, and those must stay.
    const inUse =
      tallyOf()?.dates ?? versions.map(({ name, date }) => ({ version: name, date: date ?? "" }));
    const rows = new Map(inUse.map((row) => [row.version, row]));
    for (const [version, date] of typed) rows.set(version, { ...rows.get(version), version, date });
    const dated = [...rows.values()].filter(({ date }) => date);
    session.edit((work) => withReleaseDates(work, dated));
  }

  return (
    <form class="part" aria-label={readControls.releases.label} onSubmit={apply}>
      <h3>{readControls.releases.label}</h3>
      <p class="muted">
        Give the day on which each version shipped, or is planned to. Or choose a changelog, a list
        of tags, or a table with the header version,date.
      </p>
      <div class="dates">
        {versions.toReversed().map(({ name, faults, date }) => (
          <label key={name} class="field">
            <span>
              {name} <span class="muted">{faultsOf(faults)}</span>
            </span>
            <input
              type="date"
              aria-label={`Release date of ${name}`}
              required={chosenIn().includes(name)}
              max="2999-12-31"
              value={typed.get(name) ?? date ?? ""}
              onInput={(event) => setTyped(new Map(typed).set(name, event.currentTarget.value))}
            />
          </label>
        ))}
      </div>
      <div class="row">
        <button type="submit" class="primary" disabled={typed.size === 0}>
          Use these dates
        </button>
        <SecondFile name="releases" label="Choose a release table" />
      </div>
    </form>
  );
}
