import {
  InputError,
  type InputFile,
  type Reading,
  type ReadOptions,
  readHistory,
  type Warning,
} from "@shipwhen/data";
import {
  type Analysis,
  type Assumptions,
  type CompareOption,
  createStudy,
  type EvaluateOptions,
  type ForecastOptions,
  type Input,
  openInput,
  type Plan,
  type Study,
  type Task,
} from "@shipwhen/planner";
import { expose } from "comlink";
import { isReleaseTable } from "./is-release-table";
import { isSameProject } from "./same-project";
import { type Attempt, attempt } from "./trouble";

/** A file, and how to read it. */
export interface HistoryFile {
  file: InputFile;
  options: ReadOptions;
  /** Doubts about the file from which a shared history was counted. */
  doubts?: Warning[];
}

/** What a study needs besides the history. */
export interface Setting {
  assumptions: Assumptions;
  seed?: number;
}

type Identified = { kind: "history" } | { kind: "releases" } | Exclude<Input, { kind: "history" }>;

export type Parts = { parts: Partial<Analysis>; isLast?: boolean };
export type Update = Parts | { step: string; done: number };

const LARGEST_SETTINGS_FILE = { json: 1 << 20, other: 1 << 16 };
/** Each step of a track is a whole plan, so more are worked out only on request. */
const FIRST_STEPS = 3;
const PROGRESS_MS = 300;

let reading: Reading | null = null;
let current = new AbortController();

/** The planner keeps its fits for as long as it is handed the same history, so a changed cost fits nothing again. */
const studyOf = (setting: Setting): Promise<Study> =>
  createStudy({
    ...setting,
    reading: reading ?? undefined,
    illustrate: false,
  });

/** Requests pile up while the worker is busy, and only the last of them matters. */
async function takeTurn(): Promise<AbortSignal> {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
  return signal;
}

/** An analysis as far as its first stage that is enough. */
async function analyzeUntil(
  study: Study,
  task: Task,
  isEnough: (analysis: Analysis) => boolean,
): Promise<Analysis> {
  let enough: Analysis | undefined;
  function onPartial(analysis: Analysis): void {
    if (!isEnough(analysis)) return;
    enough = analysis;
    throw new Error("No later stage is wanted.");
  }
  return study.analyze({ ...task, onPartial }).catch((error) => enough ?? Promise.reject(error));
}

function mayBeJson({ content }: InputFile): boolean {
  const start = content.slice(0, 100);
  return (typeof start === "string" ? start : new TextDecoder().decode(start)).includes("{");
}

async function identify(file: InputFile): Promise<Identified> {
  if (isReleaseTable(file)) return { kind: "releases" };
  // Opening a history to see what it is would read it twice.
  if (file.content.length >= LARGEST_SETTINGS_FILE[mayBeJson(file) ? "json" : "other"])
    return { kind: "history" };
  try {
    const input = await openInput(file);
    return input.kind === "history" ? { kind: "history" } : input;
  } catch (error) {
    // It is a table, and other choices may yet read it.
    if (error instanceof InputError && error.available) return { kind: "history" };
    throw error;
  }
}

/** A table that lacks the chosen version's date is set aside, so that the bugs show while the page asks for it. */
async function readEvenUndated(file: InputFile, options: ReadOptions): Promise<Reading> {
  try {
    return await readHistory(file, options);
  } catch (error) {
    const isUndated =
      error instanceof InputError &&
      error.place === options.releases?.name &&
      error.remedies.some(({ option }) => option === "firstPlanned");
    if (!isUndated) throw error;
    const undated = await readHistory(file, { ...options, releases: undefined });
    return { ...undated, available: { ...undated.available, versions: error.available?.versions } };
  }
}

async function read({ file, options, doubts = [] }: HistoryFile): Promise<Reading> {
  const fresh = await readEvenUndated(file, options);
  const unsaid = doubts.filter(({ code }) => !fresh.warnings.some((each) => each.code === code));
  return { ...fresh, warnings: [...unsaid, ...fresh.warnings] };
}

/** Makes a question to a study into a request that the page can send. */
function request<Extras extends unknown[], Value>(
  ask: (study: Study, ...extras: Extras) => Promise<Value> | Value,
): (setting: Setting, ...extras: Extras) => Promise<Attempt<Value>> {
  return (setting, ...extras) => attempt(async () => ask(await studyOf(setting), ...extras));
}

const api = {
  /** What a file holds. */
  identify: (file: InputFile): Promise<Attempt<Identified>> => attempt(() => identify(file)),

  /** Makes a history, or none, the subject of later questions. */
  read: (source: HistoryFile | null): Promise<Attempt<Reading | null>> =>
    attempt(async () => {
      reading = source && (await read(source));
      return reading;
    }),

  isSameProject: (earlier: HistoryFile, file: InputFile): Promise<Attempt<boolean>> =>
    attempt(() => isSameProject(earlier, file)),

  /** Whether a file can be read in some way, which stays no subject of later questions. */
  canRead: async (source: HistoryFile): Promise<boolean> =>
    !(await attempt(() => read(source))).trouble,

  /** Does as `read` does, for a history that the other worker has read. */
  adopt(other: Reading | null): void {
    current.abort();
    reading = other;
  },

  cancel: (): void => current.abort(),

  /** The dates alone, or with `review` all that the card needs. The next such request cancels it. */
  plan: (setting: Setting, review: boolean): Promise<Attempt<Plan>> =>
    attempt(async () => {
      const signal = await takeTurn();
      return (await studyOf(setting)).plan({ ranges: false, review, signal });
    }),

  /** Cancels any analysis under way, and reports each part that the charts and the details need as it is ready. */
  analyze: (setting: Setting, report: (update: Update) => void): Promise<Attempt<void>> =>
    attempt(async () => {
      const signal = await takeTurn();
      let reported = Date.now();
      function onProgress(step: string, done: number): void {
        // Each report draws the page again.
        if (Date.now() - reported < PROGRESS_MS) return;
        reported = Date.now();
        report({ step, done });
      }
      const task = { signal, onProgress };
      const study = await studyOf(setting);
      const first = await analyzeUntil(study, task, () => true);
      const hasData = Boolean(first.plan.evidence);
      report({ parts: { ...first, backtest: hasData ? study.backtest() : null } });
      const track = hasData ? await study.track({ ...task, steps: FIRST_STEPS }) : null;
      report({ parts: { track }, isLast: true });
    }),

  /** The parts that take longest, for those who ask: up to the utility surface, or all. A new analysis cancels it. */
  detail: request((study, until: "surface" | "all") =>
    analyzeUntil(
      study,
      { signal: current.signal },
      ({ surface }) => until === "surface" && surface !== null,
    ),
  ),
  ranges: request((study) => study.plan({ review: false, signal: current.signal })),
  track: request((study) => study.track({ signal: current.signal })),

  backtestStatus: request((study) => study.backtestStatus()),
  forecast: request((study, options: ForecastOptions) => study.forecast(options)),
  evaluate: request((study, options: EvaluateOptions) => study.evaluate(options)),
  compare: request((study, options: CompareOption[]) => study.compare({ options })),
};

export type Engine = typeof api;

expose(api);
