/** What a shell reports for a program that Ctrl+C ended. */
const INTERRUPTED = 130;

/** Does some work. If Ctrl+C comes meanwhile, `tell` has the last word before the program ends. */
export async function onInterrupt<T>(tell: () => void, work: () => Promise<T>): Promise<T> {
  function stop(): void {
    tell();
    // Ending by the signal itself also stops a shell's loop. On Windows that would exit with 1.
    if (process.platform === "win32") process.exit(INTERRUPTED);
    process.kill(process.pid, "SIGINT");
  }
  process.once("SIGINT", stop);
  try {
    return await work();
  } finally {
    process.off("SIGINT", stop);
  }
}
