import type { VNode } from "preact";
import { Unbroken } from "../components/prose";
import { Remedies } from "../remedies/remedies";
import { type State, session } from "../state/session";
import { withoutField } from "../state/work";
import { labelOfField } from "../words/label-of-field";

export function Messages(): VNode {
  const { obstacle, complaint, notice } = session.state;
  return (
    <>
      {complaint && (
        <div class="message trouble" role="alert">
          <p>
            <Unbroken text={complaint} />
          </p>
          <button type="button" class="small" onClick={() => session.set({ complaint: null })}>
            Dismiss
          </button>
        </div>
      )}
      {notice && (obstacle?.in !== "file" || notice.ways.length === 0) && (
        <div class="message" role="status">
          <p>
            <Unbroken text={notice.text} />
          </p>
          {notice.ways.map(({ label, work }) => (
            <button
              key={label}
              type="button"
              class="small"
              onClick={() => session.replace(work, "Went to the other work.")}
            >
              {label}
            </button>
          ))}
          <button type="button" class="small" onClick={() => session.set({ notice: null })}>
            Dismiss
          </button>
        </div>
      )}
    </>
  );
}

/** Bad values whose controls may be out of sight. The form of figures is beside the verdict, and speaks for itself. */
export function Mistakes(): VNode {
  const hidden = session.state.mistakes.filter(({ field }) => !field?.startsWith("figures."));
  return (
    <>
      {hidden.map(({ field = "", advice, message, remedies }) => (
        <div key={field} class="message trouble">
          <p>
            <Unbroken text={labelOfField(field) ? `${labelOfField(field)}: ${advice}` : message} />{" "}
            <strong>The result below does without that value.</strong>
          </p>
          <Remedies remedies={remedies} />
          <button
            type="button"
            class="small"
            onClick={() => session.edit((work) => withoutField(work, field) ?? work)}
          >
            Drop the value
          </button>
        </div>
      ))}
    </>
  );
}

export function Progress({ progress }: Pick<State, "progress">): VNode | null {
  return (
    progress && (
      <span class="progress muted">
        {progress.step}…{" "}
        <progress
          aria-label={progress.step}
          {...(progress.done === undefined ? {} : { value: progress.done })}
        />
      </span>
    )
  );
}
