import { readFileSync } from "node:fs";
import { type CountPrediction, type FaultKind, forecastOpenFaults } from "@shipwhen/fitting";
import { mean, referenceFolder } from "../harness";

interface Ticket {
  severity: string;
  isListed: boolean;
  /** Days since 1970. `closed` is Infinity while it is open. */
  reported: number;
  closed: number;
}

interface Listing {
  file: string;
  observedUntil: string;
  releases: Record<"version" | "date", string>[];
}

const dayOf = (date: string): number => (date ? Date.parse(date) / 86_400_000 : Infinity);
const listingsIn = (file: string): Listing[] => JSON.parse(readFileSync(file, "utf8"));
const rowsIn = (file: string): string[][] =>
  readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));

function kindOf(tickets: Ticket[], severity: string, now: number): FaultKind {
  const [listed, others] = [true, false].map((isListed) => {
    const some = tickets.filter(
      (each) => each.severity === severity && each.isListed === isListed && each.reported <= now,
    );
    return {
      reported: some.map(({ reported }) => reported - now),
      closed: some.map(({ reported, closed }) =>
        closed <= now ? Math.max(closed, reported) - now : Infinity,
      ),
    };
  });
  return { listed, others: [others] };
}

const rangeOf = ({ quantile }: CountPrediction): number[] => [0.05, 0.5, 0.95].map(quantile);
const openOn = (tickets: Ticket[], day: number): Ticket[] =>
  tickets.filter(({ isListed, reported, closed }) => isListed && reported <= day && closed > day);
const show = (values: (number | boolean)[]): string => mean(values).toFixed(2);

/** Xamarin's lists as they really stood, from its change log. */
function trueLists(folder: string): void {
  const scores = listingsIn(`${folder}/blockers.json`).flatMap(({ file, releases }) => {
    const changes = rowsIn(`${folder}/${file}`);
    function stateOn(day: number, version: string): Map<string, Ticket> {
      const tickets = new Map<string, Ticket>();
      for (const [id, date, severity, milestone, resolution] of changes) {
        if (dayOf(date) > day) continue;
        const { reported = dayOf(date), closed = Infinity } = tickets.get(id) ?? {};
        const isListed = milestone === version;
        const end = resolution ? Math.min(closed, dayOf(date)) : Infinity;
        tickets.set(id, { severity, isListed, reported, closed: end });
      }
      return tickets;
    }
    return releases.flatMap(({ version, date }) =>
      [56, 42, 28, 14, 7].flatMap((days) => {
        const now = dayOf(date) - days;
        const [state, then] = [stateOn(now, version), stateOn(dayOf(date), version)];
        const list = [...state].filter(([, each]) => each.isListed && each.closed === Infinity);
        if (list.length < 3) return [];
        const tickets = [...state.values()];
        const severities = [...new Set(tickets.map(({ severity }) => severity))];
        const kinds = severities.map((severity) => kindOf(tickets, severity, now));
        const [low, median, high] = rangeOf(forecastOpenFaults(kinds, days).stillOpen(days));
        const left = list.filter(([id]) => then.get(id)?.closed === Infinity).length;
        return {
          error: Math.abs(median - left) / list.length,
          ofHalf: Math.abs(0.5 - left / list.length),
          width: (high - low) / list.length,
          held: low <= left && left <= high,
        };
      }),
    );
  });
  const of = (name: keyof (typeof scores)[number]): string => show(scores.map((s) => s[name]));
  console.log(
    `  ${scores.length} true lists: error ${of("error")} of the list ("half of it": ${of("ofHalf")}), width ${of("width")}, held ${of("held")}`,
  );
}

/** The blocker and critical faults that were found in each release. */
function severeOnTheDay(folder: string): void {
  const listings = listingsIn(`${folder}/releases.json`);
  const scores = listings.flatMap(({ file, releases, observedUntil }) => {
    const rows = rowsIn(`${folder}/${file}`);
    if (!rows.some((row) => row[2] === "blocker")) return [];
    return releases.flatMap(({ version, date }) => {
      const tickets = rows.map(([created, resolved, severity, affects]) => ({
        severity,
        isListed: affects === version,
        reported: dayOf(created),
        closed: dayOf(resolved),
      }));
      const openOf = (day: number, names: string[]): number =>
        openOn(tickets, day).filter(({ severity }) => names.includes(severity)).length;
      return [28, 14, 7].flatMap((days) => {
        const [now, severe] = [dayOf(date) - days, ["blocker", "critical"]];
        const found = tickets.filter(({ isListed, reported }) => isListed && reported <= now);
        if (date > observedUntil || found.length < 15) return [];
        const kinds = severe.map((severity) => kindOf(tickets, severity, now));
        const forecast = forecastOpenFaults(kinds, days);
        const [low, median, high] = rangeOf(forecast.open(days));
        const actual = openOf(dayOf(date), severe);
        const isClear = (day: number): number => Number(openOf(day, ["blocker"]) === 0);
        const missOf = (count: number): number => Math.abs(Math.log((count + 1) / (actual + 1)));
        const chance = forecast.chanceWithin(days, [{ kinds: 1, most: 0 }]);
        return {
          miss: missOf(median),
          missOfToday: missOf(openOf(now, severe)),
          span: Math.log((high + 1) / (low + 1)),
          held: Number(low <= actual && actual <= high),
          brier: (chance - isClear(dayOf(date))) ** 2,
          brierOfToday: (isClear(now) - isClear(dayOf(date))) ** 2,
        };
      });
    });
  });
  type Score = keyof (typeof scores)[number];
  const of = (name: Score): string => mean(scores.map((score) => score[name])).toFixed(3);
  const times = (name: Score): string => Math.exp(Number(of(name))).toFixed(2);
  console.log(
    `  ${scores.length} severe counts: off by ${times("miss")} ("as many as today": ${times("missOfToday")}), span ${times("span")}, held ${of("held")}`,
  );
  console.log(`  no blocker on the day: Brier ${of("brier")} ("as today": ${of("brierOfToday")})`);
}

/** Scores the forecast of the faults that will be open on a release's day. */
export async function openFaults(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  trueLists(folder);
  severeOnTheDay(folder);
}
