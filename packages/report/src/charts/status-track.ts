import type { Analysis, Status, StatusReason } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Colour } from "../look/theme";
import type { Design } from "../svg/lay-out";
import { dots, line, type Point } from "../svg/marks";
import { stepScale } from "./track";

/** From the bottom up. One that is rare has a row only where a step has it. */
const LEVELS: { status: Status; label: string; colour: Colour; isRare?: boolean }[] = [
  { status: "unknown", label: "No status", colour: "grey", isRare: true },
  { status: "blocked", label: "Blocked", colour: "error" },
  { status: "at-risk", label: "At risk", colour: "orange" },
  { status: "on-track", label: "On track", colour: "green" },
  { status: "released", label: "Released", colour: "blue", isRare: true },
];

const REASONS: Record<StatusReason, string> = {
  "in-the-way": "Bugs are in the way",
  rougher: "It looks rougher than usual",
  "delay-pays": "A delay pays",
};

/** The status, as each step's data gave it. */
export function statusTrackChart({ track }: Analysis): Design | null {
  const steps = (track?.steps ?? []).flatMap(({ time, summary, inTheWay }) =>
    summary ? [{ time, inTheWay, ...summary }] : [],
  );
  const hasAny = steps.some(({ status }) => status !== "unknown" && status !== "released");
  if (!track || steps.length < 2 || !hasAny) return null;
  const levels = LEVELS.filter(
    (level) => !level.isRare || steps.some(({ status }) => status === level.status),
  );
  const points = steps.map(
    ({ time, status }): Point => [time, levels.findIndex((level) => level.status === status)],
  );
  return {
    title: "How the status moved",
    caption: "The status that the data up to each date gives, by today's labels.",
    across: stepScale(track),
    up: {
      from: -0.5,
      to: levels.length - 0.5,
      ticks: () => levels.map(({ label }, value) => ({ value, text: label })),
    },
    height: 110,
    marks: [
      line("status", points, { colour: "grey", mark: "line" }),
      ...levels.map(({ status, colour }, row) =>
        dots(
          status,
          points.filter(([, level]) => level === row),
          { colour, mark: "dot" },
          6,
        ),
      ),
    ],
    readouts: () =>
      steps.map(({ time, reasons, inTheWay }, at) => ({
        title: `Data up to ${formatTime(track, time)}`,
        lines: [
          levels[points[at][1]].label,
          ...reasons.map((reason) => REASONS[reason]),
          ...(inTheWay ? [`In the way: ${formatNumber(inTheWay.open)}`] : []),
        ],
        points: [points[at]],
        isFirst: at === steps.length - 1,
      })),
  };
}
