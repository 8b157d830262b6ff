import { counted } from "../assumptions/format";
import type { VerdictBacktest } from "../questions/backtest-verdicts";
import { joined, listOf } from "./basics/sentences";
import type { Table } from "./table";

type Facts = Omit<VerdictBacktest, "answer">;

export function verdictBacktestAnswer({ missing, releases, skipped, counts }: Facts): string {
  const { given, firm, stood } = counts;
  if (missing.length > 0) return "Verdicts can be replayed only with your costs.";
  if (given === 0)
    return skipped.length + releases.length > 0
      ? "No past release could be given a verdict: each had no bug in time, or a figure could not be used with its tickets."
      : "There is no past release to replay verdicts on. That takes release dates, and tickets that name the version that they affect.";
  const lead = `Of ${counted(given, "verdict")} on ${counted(releases.length, "past release")}`;
  if (firm === 0) return `${lead}, none was firm: each was a close call.`;
  const softened = releases
    .filter(({ eve }) => eve.verdict === "close-call")
    .flatMap(({ verdicts }) => verdicts.filter((said) => said.stood)).length;
  return joined(
    `${lead}, ${firm} ${firm === 1 ? "was" : "were"} firm, and ${stood} of those still stood on the day before the release.`,
    softened > 0 && `For ${softened} of them, moving was still cheaper by then, but a close call.`,
  );
}

/** A row for each release, with what the costs said on each day, in the words of `track`. */
export function verdictBacktestTable({ releases }: VerdictBacktest): Table {
  const days = [
    ...new Set(releases.flatMap(({ verdicts }) => verdicts.map(({ daysBefore }) => daysBefore))),
  ].sort((a, b) => b - a);
  return {
    headers: ["Release", ...days.map((count) => `${count} days before`), "The day before"],
    rows: releases.map(({ version, verdicts, eve }) => [
      version,
      ...days.map((count) => {
        const said = verdicts.find(({ daysBefore }) => daysBefore === count);
        if (!said) return "-";
        const verdict =
          said.stood === null ? "close call" : said.verdict === "move" ? "hold" : "no delay";
        return `${verdict}${said.stood === false ? " *" : ""}`;
      }),
      eve.met ? "no delay" : eve.verdict === "move" ? "hold" : "hold, narrowly",
    ]),
    textColumns: days.length + 2,
  };
}

/** How to read `verdictBacktestTable`, and what it can't show. */
export function describeVerdictBacktest({ releases, skipped, counts }: VerdictBacktest): string {
  const isOneSided =
    releases.length > 1 && releases.every(({ eve }) => eve.met === releases[0].eve.met);
  return joined(
    "Each is the verdict on cost alone, from the tickets up to that day and at today's costs.",
    counts.stood < counts.firm && "* marks a firm verdict that was reversed by then.",
    skipped.length > 0 && `No verdict could be given on ${listOf(skipped)}.`,
    isOneSided &&
      "At these costs every release ends with the same answer, so this is an easy test.",
    "It tests whether a verdict stands, and not whether a delay would have paid or the features would have been finished.",
  );
}
