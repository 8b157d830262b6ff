import { counted, formatNumber } from "../assumptions/format";
import type { Standings } from "../questions/plan/open-faults";
import { capitalized } from "./counts";
import { listOf } from "./shifts";
import { orDash, type Table } from "./table";

type Row = Standings["releases"][number];

function distanceOf({ days }: Standings): string {
  if (days === 0) return "on release day";
  return `${counted(Math.abs(days), "day")} ${days < 0 ? "before" : "after"} release`;
}

const openOf = ({ severities }: Standings): string =>
  severities.length > 0 ? `${severities.join(" or ")} open` : "open";

/** This release against the range of the earlier ones, at the same distance from their dates. */
export function describeStandings(standings: Standings): string {
  const [earlier, own] = [standings.releases.slice(0, -1), standings.releases.at(-1) as Row];
  function against(name: "found" | "foundInTwoWeeks" | "severeOpen", what: string): string[] {
    const counts = earlier.flatMap((release) => release[name] ?? []);
    if (own[name] === null || counts.length === 0) return [];
    const ends = new Set(
      [Math.min(...counts), Math.max(...counts)].map((count) => formatNumber(count)),
    );
    return [`${formatNumber(own[name])} ${what} (${[...ends].join(" to ")})`];
  }
  const parts = [
    ...against("found", "found so far"),
    ...against("foundInTwoWeeks", "in the last two weeks"),
    ...against("severeOpen", openOf(standings)),
  ];
  const others =
    earlier.length === 1 ? "the release before" : `the ${earlier.length} earlier releases`;
  return `${listOf(parts)}. Brackets hold what ${others} had ${distanceOf(standings)}.`;
}

/** A row for each release at the same distance from its date, this one first. */
export function standingsTable(standings: Standings): Table {
  return {
    headers: [
      capitalized(distanceOf(standings)),
      "Found so far",
      "In the last two weeks",
      capitalized(openOf(standings)),
    ],
    textColumns: 1,
    rows: standings.releases
      .toReversed()
      .map(({ version, found, foundInTwoWeeks, severeOpen }, at) => [
        at === 0 ? `${version} (this one)` : version,
        formatNumber(found),
        formatNumber(foundInTwoWeeks),
        orDash(severeOpen),
      ]),
  };
}
