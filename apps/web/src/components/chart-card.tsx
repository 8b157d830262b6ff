import type { Analysis } from "@shipwhen/planner";
import {
  type ChartId,
  chartOf,
  chartToSvg,
  type Drawing,
  type DrawOptions,
} from "@shipwhen/report";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Card } from "./card";
import { Paragraph } from "./prose";
import { useSize } from "./use-size";

interface ChartCardProps {
  id: ChartId;
  analysis: Analysis;
  span?: "wide";
  marker?: Parameters<typeof chartOf>[2];
  /** Called with the data's coordinates wherever the chart is pressed or dragged over. */
  onPick?(x: number, y: number): void;
}

const atWidth = (width: number): DrawOptions => ({ width, document });

/** A chart with its title and caption, drawn to fit. Nothing where the analysis has nothing for it. */
export function ChartCard({ id, analysis, span, marker, onPick }: ChartCardProps): VNode | null {
  const chart = useMemo(() => chartOf(id, analysis, marker), [id, analysis, marker]);
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const { width } = useSize(holder);
  const drawing = useRef<Drawing | null>(null);

  useEffect(() => {
    if (!chart || !holder || width === 0) return;
    drawing.current = chart.draw(atWidth(width));
    holder.replaceChildren(drawing.current.svg);
  }, [chart, holder, width]);

  function pick(event: PointerEvent): void {
    if (!drawing.current || !onPick || event.buttons !== 1) return;
    const { left, top } = drawing.current.svg.getBoundingClientRect();
    onPick(...drawing.current.valuesAt(event.clientX - left, event.clientY - top));
  }

  if (!chart) return null;
  return (
    <Card
      title={chart.title}
      span={span}
      file={{ name: `${id}.svg`, make: () => chartToSvg(chart, atWidth(720)) }}
    >
      <Paragraph kind="muted" text={chart.caption} />
      <figure
        ref={setHolder}
        class={onPick ? "pickable" : undefined}
        data-chart={id}
        onPointerDown={pick}
        onPointerMove={pick}
      />
    </Card>
  );
}
