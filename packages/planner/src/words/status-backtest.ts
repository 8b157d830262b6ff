import { counted, formatNumber } from "../assumptions/format";
import type { StatusBacktest } from "../questions/backtest-status";
import { withRange } from "./basics/counts";
import { formatOdds } from "./basics/odds";
import { joined, listOf, present } from "./basics/sentences";
import { severityName } from "./basics/severities";
import { USUAL_LABELS } from "./card/after-release";
import { byColumns, type Table } from "./table";

type Facts = Omit<StatusBacktest, "answer">;

function describeOpen({ inTheWay, daysBefore }: Facts): string {
  if (inTheWay.length === 0) return "";
  const held = inTheWay.filter(({ covered }) => covered).length;
  return `For ${held} of ${counted(inTheWay.length, "release")}, the bugs open on the day were within the range forecast ${daysBefore} days before.`;
}

function describeCalls({ usual, inTheWay }: Facts): string {
  if (usual.length === 0)
    return inTheWay.length > 0
      ? "No past release had the three before it that a call on a rough release needs."
      : "";
  const calls = usual.filter(({ right }) => right !== null);
  const rough = usual.filter(({ wasRough }) => wasRough);
  const caught = rough.filter(({ verdict }) => verdict === "rougher").length;
  const right = calls.filter((call) => call.right).length;
  return joined(
    `On whether a release would be rougher than usual, it was right ${counted(right, "time")}, wrong ${formatNumber(calls.length - right)} and unsure ${formatNumber(usual.length - calls.length)}.`,
    rough.length > 0
      ? `It warned of ${caught} of the ${counted(rough.length, "rough release")}.`
      : "No release was rough, so this is an easy test.",
  );
}

export function statusBacktestAnswer(backtest: Facts): string {
  return (
    joined(describeOpen(backtest), describeCalls(backtest)) ||
    "There is no past release to replay the status on. That takes release dates, and tickets that name the version that they were found in."
  );
}

/** A table for each forecast that could be replayed, with its title and how to read it. */
export function statusBacktestTables(
  backtest: StatusBacktest,
): { title: string; table: Table; note: string }[] {
  const { inTheWay, usual, severities, daysBefore } = backtest;
  const kinds = severities.length > 0 ? `${listOf(severities.map(severityName))} bugs` : "all bugs";
  return present(
    inTheWay.length > 0 && {
      title: "Bugs open on the day",
      table: byColumns(
        inTheWay,
        [["Release", ({ version }) => version]],
        [
          [`${daysBefore} days before`, ({ open }) => open],
          ["Forecast", ({ forecast }) => withRange(forecast)],
          [
            "On the day",
            ({ actual, covered }) => `${covered ? "" : "missed: "}${formatNumber(actual)}`,
          ],
          ["Chance", ({ rule }) => rule && formatOdds(rule.chance)],
          ["Limit met", ({ rule }) => rule?.met],
        ],
      ),
      note: `It counts ${kinds} by the version that they were found in, since the tracker does not show what they were aimed at then. Chance is the one that it gave of meeting the limit on them.`,
    },
    usual.length > 0 && {
      title: "Rougher than usual?",
      table: byColumns(
        usual,
        [
          ["Release", ({ version }) => version],
          ["The call", ({ verdict }) => USUAL_LABELS[verdict]],
        ],
        [
          ["Usual", ({ typical }) => typical],
          ["Forecast", ({ expected }) => withRange(expected)],
          ["Came", ({ actual }) => actual],
          ["Right", ({ right }) => right],
        ],
      ),
      note: `Each call was made ${daysBefore} days before the release. A release is rough if its first 13 weeks bring more than 1.5 times the usual bugs.`,
    },
  );
}
