import type { Release } from "@shipwhen/data";
import { timeAt } from "@shipwhen/data";
import { weighReleases, weighUsersShare } from "@shipwhen/fitting";
import { traitsOf } from "../../assumptions/field-traits";
import { daysPerUnit } from "../../assumptions/spans";
import { dateOf } from "../../assumptions/time-axis";
import { those, unused } from "../inputs/doubt";
import { cached } from "../inputs/history-cache";
import { type Data, givenAmong, type Inputs, isGiven } from "../inputs/inputs";
import { dateOfDay, dayOf, earlierReleases, faultsOf, firstDayOf } from "../inputs/releases";
import { releaseModels, type SoFar } from "./release-models";
import type { Finders, Source } from "./source";

/** With fewer than this, the built-in prior still has a large say. */
const ENOUGH_RELEASES = 3;
/** How many faults' worth of evidence the assumed testers' share counts for. */
const ASSUMED_SHARE_WEIGHT = 5;
/** The users' share is quoted as it stands this many days after the release. */
const TYPICAL_DAY = 56;

/** The product's earlier releases say how many faults are left at release, and how fast they surface. */
export function fromEarlierReleases(
  inputs: Inputs,
  data: Data,
  current: Release,
  release: NonNullable<Inputs["release"]>,
): Source {
  const { assumptions, axis, seed, values } = inputs;
  const { history, summary } = data;
  const others = history.releases?.others ?? [];
  const today = dayOf(dateOf(axis, summary.now) ?? current.date);
  const isListed = release.isPast && values.released === undefined;
  const dayAt = (time: number): number => dayOf((!isListed && dateOf(axis, time)) || current.date);
  // A date that moves for testing adds no development, so the course stays on the first one. Once
  // that has passed, it is the course of a release that could go out tomorrow.
  const day = release.isPast ? dayAt(release.time) : Math.max(dayAt(release.finished), today + 1);
  const linedUp =
    (!release.isPast && axis.calendar && timeAt(axis.calendar, dateOfDay(day))) || release.time;
  const earlier = earlierReleases(others, current).filter(({ days }) => days.length > 0);
  const seen: [number, number] = [firstDayOf([...others, current]), today];
  const [own, past] = [faultsOf(current, seen, day), earlier.map((other) => faultsOf(other, seen))];
  const { days, curves, releasesUsed } = cached(history, `releases ${day} ${seed}`, () =>
    weighReleases(own, past, { seed }),
  );
  const since = own.faults.reduce((sum, count, at) => sum + (own.days[at] > 0 ? count : 0), 0);
  const afterRelease = {
    faults: Math.min(since, summary.faults),
    userFaults: userFaultsSince(data, linedUp, since),
  };
  const unit = daysPerUnit(axis) ?? 1;
  const soFar: SoFar = {
    release: linedUp,
    afterRelease,
    times: days.map((each) =>
      each === 0 && !release.isPast ? linedUp : summary.now + (each - days[0]) / unit,
    ),
  };
  function findersOf(): Finders | undefined {
    if (![current, ...earlier].some(({ byUsers }) => byUsers?.some(Boolean))) return undefined;
    const { logitAt, spread } = weighUsersShare(
      { ...own, byUsers: current.byUsers },
      past.map((faults, at) => ({ ...faults, byUsers: earlier[at].byUsers })),
    );
    const share = 1 / (1 + Math.exp(-logitAt(TYPICAL_DAY)));
    return { share, spread, oddsAt: (time) => Math.exp(logitAt(time * unit)) };
  }
  const shareOf = ({ values: { "detection.testerShare": assumed } }: Inputs): number =>
    afterRelease.userFaults === null
      ? assumed
      : (afterRelease.faults - afterRelease.userFaults + ASSUMED_SHARE_WEIGHT * assumed) /
        (afterRelease.faults + ASSUMED_SHARE_WEIGHT);
  const replaces = (path: string): boolean => {
    const { isReplaced } = traitsOf(path);
    return isReplaced === "always" || isReplaced === (inputs.isPooled ? "pool" : "split");
  };
  const idle = givenAmong(
    inputs,
    "usage",
    ...["testerHazardRatio", "userHazardRatio", "fieldTesters", "users", "userClock"].map(
      (name) => `detection.${name}`,
    ),
    "faults.fieldIntroductionRate",
    ...(inputs.isPooled ? ["detection.testerShare"] : []),
  );
  const isShareSeen =
    !inputs.isPooled &&
    afterRelease.userFaults !== null &&
    afterRelease.faults > 0 &&
    !isGiven(assumptions, "detection.testerShare");

  return {
    basis: "earlier-releases",
    family: null,
    models: (within) =>
      releaseModels(
        within,
        data,
        soFar,
        curves,
        isShareSeen
          ? shareOf(within)
          : 1 - (within.values["figures.usersShare"] ?? 1 - within.values["detection.testerShare"]),
      ),
    dispersion: 1,
    finders: cached(history, `finders ${day}`, findersOf),
    isSettled: replaces,
    replaces,
    estimates: isShareSeen ? { "detection.testerShare": shareOf(inputs) } : {},
    needsGrowth: false,
    doubts: those(
      releasesUsed < ENOUGH_RELEASES && { code: "few-releases", count: releasesUsed },
      unused(idle, "earlier-releases"),
    ),
    releases: {
      version: current.version,
      date: dateOfDay(dayAt(release.time)),
      ...(release.finished < release.time && { firstPlanned: dateOfDay(dayAt(release.finished)) }),
      isPast: release.isPast,
      earlier: earlier.slice(earlier.length - releasesUsed).map(({ version }) => version),
    },
  };
}

function userFaultsSince({ history }: Data, release: number, atMost: number): number | null {
  if (!("time" in history) || !history.userFaults) return null;
  const found = history.userFaults.reduce(
    (sum, count, at) => sum + (history.time[at] > release ? count : 0),
    0,
  );
  return Math.min(found, atMost);
}
