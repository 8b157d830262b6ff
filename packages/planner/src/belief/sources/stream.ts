import { type FaultHistory, type Stream, streamOf, timeAt } from "@shipwhen/data";
import { type CountPrediction, fitStream, type StreamFit } from "@shipwhen/fitting";
import { AssumptionError } from "../../assumptions/assumption-error";
import { formatDate } from "../../assumptions/format";
import { dateOf } from "../../assumptions/time-axis";
import { those, unused } from "../inputs/doubt";
import { cached } from "../inputs/history-cache";
import { type Data, givenAmong, type Inputs } from "../inputs/inputs";
import { dateOfDay, dayOf } from "../inputs/releases";
import type { Source } from "./source";
import type { StreamBelief } from "./stream-belief";

/** The most days that a stream is forecast for. */
export const FURTHEST = 3653;

/** A rise in the reports is worth a warning for so many days. */
const NEWS = 182;

/** These speak of a test phase, or of a total. */
const IDLE = [
  "futureEffort.pace",
  "futureEffort.staffing",
  "faults.initial",
  "constraints.earliestRelease",
  "constraints.latestRelease",
  "figures.support",
  "figures.usersShare",
];

export function streamIn({ history }: Data): Stream | null {
  return cached(history, "stream", () => streamOf(history as FaultHistory));
}

/** A stream has no fault models, so each question asks `Source.stream` instead. */
export function fromStream(inputs: Inputs, data: Data): Source | null {
  const [{ calendar }, { history, summary }, stream] = [inputs.axis, data, streamIn(data)];
  if (!stream || !calendar) return null;
  const firstDay = dayOf(calendar.start);
  const today = firstDay + stream.faults.length - 1;
  const timeOf = (day: number): number => timeAt(calendar, dateOfDay(day)) ?? 0;
  const dayAt = (time: number): number => dayOf(dateOf(inputs.axis, time) ?? "9999-12-31");
  const { releases, release } = releasesOf(stream, inputs.values, today, dayAt);
  if (release && release.day > today + FURTHEST)
    throw new AssumptionError(
      "figures.due" in inputs.values ? "figures.due" : "releases",
      `The release on ${formatDate(dateOfDay(release.day))} is over ten years off, which is too far to forecast.`,
      "Give an earlier date.",
    );
  const isThin = summary.faults < 10 || stream.faults.length < 35;
  const fitTo = (faults: number[], until = Infinity): StreamFit =>
    fitStream({
      faults,
      releases: releases.flatMap(({ day }) => (day <= until ? day - firstDay : [])),
    });
  const key = releases.map(({ day }) => day).join();
  const fit = cached(history, `stream ${key}`, () => fitTo(stream.faults));

  const forecastOn = (day: number, to: number): CountPrediction => {
    const faults = stream.faults.slice(0, day + 1 - firstDay);
    for (const { found, on } of stream.rejected)
      if (found < faults.length && on >= faults.length) faults[found]++;
    return fitTo(faults, day + 1).predict(faults.length, to + 1 - firstDay);
  };

  const { level, effect, settlesAfter, shift } = fit;
  return {
    basis: "stream",
    family: null,
    models: () => [],
    dispersion: 1,
    estimates: {},
    needsGrowth: false,
    doubts: those(
      isThin && { code: "too-short" },
      shift !== null &&
        (shift.ratio < 1 || firstDay + shift.day > today - NEWS) && {
          code: "reports-shifted",
          time: timeOf(firstDay + shift.day),
          ratio: shift.ratio,
        },
      unused(givenAmong(inputs, ...IDLE), "stream"),
    ),
    stream: {
      ...{ isThin, level, effect, settlesAfter, firstDay, today, releases, release, timeOf, dayAt },
      releasesUsed: fit.releases,
      openForIt: release && release.version === null ? null : (stream.current?.open ?? null),
      found: (from, to) =>
        stream.faults
          .slice(Math.max(from - firstDay, 0), Math.max(to + 1 - firstDay, 0))
          .reduce((sum, count) => sum + count, 0),
      predict: (from, to, share) => fit.predict(from - firstDay, to + 1 - firstDay, share),
      addedBy: (day, from, to) => fit.addedBy(day - firstDay, from - firstDay, to + 1 - firstDay),
      forecastOn: (day, to) =>
        cached(history, `stream ${key} ${day} ${to}`, () => forecastOn(day, to)),
    },
  };
}

/** A date that the team gives moves the version in question, unless that is already out. */
function releasesOf(
  { releases: listed, current }: Stream,
  { released, "figures.due": due }: Inputs["values"],
  today: number,
  dayAt: (time: number) => number,
): Pick<StreamBelief, "releases" | "release"> {
  const releases = listed.map(({ version, date }) => ({ version, day: dayOf(date) }));
  const planned = current?.date ? dayOf(current.date) : null;
  const isOut = planned !== null && planned <= today;
  const given = released ?? due;
  const isStale = released === undefined && due !== undefined && isOut && dayAt(due) <= today;
  if (given === undefined || isStale || dayAt(given) === planned) {
    const release = current && planned !== null && { version: current.version, day: planned };
    return { releases, release: release ? { ...release, isPast: isOut } : null };
  }
  const isPast = released !== undefined;
  const day = isPast ? dayAt(given) : Math.max(dayAt(given), today);
  const release = { version: isOut ? null : (current?.version ?? null), day };
  const others = releases.filter((each) => isOut || each.day !== planned);
  return {
    releases: [...others, release].sort((a, b) => a.day - b.day),
    release: { ...release, isPast },
  };
}
