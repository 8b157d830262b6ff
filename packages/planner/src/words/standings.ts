import { counted, formatNumber } from "../assumptions/format";
import type { Standings } from "../questions/plan/open-faults";
import { capitalized, listOf } from "./sentences";
import { type Table, toTable } from "./table";

function distanceOf({ days }: Standings): string {
  if (days === 0) return "on release day";
  return `${counted(Math.abs(days), "day")} ${days < 0 ? "before" : "after"} release`;
}

const openOf = ({ severities }: Standings): string =>
  severities.length > 0 ? `${severities.join(" or ")} open` : "open";

/** This release against the range of the earlier ones, at the same distance from their dates. */
export function describeStandings(standings: Standings): string {
  const [own, ...earlier] = standings.releases.toReversed();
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
  const [distance, open] = [distanceOf(standings), openOf(standings)].map(capitalized);
  const rows = standings.releases
    .toReversed()
    .map(({ version, found, foundInTwoWeeks, severeOpen }, at) => [
      at === 0 ? `${version} (this one)` : version,
      found,
      foundInTwoWeeks,
      severeOpen,
    ]);
  return toTable([distance, "Found so far", "In the last two weeks", open], rows);
}
