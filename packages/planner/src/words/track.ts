import { counted, formatNumber, formatTime, formatWhen } from "../assumptions/format";
import { daysPerUnit } from "../assumptions/spans";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Move } from "../questions/track/moves";
import type { SinceLast } from "../questions/track/since-last";
import type { TrackStep } from "../questions/track/step";
import type { Track } from "../questions/track/track";
import { labelOf } from "./assumption-table";
import {
  aboutFaults,
  bareStretch,
  formatBounds,
  formatRange,
  stretchAhead,
  withRange,
} from "./counts";
import { formatOdds } from "./promise";
import { CHOOSE_A_VERSION, capitalized, joined, present } from "./sentences";
import { describeStopWindow, formatShift } from "./shifts";
import { byColumns, type Cell, type Column, type Table } from "./table";
import { describeReasons } from "./track-reasons";

type Facts = Omit<Track, "answer">;

/** One thing that changed, or did not, since the step before. */
export interface TrackFinding {
  topic: "advice" | "outlook" | "forecast" | "why";
  label: string;
  text: string;
}

/** "Since last week", or "Since week 19" where the step before was not a week ago. */
export function trackHeading(track: Facts): string {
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
export function describeTrack(track: Facts): TrackFinding[] {
  const { sinceLast, steps } = track;
  if (!sinceLast) return [];
  const [was, is] = steps.slice(-2);
  const findings: [TrackFinding["topic"], string, string | null][] = [
    ["advice", "What to do", describeAdviceMove(track, was, is, sinceLast.moves)],
    [
      "outlook",
      is.escapes ? "Users will meet" : "Faults to expect",
      describeOutlookMove(track, was, is),
    ],
    ["forecast", "The last forecast", describeCheck(track, sinceLast)],
    ["why", "Why", describeReasons(track, sinceLast, is)],
  ];
  return findings.flatMap(([topic, label, text]) => (text ? [{ topic, label, text }] : []));
}

/** To follow "The advice is", and for a table. */
const STANCES = {
  keep: ["to keep the promised date", "keep"],
  "close-call": ["to keep the date for now, as it is a close call", "close call"],
  move: ["to move the promised date", "move"],
  blocked: ["not to ship, as your rule on open faults is broken", "blocked"],
  none: ["no date", null],
  infeasible: ["that no plan meets the constraints", "no plan"],
  unsure: ["a close call, as the history supports no date", "close call"],
  undated: ["to keep testing, with no date in sight", "test on"],
  wait: ["to wait", "wait"],
  release: ["to ship", "ship"],
  "keep-testing": ["to keep testing", "test on"],
  "may-stop": ["a close call between stopping and testing on", "close call"],
  "stop-testing": ["to stop testing", "stop"],
};

/** As that day's headline had it. */
function stanceOf(step: TrackStep): keyof typeof STANCES {
  const { due, action, status, stopWindow, time, offset } = step;
  if (due?.verdict) return due.verdict;
  if (action === null || action === "need-figures") return "none";
  if (status === "infeasible") return "infeasible";
  if (status !== "ok") return action === "wait" || action === "keep-testing" ? "undated" : "unsure";
  const mayStop =
    action === "keep-testing" && stopWindow && stopWindow.from + offset <= time + 1e-9;
  return mayStop ? "may-stop" : action;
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
    describeChance(axis, was, is, moveOf("chance")),
    (after === "move" || after === "wait") && describeRelease(axis, was, is),
    describeWindow(axis, was, is, moveOf("stopTesting")),
  );
}

function describeChance(axis: TimeAxis, was: TrackStep, { due }: TrackStep, move?: Move): string {
  if (!due || due.chance === null) return "";
  const earlier = was.due?.chance ?? null;
  const change =
    earlier === null
      ? ""
      : move
        ? `, ${move.isWorse ? "down" : "up"} from ${formatOdds(earlier)}`
        : ", much as before";
  const basis = due.closeBecause && due.closeBecause !== "chance" ? " on cost alone" : "";
  return `The chance that ${formatTime(axis, due.time)} holds${basis} is ${formatOdds(due.chance)}${change}.`;
}

function describeRelease(axis: TimeAxis, was: TrackStep, { release }: TrackStep): string {
  if (release === null) return "";
  const shift =
    was.release === null
      ? ""
      : `, ${formatShift(axis, was.release + was.offset, release) ?? "as before"}`;
  return `The cheapest release is ${formatWhen(axis, release)}${shift}.`;
}

/** Before a release, the end of testing is worth a word only when it leaves its window. */
function describeWindow(axis: TimeAxis, was: TrackStep, is: TrackStep, move?: Move): string {
  if (!is.stopWindow || is.action === "stop-testing" || !(move || is.isReleased)) return "";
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
  const dated = isElsewhen ? ` with a release ${formatWhen({ ...axis, now: null }, from)}` : "";
  return `${outlook}, ${after.median > before.median ? "up" : "down"} from ${formatNumber(before.median)}${dated}.`;
}

function describeCheck({ forecasts }: Facts, { newFaults }: SinceLast): string {
  const { found, expected, held } = newFaults;
  const came = `${found === 0 ? "no new faults" : counted(found, "new fault")} came`;
  if (!expected) return `There was none, and ${came}.`;
  const record =
    forecasts.made > 1 ? ` Of the last ${forecasts.made} forecasts, ${forecasts.held} held.` : "";
  return `It ${held ? "held" : "missed"}: ${came}, and it said about ${withRange(expected)}.${record}`;
}

/** A row for each step. It has no columns of advice or dates where no step gives any. */
export function trackTable(track: Track): Table {
  const { steps, calendar, unit } = track;
  const hasEscapes = steps.some(({ escapes }) => escapes);
  const hasRelease = steps.some((step) => ["move", "wait"].includes(stanceOf(step)));
  const hasPromise = steps.some(({ due }) => due);
  function releaseOf({ isReleased, due, release, releaseDate }: TrackStep): Cell {
    if (isReleased || !hasRelease) return null;
    return due?.closeBecause ? (due.date ?? due.time) : (releaseDate ?? release);
  }
  function stopOf({ stopWindow: window }: TrackStep): Cell {
    if (!window || hasPromise) return null;
    const [from, to] = [
      window.fromDate ?? formatNumber(window.from),
      window.toDate ?? formatNumber(window.to),
    ];
    return from === to ? from : `${from} to ${to}`;
  }
  const words: Column<TrackStep>[] = [
    [calendar ? "Data to" : capitalized(unit ?? "time"), ({ time, date }) => date ?? time],
    ["Advice", (step) => STANCES[stanceOf(step)][1]],
  ];
  const numbers: Column<TrackStep>[] = [
    ["Chance", ({ due }) => (due?.chance == null ? null : formatOdds(due.chance))],
    ["Release", releaseOf],
    ["Stop testing", stopOf],
    hasEscapes
      ? ["Escapes", ({ escapes }) => escapes?.median]
      : ["Outlook", ({ afterRelease }) => afterRelease?.median],
    ["New", ({ newFaults }) => newFaults?.found],
    [
      "Forecast",
      ({ newFaults }) =>
        newFaults?.expected &&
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
  const legend = joined(
    "Each row is the plan from the data up to then.",
    steps.some(({ due }) => due?.chance != null) &&
      "Chance is how likely the promised date was to hold.",
    steps.some(({ escapes }) => escapes)
      ? "Escapes is all the faults that users would yet meet if that advice were followed."
      : stretch && `Outlook is the faults expected in the first ${stretch} after release${onward}.`,
    steps.length > 1 &&
      "New is the faults found since the row before, and Forecast is the 90% range that it gave for them.",
  );
  return present(
    legend,
    last?.unusable &&
      `Up to ${formatTime(track, last.time)} there is no advice, because one figure (${labelOf(last.unusable.field).toLowerCase()}) could not be used then: ${last.unusable.problem}`,
  );
}
