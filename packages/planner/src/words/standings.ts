import { counted, formatNumber } from "../assumptions/format";
import type { Standings } from "../questions/plan/open-faults";
import { capitalized, joined } from "./basics/sentences";
import { severityName } from "./basics/severities";
import { type Table, toTable } from "./table";

function distanceOf({ days }: Standings): string {
  if (days === 0) return "on release day";
  return `${counted(Math.abs(days), "day")} ${days < 0 ? "before" : "after"} release`;
}

const openOf = ({ severities }: Standings): string =>
  severities.length > 0 ? `open at ${severities.map(severityName).join(" or ")}` : "open";

/** This release against the range of the earlier ones, at the same distance from their dates. */
export function describeStandings(standings: Standings): string {
  const [own, ...earlier] = standings.releases.toReversed();
  function against(name: "found" | "foundInTwoWeeks" | "severeOpen", what: string): string[] {
    const counts = earlier.flatMap((release) => release[name] ?? []);
    if (own[name] === null || counts.length === 0) return [];
    const ends = new Set(
      [Math.min(...counts), Math.max(...counts)].map((count) => formatNumber(count)),
    );
    return [`${formatNumber(own[name])} ${what}, against ${[...ends].join(" to ")}`];
  }
  const open = against("severeOpen", openOf(standings));
  const parts = [
    ...against("found", "found so far"),
    ...against("foundInTwoWeeks", "in the last two weeks"),
    ...open,
  ];
  const others =
    earlier.length === 1 ? "the release before" : `the ${earlier.length} earlier releases`;
  return joined(
    `Beside ${others}, ${distanceOf(standings)}: ${parts.join("; ")}.`,
    open.length > 0 &&
      "Open bugs count here by the version that they were found in, whatever they are aimed at, so they can differ from those in the way.",
  );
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
  return toTable(
    [distance, "Found so far", "In the last two weeks", `${open}, by version found in`],
    rows,
  );
}
