import { InputError } from "@shipwhen/data";
import type { PullOptions } from "../basics/types";
import { at, day } from "../basics/values";

const LONGEST_TIMEOUT = 3600;

type Check = [expected: string, holds: (value: unknown) => boolean];
const ofType = (type: string, expected: string): Check => [
  expected,
  (value) => typeof value === type && value !== null,
];

const TEXTS: Check = [
  "a list of texts",
  (list) => Array.isArray(list) && list.every((item) => typeof item === "string"),
];
const hasFunctions = (...names: string[]): Check => [
  `an object with the functions ${names.join(" and ")}`,
  (value) => names.every((name) => typeof at(value, name) === "function"),
];

const CHECKS: Record<keyof PullOptions, Check> = {
  url: ofType("string", "a project's address"),
  tracker: ofType("string", "a tracker's name"),
  fetch: ofType("function", "a function such as fetch"),
  variables: ofType("object", "an object such as process.env"),
  trustAddress: ofType("boolean", "true or false"),
  previous: [
    "a file, as { name, content }",
    (file) =>
      typeof at(file, "name") === "string" &&
      (typeof at(file, "content") === "string" || ArrayBuffer.isView(at(file, "content"))),
  ],
  full: ofType("boolean", "true or false"),
  titles: ofType("boolean", "true or false"),
  signal: ["an AbortSignal", (signal) => typeof at(signal, "throwIfAborted") === "function"],
  timeout: [
    `a number of seconds above 0 and up to ${LONGEST_TIMEOUT}`,
    (seconds) => typeof seconds === "number" && seconds > 0 && seconds <= LONGEST_TIMEOUT,
  ],
  fetchSince: [
    'a date such as 2023-01-31, or "all"',
    (date) =>
      date === "all" ||
      (typeof date === "string" &&
        day(date) === date &&
        new Date(date).toISOString().startsWith(date)),
  ],
  column: TEXTS,
  closed: TEXTS,
  rejected: TEXTS,
  foundByUsers: TEXTS,
  clock: hasFunctions("now", "sleep"),
  part: hasFunctions("append", "setAside"),
  onProgress: ofType("function", "a function"),
  onNotice: ofType("function", "a function"),
};

/** Refuses a missing, misspelt or mistyped option, without showing its value. */
export function checkOptions(options: PullOptions): void {
  for (const name of new Set(["url", "fetch", ...Object.keys(options ?? {})])) {
    if (!Object.hasOwn(CHECKS, name))
      throw new InputError(
        name,
        "There is no such option.",
        `Choose from ${Object.keys(CHECKS).join(", ")}.`,
      );
    const [[expected, holds], value] = [CHECKS[name as keyof PullOptions], at(options, name)];
    const isLeftOut = value === undefined && name !== "url" && name !== "fetch";
    if (!isLeftOut && !holds(value))
      throw new InputError({ option: name }, "It is missing or not valid.", `Give ${expected}.`);
  }
}
