import type { Plan } from "@shipwhen/planner";
import type { Finding } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Button } from "../components/buttons";
import { withRemedy } from "../state/apply-remedy";
import { session, tallyOf } from "../state/session";
import { type Work, withOptions, withReleaseDates } from "../state/work";
import { shortDate } from "../words/short-date";
import { Call } from "./question";

/** The work with the advised date as the release's own. The date that was first planned is kept beside it. */
function withMove(work: Work, plan: Plan, { remedies = [] }: Finding): Work {
  const [remedy] = remedies;
  const rows = tallyOf()?.dates ?? [];
  const [own, date] = [plan.evidence?.releases, plan.advice?.releaseDate];
  const onTheDay = rows.filter((row) => row.date === own?.date);
  const moved = onTheDay.find(({ version }) => version.includes(own?.version ?? "")) ?? onTheDay[0];
  if (remedy.option !== "firstPlanned" || !moved || !date) return withRemedy(work, remedy);
  const firstPlanned = String(remedy.value);
  return withReleaseDates(
    withOptions(work, { firstPlanned: undefined }),
    rows.map((row) => (row === moved ? { ...row, date, firstPlanned } : row)),
  );
}

/** How to record the advised move, and a button that does it in the page. */
export function RecordMove({ plan, finding }: { plan: Plan; finding: Finding }): VNode {
  const date = shortDate(plan, plan.advice?.release ?? 0);
  function record(): void {
    const text = `The move to ${date} is recorded in this page. To keep it elsewhere, use “Save or share”.`;
    session.edit((now) => withMove(now, plan, finding), text);
  }
  return (
    <Call finding={finding}>
      <Button label={`Move it to ${date}`} kind="small" onClick={record} />
    </Call>
  );
}
