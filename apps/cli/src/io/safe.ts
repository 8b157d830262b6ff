import type { Warning } from "@shipwhen/data";
import { inFlags } from "./flags";

/** Users' text must not move the cursor, recolour the screen or reverse what follows it. */
export function safe(text: string): string {
  return text.replace(/[\t\n]/g, " ").replace(/[^ -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g, "?");
}

const hasOptions = (value: unknown): value is Warning =>
  value instanceof Object &&
  "remedies" in value &&
  "message" in value &&
  typeof value.message === "string";

const withFlags = (_: string, value: unknown): unknown =>
  hasOptions(value) ? { ...value, message: inFlags(value) } : value;

export function toJson(value: unknown): string {
  return JSON.stringify(value, withFlags, 2).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
