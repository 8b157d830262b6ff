import type { Belief } from "./belief";
import { type Range, rangeFrom } from "./inputs/range";
import { dateOfDay, dayOf } from "./inputs/releases";
import { faultsWithin, replayerOf } from "./replay-releases";
import type { StreamBelief, StreamRelease } from "./sources/stream-belief";

/** The latest release so far, against what was forecast on its eve. */
export interface AsUsual {
  version: string | null;
  date: string;
  /** How many days are counted, from the release day on. */
  days: number;
  found: number;
  expected: Range;
  /** Where `found` lies against the 90% range. */
  status: "worse" | "usual" | "better";
  /** The faults in as many days after each release before it, oldest first. */
  earlier: { version: string | null; date: string; found: number }[];
}

const MOST_EARLIER = 5;
/** The tracker must have been watched for so long before a release, for there to be a usual. */
export const LEAST_DAYS_BEFORE = 28;

function judged(
  { version, day }: StreamRelease,
  days: number,
  found: number,
  expected: Range,
  earlier: AsUsual["earlier"],
): AsUsual {
  const status = found > expected.high ? "worse" : found < expected.low ? "better" : "usual";
  const date = dateOfDay(day);
  return { version, date, days, found, expected, status, earlier: earlier.slice(-MOST_EARLIER) };
}

/** Of the version in question where it is out, and otherwise of the one before. Null where there is none to judge. */
export function asUsual(belief: Belief): AsUsual | null {
  return belief.source.stream ? inStream(belief.source.stream) : byVersion(belief);
}

function inStream(stream: StreamBelief): AsUsual | null {
  const { release, releases, today, firstDay, found } = stream;
  const past = releases.filter(
    ({ day }) => day <= today && (release?.isPast || day !== release?.day),
  );
  const latest = release?.isPast ? release : past.at(-1);
  if (!latest || latest.day < firstDay + LEAST_DAYS_BEFORE) return null;
  // Reports after a later release are that one's.
  const end = (past.find(({ day }) => day > latest.day)?.day ?? today + 1) - 1;
  const days = end + 1 - latest.day;
  const earlier = past
    .filter(({ day }) => day >= firstDay && day < latest.day)
    .map(({ version, day }) => ({
      version,
      date: dateOfDay(day),
      found: found(day, day + days - 1),
    }));
  const expected = rangeFrom(stream.forecastOn(latest.day - 1, end));
  return judged(latest, days, found(latest.day, end), expected, earlier);
}

function byVersion(belief: Belief): AsUsual | null {
  const { releases, firstDay, today, predictOn } = replayerOf(belief);
  const past = releases.filter(({ date }) => dayOf(date) <= today);
  const current = belief.data?.history.releases?.current;
  const latest = current && dayOf(current.date) <= today ? current : past.at(-1);
  if (!latest || dayOf(latest.date) < firstDay + LEAST_DAYS_BEFORE) return null;
  const day = dayOf(latest.date);
  const days = today + 1 - day;
  const earlier = past
    .filter(({ date }) => date < latest.date)
    .map((each) => ({
      version: each.version,
      date: each.date,
      found: faultsWithin(each, -1, days - 1),
    }));
  const found = faultsWithin(latest, -1, days - 1);
  const forecast = rangeFrom(predictOn(latest, -1, [-1, days - 1]).coming);
  return judged({ version: latest.version, day }, days, found, forecast, earlier);
}
