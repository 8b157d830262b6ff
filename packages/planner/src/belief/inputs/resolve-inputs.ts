import { type ListedTicket, type Reading, timeAt, type Warning } from "@shipwhen/data";
import { summarizeHistory } from "@shipwhen/fitting";
import { checkList, checkNumber, checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "../../assumptions/assumption-error";
import { traitsOf } from "../../assumptions/field-traits";
import { parseAssumptions } from "../../assumptions/parse-assumptions";
import { setAssumption } from "../../assumptions/paths";
import { resolvePlainFigures } from "../../assumptions/resolve-plain-figures";
import { daysPerUnit } from "../../assumptions/spans";
import type { TimeAxis } from "../../assumptions/time-axis";
import type { Assumptions } from "../../assumptions/types";
import { assumedAfterRelease, isPooled } from "./after-release";
import { hasPlainCosts } from "./costs";
import { cached } from "./history-cache";
import { type Data, dueOf, type Inputs, isGiven, type StudyHistory, type Values } from "./inputs";
import { openRuleOf } from "./open-rule";
import { resolveCurves } from "./resolve-curves";
import { resolveValues } from "./resolve-values";
import { severitySharesOf } from "./severity-shares";

/** What a study is of. */
export interface StudyInput {
  /** All that `readHistory` gave: its history, its warnings and its tickets. */
  reading?: Pick<Reading, "history"> &
    Partial<Pick<Reading, "warnings" | "openTickets" | "closedTickets">>;
  /** Treated as unchanging: its fits are kept for the next study of the same object. */
  history?: StudyHistory;
  /** Without a history, a whole scenario. */
  assumptions?: Assumptions;
  /** Defaults to 1. */
  seed?: number;
  /** Further warnings to repeat in every result. */
  warnings?: Warning[];
  /** The tickets behind the open faults, for the advice to name, where there is no `reading`. */
  openTickets?: ListedTicket[];
  /** Where the team's costs are missing, whether to fill the policies and the like from placeholders. Defaults to true. */
  illustrate?: boolean;
}

export async function resolveInputs(input: StudyInput): Promise<Inputs> {
  checkOptions("input", input, [
    "reading",
    "history",
    "assumptions",
    "seed",
    "warnings",
    "openTickets",
    "illustrate",
  ]);
  const { reading, seed = 1, warnings = [], illustrate = true } = input;
  const { openTickets = reading?.openTickets ?? [] } = input;
  checkList("openTickets", openTickets);
  checkNumber("seed", seed);
  checkList("warnings", warnings);
  const stated = parseAssumptions(input.assumptions ?? {});
  const hasLimit = stated.figures?.maxOpen !== undefined;
  const history = input.history && hasLimit ? withBlanksOpen(input.history) : input.history;
  const data = history ? prepareHistory(history) : null;
  const assumptions = data ? withoutStalePlaceholders(stated) : withoutPlainFigures(stated);
  const calendar = history?.calendar ?? null;
  const unit = (calendar && history?.unit) || assumptions.unit || history?.unit || null;
  const axis = { unit, calendar, now: data?.summary.now ?? null };

  const plain = resolvePlainFigures(assumptions, axis, data?.severities ?? []);
  const given = { ...resolveValues(assumptions, data?.summary ?? null, axis), ...plain.values };
  const pooled = isPooled(assumptions, data);
  const resolved = assumedAfterRelease({ assumptions, data, axis, values: given }, pooled);
  const release = releaseOf(resolved, history, axis);
  const values =
    data && !isGiven(assumptions, "lifecycle")
      ? {
          ...resolved,
          lifecycle: horizonOf({ data, axis, release, values: resolved }),
        }
      : resolved;
  const known = { assumptions, data, axis, values };
  return {
    ...known,
    stated,
    seed,
    release,
    isPooled: pooled,
    carried: [...(reading?.warnings ?? []), ...warnings],
    openTickets,
    closedTickets: reading?.closedTickets ?? [],
    illustrate,
    openRule: openRuleOf("figures.maxOpen", assumptions.figures?.maxOpen, history),
    currency: plain.currency,
    ...(await resolveCurves(known)),
  };
}

/** A column of resolution dates that is wholly blank is normally ignored. A limit on open faults takes it at its word, which errs on the safe side. */
function withBlanksOpen(history: StudyHistory): StudyHistory {
  if (history.backlog || !history.tally?.hasResolutionDates || !("time" in history)) return history;
  const { faults, severities = [{ name: "all", faults: faults.reduce((a, b) => a + b, 0) }] } =
    history;
  const backlog = { open: severities, fixed: faults.map(() => 0) };
  return cached(history, "blanks open", () => ({ ...history, backlog }));
}

function prepareHistory(history: StudyHistory): Data {
  const summary = summarizeHistory(history);
  return cached(history, "data", () => {
    const ends = "time" in history ? history.time : [summary.now / 20];
    const lengths = ends.map((end, at) => end - (ends[at - 1] ?? 0)).sort((a, b) => a - b);
    const isDated = "time" in history && history.calendar && summary.now < 3;
    return {
      history,
      summary,
      // A short export may hold nothing but partial periods.
      period: isDated ? 1 : lengths[Math.floor(lengths.length / 2)],
      pace: summary.recentPace || summary.effort / summary.now,
      severities: severitySharesOf(history),
    };
  });
}

/** A template writes out each placeholder, but one that was worked out from other figures must go on following them. */
function withoutStalePlaceholders(stated: Assumptions): Assumptions {
  return Object.keys(stated.placeholders ?? {})
    .filter(
      (path) =>
        (traitsOf(path).followsHistory || hasPlainCosts(stated)) && path && !isGiven(stated, path),
    )
    .reduce((rest, path) => setAssumption(rest, path, undefined), stated);
}

function withoutPlainFigures(stated: Assumptions): Assumptions {
  const [name] = Object.keys(stated.figures ?? {});
  if (!name) return stated;
  throw new AssumptionError(
    `figures.${name}`,
    "It counts from the present, and a scenario has none.",
    "Give a bug history, or set the scenario's own costs.",
  );
}

function releaseOf(
  { released, "figures.due": due = -Infinity }: Values,
  history: StudyHistory | undefined,
  { calendar, now }: TimeAxis,
): Inputs["release"] {
  if (released !== undefined) return { time: released, isPast: true, finished: released };
  const current = history?.releases?.current;
  if (!current || !calendar || now === null) return null;
  const [listed, first] = [current.date, current.firstPlanned ?? current.date].map((date) =>
    timeAt(calendar, date),
  );
  if (listed === null) return null;
  const isDueAhead = due >= now - 1e-9 && Math.abs(due - listed) > 1e-9;
  if (isDueAhead || listed > now + 1e-9)
    return { time: isDueAhead ? due : listed, isPast: false, finished: first ?? listed };
  // A version's first fault may come after its release.
  const time = Math.min(Math.max(listed, 1e-6 * now), now);
  return { time, isPast: true, finished: time };
}

/** The last time that a plan looks at, where no end of support is given. */
function horizonOf(known: Pick<Inputs, "axis" | "release" | "values"> & { data: Data }): number {
  const { data, axis, release, values } = known;
  const { now } = data.summary;
  const twoYears = data.history.releases?.current ? 730.5 / (daysPerUnit(axis) ?? 1) : 0;
  const latest = Math.max(now, dueOf(known) ?? 0, release?.time ?? 0);
  const usual = Math.max(5 * now, 2 * latest, latest + twoYears);
  const support = values["figures.support"];
  if (support === undefined) return usual;
  const earliest = values["constraints.earliestRelease"] ?? 0;
  return Math.max(usual, 2 * earliest) + Math.min(support, 20 * now);
}
