import { fstatSync, writeSync } from "node:fs";
import type { Task } from "@shipwhen/planner";
import { fileError } from "./files";
import { safe } from "./safe";

const STANDARD_OUTPUT = 1;
const PATIENCE_MS = 1000;
const started = Date.now();

let lastStep: string | null = null;

export function isTerminal(): boolean {
  return fstatSync(STANDARD_OUTPUT).isCharacterDevice() && Boolean(process.stdout.isTTY);
}

/** Touching process.stdout loads Node's network stack, so a pipe or file is written to directly. */
export function print(text: string): void {
  clearProgress();
  let rest = Buffer.from(text.endsWith("\n") ? text : `${text}\n`);
  try {
    while (rest.length > 0 && !isTerminal()) rest = rest.subarray(writeSync(STANDARD_OUTPUT, rest));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A reader such as `head` may close the pipe early, and a full pipe is left to the stream.
    if (code === "EPIPE") return;
    if (code !== "EAGAIN") throw fileError("standard output", error, "written");
  }
  if (rest.length > 0) process.stdout.on("error", () => {}).write(rest);
}

/** Progress, warnings and errors. Where their reader has gone, the command still finishes, with its own exit code. */
export function printAside(text: string): void {
  const { stderr } = process;
  if (stderr.listenerCount("error") === 0) stderr.on("error", () => {});
  stderr.write(text);
}

/** Says what is under way: in place on a terminal, and once per step in a log. */
export function announce(step: string, detail = ""): void {
  if (process.stderr.isTTY)
    printAside(`\r\x1b[K${safe(step).slice(0, 50)}${detail} (Ctrl+C stops it)`);
  else if (step !== lastStep) printAside(`${safe(step)}...\n`);
  lastStep = step;
}

export function clearProgress(): void {
  if (lastStep !== null && process.stderr.isTTY) printAside("\r\x1b[K");
  lastStep = null;
}

// No signal handler is installed, so Ctrl+C ends the process even in the middle of a long sum.
export const task: Task = {
  onProgress(step, done) {
    if (Date.now() - started > PATIENCE_MS) announce(step, `, ${Math.floor(100 * done)}%`);
  },
};
