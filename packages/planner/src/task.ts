/** For work that may take a while. */
export interface Task {
  /** Aborting rejects the work's promise with the signal's reason. */
  signal?: AbortSignal;
  /** `done` runs from 0 to 1 within each step. */
  onProgress?(step: string, done: number): void;
}

const SLICE_MS = 25;

/** Maps a list, and between items now and then lets the event loop deliver an abort. */
export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  step: string,
  { signal, onProgress }: Task,
  compute: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let sliceStart = Date.now();
  for (const item of items) {
    if (Date.now() - sliceStart > SLICE_MS) {
      onProgress?.(step, results.length / items.length);
      if (signal) await new Promise((resolve) => setTimeout(resolve));
      sliceStart = Date.now();
    }
    signal?.throwIfAborted();
    results.push(compute(item));
  }
  return results;
}
