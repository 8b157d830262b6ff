import { type InputFile, type Reading, type ReadOptions, readHistory } from "@shipwhen/data";
import {
  type Analysis,
  type Assumptions,
  createStudy,
  type EvaluateOptions,
  type Evaluation,
  type Forecast,
  type ForecastOptions,
  type Input,
  openInput,
  type Study,
} from "@shipwhen/planner";
import { expose } from "comlink";
import { type Attempt, attempt } from "./trouble";

export type Update =
  { changed: Partial<Analysis>; isLast: boolean } | { step: string; done: number };

let reading: Reading | null = null;
/** The last one that worked, so that questions still get answers while a field is wrong. */
let study: Study | undefined;
let current = new AbortController();

const api = {
  open: (file: InputFile): Promise<Attempt<Input>> => attempt(() => openInput(file)),

  /** Makes a history, or none, the subject of later analyses. */
  read(source: { file: InputFile; options: ReadOptions } | null): Promise<Attempt<Reading | null>> {
    current.abort();
    return attempt(async () => {
      reading = source && (await readHistory(source.file, source.options));
      return reading;
    });
  },

  /** Cancels any analysis under way, and reports each part of the new one as it is ready. */
  analyze(assumptions: Assumptions, report: (update: Update) => void): Promise<Attempt<void>> {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    return attempt(async () => {
      // Requests pile up while the worker is busy, and only the last of them matters.
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      const next = await createStudy({
        history: reading?.history,
        assumptions,
        warnings: reading?.warnings,
      });
      let sent: Partial<Analysis> = {};
      const send = (analysis: Partial<Analysis>, isLast = false): void => {
        signal.throwIfAborted();
        const changed = Object.entries(analysis).filter(
          ([part, value]) => value !== null && value !== sent[part as keyof Analysis],
        );
        report({ changed: Object.fromEntries(changed), isLast });
        sent = analysis;
      };
      send({ plan: await next.plan({ ranges: false }) });
      study = next;
      send(
        await next.analyze({
          signal,
          onPartial: send,
          onProgress: (step, done) => report({ step, done }),
        }),
        true,
      );
    });
  },

  evaluate: (options: EvaluateOptions): Promise<Attempt<Evaluation | undefined>> =>
    attempt(() => study?.evaluate(options)),
  forecast: (options: ForecastOptions): Promise<Attempt<Forecast | undefined>> =>
    attempt(() => study?.forecast(options)),
};

export type Engine = typeof api;

expose(api);
