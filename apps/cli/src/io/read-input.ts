import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, type InputFile, limits } from "@shipwhen/data";
import { announce } from "./progress";

const LARGE = 20_000_000;

/** A file or folder that ships beside the program. */
export function bundled(path: string): string {
  return join(__dirname, path);
}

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

function checkSize(name: string, bytes: number): void {
  if (bytes > limits.bytes)
    throw new InputError(
      name,
      "It is over the limit of 200 MB.",
      "Export fewer columns or a shorter span.",
    );
}

let isStandardInputUsed = false;

async function drain(name: string, stream: AsyncIterable<Buffer>): Promise<InputFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(name, size);
    chunks.push(chunk);
  }
  return { name, content: Buffer.concat(chunks) };
}

/** `-` is standard input. `examples/NAME` falls back on the examples that ship with the program. */
export async function readInput(path: string): Promise<InputFile> {
  if (path === "-") {
    if (isStandardInputUsed || process.stdin.isTTY) {
      throw new InputError(
        "standard input",
        isStandardInputUsed ? "It can be read only once." : "Nothing is piped in.",
        "Give a file's name instead.",
      );
    }
    isStandardInputUsed = true;
    return drain("standard input", process.stdin);
  }
  const source = /^examples\/[\w.-]+$/.test(path) && !existsSync(path) ? bundled(path) : path;
  try {
    const stats = statSync(source);
    // A pipe has no size to check beforehand.
    if (!stats.isFile()) return await drain(path, createReadStream(source));
    checkSize(path, stats.size);
    if (stats.size > LARGE) announce(`Reading ${path}`);
    return { name: path, content: readFileSync(source) };
  } catch (error) {
    throw error instanceof InputError ? error : fileError(path, error, "read");
  }
}
