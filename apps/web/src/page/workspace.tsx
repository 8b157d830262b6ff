import { describeCard } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { goTo } from "../components/go-to";
import { Doubts } from "../data/doubts";
import { Obstacle } from "../data/obstacle";
import { ReleaseDates } from "../data/release-dates";
import { WhichVersion } from "../data/versions";
import { FiguresForm } from "../figures/figures-form";
import { Sheet } from "../sheet/sheet";
import { isVersionAsked, session } from "../state/session";
import type { Work } from "../state/work";
import { Details } from "./details";
import { Mistakes } from "./messages";

/** The page once there is work: the card, and the costs and the details for those who ask. */
export function Workspace({ work }: { work: Work }): VNode {
  const { shown, obstacle, available, isStale, areCostsOpen, areDetailsOpen } = session.state;
  const versions = available?.versions ?? [];
  const isVersionWanted = isVersionAsked();
  const table = work.source?.options.releases;
  const isTableAtFault = Boolean(table && obstacle?.place?.startsWith(table.name));
  const takesCosts = Boolean(work.source) && obstacle?.in !== "file" && !isVersionWanted;
  const hasForm = takesCosts && areCostsOpen;

  const ways = (
    <div class="row ways">
      <p class="muted read">
        {shown && !isVersionWanted && describeCard(shown.plan, { tickets: 0 }).source}
      </p>
      {takesCosts && <Toggle label="Costs" part="areCostsOpen" />}
      <Toggle label="Details" part="areDetailsOpen" />
    </div>
  );
  return (
    <>
      {!isVersionWanted && <Doubts />}
      <Mistakes />
      <div class={`layout${hasForm ? " has-form" : ""}`}>
        <div class="first" aria-busy={isStale && Boolean(shown)}>
          {obstacle && <Obstacle obstacle={obstacle} />}
          {isTableAtFault && (
            <div class="card">
              <ReleaseDates versions={versions} />
            </div>
          )}
          {isVersionWanted && <WhichVersion versions={versions} />}
          {shown && !isVersionWanted && <Sheet shown={shown} />}
          {!shown && !obstacle && <p class="card waiting muted">Working on it…</p>}
          {(shown || obstacle) && ways}
        </div>
        {hasForm && <FiguresForm work={work} />}
        {areDetailsOpen && <Details work={work} areDatesAbove={isTableAtFault} />}
      </div>
    </>
  );
}

const PARTS = { areCostsOpen: "figures", areDetailsOpen: "details" };

function Toggle({ label, part }: { label: string; part: keyof typeof PARTS }): VNode {
  const isOpen = session.state[part];
  return (
    <button
      type="button"
      aria-expanded={isOpen}
      onClick={() => (isOpen ? session.set({ [part]: false }) : goTo(PARTS[part]))}
    >
      {label}
    </button>
  );
}
