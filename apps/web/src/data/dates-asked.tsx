import type { Plan } from "@shipwhen/planner";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../components/buttons";
import { session, tallyOf } from "../state/session";
import { DateField } from "./release-dates";
import { releasesBefore, type Versions } from "./version-order";
import { chosenIn } from "./versions";

interface Asking {
  own: Versions[number];
  earlier: Versions;
  /** Present once there are enough dates to go on with. */
  onDone?(): void;
}

/** The dates to ask for, or null. Once asked, the fields stay until the user is done with them. */
export function useDatesAsked(plan: Plan): Asking | null {
  const versions = session.state.available?.versions ?? [];
  const [name, another] = chosenIn();
  const [askedFor, setAskedFor] = useState<string | null>(null);
  const own = versions.find((version) => version.name === name);
  if (!own || another || plan.stream) return null;
  const earlier = releasesBefore(versions, name, tallyOf()?.end ?? "");
  const isLacking =
    !(own.date || plan.advice?.due || plan.advice?.isReleased) ||
    (earlier.length > 0 && earlier.every(({ date }) => !date));
  if (isLacking && askedFor !== name) setAskedFor(name);
  if (isLacking) return { own, earlier };
  return askedFor === name ? { own, earlier, onDone: () => setAskedFor(null) } : null;
}

/** Asks for the coming date and those of the last few releases. */
export function DatesAsked({ own, earlier, onDone }: Asking): VNode {
  return (
    <section class="dates-asked" aria-label="Missing dates">
      <h3>When is {own.name} due?</h3>
      <div class="dates">
        <DateField version={own} isNamed={false} />
      </div>
      {earlier.length > 0 && (
        <>
          <h3>When did these ship?</h3>
          <div class="dates">
            {earlier.map((version) => (
              <DateField key={version.name} version={version} />
            ))}
          </div>
        </>
      )}
      <p class="muted">
        {onDone ? <Button label="Done" kind="primary" onClick={onDone} /> : "Or drop a changelog."}
      </p>
    </section>
  );
}
