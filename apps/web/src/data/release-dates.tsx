import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { session, tallyOf } from "../state/session";
import { typedDatesOf, withReleaseDates } from "../state/work";
import { readControls } from "../words/read-controls";
import { SecondFile } from "./second-file";
import { newestFirst, type Versions } from "./version-order";

/** While its year is typed, a date field passes through the years 2, 20 and 202. */
const FIRST_DAY = "1900-01-01";

function setDate(version: string, date: string): void {
  const { work, available } = session.state;
  const versions = available?.versions ?? [];
  // The table in use may date patches and versions that have no bugs, and those must stay.
  // Typed dates come first, since the last of them may not have been read yet.
  const inUse =
    (work && typedDatesOf(work)) ??
    tallyOf()?.dates ??
    versions.map(({ name, date }) => ({ version: name, date: date ?? "" }));
  const rows = new Map(inUse.map((row) => [row.version, row]));
  const shown = versions.find(({ name }) => name === version)?.date;
  // A table may write 3.5 as "v3.5.0".
  const own =
    rows.get(version) ?? inUse.find((row) => row.date === shown && row.version.includes(version));
  rows.set(own?.version ?? version, { version, ...own, date });
  const dated = [...rows.values()].filter((row) => row.date);
  session.edit((now) => withReleaseDates(now, dated));
}

/** A version's release date, which is used as soon as it is whole. */
export function DateField({
  version,
  isNamed = true,
}: {
  version: Versions[number];
  isNamed?: boolean;
}): VNode {
  const [typed, setTyped] = useState<{ text: string; over: string | null }>();
  const { name, date } = version;
  return (
    <label class="field">
      {isNamed && <span>{name}</span>}
      <input
        type="date"
        aria-label={`Release date of ${name}`}
        min={FIRST_DAY}
        max="2999-12-31"
        value={typed?.over === date ? typed.text : (date ?? "")}
        onInput={({ currentTarget: { value, validity } }) => {
          setTyped({ text: value, over: date });
          if (validity.valid) setDate(name, value);
        }}
      />
    </label>
  );
}

/** A date beside each version, or a table from a file. */
export function ReleaseDates({ versions }: { versions: Versions }): VNode {
  return (
    <form
      class="part"
      aria-label={readControls.releases.label}
      onSubmit={(event) => event.preventDefault()}
    >
      <h3>{readControls.releases.label}</h3>
      <p class="muted">
        {versions.length > 0
          ? "Give the day on which each version shipped, or is planned to. Or choose"
          : "Choose"}{" "}
        a changelog, a list of tags, or a table with the header version,date.
      </p>
      <div class="dates">
        {newestFirst(versions).map((version) => (
          <DateField key={version.name} version={version} />
        ))}
      </div>
      <SecondFile name="releases" label="Choose a release table" />
    </form>
  );
}
