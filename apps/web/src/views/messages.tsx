import { type Figure, figures } from "@shipwhen/planner";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Session, State } from "../state/session";

export function Messages({ session }: { session: Session }): VNode {
  const { trouble, complaint, notice, shown } = session.state;
  const undo = notice?.undo;
  const label = (figures as Record<string, Figure | undefined>)[
    trouble?.field?.replace(/\.(formula|variables).*/, "") ?? ""
  ]?.label;
  const isLeftOut = trouble?.isLeftOut;

  // The control at fault may be in a closed group, or a view away.
  useEffect(() => {
    const timer = setTimeout(() => {
      for (const control of document.querySelectorAll('[aria-invalid="true"]'))
        control.closest("details")?.setAttribute("open", "");
      if (trouble?.in === "file")
        document.querySelector<HTMLElement>('#view [aria-invalid="true"]')?.focus();
    }, 100);
    return () => clearTimeout(timer);
  }, [trouble]);

  return (
    <>
      {complaint && (
        <div class="message trouble" role="alert">
          <p>{complaint}</p>
          <button type="button" class="small" onClick={() => session.set({ complaint: null })}>
            Dismiss
          </button>
        </div>
      )}
      {trouble && (
        <div class="message trouble" role="alert">
          <p>
            {label ? `${label}: ${trouble.advice}` : trouble.message}{" "}
            {shown && (
              <strong>
                {isLeftOut
                  ? "The result below does without that value."
                  : "The result below is the last one that worked."}
              </strong>
            )}
          </p>
          {shown && (
            <button type="button" class="small" onClick={() => session.replace(shown.work, null)}>
              {isLeftOut ? "Drop the value" : "Go back to it"}
            </button>
          )}
        </div>
      )}
      {notice && trouble?.in !== "file" && (
        <div class="message" role="status">
          <p>{notice.text}</p>
          {undo && (
            <button
              type="button"
              class="small"
              onClick={() => session.replace(undo, "Went back to the work before.")}
            >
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
