import { counted, formatMoney, formatNumber } from "../assumptions/format";
import { dateOf } from "../assumptions/time-axis";
import type { AsUsual } from "../belief/as-usual";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import type { StreamAdvice } from "../questions/plan/stream-advice";
import { aboutFaults, eachKind, formatRange, ofWhich, withRange } from "./counts";
import { areOpen, describeBlock, faultsIn, UNCOUNTED } from "./open-faults";
import { capitalized, joined, present } from "./sentences";

export type Facts = Omit<Plan, "answer" | "explanation">;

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

type Reply = Pick<StreamAnswer, "answer" | "detail">;

/** A bad release leads for so long, though another is planned. */
const FRESH_DAYS = 28;

const nameOf = (release: { version: string | null } | null): string =>
  release?.version ? `version ${release.version}` : "the release";
const reports = (count: number): string =>
  aboutFaults(Math.round(Number(count.toPrecision(2))), "report");

function outlook({ afterRelease }: Advice, stream: StreamAdvice): Reply {
  const { release, added, effect, releasesUsed, perWeek } = stream;
  const when =
    release && !release.isPast
      ? `4 weeks after ${nameOf(release)} ships on ${release.date}`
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

const VERDICTS = {
  worse: "worse than usual",
  usual: "going as usual",
  better: "quieter than usual",
};

/** "Version 3.2 is going as usual: …", and the earlier releases beside it. */
export function describeAsUsual(latest: AsUsual, noun: string): Reply {
  const { status, found, days, date, expected, earlier } = latest;
  const stretch = days === 1 ? "first day" : `first ${counted(days, "day")}`;
  const counts = earlier.map(
    (each) => `${formatNumber(each.found)} for ${each.version ?? each.date}`,
  );
  return {
    answer: `${capitalized(nameOf(latest))} is ${VERDICTS[status]}: ${counted(found, noun)} in its ${stretch}, from ${date}.`,
    detail: joined(
      `The forecast on its eve was ${withRange(expected)}.`,
      counts.length > 0 &&
        `Earlier releases had, in as many days: ${counts.toReversed().join(", ")}.`,
    ),
  };
}

function settling(plan: Facts, stream: StreamAdvice): Reply | null {
  const { release, settles, latestSettles, effect, latest } = stream;
  const today = dateOf(plan, plan.now) ?? "";
  const isBad = latest?.status === "worse" && latest.days <= FRESH_DAYS;
  // The release that is out matters more than the next, for as long as it needs watching.
  const isWatched = isBad || (latestSettles ?? "") > today;
  const [subject, date] = isWatched ? [latest, latestSettles] : [release, settles];
  if (!subject || effect === "unknown" || (effect === "more" && !date)) return null;
  const detail = isBad
    ? "This one is worse than usual, so keep watching until its weeks are back in range."
    : "";
  if (!date) return { answer: "Your releases usually bring no burst that has to settle.", detail };
  return {
    answer: `${capitalized(nameOf(subject))} should ${date <= today ? "have settled" : "settle"} by ${date}.`,
    detail:
      detail ||
      `The extra watch can end ${date <= today ? "now" : "then"}: by that day, a usual burst adds under a tenth to the reports.`,
  };
}

function stillOpen(
  { evidence }: Facts,
  { openFaults }: Advice,
  { openForIt, release }: StreamAdvice,
): Reply | null {
  if (!evidence?.backlog) return null;
  const isOpen = (count: number): string => `${counted(count, "fault")} ${areOpen(count)}`;
  const severe = openFaults?.severe.length
    ? `, of which ${eachKind(openFaults.severe).join(", ")}`
    : "";
  const inAll = `${isOpen(evidence.backlog.open)} in the whole tracker${severe}.`;
  const split = openForIt?.some(({ name }) => name !== "unset")
    ? `: ${eachKind(openForIt).join(", ")}`
    : "";
  const broken = release?.isPast ? [] : (openFaults?.broken ?? []);
  const [answer, ...details] = present(
    broken.length > 0 && describeBlock(broken),
    openForIt &&
      `${isOpen(faultsIn(openForIt))} with ${nameOf(release)} as the milestone or fix version${split}.`,
    inAll,
    // With severe ones, the verdict's own paragraph has said so.
    evidence.backlog.open > 0 && (broken.length > 0 || !severe) && UNCOUNTED,
  );
  return { answer, detail: joined(...details) };
}

function delay(plan: Facts, { due }: Advice, { bound }: StreamAdvice): Reply | null {
  if (!bound) return null;
  const { faults, isByTeam, money } = bound;
  const most = `A week's delay could keep at most ${counted(Number(faults.toPrecision(2)), "fault")} from users, since ${isByTeam ? "your team finds" : "everyone together reports"} no more in a week.`;
  if (!money) return { answer: most, detail: "Your costs would say whether even that could pay." };
  const detail = `${most} That would save at most ${formatMoney(plan, money.saving)}, and the week would cost ${formatMoney(plan, money.cost)}.`;
  if (money.saving > money.cost) {
    const tighter = !isByTeam && "Marking the faults that users found would tighten this bound.";
    return {
      answer: "These tickets can't rule out that a delay would pay.",
      detail: joined(detail, tighter),
    };
  }
  const isKept = due?.verdict === "keep";
  return {
    answer: isKept
      ? `Keep the date, ${due.date}: a delay can't pay.`
      : "A delay for more testing can't pay.",
    detail,
  };
}

/** A stream's answers. The first is the plan's `answer` and `explanation`. Empty for any other plan. */
export function describeStream(plan: Facts): StreamAnswer[] {
  const { advice, stream } = plan;
  if (!advice || !stream) return [];
  const { release, latest } = stream;
  const isComing = release && !release.isPast;
  const all: [StreamAnswer["topic"], string, string, Reply | null][] = [
    [
      "outlook",
      "Reports to expect",
      `How many reports will ${isComing ? "follow the release" : "the next weeks bring"}?`,
      outlook(advice, stream),
    ],
    [
      "latest",
      "The latest release",
      "Is the latest release worse than usual?",
      latest && describeAsUsual(latest, "report"),
    ],
    ["settles", "When it settles", "When should it settle?", settling(plan, stream)],
    ["open", "Still open", "What is still open?", stillOpen(plan, advice, stream)],
    ["delay", "A delay", "Could a delay pay?", delay(plan, advice, stream)],
  ];
  const isFresh = latest !== null && latest.days <= FRESH_DAYS;
  const lead =
    (advice.due?.verdict === "blocked" && "open") ||
    (latest &&
      (release?.isPast ? latest.days <= 3 * FRESH_DAYS : isFresh && latest.status === "worse") &&
      "latest") ||
    (advice.due?.verdict === "keep" && "delay");
  return all
    .flatMap(([topic, label, question, reply]) =>
      reply ? [{ topic, label, question, ...reply }] : [],
    )
    .sort((a, b) => Number(b.topic === lead) - Number(a.topic === lead));
}
