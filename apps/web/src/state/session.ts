import type { Reading } from "@shipwhen/data";
import type { Analysis, Plan } from "@shipwhen/planner";
import { proxy } from "comlink";
import { type RunningEngine, startEngine } from "../engine/start-engine";
import { type Trouble, toTrouble } from "../engine/trouble";
import type { Update } from "../engine/worker";
import { exampleOf } from "./examples";
import { saveWork } from "./saved-work";
import { type Work, withoutField } from "./work";

/** The last result that worked. It stays on show while the work in hand has a fault. */
export interface Shown {
  work: Work;
  reading: Reading | null;
  plan: Plan;
  /** Until they are replaced, its parts and `ranged` are those of the assumptions before. */
  analysis: Analysis | null;
  ranged: Plan | null;
  isComplete: boolean;
}

export interface State {
  work: Work | null;
  shown: Shown | null;
  /** How the source in hand was read, even where its assumptions then failed. */
  reading: Reading | null;
  /** What is wrong with the work in hand. */
  trouble: (Trouble & { in: "file" | "assumptions"; isLeftOut?: boolean }) | null;
  /** What went wrong with something else, such as a link. It lasts until the next change. */
  complaint: string | null;
  progress: { step: string; done?: number } | null;
  notice: { text: string; undo?: Work } | null;
}

const NO_PARTS = {
  surface: null,
  forecast: null,
  fit: null,
  backtest: null,
  frontier: null,
  sensitivity: null,
};
const MOST_BAD_FIELDS = 5;

/** Holds the page's state, and keeps the worker on the newest work. */
export class Session {
  state: State = {
    work: null,
    shown: null,
    reading: null,
    trouble: null,
    complaint: null,
    progress: { step: "Starting" },
    notice: null,
  };
  onChange = (): void => {};
  /** Changes whenever the work is swapped whole, so that forms start afresh. */
  generation = 0;
  /** The last good work that is more than an untouched example. Looking at examples never loses it. */
  ownWork: Work | undefined;
  private running = this.start();
  private readSource: Work["source"] | undefined;
  /** The last good state of the work in hand, as against other work that may be on show. */
  private lastGoodEdit: Work | undefined;
  private isReading = false;
  private turn = 0;

  get engine(): RunningEngine["engine"] {
    return this.running.engine;
  }

  set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  complain(error: unknown): void {
    this.set({ complaint: toTrouble(error).message });
  }

  /** Swaps in other work. With a `text` to announce it, there is a way back. */
  replace(work: Work, text: string | null): Promise<void> {
    const undo = [this.ownWork, this.state.shown?.work].find(
      (earlier) => earlier && earlier !== work,
    );
    this.generation++;
    this.lastGoodEdit = undefined;
    this.set({ notice: text === null ? null : { text, undo }, trouble: null });
    return this.update(work);
  }

  async update(work: Work): Promise<void> {
    const turn = ++this.turn;
    this.set({ work, complaint: null, progress: { step: "Planning" } });
    if (work.source !== this.readSource && !(await this.read(work, turn))) return;

    // One bad field must not hold up the others, so the rest is tried again without it.
    let [usable, firstTrouble]: [Work | null, State["trouble"]] = [work, null];
    for (let tries = 0; usable && tries <= MOST_BAD_FIELDS; tries++) {
      const trouble: Trouble | undefined = await this.analyze(usable, turn, firstTrouble);
      if (!trouble || turn !== this.turn) return;
      firstTrouble ??= { ...trouble, in: "assumptions" };
      usable = trouble.field ? withoutField(usable, trouble.field, this.lastGoodEdit) : null;
    }
    this.set({ trouble: firstTrouble, progress: null });
  }

  private start(): RunningEngine {
    return startEngine(() => this.complain(new Error("its worker could not run.")));
  }

  private async read({ source }: Work, turn: number): Promise<boolean> {
    // Reading can't be interrupted from within, so a stale read is ended with its worker.
    if (this.isReading) {
      this.running.stop();
      this.running = this.start();
    }
    this.isReading = true;
    this.readSource = undefined;
    this.set({ progress: { step: "Reading the file" } });
    const { value, trouble } = await this.engine.read(source);
    if (turn !== this.turn) return false;
    this.isReading = false;
    if (trouble) this.set({ reading: null, trouble: { ...trouble, in: "file" }, progress: null });
    else {
      this.readSource = source;
      this.set({ reading: value, progress: { step: "Planning" } });
    }
    return !trouble;
  }

  /** `leftOut` is the trouble with any field that `work` does without. */
  private async analyze(
    work: Work,
    turn: number,
    leftOut: State["trouble"],
  ): Promise<Trouble | undefined> {
    let fresh: Partial<Analysis> = {};
    const receive = (update: Update): void => {
      if (turn !== this.turn) return;
      if ("step" in update) {
        this.set({ progress: update });
        return;
      }
      if (!fresh.plan) this.keep(work, leftOut);
      fresh = { ...fresh, ...update.changed };
      this.show(work, fresh, update.isLast);
    };
    return (await this.engine.analyze(work.assumptions, proxy(receive))).trouble;
  }

  /** Called once the work is known to give a result. */
  private keep(work: Work, trouble: State["trouble"]): void {
    this.lastGoodEdit = work;
    this.set({ trouble: trouble && { ...trouble, isLeftOut: true } });
    if (!exampleOf(work)) this.ownWork = work;
    const text =
      "This browser would not store your work, so it won't survive a reload. Save it as a file.";
    saveWork(work).catch(() => this.set({ notice: { text } }));
  }

  private show(work: Work, fresh: Partial<Analysis>, isComplete: boolean): void {
    const { plan, timeline } = fresh;
    if (!plan) return;
    const { shown, reading } = this.state;
    const isSameKind =
      shown?.work.source === work.source &&
      shown.plan.status === plan.status &&
      shown.work.assumptions.released === work.assumptions.released;
    const earlier = isSameKind && !isComplete ? shown : null;
    const analysis = timeline
      ? { ...NO_PARTS, ...earlier?.analysis, ...fresh, plan, timeline }
      : (earlier?.analysis ?? null);
    const ranged = plan.uncertainty || plan.nearlyAsGood ? plan : (earlier?.ranged ?? null);
    this.set({
      shown: { work, reading, plan, analysis, ranged, isComplete },
      progress: isComplete ? null : this.state.progress,
    });
  }
}
