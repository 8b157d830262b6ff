import { daysPerUnit } from "../../assumptions/spans";
import { type AsUsual, asUsual } from "../../belief/as-usual";
import type { Belief } from "../../belief/belief";
import { mapRange, type Range, rangeFrom } from "../../belief/inputs/range";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";
import type { StreamBelief } from "../../belief/sources/stream-belief";
import { latelyOf, outlookOf } from "../../belief/stream-outlook";
import type { Advice } from "./advice";
import { openFaultsOf } from "./open-faults";

/** What only a stream of reports can say. Ranges are 90%. */
export interface StreamAdvice {
  /** The release in question. One that only a promised date speaks of has no version. */
  release: { version: string | null; date: string; isPast: boolean; isPatch: boolean } | null;
  /** Reports a week at present, away from any release. */
  perWeek: number;
  /** What the earlier releases did to the reports that followed them, and how many that rests on. */
  effect: StreamBelief["effect"];
  releasesUsed: number;
  /** How many of `advice.afterRelease` the release can be expected to add. Null where the effect is unknown, or it is a patch. */
  added: Range | null;
  /** The day by which its burst should be over. Null where releases bring none. */
  settles: string | null;
  latest: AsUsual | null;
  /** The same day for `latest`. */
  latestSettles: string | null;
  /** The open faults with the release as their fix version or milestone. Null where tickets don't say. */
  openForIt: StreamBelief["openForIt"];
  /** The most faults that a week's delay could keep from users. Null once the release is out, and with too few reports. */
  bound: {
    faults: number;
    /** Whether that is the team's own finds, and not every report. */
    isByTeam: boolean;
    /** What those faults and that week would cost. Null where figures are missing. */
    money: Advice["breakEven"];
  } | null;
  /** The reports of each seven days up to `time`: the latest that came, and the next to come. */
  weeks: { time: number; found: number }[];
  weeksAhead: (Range & { time: number })[];
  /** The releases within those weeks. */
  releases: { version: string | null; time: number }[];
}

const FIRST_DAYS = 28;
const [WEEKS_BEHIND, MOST_WEEKS_AHEAD] = [26, 26];

/** A week of testing can't keep more faults from users than the team finds in a week, at its busier pace. */
function boundOf(belief: Belief, stream: StreamBelief): NonNullable<StreamAdvice["bound"]> {
  const paces = [28, 182].map((days) => latelyOf(belief, days));
  const isByTeam = paces[0].byTeam !== null;
  const daily = paces.map(({ reports, byTeam }) => byTeam ?? Math.max(reports, stream.level));
  // A team that found none in half a year may still find one.
  const faults = 7 * Math.max(...daily, 1 / Math.min(stream.today + 1 - stream.firstDay, 182));
  const { values } = belief;
  const [testing, late, escaped] = (["testingCost", "lateCost", "escapeCost"] as const).map(
    (name) => values[`figures.${name}`],
  );
  const money =
    stream.isThin || testing === undefined || late === undefined || escaped === undefined
      ? null
      : {
          cost: ((testing + late) * 7) / (daysPerUnit(belief.axis) ?? 7),
          saving: faults * Math.max(escaped - (values["figures.fixCost"] ?? 0), 0),
        };
  return { faults, isByTeam, money };
}

/** The first four weeks after the release, or once it is past the next four. */
function stretchOf({ release, today }: StreamBelief): [number, number] {
  const start = Math.max(release?.day ?? today, today);
  return [start + 1, start + FIRST_DAYS];
}

/** There is never a cheapest date. The promised one is kept where even the bound says that a delay can't pay. */
export function streamAdviceOf(belief: Belief, stream: StreamBelief): Advice {
  const { release, today, timeOf } = stream;
  const [from, to] = stretchOf(stream);
  const afterRelease = {
    within: FIRST_DAYS / (daysPerUnit(belief.axis) ?? 7),
    ...outlookOf(belief, stream, from, to),
    from: timeOf(from - 1),
    fromDate: dateOfDay(from - 1),
  };
  const promised = release && !release.isPast ? release.day : null;
  const { faults, money } = boundOf(belief, stream);
  const weeks = (daysPerUnit(belief.axis) ?? 7) / 7;
  const isKept = promised !== null && money !== null && money.saving <= money.cost;
  // A promise that has passed puts the release at today.
  const due =
    promised === null
      ? null
      : promised === today
        ? stream.dayAt(belief.values["figures.due"] ?? timeOf(today))
        : promised;
  const openFaults = openFaultsOf(belief);
  const names = ["testingCost", "lateCost", "escapeCost"] as const;
  return {
    action: isKept ? (promised > today ? "wait" : "release") : "need-figures",
    missing: release?.isPast
      ? []
      : names.filter((name) => belief.values[`figures.${name}`] === undefined),
    release: promised === null ? null : timeOf(promised),
    releaseDate: promised === null ? null : dateOfDay(promised),
    stopTesting: null,
    stopTestingDate: null,
    isReleased: release?.isPast ?? false,
    period: 1,
    savedPerPeriod: faults * weeks,
    savedIfTestersLeave: null,
    breakEven: money && { cost: money.cost * weeks, saving: money.saving * weeks },
    delay: { by: 1, faults: faults * weeks, money: null },
    afterRelease,
    stopWindow: null,
    escapes: null,
    costFromNow: null,
    due:
      due === null
        ? null
        : {
            time: timeOf(due),
            date: dateOfDay(due),
            met: due < today ? false : isKept || null,
            chance: null,
            verdict: openFaults?.broken.length ? "blocked" : isKept && due >= today ? "keep" : null,
            closeBecause: null,
            ifKept: afterRelease,
            kept: null,
            slipping: null,
          },
    openFaults,
    ready: null,
    review: null,
  };
}

export function streamFactsOf(belief: Belief, stream: StreamBelief): StreamAdvice {
  const { release, releases, effect, today, firstDay, timeOf } = stream;
  const isPatch = !releases.some(({ day }) => day === release?.day);
  const isTold = release !== null && !isPatch && effect !== "unknown";
  const [from, to] = stretchOf(stream);
  const latest = asUsual(belief);
  const settledAfter = (day: number | undefined): string | null =>
    day !== undefined && effect === "more" && releases.some((each) => each.day === day)
      ? dateOfDay(day + stream.settlesAfter)
      : null;
  const behind = Math.min(Math.floor((today + 1 - firstDay) / 7), WEEKS_BEHIND);
  const ahead = Math.min(Math.ceil((to - today) / 7), MOST_WEEKS_AHEAD);
  const ends = Array.from({ length: behind + ahead }, (_, at) => today + 7 * (at + 1 - behind));
  return {
    release: release && {
      version: release.version,
      date: dateOfDay(release.day),
      isPast: release.isPast,
      isPatch,
    },
    perWeek: 7 * stream.level,
    effect,
    releasesUsed: stream.releasesUsed,
    added: isTold
      ? mapRange(stream.addedBy(release.day, from, to), (count) => Math.round(count) || 0)
      : null,
    settles: settledAfter(release?.day),
    latest,
    latestSettles: settledAfter(latest ? dayOf(latest.date) : undefined),
    openForIt: stream.openForIt,
    bound: release?.isPast || stream.isThin ? null : boundOf(belief, stream),
    weeks: ends
      .slice(0, behind)
      .map((end) => ({ time: timeOf(end), found: stream.found(end - 6, end) })),
    weeksAhead: ends
      .slice(behind)
      .map((end) => ({ time: timeOf(end), ...rangeFrom(stream.predict(end - 6, end)) })),
    releases: releases
      .filter(({ day }) => day > today - 7 * behind && day <= today + 7 * ahead)
      .map(({ version, day }) => ({ version, time: timeOf(day) })),
  };
}
