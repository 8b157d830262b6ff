import type { Plan } from "@shipwhen/planner";
import type { CardPart } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Jump } from "../components/jump";
import { Answer } from "../components/prose";
import { Remedies } from "../components/remedies";
import { COSTS, figureId } from "../figures/figures-form";
import { RecordMove } from "./record-move";
import { TicketList } from "./ticket-list";

const OF_DATES = ["due", "releases"];

interface PartProps {
  part: CardPart;
  plan: Plan;
  /** Whether a form beside it asks for the dates. The part then leads nowhere else. */
  areDatesAsked?: boolean;
}

/** A short first clause is the part's answer, and stands out. */
function Stressed({ text }: { text: string }): VNode {
  const [, clause = "", rest = text] = /^((?:\S+ ){0,5}?\S+[:.,])( .*|)$/s.exec(text) ?? [];
  return (
    <>
      {clause && (
        <b>
          <Answer text={clause} />
        </b>
      )}
      <Answer text={rest} />
    </>
  );
}

/** A part of the card: its label, what it says, the way to act on it, and its tickets. */
export function Part({ part, plan, areDatesAsked }: PartProps): VNode {
  const { topic, label, text, details, remedies, isReason, list } = part;
  const cost = COSTS.find((name) => remedies.some(({ option }) => option === name));
  const move = remedies.find(({ value }) => value !== undefined);
  const others = remedies.filter(({ option }) => !(areDatesAsked && OF_DATES.includes(option)));
  const hasMore =
    !areDatesAsked && list && list.tickets.length > 0 && list.count > list.tickets.length;
  return (
    <div class="said" data-topic={topic} data-reason={isReason}>
      {label && <h3>{label}</h3>}
      <p>
        {cost && !areDatesAsked ? (
          <Jump to={figureId(cost)}>{text}</Jump>
        ) : (
          <Stressed text={text} />
        )}{" "}
        {details.length > 0 && (
          <span class="more">
            <Answer text={details.join(" ")} />{" "}
          </span>
        )}
        {move && <RecordMove plan={plan} remedy={move} />}
        {!cost && !move && <Remedies remedies={others.slice(0, 1)} />}
      </p>
      {list && (
        <TicketList tickets={list.tickets} worst={plan.advice?.inTheWay?.severe?.kinds[0]?.name} />
      )}
      {list && <p class="muted note">{hasMore ? <Jump to="card">{list.note}</Jump> : list.note}</p>}
    </div>
  );
}
