import type { PullOptions } from "../basics/types";

/** Waits by the caller's clock, or else the system's. An abort ends the wait at once. */
export async function pause(
  milliseconds: number,
  { clock, signal }: Pick<PullOptions, "clock" | "signal">,
): Promise<void> {
  signal?.throwIfAborted();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop = (): void => {};
  try {
    await new Promise<void>((resolve, reject) => {
      stop = () => reject(signal?.reason);
      signal?.addEventListener("abort", stop);
      if (clock) Promise.resolve(clock.sleep(milliseconds)).then(resolve, reject);
      else timer = setTimeout(resolve, milliseconds);
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
}
