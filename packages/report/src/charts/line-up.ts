import type { Analysis, Timeline } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import { colour } from "../look/theme";
import type { Frame } from "../svg/frame";
import type { Design } from "../svg/lay-out";
import { line, type Point, type Series, xOf } from "../svg/marks";
import type { Readout } from "../svg/readouts";
import { exactScale } from "../svg/scales";
import { pixels, type Shapes, shape } from "../svg/shape";
import { LINE_HEIGHT, label, shortened, spreadOut, widthOf } from "../svg/text";
import { forecastMarks, foundMarks, roomForForecast } from "./forecast-marks";
import { withRange } from "./wording";

type LineUp = NonNullable<Timeline["lineUp"]>;

/** One release's line, by weeks from its date. */
interface Trace {
  version: string;
  points: Point[];
}

const OTHERS: Series = { label: "Other releases", colour: "grey", mark: "thin" };
const MOST_NAMED = 9;
const MOST_READ_OUT = 6;
const WIDEST_NAME = 64;
const LEADER = 10;

/** This release's forecast over all the releases, lined up on their dates. */
export function lineUpChart({ timeline: { lineUp } }: Analysis): Design | null {
  if (!lineUp) return null;
  const traces = lineUp.releases.map(
    ({ version, points }): Trace => ({
      version,
      points: points.map(({ weeks, faults }) => [weeks, faults]),
    }),
  );
  const [current, others] = [traces[traces.length - 1], traces.slice(0, -1)];
  const coming = lineUp.forecast.map(({ weeks, ...range }) => ({ at: weeks, ...range }));
  const all = traces.flatMap(({ points }) => points);
  const { up, legend } = roomForForecast(
    "Faults in all",
    coming,
    traces.map(({ points }) => points[points.length - 1][1]),
  );
  const own: Series = { label: `Version ${current.version}`, colour: "blue", mark: "line" };
  const ahead = { ...current, points: coming.map(({ at, median }): Point => [at, median]) };
  const named = [...others.slice(1 - MOST_NAMED), ahead];
  const widest = Math.max(...named.map(({ version }) => widthOf(version, true)));
  return {
    title: "Every release, lined up on its date",
    caption: `The running total of each release's faults, with the forecast for ${current.version} over them.`,
    across: exactScale("Weeks from the release", [...all.map(xOf), ...coming.map(({ at }) => at)]),
    up,
    legend: [own, ...legend, others.length > 0 && OTHERS],
    milestones: [{ name: "Release day", time: 0, when: "", colour: "muted" }],
    margin: Math.min(widest, WIDEST_NAME) + LEADER + 3,
    marks: [
      ...others.map(({ points }) => line("other", points, OTHERS)),
      ...forecastMarks(coming),
      ...foundMarks(current.points, own),
      (frame) => drawNames(frame, named, ahead),
    ],
    readouts: () => readoutsOf(lineUp, current, others),
  };
}

/** Names go in the margin. A faint line leads to each from where its release's own line ends. */
function drawNames(frame: Frame, traces: readonly Trace[], current: Trace): Shapes {
  const ends = traces
    .map((trace) => {
      const [weeks, faults] = trace.points[trace.points.length - 1];
      return { trace, x: frame.x(weeks), at: frame.y(faults), size: LINE_HEIGHT };
    })
    .sort((a, b) => a.at - b.at);
  const heights = spreadOut(ends, frame.top, frame.bottom + LINE_HEIGHT / 2);
  return ends.map(({ trace, x, at }, row) => {
    const isCurrent = trace === current;
    const isCutShort = x < frame.right - 1;
    return [
      isCutShort && shape("circle", { cx: x, cy: at, r: 2.2, fill: colour("grey") }),
      shape("path", {
        d: `M${pixels(x)} ${pixels(at)}H${pixels(frame.right)}L${pixels(frame.right + LEADER - 2)} ${pixels(heights[row])}`,
        fill: "none",
        stroke: colour("grey"),
        "stroke-dasharray": "1 3",
      }),
      label(shortened(trace.version, WIDEST_NAME, true), frame.right + LEADER, heights[row], {
        "data-mark": "name",
        fill: colour(isCurrent ? "accent" : "muted"),
        "font-weight": isCurrent ? 600 : undefined,
      }),
    ];
  });
}

function weeksTitle(weeks: number): string {
  const size = formatNumber(Math.round(10 * Math.abs(weeks)) / 10);
  if (size === "0") return "Release day";
  return `${size} ${size === "1" ? "week" : "weeks"} ${weeks < 0 ? "before" : "after"} release`;
}

function readoutsOf({ forecast }: LineUp, current: Trace, others: readonly Trace[]): Readout[] {
  const latest = others.slice(-MOST_READ_OUT).reverse();
  /** The others are counted at whole weeks, so a line says so where its week is not the title's. */
  function readout(weeks: number, faults: number, text: string): Readout {
    const counted = latest.flatMap(({ version, points }) => {
      const point = points.filter(([week]) => week <= weeks + 1e-6).at(-1);
      return point && weeks <= points[points.length - 1][0] + 1e-6 ? [{ version, point }] : [];
    });
    return {
      title: weeksTitle(weeks),
      lines: [
        text,
        ...counted.map(({ version, point: [week, count] }) => {
          const asOf = weeks - week > 0.05 ? ` by week ${formatNumber(week)}` : "";
          return `${version}: ${formatNumber(count)}${asOf}`;
        }),
      ],
      points: [[weeks, faults], ...counted.map(({ point }) => point)],
    };
  }
  return [
    ...current.points.map(([weeks, faults], at) => ({
      ...readout(weeks, faults, `${current.version}: ${formatNumber(faults)}`),
      isFirst: at === current.points.length - 1,
    })),
    ...forecast
      .slice(1)
      .map((point) =>
        readout(point.weeks, point.median, `${current.version}, forecast: ${withRange(point)}`),
      ),
  ];
}
