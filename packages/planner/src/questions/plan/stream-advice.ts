import type { StreamFit } from "@shipwhen/fitting";
import { daysPerUnit } from "../../assumptions/spans";
import { type AsUsual, asUsual } from "../../belief/as-usual";
import type { Belief } from "../../belief/belief";
import { mapRange, type Range, rangeFrom } from "../../belief/inputs/range";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";
import type { StreamBelief } from "../../belief/sources/stream-belief";
import { latelyOf, reportsBetween } from "../../belief/stream-outlook";
import type { Advice, CostAdvice } from "./advice";
import { openFaultsOf } from "./open-faults";

/** What only a stream of reports can say. Ranges are 90%. */
export interface StreamAdvice {
  /** The release in question. One that only a promised date speaks of has no version. */
  release: { version: string | null; date: string; isPast: boolean; isPatch: boolean } | null;
  /** Reports a week at present, away from any release. */
  perWeek: number;
  /** What the earlier releases did to the reports that followed them, and how many that rests on. */
  effect: StreamFit["effect"];
  releasesUsed: number;
  /** How many of `advice.afterRelease` the release can be expected to add. Null where the effect is unknown, or it is a patch. */
  added: Range | null;
  /** The day by which its burst should be over. Null where releases bring none. */
  settles: string | null;
  latest: AsUsual | null;
  /** The same day for `latest`. */
  latestSettles: string | null;
  /** The open faults with the release as their fix version or milestone. Null where tickets don't say. */
  openForIt: { name: string; faults: number }[] | null;
  /** The most faults that a week's delay could keep from users. Null once the release is out, and with too few reports. */
  bound: {
    faults: number;
    /** Always false: the bound is from every report, since teams fix much of what they find without a ticket. */
    isByTeam: boolean;
    /** What those faults and that week would cost. Null where figures are missing. */
    money: Advice["breakEven"];
    /** The cost of an escape up to which no delay can pay. Null like `money`. */
    safeUpTo: number | null;
  } | null;
  /** The reports of each seven days up to `time`: the latest that came, and the next to come. */
  weeks: { time: number; found: number }[];
  weeksAhead: (Range & { time: number })[];
  /** The releases within those weeks. */
  releases: { version: string | null; time: number }[];
}

const FIRST_DAYS = 28;
const [WEEKS_BEHIND, MOST_WEEKS_AHEAD] = [26, 26];

/** A week of testing can't keep more faults from users than everyone reports in a week, at the busier pace. */
function boundOf(belief: Belief, stream: StreamBelief): NonNullable<StreamAdvice["bound"]> {
  const daily = [28, 182].map((days) => latelyOf(belief, days).reports);
  // Where none came in half a year, one still may.
  const faults =
    7 * Math.max(...daily, stream.level, 1 / Math.min(stream.today + 1 - stream.firstDay, 182));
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
  const safeUpTo = money && money.cost / faults + (values["figures.fixCost"] ?? 0);
  return { faults, isByTeam: false, money, safeUpTo };
}

/** The first four weeks after the release, or once it is past the next four. */
function stretchOf({ release, today }: StreamBelief): [number, number] {
  const start = Math.max(release?.day ?? today, today);
  return [start + 1, start + FIRST_DAYS];
}

/** A delay is weighed by the three costs, from a date. After the release there is none to weigh. */
function missingIn({ values }: Belief, { release }: StreamBelief): Advice["missing"] {
  if (release?.isPast) return [];
  const names = ["testingCost", "lateCost", "escapeCost"] as const;
  const costs = names.filter((name) => values[`figures.${name}`] === undefined);
  return costs.length > 0 || release ? costs : ["due"];
}

/** The promised date stands, for want of a cheaper one. After it, testers watch until the release has settled. */
function actionOf(belief: Belief, stream: StreamBelief): Advice["action"] {
  const { release, today, effect, settlesAfter } = stream;
  if (!release?.isPast) return (release?.day ?? today) > today ? "wait" : "release";
  const isSettling = effect === "more" && release.day + settlesAfter > today;
  return isSettling || asUsual(belief)?.status === "worse" ? "keep-testing" : "stop-testing";
}

/** There is never a cheapest date. The promised one is kept where even the bound says that a delay can't pay. */
export function streamAdviceOf(belief: Belief, stream: StreamBelief): CostAdvice {
  const { release, today, timeOf } = stream;
  const [from, to] = stretchOf(stream);
  const afterRelease = {
    within: FIRST_DAYS / (daysPerUnit(belief.axis) ?? 7),
    ...reportsBetween(belief, stream, from, to),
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
  const missing = missingIn(belief, stream);
  return {
    action: missing.length > 0 ? "need-figures" : actionOf(belief, stream),
    missing,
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
            holdUntil: null,
            holdUntilTime: null,
            tipsAt: null,
            sooner: null,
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
