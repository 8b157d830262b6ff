import { paintOf, type Series, type Style } from "./marks";
import { type Shape, shape } from "./shape";
import { label, shortened, widthOf } from "./text";

const ROW_HEIGHT = 18;
const SWATCH = 23;

function swatch(style: Style): Shape {
  const paint = paintOf(style);
  switch (style.mark) {
    case "area":
    case "band":
      return shape("rect", { x: 1, y: 3, width: 17, height: 11, rx: 2, ...paint });
    case "dot":
    case "ring":
      return shape("circle", { cx: 10, cy: 9, r: 4, ...paint });
    case "hatch":
      return shape("path", { d: "M1 14l8-11M6 14l8-11M11 14l8-11", ...paint });
    default:
      return shape("path", { d: "M1 9h17", ...paint });
  }
}

/** The legend in as many rows as it needs. It is inside the SVG, so that an export is complete. */
export function drawLegend(
  series: readonly Series[],
  top: number,
  width: number,
): { shapes: Shape[]; height: number } {
  let [x, y] = [0, top];
  const shapes = series.flatMap((each) => {
    const text = shortened(each.label, width - SWATCH);
    const length = SWATCH + widthOf(text);
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT];
    const left = Math.floor(x);
    x += length + 10;
    return [
      shape("g", { transform: `translate(${left} ${y})` }, swatch(each)),
      label(text, left + SWATCH, y + 9),
    ];
  });
  return { shapes, height: series.length > 0 ? y + ROW_HEIGHT - top : 0 };
}
