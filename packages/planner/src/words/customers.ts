import { formatNumber, formatTime } from "../assumptions/format";
import type { Range } from "../belief/inputs/range";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import { aboutFaults, formatRange, formatStretch } from "./counts";
import type { Table } from "./table";

const withRange = (range: Range): string => `${aboutFaults(range.median)} ${formatRange(range)}`;

/** "How many bugs will customers meet?" `stretch` is "first 4 weeks", or after a release "next 4 weeks". */
export function describeCustomers(
  plan: Plan,
  { afterRelease, isReleased, stopTesting, escapes }: Advice,
): {
  stretch: string;
  question: string;
  answer: string;
  withTesters: string | null;
  table: Table | null;
} {
  const { byUsers, from, within, bySeverity } = afterRelease;
  const [which, length] = [isReleased ? "next" : "first", formatStretch(plan, within)];
  const stretch = `${which} ${length.replace(/^1 /, "")}`;
  const when =
    from === plan.now ? "now" : `${plan.calendar ? "on" : "at"} ${formatTime(plan, from)}`;
  const stopping = stopTesting === null ? " and stop testing then" : "";
  const areTestersOn = byUsers.median < afterRelease.median;

  const columns = [afterRelease, ...(escapes ? [escapes] : [])];
  const cell = (range: Range): string => `${formatNumber(range.median)} ${formatRange(range)}`;
  const table = {
    headers: [
      "Severity",
      areTestersOn ? `Found by anyone, ${stretch}` : `In the ${stretch}`,
      ...(escapes ? ["Found by users, in all"] : []),
    ],
    textColumns: 1,
    rows: [
      ...bySeverity.map(({ name }, at) => [
        name,
        ...columns.map((each) => cell(each.bySeverity[at])),
      ]),
      ["All", ...columns.map(cell)],
    ],
  };
  return {
    stretch,
    question: `How many bugs will customers meet in the ${length === "4 weeks" ? `${which} month` : stretch}?`,
    answer: `Customers will meet ${withRange(byUsers)} in the ${stretch}${isReleased ? "" : `, if you ship ${when}${stopping}`}.`,
    withTesters: areTestersOn
      ? `Testers who stay on find more, which makes ${withRange(afterRelease)} in the ${stretch}.`
      : null,
    table: bySeverity.length > 0 ? table : null,
  };
}
