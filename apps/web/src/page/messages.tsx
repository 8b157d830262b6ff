import type { VNode } from "preact";
import { Button } from "../components/buttons";
import { Unbroken } from "../components/prose";
import { Remedies } from "../components/remedies";
import { type State, session, type Way } from "../state/session";
import { titleOf, withoutField } from "../state/work";
import { labelOfField } from "../words/label-of-field";

function take(way: Way): void {
  if ("work" in way)
    void session.replace(
      way.work,
      { text: `Went to ${titleOf(way.work)}.`, ways: [] },
      { canUndo: true },
    );
  else {
    session.set({ notice: null });
    session.edit(way.change);
  }
}

export function Messages(): VNode {
  const { obstacle, complaint, notice } = session.state;
  return (
    <>
      {complaint && (
        <div class="row message trouble" role="alert">
          <p>
            <Unbroken text={complaint} />
          </p>
          <Button label="Dismiss" kind="small" onClick={() => session.set({ complaint: null })} />
        </div>
      )}
      {notice && (obstacle?.in !== "file" || notice.ways.length === 0) && (
        <div class="row message" role="status">
          <p>
            <Unbroken text={notice.text} />
          </p>
          {notice.ways.map((way) => (
            <Button key={way.label} label={way.label} kind="small" onClick={() => take(way)} />
          ))}
          <Button label="Dismiss" kind="small" onClick={() => session.set({ notice: null })} />
        </div>
      )}
    </>
  );
}

/** Bad values whose controls may be out of sight. The form of figures is beside the verdict, and speaks for itself. */
export function Mistakes(): VNode {
  const hidden = session.state.mistakes.filter(({ field }) => !field?.startsWith("figures."));
  const drop = (field: string): void => session.edit((work) => withoutField(work, field) ?? work);
  return (
    <>
      {hidden.map(({ field = "", advice, message, remedies }) => (
        <div key={field} class="row message trouble">
          <p>
            <Unbroken text={labelOfField(field) ? `${labelOfField(field)}: ${advice}` : message} />{" "}
            <strong>The result below does without that value.</strong>
          </p>
          <Remedies remedies={remedies} />
          <Button label="Drop the value" kind="small" onClick={() => drop(field)} />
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
