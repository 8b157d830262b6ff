import { counted, formatNumber, formatOn, formatTime, formatWhen } from "../assumptions/format";
import { daysPerUnit } from "../assumptions/spans";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Move } from "../questions/track/moves";
import type { SinceLast } from "../questions/track/since-last";
import type { TrackStep } from "../questions/track/step";
import type { Track } from "../questions/track/track";
import { describeCloseness } from "./as-it-stands";
import { labelOf } from "./assumption-table";
import {
  aboutFaults,
  bareStretch,
  formatBounds,
  formatRange,
  stretchAhead,
  withRange,
} from "./basics/counts";
import { isHeldUp } from "./basics/followed";
import { formatOdds } from "./basics/odds";
import { CHOOSE_A_VERSION, capitalized, joined, present } from "./basics/sentences";
import { describeStopWindow, formatShift } from "./basics/shifts";
import { USUAL_LABELS } from "./card/after-release";
import { STATUS_LABELS } from "./card/status";
import { bareTime, byColumns, type Cell, type Column, type Table } from "./table";
import { describeReasons } from "./track-reasons";
import { describeLastWeek, describeStatusMove } from "./track-status";

type Facts = Omit<Track, "answer">;

/** One thing that changed, or did not, since the step before. */
export interface TrackFinding {
  topic: "status" | "opened" | "closed" | "advice" | "outlook" | "forecast" | "why";
  label: string;
  text: string;
}

/** "Since last week", or "Since week 19" where the step before was not a week ago. */
export function trackHeading(track: Omit<Track, "answer">): string {
  const { sinceLast } = track;
  if (!sinceLast) return "Since last week";
  const isWeek = Math.abs(sinceLast.ago * (daysPerUnit(track) ?? 0) - 7) < 1;
  return `Since ${isWeek ? "last week" : formatTime(track, sinceLast.time)}`;
}

export function trackAnswer(track: Facts): string {
  if (track.missing.includes("version")) return CHOOSE_A_VERSION;
  const [first] = describeTrack(track);
  return first?.text ?? "There is no earlier step to compare with.";
}

/** What moved since the step before, whether its forecast held, and why. The first is the track's `answer`. Empty where there is one step. */
export function describeTrack(track: Omit<Track, "answer">): TrackFinding[] {
  const { sinceLast, steps } = track;
  if (!sinceLast) return [];
  const [was, is] = steps.slice(-2);
  const findings: [TrackFinding["topic"], string, string | null][] = [
    ["status", "Status", describeStatusMove(was, is)],
    ["opened", "Opened", describeLastWeek(track.lastWeek, "opened")],
    ["closed", "Closed", describeLastWeek(track.lastWeek, "closed")],
    ["advice", "On cost", describeAdviceMove(track, was, is, sinceLast.moves)],
    [
      "outlook",
      is.escapes ? "Users will meet" : "Bugs to expect",
      describeOutlookMove(track, was, is),
    ],
    ["forecast", "The last forecast", describeCheck(track, sinceLast)],
    ["why", "Why", describeReasons(track, sinceLast, is)],
  ];
  return findings.flatMap(([topic, label, text]) => (text ? [{ topic, label, text }] : []));
}

/** To follow "The advice is", and for a table. */
const STANCES = {
  keep: ["that a delay for more testing does not pay", "no delay"],
  "close-call": ["that a delay is too close to call", "close call"],
  move: ["that a delay pays", "hold"],
  none: ["no date", null],
  infeasible: ["that no plan meets the constraints", "no plan"],
  unsure: ["a close call, as the history supports no date", "close call"],
  undated: ["to keep testing, with no date in sight", "test on"],
  wait: ["to wait", "wait"],
  release: ["to ship", "ship"],
  "keep-testing": ["to keep testing", "test on"],
  "stop-testing": ["to stop testing", "stop"],
};

/** As that day's card had it. */
function stanceOf(step: TrackStep): keyof typeof STANCES {
  const { due, action, status, stopWindow, time, offset } = step;
  // The status speaks of a broken rule, so this is what the costs say without it.
  if (due && due.chance !== null && due.met !== null)
    return due.closeBecause ? "close-call" : due.met ? "keep" : "move";
  if (due?.verdict === "keep") return "keep";
  // A stream has no cheapest date, and so no advice but that.
  if (step.stopTesting === null && status === "ok") return "none";
  if (action === null || action === "need-figures") return "none";
  if (status === "infeasible") return "infeasible";
  if (action === "release" && status === "ok" && isHeldUp(step.summary)) return "keep";
  if (status !== "ok") return action === "wait" || action === "keep-testing" ? "undated" : "unsure";
  const mayStop =
    action === "keep-testing" && stopWindow && stopWindow.from + offset <= time + 1e-9;
  return mayStop ? "stop-testing" : action;
}

function describeAdviceMove(
  axis: TimeAxis,
  was: TrackStep,
  is: TrackStep,
  moves: Move[],
): string | null {
  if (is.action === null) return "There is no usable fit, and so no advice.";
  const [before, after] = [stanceOf(was), stanceOf(is)];
  if (after === "none") return null;
  const moveOf = (name: Move["what"]): Move | undefined => moves.find(({ what }) => what === name);
  const stance =
    before === after
      ? `The advice is still ${STANCES[after][0]}.`
      : `The advice is now ${STANCES[after][0]}${before === "none" ? ", where there was none" : `. It was ${before === "close-call" ? "a close call" : STANCES[before][0]}`}.`;
  return joined(
    stance,
    describeChance(was, is, moveOf("chance")),
    (after === "move" || after === "wait") && describeRelease(axis, was, is),
    describeWindow(axis, was, is, moveOf("stopTesting")),
  );
}

function describeChance(was: TrackStep, { due }: TrackStep, move?: Move): string {
  if (!due || due.chance === null) return "";
  if (describeCloseness(due)) return describeCloseness(due);
  const earlier = was.due?.chance ?? null;
  if (earlier === null || !move) return "";
  return `The chance that a delay will pay on the day before the release is ${formatOdds(1 - due.chance)}, ${move.isWorse ? "up" : "down"} from ${formatOdds(1 - earlier)}.`;
}

function describeRelease(axis: TimeAxis, was: TrackStep, { release, due }: TrackStep): string {
  if (release === null) return "";
  const hold = due?.holdUntilTime ?? release;
  if (hold < release) return `Hold until ${formatTime(axis, hold)}, then look again.`;
  const shift =
    was.release === null
      ? ""
      : `, ${formatShift(axis, was.release + was.offset, release) ?? "as before"}`;
  return `The cheapest release is ${formatWhen(axis, release)}${shift}.`;
}

/** Before a release, the end of testing is worth a word only when it leaves its window. */
function describeWindow(axis: TimeAxis, was: TrackStep, is: TrackStep, move?: Move): string {
  if (!is.stopWindow || stanceOf(is) === "stop-testing" || !(move || is.isReleased)) return "";
  const change = move ? `, ${move.isWorse ? "later" : "sooner"} than before` : ", much as before";
  return `Stop testing ${describeStopWindow(axis, is.stopWindow, is.time)}${was.stopWindow ? change : ""}.`;
}

function describeOutlookMove(axis: TimeAxis, was: TrackStep, is: TrackStep): string | null {
  const [before, after] = is.escapes
    ? [was.escapes, is.escapes]
    : [was.afterRelease, is.afterRelease];
  if (!after || !is.afterRelease) return null;
  const stretch = stretchAhead(axis, is.afterRelease.within, is.isReleased);
  const when = `the ${stretch}${is.isReleased ? "" : " after release"}`;
  const outlook = `${capitalized(aboutFaults(after.median))} in ${is.escapes ? "all" : when} ${formatRange(after)}`;
  if (!before) return `${outlook}.`;
  if (before.median === after.median) return `${outlook}, as before.`;
  const [from, to] = [was, is].map(({ due, release, offset }) =>
    release === null ? null : (due?.closeBecause && !due.met ? due.time : release) + offset,
  );
  const isElsewhen = !was.isReleased && from !== null && to !== null && formatShift(axis, from, to);
  const dated = isElsewhen ? ` with a release ${formatOn(axis, from)}` : "";
  return `${outlook}, ${after.median > before.median ? "up" : "down"} from ${formatNumber(before.median)}${dated}.`;
}

function describeCheck({ forecasts }: Facts, { newFaults }: SinceLast): string {
  const { found, expected, held } = newFaults;
  const came = `${found === 0 ? "no new bugs" : counted(found, "new bug")} came`;
  if (!expected) return `There was none, and ${came}.`;
  const record =
    forecasts.made > 1 ? ` Of the last ${forecasts.made} forecasts, ${forecasts.held} held.` : "";
  return `It ${held ? "held" : "missed"}: ${came}, and it said about ${withRange(expected)}.${record}`;
}

/** A row for each step. It has no columns of advice or dates where no step gives any. */
export function trackTable(track: Track): Table {
  const { steps, calendar, unit } = track;
  const hasEscapes = steps.some(({ escapes }) => escapes);
  const hasUsual = steps.some(({ usual }) => usual);
  const at = (step: TrackStep, time: number): Cell => bareTime(track, time + step.offset);
  function holdOf(step: TrackStep): Cell {
    const time = step.due?.holdUntilTime ?? step.release;
    return time !== null && ["move", "wait"].includes(stanceOf(step)) ? at(step, time) : null;
  }
  const words: Column<TrackStep>[] = [
    [calendar ? "Data to" : capitalized(unit ?? "time"), ({ time }) => bareTime(track, time)],
    [
      "Status",
      ({ summary }) =>
        summary && summary.status !== "unknown"
          ? STATUS_LABELS[summary.status].toLowerCase()
          : null,
    ],
    [
      "After release",
      ({ usual }) =>
        usual && (usual.verdict === "rougher" ? "rougher" : USUAL_LABELS[usual.verdict]),
    ],
    ["On cost", (step) => STANCES[stanceOf(step)][1]],
  ];
  const numbers: Column<TrackStep>[] = [
    ["Until", holdOf],
    ["In the way", ({ inTheWay }) => inTheWay?.open],
    ["Chance", ({ inTheWay }) => (inTheWay?.chance == null ? null : formatOdds(inTheWay.chance))],
    ["Test until", (step) => (step.due ? null : step.stopWindow && at(step, step.stopWindow.from))],
    hasEscapes
      ? ["Escapes", ({ escapes }) => (hasUsual ? null : escapes?.median)]
      : ["Outlook", ({ afterRelease }) => (hasUsual ? null : afterRelease?.median)],
    ["New", ({ newFaults }) => newFaults?.found],
    [
      "Forecast",
      ({ newFaults }) =>
        hasUsual
          ? null
          : newFaults?.expected &&
            `${newFaults.held ? "" : "missed: "}${formatBounds(newFaults.expected)}`,
    ],
  ];
  const isFilled = ([, cell]: Column<TrackStep>): boolean =>
    steps.some((step) => cell(step) != null);
  return byColumns(steps, words.filter(isFilled), numbers.filter(isFilled));
}

/** What the columns of `trackTable` mean, and why any step has no advice. */
export function describeTrackTable(track: Track): string[] {
  const { steps } = track;
  const within = steps.at(-1)?.afterRelease?.within;
  const stretch = within && bareStretch(track, within);
  const onward = steps.some(({ isReleased }) => isReleased)
    ? `, or once released in the next ${stretch}`
    : "";
  const last = steps.findLast(({ unusable }) => unusable);
  const meanings: Record<string, string | undefined | false | 0> = {
    "In the way":
      "In the way is the severe bugs that were open, by today's severities and fix versions.",
    Chance: "Chance is that of meeting the limit on them on the day.",
    "Test until": "Test until is the earliest sensible end of testing.",
    Escapes: "Escapes is all the bugs that users would yet meet if that advice were followed.",
    Outlook:
      stretch && `Outlook is the bugs expected in the first ${stretch} after release${onward}.`,
    New: "New is the bugs found since the row before.",
    Forecast: "Forecast is the 90% range that the row before gave for them.",
  };
  const legend = joined(
    "Each row is the plan from the data up to then.",
    ...trackTable(track).headers.map((header) => meanings[header]),
  );
  return present(
    legend,
    last?.unusable &&
      `Up to ${formatTime(track, last.time)} there is no advice, because one figure (${labelOf(last.unusable.field).toLowerCase()}) could not be used then: ${last.unusable.problem}`,
  );
}
