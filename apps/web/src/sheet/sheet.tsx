import { type CardPart, describeCard } from "@shipwhen/planner/wording";
import { type ChartId, leadChartsOf } from "@shipwhen/report";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { DatesAsked, useDatesAsked } from "../data/dates-asked";
import { summaryOfDoubts } from "../data/doubts";
import { exampleOf } from "../state/examples";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { titleOf } from "../state/work";
import { countWords, fitCard } from "./fit-card";
import { Part } from "./part";
import { SheetChart } from "./sheet-chart";
import { Status } from "./status";

const MOST_WORDS = 170;
/** The words that a chart and its title take at most, and those of the toolbar's name and the buttons. */
const [CHART_WORDS, FRAME_WORDS] = [22, 6];

/** The words that the first screen has left for the card. */
function roomFor({ plan, work }: Shown): number {
  const example = exampleOf(work);
  const around = [
    example ? `${example.title} ${example.tag}` : titleOf(work),
    describeCard(plan, { tickets: 0 }).source,
    summaryOfDoubts(),
    // The chart of open bugs names each limit.
    ...(plan.advice?.inTheWay?.rule?.limits.map(() => "Limit: 0") ?? []),
  ];
  return MOST_WORDS - FRAME_WORDS - 2 * CHART_WORDS - countWords(around);
}

/** The card with its charts, each under the words that it illustrates: all that a release meeting reads. */
export function Sheet({ shown }: { shown: Shown }): VNode {
  const { plan, analysis, isFresh } = shown;
  const { areCostsOpen } = session.state;
  const dates = useDatesAsked(plan);
  const card = useMemo(
    () => fitCard((tickets) => describeCard(plan, { tickets }), roomFor(shown), areCostsOpen),
    [plan, areCostsOpen],
  );
  const drawn = useMemo(() => analysis && { ...analysis, plan }, [analysis, plan]);
  const charts = useMemo(() => (drawn ? leadChartsOf(drawn) : []), [drawn]);

  const part = (each: CardPart): VNode => (
    <Part key={each.topic} part={each} plan={plan} areDatesAsked={dates !== null} />
  );
  const chart = (id?: ChartId): VNode | false =>
    Boolean(id || !drawn) && <SheetChart id={id} analysis={drawn} isBusy={!isFresh} />;
  const inTheWay = card.parts.find(({ topic }) => topic === "in-the-way");
  const [lead, ...rest] = card.parts.filter((each) => each !== inTheWay);
  const byWeek = charts.find((id) => id === "open-bugs" || id === "backlog" || id === "pace");
  const ofOutlook = charts.find((id) => id !== byWeek);
  const outlook = dates ? <DatesAsked {...dates} /> : chart(ofOutlook);

  return (
    <section class="sheet" aria-label="The answer" data-status={card.status ?? undefined}>
      <Status card={card} />
      {inTheWay ? (
        <div class="columns">
          <div class="panel">
            {part(inTheWay)}
            {chart(byWeek)}
          </div>
          <div class="panel">
            {lead && part(lead)}
            {outlook}
            {rest.map(part)}
          </div>
        </div>
      ) : (
        <div class="panel">
          {lead && <div class="across">{card.parts.map(part)}</div>}
          <div class="across pictures">
            {chart(byWeek)}
            {outlook}
          </div>
        </div>
      )}
    </section>
  );
}
