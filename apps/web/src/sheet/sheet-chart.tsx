import type { Analysis } from "@shipwhen/planner";
import { type ChartId, chartOf } from "@shipwhen/report";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useSize } from "../components/use-size";

const LEAST_HEIGHT = 100;
/** A wide chart is drawn smaller and enlarged, so that its labels can be read from further off. */
const [WIDE, ZOOM] = [500, 1.2];

interface SheetChartProps {
  /** Undefined while the analysis is on its way, so that its room is kept. */
  id?: ChartId;
  analysis: Analysis | null;
  isBusy: boolean;
}

/** A chart in its briefest form, which fills the room that the card's words leave. */
export function SheetChart({ id, analysis, isBusy }: SheetChartProps): VNode {
  const chart = useMemo(() => id && analysis && chartOf(id, analysis), [id, analysis]);
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const { width, height: room } = useSize(holder);

  useLayoutEffect(() => {
    if (!chart || width === 0) return holder?.replaceChildren();
    const zoom = width > WIDE ? ZOOM : 1;
    const draw = (height: number): SVGSVGElement =>
      chart.draw({ width: width / zoom, height, document, brief: true }).svg;
    // The labels' own height is known only once they are drawn.
    const labels = Number(draw(LEAST_HEIGHT).getAttribute("height")) - LEAST_HEIGHT;
    holder?.replaceChildren(draw(Math.max(room / zoom - labels, LEAST_HEIGHT)));
  }, [chart, holder, width, room]);

  return (
    <div class="drawn" aria-busy={isBusy}>
      {chart && <h3>{chart.title}</h3>}
      <figure ref={setHolder} data-chart={id} />
    </div>
  );
}
