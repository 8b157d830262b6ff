import type { Reading } from "@shipwhen/data";
import { type Remote, wrap } from "comlink";
import type { Attempt } from "./trouble";
import type { Engine, HistoryFile } from "./worker";

interface Running {
  engine: Remote<Engine>;
  stop(): void;
}

/**
 * Two workers. The quick one reads files and gives verdicts. The slow one works out charts and tracks,
 * in steps too long to interrupt, and so never stands between a changed figure and its verdict.
 */
export class Engines {
  private workers: { quick?: Running; slow?: Running } = {};
  private lastRead?: {
    source: HistoryFile | null;
    result: Promise<Attempt<Reading | null>>;
    isDone: boolean;
  };

  constructor(private readonly onFailure: () => void) {}

  get quick(): Remote<Engine> {
    this.workers.quick ??= this.start();
    return this.workers.quick.engine;
  }

  get slow(): Remote<Engine> {
    this.workers.slow ??= this.start();
    return this.workers.slow.engine;
  }

  /** Starts the quick worker, and has it fetch the readers, while the user is still looking for a file. */
  warmUp(): void {
    void this.quick.canRead({ file: { name: "", content: "week,bugs\n1,2" }, options: {} });
  }

  /** Makes a history, or none, the subject of later questions. The same source is not read twice. */
  read(source: HistoryFile | null): Promise<Attempt<Reading | null>> {
    if (this.lastRead?.source === source) return this.lastRead.result;
    // Reading can't be interrupted from within, so a stale read is ended with its worker.
    if (this.lastRead && !this.lastRead.isDone) {
      this.workers.quick?.stop();
      this.workers.quick = undefined;
    }
    const { quick, slow } = this;
    const read = {
      source,
      isDone: false,
      result: quick.read(source).then((result) => {
        read.isDone = true;
        if (!result.trouble) void slow.adopt(result.value);
        return result;
      }),
    };
    this.lastRead = read;
    return read.result;
  }

  /** Ends any analysis under way. */
  cancel(): void {
    void this.workers.slow?.engine.cancel();
  }

  private start(): Running {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", this.onFailure);
    return { engine: wrap<Engine>(worker), stop: () => worker.terminate() };
  }
}
