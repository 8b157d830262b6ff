import { formatMoney } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { withAssumption } from "../state/work";
import { escapeCostText, placeAmong, stopsAround } from "./escape-scale";
import { toText } from "./figure-text";

/** The cost of an escaped bug, on a scale that marks where a delay starts to pay. */
export function EscapeSlider({ shown }: { shown: Shown }): VNode | null {
  const { plan, work } = shown;
  const cost = plan.figures.escapeCost;
  const [dragged, setDragged] = useState<{ to: number; over: Shown["work"] }>();
  // The scale must stay put under the pointer.
  const scale = useRef({ stops: [] as number[] }).current;
  if (!cost) return null;
  const tip = plan.advice?.due?.tipsAt?.escapeCost || null;
  const costs = tip ? [cost, tip] : [cost];
  const isOnScale = (each: number): boolean =>
    each >= 0.99 * scale.stops[0] && each <= 1.01 * scale.stops[scale.stops.length - 1];
  if (!costs.every(isOnScale)) scale.stops = stopsAround(costs);
  const { stops } = scale;
  const last = stops.length - 1;
  const isAhead = dragged && dragged.over === session.state.work;
  const at = isAhead ? dragged.to : Math.round(last * placeAmong(stops, cost));

  function slide(to: number): void {
    const text = escapeCostText(plan, toText(work.assumptions.figures?.escapeCost), stops[to]);
    session.edit((now) => withAssumption(now, "figures.escapeCost", text));
    if (session.state.work) setDragged({ to, over: session.state.work });
  }

  return (
    <div
      class="slider"
      style={{ "--tip": tip ? placeAmong(stops, tip) : 1 }}
      data-tips={tip !== null}
    >
      <input
        type="range"
        aria-label="Try another cost of an escaped bug"
        aria-valuetext={formatMoney(plan, isAhead ? stops[at] : cost)}
        aria-describedby={tip ? "tip" : undefined}
        min={0}
        max={last}
        value={at}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
      {tip && <p id="tip">A delay pays above {formatMoney(plan, tip, 2)}</p>}
    </div>
  );
}
