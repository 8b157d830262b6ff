import type { Schedule } from "@shipwhen/core-models";
import { checkFunction, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import type { Analysis } from "@shipwhen/planner";
import { serialize } from "../look/markup";
import { withLightColours } from "../look/theme";
import { layOut } from "../svg/lay-out";
import { toNodes } from "../svg/shape";
import { asShown } from "./as-shown";
import { type ChartId, designOf } from "./design-of";
import { withDates } from "./with-dates";

/** Where, and how large, to draw a chart. */
export interface DrawOptions {
  /** In pixels. */
  width: number;
  /** Of the data's area, in pixels. The labels add to it. Without it, it follows from the width. */
  height?: number;
  /** Draws a chart from `leadChartsOf` in about 20 words, with its title, so that it needs no caption. */
  brief?: boolean;
  /** Outside a browser, one from a library such as linkedom. */
  document: Document;
  /** Words a date that is given as 2026-05-15. Without it, that reads "15 May", as on the card. */
  writeDate?(date: string): string;
}

/** A chart that has been drawn. */
export interface Drawing {
  /** In a page that has `styles`, it shows its values on hover, touch and focus. */
  svg: SVGSVGElement;
  /** The data's coordinates at a place, which is in pixels from the top left corner. */
  valuesAt(x: number, y: number): [number, number];
}

/** A chart, ready to be drawn at any width. The title and the caption are not in the drawing. */
export interface Chart {
  id: ChartId;
  title: string;
  caption: string;
  draw(options: DrawOptions): Drawing;
}

let drawings = 0;

/**
 * One chart of an analysis. Null where the analysis has nothing for it, or where it would show a plan
 * made from placeholder costs. `marker` is a schedule to mark on the `surface` and `utility` charts.
 * @example
 * chartOf("open-bugs", await study.analyze())?.draw({ width: 600, document }).svg;
 */
export function chartOf(
  id: ChartId,
  analysis: Analysis,
  marker?: Omit<Schedule, "policy">,
): Chart | null {
  const shown = asShown(analysis);
  const design = designOf(id, shown, { marker });
  if (!design) return null;
  return {
    id,
    title: design.title,
    caption: design.caption,
    draw(options) {
      checkObject("options", options, ["width", "document", "writeDate", "brief", "height"]);
      checkNumber("width", options.width, { above: 0 });
      checkObject("document", options.document);
      const { writeDate, brief, height } = options;
      if (height !== undefined) checkNumber("height", height, { above: 0 });
      if (writeDate !== undefined) checkFunction("writeDate", writeDate);
      drawings += 1;
      const form = (brief && designOf(id, shown, { marker, isBrief: true })) || design;
      const sized = { ...form, height: height ?? form.height };
      const worded = writeDate ? withDates(sized, shown.plan, writeDate) : sized;
      const { svg, valuesAt } = layOut(worded, options.width, `${id}-${drawings}`);
      return { svg: toNodes(svg, options.document)[0] as SVGSVGElement, valuesAt };
    },
  };
}

/** A chart as the text of an SVG file: a still picture, in light colours on white. */
export function chartToSvg(chart: Chart, options: DrawOptions): string {
  checkObject("chart", chart);
  const { svg } = chart.draw(options);
  svg.querySelector(".readouts")?.remove();
  svg.setAttribute("role", "img");
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background: #fff; color: #18202b");
  return withLightColours(serialize(svg).source);
}
