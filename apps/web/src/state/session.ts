import type { InputFile, Reading, Tally } from "@shipwhen/data";
import type { CompareOption, Plan } from "@shipwhen/planner";
import { proxy } from "comlink";
import { Engines } from "../engine/engines";
import { type Attempt, type Trouble, toTrouble } from "../engine/trouble";
import type { Update } from "../engine/worker";
import { exampleOf } from "./examples";
import { saveWork } from "./saved-work";
import { interimPlan, type Shown, withParts, withPlan } from "./shown";
import { type HistoryFile, settingOf, type Work, withoutField } from "./work";

/** What a notice's button does: it goes to other work, or changes the work in hand. */
export type Way = { label: string } & (
  | {
      work: Work;
      /** Whether it would throw away later changes, and so is withdrawn at the first of them. */
      isUndo?: boolean;
    }
  | { change(work: Work): Work }
);

export interface Notice {
  text: string;
  ways: Way[];
}

export interface State {
  work: Work | null;
  shown: Shown | null;
  /** Whether `shown` is about to be replaced by the answer to a change. */
  isStale: boolean;
  /** How the source in hand was read, even where its assumptions then failed. */
  reading: Reading | null;
  /** What its file offers, even where it can't be read with the present choices. */
  available: Reading["available"] | null;
  /** Why there is no result at all. */
  obstacle: (Trouble & { in: "file" | "assumptions" }) | null;
  /** The values that could not be used. The result does without them. */
  mistakes: Trouble[];
  /** What went wrong with something else, such as a link. It lasts until the next change. */
  complaint: string | null;
  progress: { step: string; done?: number } | null;
  /** Whether files are being opened, which may or may not replace the work. */
  isOpening: boolean;
  notice: Notice | null;
  /** The two parts that open on request. */
  areCostsOpen: boolean;
  areDetailsOpen: boolean;
}

const MOST_MISTAKES = 12;
/** A value is often wrong only because it is half typed, and the page should not jump for that. */
const TYPING_PAUSE_MS = 600;
/** The slower parts wait this long, since the next keystroke would cancel them. */
const KEYSTROKE_MS = 200;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const isSameWork = (a: Work, b: Work): boolean =>
  a.source === b.source && a.assumptions === b.assumptions;

/** What to say beside the control at a dotted path, where its value can't be used. */
export function mistakeAt(path: string): Trouble | undefined {
  const { mistakes, obstacle } = session.state;
  const isHere = ({ field }: Trouble): boolean => `${field}.`.startsWith(`${path}.`);
  const mistake = mistakes.find(isHere);
  if (mistake) return { ...mistake, advice: `${mistake.advice} The result does without it.` };
  return obstacle && isHere(obstacle) ? obstacle : undefined;
}

/** Whether the page asks which version is meant, in place of an answer. */
export function isVersionAsked(): boolean {
  return session.state.shown?.plan.advice?.missing.includes("version") ?? false;
}

/** The counts of tickets behind the history in hand. */
export function tallyOf(): Tally | undefined {
  const history = session.state.reading?.history;
  return history && "tally" in history ? history.tally : undefined;
}

/** Holds the page's state, and keeps the workers on the newest work. */
class Session {
  state: State = {
    work: null,
    shown: null,
    isStale: false,
    reading: null,
    available: null,
    obstacle: null,
    mistakes: [],
    complaint: null,
    progress: { step: "Starting" },
    isOpening: false,
    notice: null,
    areCostsOpen: false,
    areDetailsOpen: false,
  };
  onChange = (): void => {};
  readonly engines = new Engines(() => this.complain(new Error("its worker could not run.")));
  /** Changes whenever the work is swapped whole, so that forms start afresh. */
  generation = 0;
  /** The last work that gave a result. */
  lastGood: Work | undefined;
  /** The last such work that was no example. Looking at examples never loses it. */
  ownWork: Work | undefined;
  /** The user's own work on the file before this one, which the page can still go back to. */
  earlierWork: Work | undefined;
  /** The options that are being compared, which the report includes. */
  tried: CompareOption[] = [];
  private turn = 0;
  private hasWarnedOfStorage = false;

  set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  complain(error: unknown): void {
    this.set({ complaint: toTrouble(error).message });
  }

  /** Swaps in other work. With `canUndo`, its notice offers the way back. */
  replace(work: Work, notice: Notice | null, { canUndo = false } = {}): Promise<void> {
    const earlier = [this.ownWork, this.lastGood].find((each) => each && !isSameWork(each, work));
    const undo = earlier && canUndo ? [{ label: "Undo", work: earlier, isUndo: true }] : [];
    this.generation++;
    this.tried = [];
    this.set({
      notice: notice && { ...notice, ways: [...notice.ways, ...undo] },
      shown: null,
      reading: null,
      available: null,
      obstacle: null,
      mistakes: [],
      areCostsOpen: false,
      // A scenario is all parameters.
      areDetailsOpen: !work.source,
    });
    return this.update(work);
  }

  /** Reads a file that may become the work. Nothing more comes of the work in hand meanwhile. */
  tryReading(source: HistoryFile): Promise<Attempt<Reading | null>> {
    this.turn++;
    this.set({ progress: { step: "Reading the file" } });
    return this.engines.read(source);
  }

  /** Whether a file is another export of a source's project. One that can't be read is not. */
  async isSameProject(source: HistoryFile, file: InputFile): Promise<boolean> {
    this.turn++;
    this.set({ progress: { step: "Reading the file" } });
    return (await this.engines.quick.isSameProject(source, file)).value ?? false;
  }

  /** Changes the work in hand. With a text to announce it, it can be undone until the next change. */
  edit(change: (work: Work) => Work, text?: string): void {
    const { work } = this.state;
    if (!work) return;
    this.withdrawUndo();
    void this.update(change(work));
    if (text) this.set({ notice: { text, ways: [{ label: "Undo", work, isUndo: true }] } });
  }

  /** The notice goes with its Undo, unless it still has something else to offer. */
  private withdrawUndo(): void {
    const { notice } = this.state;
    const ways = notice?.ways.filter((way) => !("isUndo" in way)) ?? [];
    if (notice && ways.length < notice.ways.length)
      this.set({ notice: ways.length > 0 ? { ...notice, ways } : null });
  }

  /** The team's size is kept with the work, but changes no plan. */
  setTesters(testers: number | undefined): void {
    const { work } = this.state;
    if (!work || !this.lastGood) return;
    this.withdrawUndo();
    this.set({ work: { ...work, testers } });
    this.keep({ ...this.lastGood, testers });
  }

  private async update(work: Work): Promise<void> {
    const turn = ++this.turn;
    const isEdit = this.state.shown?.work.source === work.source;
    this.engines.cancel();
    this.set({
      work,
      isStale: true,
      complaint: null,
      progress: { step: isEdit ? "Planning" : "Reading the file" },
    });

    const { value: reading, trouble } = await this.engines.read(work.source);
    if (turn !== this.turn) return;
    const available = reading?.available ?? { ...this.state.available, ...trouble?.available };
    this.state = { ...this.state, available: { sheets: [], columns: [], ...available } };
    if (trouble) return this.stop({ ...trouble, in: "file" }, null);

    // One bad value must not hold up the others, so the rest is tried again without it.
    const mistakes: Trouble[] = [];
    for (let usable = work; ; ) {
      const { value: plan, trouble } = await this.plan(usable, turn, isEdit);
      if (trouble && isEdit && mistakes.length === 0) await wait(TYPING_PAUSE_MS);
      if (turn !== this.turn) return;
      if (!trouble) {
        this.keep({ ...work, testers: this.state.work?.testers });
        const shown = withPlan(this.state.shown, { work: usable, plan });
        // While the version is asked for there is nothing to chart, and the answer must not have to queue.
        const progress = plan.advice?.missing.includes("version") ? null : { step: "Planning" };
        this.set({ shown, isStale: false, reading, mistakes, obstacle: null, progress });
        if (!progress) return;
        if (isEdit) await wait(KEYSTROKE_MS);
        return this.analyze(usable, turn);
      }
      const rest = trouble.field ? withoutField(usable, trouble.field) : null;
      if (!rest || mistakes.length === MOST_MISTAKES)
        return this.stop({ ...(mistakes[0] ?? trouble), in: "assumptions" }, reading);
      mistakes.push(trouble);
      usable = rest;
    }
  }

  /** The reviewed plan. After a changed figure, the card follows sooner where it safely can. */
  private async plan(work: Work, turn: number, isEdit: boolean): Promise<Attempt<Plan>> {
    if (isEdit) {
      const first = await this.engines.quick.plan(settingOf(work), false);
      const { shown, work: asTyped } = this.state;
      if (first.trouble || turn !== this.turn) return first;
      if (asTyped) this.keep(asTyped);
      const plan = shown && interimPlan(shown, work, first.value);
      if (plan) this.set({ shown: withPlan(shown, { work, plan }), isStale: false });
    }
    return this.engines.quick.plan(settingOf(work), true);
  }

  /** No earlier result stays on show, where it could be taken for this work's. */
  private stop(obstacle: State["obstacle"], reading: Reading | null): void {
    this.set({ obstacle, reading, mistakes: [], shown: null, isStale: false, progress: null });
  }

  private async analyze(work: Work, turn: number): Promise<void> {
    if (turn !== this.turn) return;
    const report = (update: Update): void => {
      const { shown, progress } = this.state;
      if (turn !== this.turn || !shown) return;
      if ("step" in update) this.set({ progress: update });
      else this.set({ shown: withParts(shown, update), progress: update.isLast ? null : progress });
    };
    const { trouble } = await this.engines.slow.analyze(settingOf(work), proxy(report));
    if (trouble && turn === this.turn) this.set({ complaint: trouble.message, progress: null });
  }

  /** Called once the work is known to give a result. */
  private keep(work: Work): void {
    this.lastGood = work;
    if (!exampleOf(work)) {
      if (this.ownWork?.source?.file !== work.source?.file) this.earlierWork = this.ownWork;
      this.ownWork = work;
    }
    const text =
      "This browser would not store your work, so it won't survive a reload. Save it as a file.";
    saveWork(work).catch(() => {
      if (!this.hasWarnedOfStorage) this.set({ notice: { text, ways: [] } });
      this.hasWarnedOfStorage = true;
    });
  }
}

/** The page has one. Each change to it draws the whole page again, so any part may read it. */
export const session = new Session();
