import { type BigIntStats, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@shipwhen/data";

/** A file or folder that ships beside the program. */
export function bundled(path: string): string {
  return join(__dirname, path);
}

/** Undefined where nothing is there, or it can't be reached. Windows numbers its files past 2^53. */
export function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() === true;

/** Whether something other than a plain file is there, such as a folder, a pipe or a device. */
export const isSpecial = (path: string): boolean => statsOf(path)?.isFile() === false;

export function fileError(path: string, error: unknown, action: "read" | "written"): InputError {
  const causes: Record<string, string> = {
    ENOENT: action === "read" ? "There is no such file." : "Its folder does not exist.",
    EISDIR: "It is a folder.",
    EACCES: "Permission is denied.",
    ENOSPC: "The disk is full.",
  };
  const { code = "unknown" } = error as NodeJS.ErrnoException;
  return new InputError(
    path,
    causes[code] ?? `It can't be ${action} (${code}).`,
    "Check the path and try again.",
  );
}

/** Does some work on a path, with any failure as the user should hear of it. */
export function attempt<T>(path: string, action: "read" | "written", work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(path, error, action);
  }
}
