import { type Colour, colour } from "../look/theme";
import type { Frame } from "./frame";
import type { Scale } from "./scales";
import { pixels, type Shapes, shape } from "./shape";
import { LINE_HEIGHT, label, shortened, spreadOut, widthOf } from "./text";

/** A time that is marked with a line, and named above the chart. */
export interface Milestone {
  name: string;
  time: number;
  /** The time in words, or empty. Milestones that read the same share a line. */
  when: string;
  colour: Colour;
}

const GAP = 8;
const LEADER = 9;

interface Flag extends Omit<Milestone, "name"> {
  names: string[];
}

function flagsOf(milestones: readonly Milestone[]): Flag[] {
  const flags = new Map<string, Flag>();
  for (const { name, ...rest } of milestones) {
    const key = rest.when || String(rest.time);
    flags.set(key, { ...rest, names: [...(flags.get(key)?.names ?? []), name] });
  }
  return [...flags.values()].sort((a, b) => a.time - b.time);
}

const sizeOf = (names: readonly string[], when = ""): number =>
  GAP + Math.max(widthOf(when), ...names.map((name) => widthOf(name, true)));

/** The fullest wording that fits: on one line, then name above name, then word above word, then with no times. */
function wordingOf(flags: readonly Flag[], width: number): { names: string[]; when: string }[] {
  const joined = ({ names: [first, ...rest] }: Flag): string[] => [
    [first, ...rest.map((name) => name.toLowerCase())].join(", "),
  ];
  const words = ({ names }: Flag): string[] => names.flatMap((name) => name.split(/ (?!→)/));
  const wordings = [
    flags.map((flag) => ({ names: joined(flag), when: flag.when })),
    flags.map(({ names, when }) => ({ names, when })),
    flags.map((flag) => ({ names: words(flag), when: flag.when })),
    flags.map((flag) => ({ names: words(flag), when: "" })),
  ];
  const room = width / flags.length - GAP;
  return (
    wordings.find(
      (wording) =>
        wording.reduce((sum, { names, when }) => sum + sizeOf(names, when), -GAP) <= width,
    ) ??
    flags.map((flag) => ({
      names: words(flag).map((word) => shortened(word, room, true)),
      when: "",
    }))
  );
}

/** The labels have a strip of their own above the frame, so they never cover the data or each other. */
export function layOutMilestones(
  milestones: readonly Milestone[],
  scale: Scale,
  width: number,
): { height: number; draw(frame: Frame): Shapes } {
  const isBeyond = (time: number): boolean => time > scale.to;
  const flags = flagsOf(
    milestones.map((each) => (isBeyond(each.time) ? { ...each, name: `${each.name} →` } : each)),
  );
  if (flags.length === 0) return { height: 0, draw: () => null };
  const wording = wordingOf(flags, width);
  const rows = Math.max(...wording.map(({ names, when }) => names.length + (when ? 1 : 0)));

  function draw(frame: Frame): Shapes {
    const centres = spreadOut(
      flags.map(({ time }, at) => ({
        at: frame.x(time),
        size: sizeOf(wording[at].names, wording[at].when),
      })),
      -GAP / 2,
      width + GAP / 2,
    );
    const foot = frame.top - LEADER;
    return flags.map((flag, at) => {
      const { names, when } = wording[at];
      const lines = when ? [...names, when] : names;
      const [centre, x] = [pixels(centres[at]), pixels(frame.x(flag.time))];
      return shape(
        "g",
        { "data-mark": "milestone", "text-anchor": "middle" },
        !isBeyond(flag.time) &&
          shape("path", {
            d: `M${x} ${pixels(frame.bottom)}V${pixels(frame.top)}L${centre} ${pixels(foot)}`,
            fill: "none",
            stroke: colour(flag.colour),
            "stroke-width": 1.3,
          }),
        lines.map((text, row) =>
          label(
            text,
            centre,
            foot - (lines.length - row - 0.5) * LINE_HEIGHT,
            row < names.length
              ? { "font-weight": 600, fill: colour(flag.colour) }
              : { fill: colour("muted") },
          ),
        ),
      );
    });
  }
  return { height: rows * LINE_HEIGHT + LEADER, draw };
}
