import { InputError, quote } from "../basics/input-error";
import { describeReadOptions } from "../basics/read-options";
import type { InputFile, ReadOptions } from "../basics/types";

const isText = (value: unknown): boolean => typeof value === "string";
const RULES = {
  text: [isText, "Give a string."],
  name: [
    (value) => isText(value) || (Number.isFinite(value) && Number(value) >= 0),
    "Give a string, or a number that is 0 or more.",
  ],
  list: [(value) => Array.isArray(value) && value.every(isText), "Give an array of strings."],
  line: [
    (value) => Number.isSafeInteger(value) && Number(value) >= 0,
    "Give a whole number: the header's line, or 0 for none.",
  ],
  switch: [(value) => typeof value === "boolean", "Give true or false."],
} satisfies Record<string, [(value: unknown) => boolean, string]>;

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "This array";
  if (typeof value === "function") return "A function";
  return typeof value === "object" && value !== null ? "This object" : String(value);
}

function wrong(place: string, value: unknown, remedy: string): InputError {
  return new InputError(place, `${shown(value)} can't be used here.`, remedy);
}

export function checkFile(place: string, file: unknown): asserts file is InputFile {
  if (typeof file !== "object" || file === null || ArrayBuffer.isView(file))
    throw wrong(place, file, "Give { name, content }, with the file's bytes or text as content.");
  const { name, content } = file as Record<string, unknown>;
  if (!isText(name)) throw wrong(`${place}.name`, name, "Give a string to call the file by.");
  // `instanceof` would refuse bytes from another realm, such as a worker's or a test runner's.
  if (!isText(content) && Object.prototype.toString.call(content) !== "[object Uint8Array]") {
    throw wrong(
      `${place}.content`,
      content,
      "Give a string or a Uint8Array. For an ArrayBuffer, that is new Uint8Array(buffer).",
    );
  }
}

/** The options that are set, once each is known to have a meaning. Null, undefined and "" are not set. */
export async function checkOptions(options: unknown): Promise<ReadOptions> {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw wrong("options", options, "Give an object, or leave it out.");
  const known = describeReadOptions();
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(known, name))
      throw new InputError("options", `There is no option ${quote(name)}.`, await hint(name));
    if (value === undefined || value === null || value === "") continue;
    const kind = known[name as keyof ReadOptions].takes;
    const place = `options.${name}`;
    if (kind === "file") checkFile(place, value);
    else if (typeof kind !== "string") {
      if (!kind.includes(value)) throw wrong(place, value, `Use one of: ${kind.join(", ")}.`);
    } else if (!RULES[kind][0](value)) throw wrong(place, value, RULES[kind][1]);
    checked[name] = kind === "name" ? String(value) : value;
  }
  return checked;
}

async function hint(misspelt: string): Promise<string> {
  const { closest, distance } = await import("fastest-levenshtein");
  const names = Object.keys(describeReadOptions());
  const letters = misspelt.slice(0, 80).replace(/[^a-z]/gi, "");
  const nearest = closest(letters, names);
  return distance(letters.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, letters.length / 3)
    ? `Did you mean "${nearest}"?`
    : `Use one of: ${names.join(", ")}.`;
}
