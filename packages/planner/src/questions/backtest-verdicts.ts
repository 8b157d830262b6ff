import { type FaultHistory, releaseAsOf } from "@shipwhen/data";
import { AssumptionError } from "../assumptions/assumption-error";
import { setAssumption } from "../assumptions/paths";
import { dateOf } from "../assumptions/time-axis";
import type { Assumptions } from "../assumptions/types";
import type { Belief } from "../belief/belief";
import { createBelief } from "../belief/create-belief";
import { requireHistory } from "../belief/inputs/inputs";
import { dateOfDay, dayOf } from "../belief/inputs/releases";
import type { Advice } from "./plan/advice";
import { advise, reviewed } from "./plan/advise";
import type { Promised } from "./plan/promised";
import type { Result, Unworded } from "./shared/result";
import { checkTask, mapInSlices, type Task } from "./shared/task";

export interface VerdictBacktestOptions extends Task {
  /** How many of the latest releases to replay, at some 25 plans each. Defaults to 6. */
  releases?: number;
}

/** What a plan would have said of a release's date, so many days before it. */
export interface PastVerdict extends Pick<Promised, "met" | "chance" | "verdict"> {
  daysBefore: number;
  date: string;
}

export interface ReplayedRelease {
  version: string;
  /** The date that it was first planned for, where that is known, and otherwise its date in the table. */
  date: string;
  /** Earliest first, less any day on which no verdict could be given. `stood` is null for a close call. */
  verdicts: (PastVerdict & { stood: boolean | null })[];
  eve: PastVerdict;
}

/** How past releases' verdicts would have fared, at today's costs. It says nothing of whether a delay would have paid. */
export interface VerdictBacktest extends Result {
  answer: string;
  /** What must be given before there can be a verdict. Nothing is replayed until it is. */
  missing: Advice["missing"];
  /** Oldest first. */
  releases: ReplayedRelease[];
  /** Those with no verdict on their eve: they had no fault by then, or a figure could not be used. */
  skipped: string[];
  /** Of the verdicts `given`, how many were keep or move, and how many of those the eve bore out. */
  counts: { given: number; firm: number; stood: number };
}

const DAYS_BEFORE = [28, 14, 7];
const USUAL_RELEASES = 6;
/** These speak of the release in question, and of no earlier one. */
const OF_THIS_RELEASE = [
  "figures.due",
  "figures.maxOpen",
  "released",
  "lifecycle",
  "hindsight",
  "constraints",
  "effort",
  "futureEffort",
  "faults.initial",
  "costs.budget",
];

export async function backtestVerdicts(
  belief: Belief,
  options: VerdictBacktestOptions,
): Promise<Unworded<VerdictBacktest>> {
  checkTask(options, "releases");
  const { releases: most = USUAL_RELEASES, ...task } = options;
  if (!Number.isInteger(most) || most < 0)
    throw new AssumptionError(
      "releases",
      `${String(most)} is not allowed.`,
      "It must be a whole number, 0 or more.",
    );
  const { history } = requireHistory(belief, "backtest");
  const { current, others = [] } = history.releases ?? {};
  const { missing } = belief.costs;
  const today = dateOf(belief.axis, belief.axis.now) ?? "";
  const past = [...others, ...(current && belief.release?.isPast ? [current] : [])]
    .filter(({ date }) => date <= today && missing.length === 0)
    .sort((a, b) => dayOf(b.date) - dayOf(a.date))
    .slice(0, most)
    .reverse();
  const assumptions = OF_THIS_RELEASE.reduce(
    (rest, path) => setAssumption(rest, path, undefined),
    belief.stated,
  );
  const replayed = await mapInSlices(past, "Replaying past releases", task, (release) => {
    const { version, date, firstPlanned = date } = release;
    return replay(belief, assumptions, version, firstPlanned, task);
  });
  const releases = replayed.filter((release) => release !== null);
  const outcomes = releases.flatMap(({ verdicts }) => verdicts.map(({ stood }) => stood));
  return {
    missing,
    releases,
    skipped: past.filter((_, at) => !replayed[at]).map(({ version }) => version),
    counts: {
      given: outcomes.length,
      firm: outcomes.filter((stood) => stood !== null).length,
      stood: outcomes.filter(Boolean).length,
    },
    doubts: [],
  };
}

async function replay(
  { data, seed }: Belief,
  assumptions: Assumptions,
  version: string,
  promised: string,
  { signal }: Task,
): Promise<ReplayedRelease | null> {
  async function verdictAt(daysBefore: number): Promise<PastVerdict | null> {
    const date = dateOfDay(dayOf(promised) - daysBefore);
    const history = releaseAsOf(data?.history as FaultHistory, version, date);
    if (!history?.faults.some(Boolean)) return null;
    try {
      const belief = await createBelief({ history, assumptions, seed, illustrate: false });
      const due = (await reviewed(belief, advise(belief), { signal }, true))?.due;
      if (!due?.verdict) return null;
      return { daysBefore, date, met: due.met, chance: due.chance, verdict: due.verdict };
    } catch (error) {
      // Such as the cost of a severity that no fault had yet.
      if (error instanceof AssumptionError) return null;
      throw error;
    }
  }
  const eve = await verdictAt(1);
  if (!eve) return null;
  const verdicts: ReplayedRelease["verdicts"] = [];
  for (const days of DAYS_BEFORE) {
    const said = await verdictAt(days);
    const isFirm = said?.verdict !== "close-call";
    if (said) verdicts.push({ ...said, stood: isFirm ? said.met === eve.met : null });
  }
  return { version, date: promised, verdicts, eve };
}
