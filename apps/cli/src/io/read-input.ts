import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { InputError, type InputFile, limits } from "@shipwhen/data";
import { bundled, fileError } from "./files";
import { announce } from "./terminal";

const LARGE = 20_000_000;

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
