// Replies are untrusted JSON. Each of these takes any value, and gives null or nothing for a wrong one.

/** Undefined for a text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value at a path of keys, or undefined. */
export function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce<unknown>(
    (inner, key) =>
      typeof inner === "object" && inner !== null
        ? (inner as Record<string, unknown>)[key]
        : undefined,
    value,
  );
}

/** An array as it is, one value as a list of one, and nothing as an empty list. */
export function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === null || value === undefined ? [] : [value];
}

/** A string or a number as trimmed text, or an object's `name`. */
export function word(value: unknown): string | null {
  const plain = at(value, "name") ?? value;
  return typeof plain === "string" || typeof plain === "number"
    ? String(plain).trim() || null
    : null;
}

/** The {@link word} of each item. */
export function words(value: unknown): string[] {
  return listOf(value).flatMap((item) => word(item) ?? []);
}

const PLACEHOLDER = /^(-+|unspecified|n\/a)$/i;

/** The {@link words}, less those that stand for no value, such as Bugzilla's "---". */
export function givenWords(value: unknown): string[] {
  return words(value).filter((each) => !PLACEHOLDER.test(each));
}

/** A whole number of 0 or more, given as a number or as digits. */
export function count(value: unknown): number | null {
  return /^\d+$/.test(word(value) ?? "") ? Number(word(value)) : null;
}

const TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|([+-]\d\d):?(\d\d))?)?$/;

/** A time in strict ISO 8601. Its zone is kept, since bugs are counted by the day as written. */
export function time(value: unknown): string | null {
  const [, date, clock = "00:00:00", hours, minutes] = TIME.exec(word(value) ?? "") ?? [];
  const strict = `${date}T${clock}${hours ? `${hours}:${minutes}` : "Z"}`;
  return date && !Number.isNaN(Date.parse(strict)) ? strict : null;
}

/** A time's day as written, as YYYY-MM-DD. */
export function day(value: unknown): string | null {
  return time(value)?.slice(0, 10) ?? null;
}

/** Milliseconds since 1970 in ISO 8601, cut to the second, which is all that some trackers accept. */
export function isoSecond(milliseconds: number): string {
  return `${new Date(milliseconds).toISOString().slice(0, 19)}Z`;
}
