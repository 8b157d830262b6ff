import { counted, formatDay, formatMoney, formatNumber } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { AsUsual } from "../belief/as-usual";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import type { StreamAdvice } from "../questions/plan/stream-advice";
import { aboutFaults, formatRange, ofWhich, withRange } from "./basics/counts";
import { capitalized, joined } from "./basics/sentences";
import { describeInTheWay } from "./card/in-the-way";
import { AS_FORECAST, describeSettling, nameOf, type Reply } from "./card/latest-release";
import type { Facts } from "./card/types";

/** One question that a team with a stream of reports asks. */
export interface StreamAnswer {
  topic: "outlook" | "latest" | "settles" | "open" | "delay";
  question: string;
  /** The question in two or three words. */
  label: string;
  answer: string;
  /** What qualifies it. It may be empty. */
  detail: string;
}

const reports = (count: number): string =>
  aboutFaults(Math.round(Number(count.toPrecision(2))), "report");

function outlook(plan: Facts, { afterRelease }: Advice, stream: StreamAdvice): Reply {
  const { release, added, effect, releasesUsed, perWeek } = stream;
  const when =
    release && !release.isPast
      ? `4 weeks after ${nameOf(release)} ships on ${formatDay(plan, release.date)}`
      : "next 4 weeks";
  const basis = `your last ${counted(releasesUsed, "release")}`;
  const isOver = added?.median === 0;
  const parts = {
    more:
      added &&
      !isOver &&
      `About ${formatNumber(added.median)} of them ${formatRange(added)} are the release's doing, going by ${basis}.`,
    fewer: `Reports have dropped after ${basis}, so a release brings no burst.`,
    none: `Your releases make no visible difference, going by the last ${formatNumber(releasesUsed)}.`,
    unknown:
      releasesUsed === 0
        ? "With no dated release among these tickets, a release's own part can't be told."
        : `A release's own part can't be told from ${basis}: that takes at least three, with enough reports and some quiet days between them.`,
  };
  return {
    answer: `Expect ${aboutFaults(afterRelease.median, "report")} in the ${when} ${formatRange(afterRelease)}${ofWhich(afterRelease.bySeverity)}.`,
    detail: joined(
      release?.isPatch && effect === "more"
        ? "It is a patch, whose own part is not told apart."
        : parts[effect],
      perWeek > 0.15 &&
        `Between releases, ${perWeek < 1 ? `${reports((perWeek * 30.4) / 7)} a month` : `${reports(perWeek)} a week`} is usual.`,
    ),
  };
}

/** "Version 3.2 is going as forecast: …", and the earlier releases beside it. */
export function describeAsUsual(axis: TimeAxis, latest: AsUsual, noun: string): Reply {
  const { status, found, days, date, expected, earlier } = latest;
  const stretch = days === 1 ? "first day" : `first ${counted(days, "day")}`;
  const counts = earlier.map(
    (each) => `${formatNumber(each.found)} for ${each.version ?? formatDay(axis, each.date)}`,
  );
  return {
    answer: `${capitalized(nameOf(latest))} is ${AS_FORECAST[status]}: ${counted(found, noun)} in its ${stretch}, from ${formatDay(axis, date)}.`,
    detail: joined(
      `The forecast on the day before was ${withRange(expected)}.`,
      counts.length > 0 &&
        `Earlier releases had, in as many days: ${counts.toReversed().join(", ")}.`,
    ),
  };
}

function stillOpen(plan: Facts, advice: Advice): Reply | null {
  const said = describeInTheWay({ ...plan, advice });
  return said && { answer: said.text, detail: joined(...(said.details ?? []), said.list?.note) };
}

function delay(plan: Facts, { bound }: StreamAdvice): Reply | null {
  if (!bound) return null;
  const { faults, money } = bound;
  const most = `A week's delay could keep at most ${counted(Number(faults.toPrecision(2)), "bug")} from users, since everyone together reports no more in a week.`;
  if (!money) return { answer: most, detail: "Your costs would say whether even that could pay." };
  return {
    answer:
      money.saving > money.cost
        ? "These tickets can't rule out that a delay would pay."
        : "A delay for more testing can't pay.",
    detail: `${most} That would save at most ${formatMoney(plan, money.saving)}, and the week would cost ${formatMoney(plan, money.cost)}.`,
  };
}

/** A stream's answers. They say more than its card has room for. Empty for any other plan. */
export function describeStream(plan: Omit<Plan, "answer" | "explanation">): StreamAnswer[] {
  const { advice, stream } = plan;
  if (!advice || !stream) return [];
  const { release, latest } = stream;
  const isComing = release && !release.isPast;
  const all: [StreamAnswer["topic"], string, string, Reply | null][] = [
    [
      "outlook",
      "Reports to expect",
      `How many reports will ${isComing ? "follow the release" : "the next weeks bring"}?`,
      outlook(plan, advice, stream),
    ],
    [
      "latest",
      "The latest release",
      "Is the latest release worse than usual?",
      latest && describeAsUsual(plan, latest, "report"),
    ],
    ["settles", "When it settles", "When should it settle?", describeSettling(plan, stream)],
    ["open", "Still open", "What is still open?", stillOpen(plan, advice)],
    ["delay", "A delay", "Could a delay pay?", delay(plan, stream)],
  ];
  return all.flatMap(([topic, label, question, reply]) =>
    reply ? [{ topic, label, question, ...reply }] : [],
  );
}
