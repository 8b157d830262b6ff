import { counted, formatNumber, formatTime, formatWhen } from "../assumptions/format";
import { daysPerUnit } from "../assumptions/spans";
import type { TimeAxis } from "../assumptions/time-axis";
import type { SinceLast } from "../questions/track/since-last";
import type { TrackStep } from "../questions/track/step";
import type { Track } from "../questions/track/track";
import { labelOf } from "./assumption-table";
import { aboutFaults, capitalized, formatRange, formatStretch } from "./counts";
import { formatShift } from "./shifts";
import type { Table } from "./table";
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
  if (track.missing.includes("version")) return "Choose a version first.";
  const [first] = describeTrack(track);
  return first?.text ?? "There is no earlier step to compare with.";
}

/** What moved since the step before, whether its forecast held, and why. The first is the track's `answer`. Empty where there is one step. */
export function describeTrack(track: Facts): TrackFinding[] {
  const { sinceLast, steps } = track;
  if (!sinceLast) return [];
  const [was, is] = steps.slice(-2);
  const findings: [TrackFinding["topic"], string, string | null][] = [
    ["advice", "What to do", describeAdviceMove(track, was, is)],
    ["outlook", "Faults to expect", describeOutlookMove(track, was, is)],
    ["forecast", "The last forecast", describeCheck(track, sinceLast)],
    ["why", "Why", describeReasons(track, sinceLast, is)],
  ];
  return findings.flatMap(([topic, label, text]) => (text ? [{ topic, label, text }] : []));
}

function adviceIn(axis: TimeAxis, step: TrackStep): string {
  const { action, release, stopTesting, offset, status } = step;
  if (action === null || action === "need-figures") return "no date";
  if (status === "infeasible") return "that no plan meets the constraints";
  if (action === "stop-testing") return "to stop testing";
  if (action === "release") return "to ship";
  if (release === null || stopTesting === null) return "to keep testing, with no date in sight";
  return action === "wait"
    ? `to ship ${formatWhen({ ...axis, now: null }, release + offset)}`
    : `to test until ${formatTime(axis, stopTesting + offset)}`;
}

function describeAdviceMove(axis: TimeAxis, was: TrackStep, is: TrackStep): string | null {
  if (is.action === "need-figures") return null;
  const [before, after] = [adviceIn(axis, was), adviceIn(axis, is)];
  const shiftOf = (name: "release" | "stopTesting"): string | null =>
    was[name] === null || is[name] === null
      ? null
      : formatShift(axis, was[name] + was.offset, is[name]);
  const isTestingOn =
    (is.action === "wait" || is.action === "release") &&
    is.stopTesting !== null &&
    is.release !== null &&
    formatShift(axis, is.release, is.stopTesting) !== null;
  const stop = isTestingOn
    ? ` Test until ${formatTime(axis, is.stopTesting ?? 0)}${was.stopTesting === null ? "" : `, ${shiftOf("stopTesting") ?? "as before"}`}.`
    : "";
  if (is.action === null) return "There is no usable fit, and so no advice.";
  if (before === after) return `The advice is still ${after}.${stop}`;
  if (before === "no date") return `The advice is now ${after}, where there was none.${stop}`;
  const shift = was.action === is.action && shiftOf(is.isReleased ? "stopTesting" : "release");
  return `The advice is now ${after}${shift ? `, ${shift}` : ""}. It was ${before}.${stop}`;
}

function describeOutlookMove(axis: TimeAxis, was: TrackStep, is: TrackStep): string | null {
  const [before, after] = [was.afterRelease, is.afterRelease];
  if (!before || !after) return null;
  const stretch = formatStretch(axis, after.within).replace(/^1 /, "");
  const outlook = `${capitalized(aboutFaults(after.median))} in the ${is.isReleased ? `next ${stretch}` : `first ${stretch} after release`} ${formatRange(after)}`;
  if (before.median === after.median) return `${outlook}, as before.`;
  return `${outlook}, ${after.median > before.median ? "up" : "down"} from ${formatNumber(before.median)}.`;
}

function describeCheck({ forecasts }: Facts, { newFaults }: SinceLast): string {
  const { found, expected, held } = newFaults;
  const came = `${found === 0 ? "no new faults" : counted(found, "new fault")} came`;
  if (!expected) return `There was none, and ${came}.`;
  const record =
    forecasts.made > 1 ? ` Of the last ${forecasts.made} forecasts, ${forecasts.held} held.` : "";
  return `It ${held ? "held" : "missed"}: ${came}, and it said about ${formatNumber(expected.median)} ${formatRange(expected)}.${record}`;
}

const ACTIONS = {
  wait: "wait",
  release: "ship",
  "keep-testing": "test on",
  "stop-testing": "stop",
  "need-figures": "-",
};

/** A row for each step. It has no columns of advice or dates where no step gives any. */
export function trackTable(track: Track): Table {
  const { steps, calendar, unit } = track;
  const bare = (time: number | null, date: string | null): string =>
    time === null ? "-" : (date ?? formatNumber(time));
  const actionOf = ({ status, action }: TrackStep): string =>
    status === "infeasible" && action !== "need-figures"
      ? "no plan"
      : ACTIONS[action ?? "need-figures"];
  const columns: [string, (step: TrackStep) => string][] = [
    [calendar ? "Data to" : capitalized(unit ?? "time"), ({ time, date }) => bare(time, date)],
    ["Advice", actionOf],
    ["Release", (step) => (step.isReleased ? "-" : bare(step.release, step.releaseDate))],
    ["Test until", (step) => bare(step.stopTesting, step.stopTestingDate)],
    ["Outlook", ({ afterRelease }) => (afterRelease ? formatNumber(afterRelease.median) : "-")],
    ["New", ({ newFaults }) => (newFaults ? formatNumber(newFaults.found) : "-")],
    [
      "Forecast",
      ({ newFaults }) =>
        newFaults?.expected
          ? `${newFaults.held ? "" : "missed: "}${formatNumber(newFaults.expected.low)} to ${formatNumber(newFaults.expected.high)}`
          : "-",
    ],
  ];
  const shown = columns.filter(([, cell]) => steps.some((step) => cell(step) !== "-"));
  return {
    headers: shown.map(([header]) => header),
    rows: steps.map((step) => shown.map(([, cell]) => cell(step))),
    textColumns: shown[1]?.[0] === "Advice" ? 2 : 1,
  };
}

/** What the columns of `trackTable` mean, and why any step has no advice. */
export function describeTrackTable(track: Track): string[] {
  const { steps } = track;
  const within = steps.at(-1)?.afterRelease?.within;
  const stretch = within && formatStretch(track, within).replace(/^1 /, "");
  const onward = steps.some(({ isReleased }) => isReleased)
    ? `, or once released in the next ${stretch}`
    : "";
  const last = steps.findLast(({ unusable }) => unusable);
  return [
    [
      "Each row is the plan from the data up to then.",
      stretch && `Outlook is the faults expected in the first ${stretch} after release${onward}.`,
      steps.length > 1 &&
        "New is the faults found since the row before, and Forecast is the 90% range that it gave for them.",
    ]
      .filter(Boolean)
      .join(" "),
    ...(last?.unusable
      ? [
          `Up to ${formatTime(track, last.time)} there is no advice, because one figure (${labelOf(last.unusable.field).toLowerCase()}) could not be used then: ${last.unusable.problem}`,
        ]
      : []),
  ];
}
