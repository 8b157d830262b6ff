import type { Remedy } from "@shipwhen/data";
import type { Plan } from "@shipwhen/planner";
import { formatTime } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Button } from "../components/buttons";
import { withRemedy } from "../state/apply-remedy";
import { session, tallyOf } from "../state/session";
import { type Work, withOptions, withReleaseDates } from "../state/work";

/** The work with the date to hold until as the release's own. The date that was first planned is kept beside it. */
function withMove(work: Work, plan: Plan, remedy: Remedy): Work {
  const rows = tallyOf()?.dates ?? [];
  const [own, date] = [plan.evidence?.releases, plan.advice?.due?.holdUntil];
  const onTheDay = rows.filter((row) => row.date === own?.date);
  const moved = onTheDay.find(({ version }) => version.includes(own?.version ?? "")) ?? onTheDay[0];
  if (remedy.option !== "firstPlanned" || !moved || !date) return withRemedy(work, remedy);
  const firstPlanned = String(remedy.value);
  return withReleaseDates(
    withOptions(work, { firstPlanned: undefined }),
    rows.map((row) => (row === moved ? { ...row, date, firstPlanned } : row)),
  );
}

/** A button that records the advised move in the page. */
export function RecordMove({ plan, remedy }: { plan: Plan; remedy: Remedy }): VNode {
  const date = formatTime(plan, plan.advice?.due?.holdUntilTime ?? plan.advice?.release ?? 0);
  const text = `The move to ${date} is recorded in this page. To keep it elsewhere, use “Share”.`;
  return (
    <Button
      label="Record the move"
      kind="small"
      onClick={() => session.edit((work) => withMove(work, plan, remedy), text)}
    />
  );
}
