import type { VNode } from "preact";
import type { Session, State } from "../state/session";

export function Messages({ session }: { session: Session }): VNode {
  const { trouble, notice, shown } = session.state;
  const undo = notice?.undo;
  const goBack = (): void => {
    if (trouble?.in === "elsewhere" || !shown) session.set({ trouble: null });
    else void session.replace(shown.work, null);
  };
  return (
    <>
      {trouble && (
        <div class="message trouble" role="alert">
          <p>
            {trouble.message}{" "}
            {shown && <strong>The result below is the last one that worked.</strong>}
          </p>
          <button type="button" class="small" onClick={goBack}>
            {trouble.in === "elsewhere" || !shown ? "Dismiss" : "Go back to it"}
          </button>
        </div>
      )}
      {notice && (!trouble || !shown) && (
        <div class="message" role="status">
          <p>{notice.text}</p>
          {undo && (
            <button type="button" class="small" onClick={() => session.replace(undo, null)}>
              Undo
            </button>
          )}
          <button type="button" class="small" onClick={() => session.set({ notice: null })}>
            Dismiss
          </button>
        </div>
      )}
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
