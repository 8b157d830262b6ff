import { fstatSync, writeSync } from "node:fs";
import { clearProgress } from "./progress";
import { fileError } from "./read-input";

// Touching process.stdout loads Node's network stack, so a pipe or file is written to directly.

const STANDARD_OUTPUT = 1;

export function isTerminal(): boolean {
  return fstatSync(STANDARD_OUTPUT).isCharacterDevice() && Boolean(process.stdout.isTTY);
}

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
