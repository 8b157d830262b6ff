import type { Schedule } from "@shipwhen/core-models";
import type { Analysis, Surface } from "@shipwhen/planner";
import { formatTime } from "@shipwhen/planner/wording";
import { group } from "d3-array";
import type { Frame } from "../svg/frame";
import type { Design } from "../svg/lay-out";
import { type Area, between, boxOf, dots, type Point, paintOf, type Series } from "../svg/marks";
import type { Readout } from "../svg/readouts";
import { timeScale } from "../svg/scales";
import { pixels, type Shapes, shape } from "../svg/shape";
import { clamp } from "../svg/text";
import { formatUtility } from "./wording";

/** A release and a stop, of whichever policy. */
export type Marker = Omit<Schedule, "policy">;
export type Cell = Surface["fieldTesting"][number];

/** Bands of utility given up against the best plan. */
const BANDS: (Series & { within: number })[] = [
  { within: 0.02, label: "Within 0.02 of the best", colour: "shade1", mark: "area" },
  { within: 0.1, label: "0.1", colour: "shade2", mark: "area" },
  { within: 0.25, label: "0.25", colour: "shade3", mark: "area" },
  { within: 0.5, label: "0.5", colour: "shade4", mark: "area" },
  { within: Infinity, label: "Worse", colour: "shade5", mark: "area" },
];
const BLOCKED: Series = { label: "Not feasible", colour: "grey", mark: "hatch" };
const BEST: Series = { label: "Best", colour: "orange", mark: "dot" };
const PICK: Series = { label: "Your pick", colour: "ink", mark: "ring" };

/** One cell in this many, each way, has a readout. */
const READ_EVERY = 4;

const placeOf = ({ release, stopTesting }: Marker): Point => [release, stopTesting];

/** All that is within `reach` of one release's stops between two times. */
const around = (release: number, from: number, to: number, reach: number): Area =>
  between([release - reach, from - reach], [release + reach, to + reach]);

/** The paper's Figure 3, seen from above. */
export function surfaceChart({ plan, surface }: Analysis, marker?: Marker): Design | null {
  if (!surface || surface.conventional.length === 0 || !(surface.step > 0)) return null;
  const { from, to, step, fieldTesting: cells } = surface;
  const best = [plan.policies.fieldTesting].filter((policy) => policy.feasible);
  const highest = best[0]?.utility ?? Math.max(...cells.map(({ utility }) => utility));
  const bandOf = ({ utility, feasible }: Cell): Series =>
    feasible ? (BANDS.find(({ within }) => highest - utility <= within) ?? BANDS[4]) : BLOCKED;
  const bands = group(cells, bandOf);
  const picked = marker && marker.release >= from && marker.stopTesting <= to ? [marker] : [];
  const edges = [from - step / 2, to + step / 2];
  const isRead = (time: number): boolean => Math.round((time - from) / step) % READ_EVERY === 0;

  function readoutOf(cell: Cell, reach: number): Readout {
    const { release, stopTesting, utility, feasible } = cell;
    return {
      title: feasible ? `Utility ${formatUtility(utility)}` : BLOCKED.label,
      lines: [
        `Release: ${formatTime(plan, release)}`,
        `Stop testing: ${formatTime(plan, stopTesting)}`,
      ],
      points: [placeOf(cell)],
      area: around(release, stopTesting, stopTesting, reach),
    };
  }
  return {
    title: "Utility of every release and stop time",
    caption:
      "For field testing. Testing can't stop before the release, so the lower corner is empty.",
    across: timeScale(plan, edges, "Release"),
    up: timeScale(plan, edges, "Stop testing"),
    legend: [...BANDS, bands.has(BLOCKED) && BLOCKED, ...best.map(() => BEST), marker && PICK],
    height: (width) => clamp(0.55 * width, 200, 330),
    marks: [
      (frame) =>
        [...BANDS, BLOCKED].map((band) => drawCells(frame, bands.get(band) ?? [], step, band)),
      (frame) => shape("g", { stroke: "#000" }, dots("best", best.map(placeOf), BEST, 5.5)(frame)),
      dots("halo", picked.map(placeOf), { colour: "card", mark: "ring" }, 10),
      dots("pick", picked.map(placeOf), PICK, 8),
    ],
    readouts: () => [
      ...cells
        .filter(({ release, stopTesting }) => isRead(release) && isRead(stopTesting))
        .map((cell) => readoutOf(cell, (READ_EVERY * step) / 2)),
      ...best.map((policy) => ({ ...readoutOf(policy, 1.5 * step), isFirst: true })),
    ],
  };
}

/** One path for all the cells of a band, with each unbroken column of them as one rectangle. */
function drawCells(frame: Frame, cells: readonly Cell[], step: number, band: Series): Shapes {
  const isHatched = band.mark === "hatch";
  const runs: { release: number; from: number; to: number }[] = [];
  for (const { release, stopTesting } of cells) {
    const run = runs.at(-1);
    if (!isHatched && run?.release === release && stopTesting - run.to < 1.5 * step)
      run.to = stopTesting;
    else runs.push({ release, from: stopTesting, to: stopTesting });
  }
  const d = runs.map(({ release, from, to }) => {
    const box = boxOf(frame, around(release, from, to, step / 2));
    const [left, right, top, bottom] = [box.left, box.right, box.top, box.bottom].map(pixels);
    return isHatched
      ? `M${left} ${bottom}L${right} ${top}`
      : `M${left} ${top}H${right}V${bottom}H${left}Z`;
  });
  return (
    d.length > 0 &&
    shape("path", {
      "data-mark": band.colour,
      d: d.join(""),
      "shape-rendering": isHatched ? undefined : "crispEdges",
      ...paintOf(band),
    })
  );
}
