import { describeCertainty } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Sentences } from "../components/card";
import { Unbroken } from "../components/unbroken";
import type { Shown } from "../state/session";

export function Answer({ shown: { plan, ranged } }: { shown: Shown }): VNode {
  const facts = ranged ? describeCertainty(ranged) : [];
  const warnings = plan.warnings.filter(
    ({ code }) => code !== "placeholders" && code !== plan.status,
  );
  const count = plan.placeholders.length;
  return (
    <section class="card answer" aria-label="The answer">
      <div aria-live="polite">
        <h2 class="headline">
          <Unbroken text={plan.answer} />
        </h2>
      </div>
      <p>
        {plan.explanation}
        {ranged?.uncertainty && " The ranges below are 90%."}
      </p>
      {facts.length > 0 && (
        <dl class="facts" aria-busy={ranged !== plan}>
          {facts.map(({ label, text }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <Unbroken text={text} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      <Sentences kind="warnings" items={warnings.map(({ message }) => message)} />
      {count > 0 && (
        <p class="warnings">
          <span>
            {count === 1 ? "One figure is a placeholder" : `${count} figures are placeholders`}, not
            your own. <a href="#assumptions">Put in yours</a> before you act on this.
          </span>
        </p>
      )}
    </section>
  );
}
