import { type Remote, wrap } from "comlink";
import type { Engine } from "./worker";

export interface RunningEngine {
  engine: Remote<Engine>;
  stop(): void;
}

export function startEngine(onFailure: () => void): RunningEngine {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", onFailure);
  return { engine: wrap<Engine>(worker), stop: () => worker.terminate() };
}
