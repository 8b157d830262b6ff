import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const cli = `${root}apps/cli/dist/main.js`;

/** The reference histories are not part of this repository. Null, with a note, where they are absent. */
export function referenceFolder(): string | null {
  const folder = process.env.SHIPWHEN_REFERENCE ?? `${root}../shared/acceptance`;
  if (existsSync(folder)) return folder;
  console.log("  skipped: set SHIPWHEN_REFERENCE to the folder of reference histories");
  return null;
}

export function mean(values: readonly (number | boolean)[]): number {
  return values.reduce<number>((sum, value) => sum + Number(value), 0) / values.length;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median of `runs` timings, in milliseconds. */
export async function timed(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

export function report(
  label: string,
  value: number,
  unit: string,
  target?: { atMost?: number; atLeast?: number },
): void {
  const isMet = value <= (target?.atMost ?? Infinity) && value >= (target?.atLeast ?? -Infinity);
  const goal =
    target &&
    ` (target ${target.atMost ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`}: ${isMet ? "met" : "MISSED"})`;
  console.log(`  ${label}: ${Number(value.toPrecision(3))} ${unit}${goal ?? ""}`);
}

/** Runs the parts named on the command line, or all of them. */
export async function runParts(parts: Record<string, () => Promise<void>>): Promise<void> {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  const unknown = names.find((name) => !Object.hasOwn(parts, name));
  if (unknown) {
    console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`);
    process.exit(2);
  }
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) {
    console.log(`\n${name}`);
    await parts[name]();
  }
}
