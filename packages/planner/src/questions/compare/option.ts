import { checkObject, checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "../../assumptions/assumption-error";
import { formatTime } from "../../assumptions/format";
import { parseAssumptions } from "../../assumptions/parse-assumptions";
import { listAssumptions, mergeAssumptions, setAssumption } from "../../assumptions/paths";
import { plainFigureNames, plainFigures } from "../../assumptions/plain-figures";
import { toDuration } from "../../assumptions/spans";
import { toTime } from "../../assumptions/time-axis";
import type { Assumptions, Time } from "../../assumptions/types";
import type { Belief } from "../../belief/belief";
import { createBelief } from "../../belief/create-belief";
import { futureOf } from "../../belief/future";
import { dueOf, effortOf, pastRelease } from "../../belief/inputs/inputs";
import { evenly } from "../../belief/inputs/range";
import { slackOf } from "../plan/decide";

/** One thing to try. Whatever it names is changed together, and the rest is planned afresh. */
export interface CompareOption {
  /** Left out, it is named for what it changes. */
  name?: string;
  /** The team's size now, and how many join (or leave, if negative) from a time, by default now. Pace and testing cost follow. */
  testers?: { now: number; change: number; from?: Time };
  /** A release at this time, or "now", or "promised". */
  release?: Time;
  /** Or a release this long after the promised date, or else the advised one, or else now: "2 weeks". */
  slip?: Time;
  /** Laid over the plan's own, such as `{ figures: { escapeCost: "10k" } }`. */
  assumptions?: Assumptions;
}

/** An option as it was read. Times are in the history's unit. */
export interface Change {
  testers: { now: number; change: number; from: number } | null;
  release: number | null;
  /** By dotted path, as written. */
  assumptions: Record<string, unknown>;
}

/** A pace that follows a curve is scaled in this many stretches. */
const STRETCHES = 200;

/** The belief under an option. `advised` is the release in the plan as it stands. */
export async function applyOption(
  base: Belief,
  advised: number | null,
  option: CompareOption,
): Promise<{ belief: Belief; change: Change }> {
  checkOptions("option", option, ["name", "testers", "release", "slip", "assumptions"]);
  const others = parseAssumptions(option.assumptions ?? {});
  const beliefOf = (assumptions: Assumptions): Promise<Belief> =>
    createBelief({
      history: base.data?.history,
      assumptions,
      seed: base.seed,
      warnings: base.carried,
      illustrate: false,
    });
  const changed = Object.fromEntries(listAssumptions(others));
  const isChanged = Object.keys(changed).length > 0;
  const priced = isChanged ? await beliefOf(overlaid(base.stated, others)) : base;
  const testers = option.testers ? testersOf(priced, option.testers) : null;
  const release = releaseOf(priced, advised, option);
  const change = { testers, release, assumptions: changed };
  if (!testers && release === null) {
    if (isChanged) return { belief: priced, change };
    throw new AssumptionError(
      "option",
      "It changes nothing.",
      "Give testers, a release or assumptions.",
    );
  }
  const fields = {
    ...(testers && { futureEffort: { staffing: staffingWith(priced, testers) } }),
    ...(release !== null && { constraints: { earliestRelease: release, latestRelease: release } }),
  };
  const belief = await beliefOf(mergeAssumptions(priced.stated, fields));
  if (release !== null && release >= belief.values.lifecycle)
    throw new AssumptionError(
      option.slip === undefined ? "release" : "slip",
      `The plan looks no further than ${formatTime(belief.axis, belief.values.lifecycle)}.`,
      ["Try an earlier release.", { aim: "look further", option: "lifecycle" }],
    );
  return { belief, change };
}

/** A team's figure would otherwise be overruled by the detailed cost that it stands for. */
function overlaid(stated: Assumptions, others: Assumptions): Assumptions {
  const cleared = plainFigureNames
    .filter((name) => others.figures?.[name] !== undefined)
    .flatMap((name) => plainFigures[name].mapsTo)
    .reduce((rest, path) => setAssumption(rest, path, undefined), stated);
  return mergeAssumptions(cleared, others);
}

function comingTime(belief: Belief, field: string, written: Time): number {
  const { now } = futureOf(belief);
  const time = /^(now|today)$/i.test(String(written)) ? now : toTime(field, written, belief.axis);
  if (time >= now - slackOf(belief) && time < 1e15) return Math.max(time, now);
  throw new AssumptionError(
    field,
    `It is before the data ends (${formatTime(belief.axis, now)}), or too far off.`,
    'Give a time that is still to come, or "now".',
  );
}

function testersOf(
  belief: Belief,
  testers: NonNullable<CompareOption["testers"]>,
): NonNullable<Change["testers"]> {
  checkObject("testers", testers, ["now", "change", "from"]);
  const { now, change, from = "now" } = testers;
  if (!(Number.isFinite(now) && now > 0))
    throw new AssumptionError(
      "testers.now",
      `${String(now)} is not a team's size.`,
      "Give the number of testers that you have now, above 0.",
    );
  if (!(Number.isFinite(change) && change !== 0 && now + change >= 0 && change <= 1000 * now))
    throw new AssumptionError(
      "testers.change",
      `A team of ${now} can't change by ${String(change)}.`,
      "Give the number of testers who join or leave.",
    );
  return { now, change, from: comingTime(belief, "testers.from", from) };
}

function releaseOf(
  belief: Belief,
  advised: number | null,
  { release, slip }: CompareOption,
): number | null {
  if (release === undefined && slip === undefined) return null;
  const field = slip === undefined ? "release" : "slip";
  const refuse = (problem: string, remedy: string): never => {
    throw new AssumptionError(field, problem, remedy);
  };
  const [past, due, { now }] = [pastRelease(belief), dueOf(belief), futureOf(belief)];
  if (release !== undefined && slip !== undefined)
    refuse("A release date says the same thing.", "Give only one of them.");
  if (past !== undefined)
    refuse(
      `The release has already happened (${formatTime(belief.axis, past)}).`,
      "Compare testers or costs instead.",
    );
  if (slip !== undefined) {
    const from = due !== undefined && due >= now ? due : (advised ?? now);
    return Math.max(from, now) + toDuration(field, slip, belief.axis);
  }
  const isPromised = /^(promised|due)$/i.test(String(release));
  if (isPromised && due === undefined) refuse("No date is promised.", "Give the date itself.");
  return comingTime(belief, field, (isPromised ? due : release) ?? now);
}

/** The plan's own pace, scaled with the team from a time on. */
function staffingWith(
  belief: Belief,
  { now: size, change, from }: NonNullable<Change["testers"]>,
): { from: number; pace: number }[] {
  const { assumptions, axis, curves, values } = belief;
  const effort = effortOf(belief);
  const planned = (assumptions.futureEffort?.staffing ?? []).map((row) => ({
    from: toTime("futureEffort.staffing", row.from, axis),
    pace: row.pace,
  }));
  const isCurved =
    (assumptions.effort || curves.fitted) && assumptions.futureEffort?.pace === undefined;
  const span = Math.max(values.lifecycle - from, 0);
  const grid = isCurved ? evenly(0, 1, STRETCHES).map((part) => from + span * part ** 2) : [];
  const times = [...new Set([from, ...grid, ...planned.map((row) => row.from)])]
    .filter((time) => time >= from)
    .sort((a, b) => a - b);
  const scaled = times.map((time, at) => {
    const to = times[at + 1] ?? time + 1;
    const pace = Math.max(effort(to) - effort(time), 0) / (to - time);
    return { from: time, pace: (pace * (size + change)) / size };
  });
  return [...planned.filter((row) => row.from < from), ...scaled];
}
