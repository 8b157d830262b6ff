import {
  closeSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { InputError } from "@shipwhen/data";
import { fileError, statsOf } from "./files";

/** Refuses a path that is one of the inputs under any name, or is not a plain file. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  const target = path === "-" ? undefined : statsOf(path);
  if (!target) return;
  const read = inputs.map((input) =>
    input === "-" ? fstatSync(0, { bigint: true }) : statsOf(input),
  );
  if (read.some((input) => input?.ino === target.ino && input.dev === target.dev)) {
    throw new InputError(
      path,
      "It is an input of this command, and would be lost.",
      "Choose another name for the output.",
    );
  }
  if (!target.isFile())
    throw new InputError(
      path,
      "It is not a plain file.",
      "Give a file's name, or - for standard output.",
    );
}

/** Writes beside the target and renames, so that the file is either whole or untouched. */
export function writeOutput(
  path: string,
  content: string | Uint8Array,
  inputs: readonly string[],
): void {
  checkOutput(path, inputs);
  const existing = statsOf(path);
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  let isDrafted = false;
  try {
    const descriptor = openSync(draft, "wx", existing && Number(existing.mode));
    isDrafted = true;
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (error) {
    if (isDrafted) rmSync(draft, { force: true });
    throw fileError(path, error, "written");
  }
}
