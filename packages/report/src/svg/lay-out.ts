import { colour } from "../look/theme";
import { createFrame, drawAxes, type Frame, footHeight, sideTicks } from "./frame";
import { drawLegend } from "./legend";
import type { Mark, Series } from "./marks";
import { layOutMilestones, type Milestone } from "./milestones";
import { drawReadouts, type Readout } from "./readouts";
import type { Scale } from "./scales";
import { type Shape, shape } from "./shape";
import { clamp, FONT_SIZE, LINE_HEIGHT, label, shortened, widthOf } from "./text";

/** An entry of a list that only some charts of a kind have. */
type Optional<Entry> = Entry | false | null | undefined;

const present = <Entry>(entries: Optional<Entry>[] = []): Entry[] =>
  entries.filter((entry): entry is Entry => Boolean(entry));

/** What a chart shows, at no particular size. */
export interface Design {
  title: string;
  caption: string;
  across: Scale;
  up: Scale;
  legend?: Optional<Series>[];
  milestones?: Optional<Milestone>[];
  /** The height of the data's area, and the room to its right, in pixels. */
  height?: number | ((width: number) => number);
  margin?: number;
  /** What the labels in the margin need, whatever height is asked for. */
  leastHeight?: number;
  /** From the back to the front. */
  marks: Optional<Mark>[];
  readouts(): Readout[];
}

/** Which of its forms a chart takes. */
export interface Form {
  /** With as few words as can be, for beside the card. */
  isBrief?: boolean;
}

/** A narrower chart is this one, shrunk. */
const LEAST_WIDTH = 240;

/** From the top: the side's name, the milestones, the data, the foot and the legend. `name` must be unique in its page. */
export function layOut(
  design: Design,
  shownWidth: number,
  name: string,
): { svg: Shape; valuesAt: Frame["valuesAt"] } {
  const { title, caption, across, up, margin = 10, leastHeight = 0 } = design;
  const width = Math.max(shownWidth, LEAST_WIDTH);
  const { height: wanted = clamp(0.3 * width, 165, 240) } = design;
  const depth = Math.round(
    Math.max(typeof wanted === "number" ? wanted : wanted(width), leastHeight),
  );
  const side = sideTicks(up, depth);
  const milestones = layOutMilestones(present(design.milestones), across, width);
  const top = (up.label ? LINE_HEIGHT + 2 : 0) + Math.max(milestones.height, 9);
  const left = Math.ceil(Math.max(-6, ...side.map(({ text }) => widthOf(text)))) + 8;
  const box = { left, right: width - margin, top, bottom: top + depth };
  const frame = createFrame(box, width, across, up);
  const legendTop = Math.ceil(frame.bottom + footHeight(across)) + 4;
  const legend = drawLegend(present(design.legend), legendTop, width);
  const height = legendTop + legend.height;
  const zoom = shownWidth / width;

  const svg = shape(
    "svg",
    {
      class: "chart",
      width: shownWidth,
      height: height * zoom,
      viewBox: `0 0 ${width} ${height}`,
      role: "group",
      "aria-label": `${title}. ${caption}`,
      fill: "currentColor",
      "font-family": 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
      "font-size": FONT_SIZE,
    },
    shape(
      "g",
      { "aria-hidden": "true" },
      up.label && label(shortened(up.label, width), 0, LINE_HEIGHT / 2, { fill: colour("muted") }),
      drawAxes(frame, across, side),
      present(design.marks).map((mark) => mark(frame)),
      milestones.draw(frame),
      shape("g", { "data-mark": "legend" }, legend.shapes),
    ),
    drawReadouts(frame, height, design.readouts(), { name, title }),
  );
  return { svg, valuesAt: (x, y) => frame.valuesAt(x / zoom, y / zoom) };
}
