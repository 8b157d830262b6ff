import type { Finding } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Answer } from "../components/prose";
import { withRemedy } from "../remedies/apply-remedy";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { type Work, withOptions, withReleaseDates } from "../state/work";
import { shortDate } from "../words/short-date";

/** The work with the advised date as the release's own. The date that was first planned is kept beside it. */
function withMove(work: Work, { plan, reading }: Shown, { remedies = [] }: Finding): Work {
  const [remedy] = remedies;
  const rows = (reading && "tally" in reading.history && reading.history.tally?.dates) || [];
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
export function RecordMove({ shown, finding }: { shown: Shown; finding: Finding }): VNode {
  const date = shortDate(shown.plan, shown.plan.advice?.release ?? 0);
  function record(): void {
    const { work } = session.state;
    if (!work) return;
    session.edit((now) => withMove(now, shown, finding));
    const text = `The move to ${date} is recorded in this page. To keep it elsewhere, use “Save or share”.`;
    session.set({ notice: { text, ways: [{ label: "Undo", work }] } });
  }
  return (
    <p class="call">
      <span>
        <strong>{finding.label}:</strong> <Answer text={finding.text} />
      </span>
      <button type="button" class="small" onClick={record}>
        Move it to {date}
      </button>
    </p>
  );
}
