import { InputError } from "@shipwhen/data";
import type { Choices } from "../basics/types";
import { at, day, words } from "../basics/values";

const LISTS = ["column", "closed", "rejected", "foundByUsers"] as const;
const COLUMN =
  /^\s*(created|resolved|id|type|labels|status|verdict|severity|(fix-)?version|finder|title|component)\s*=\s*\S/i;

/** The choices in a saved file or in the options, over some earlier ones. */
export function readChoices(given: unknown, earlier: Choices = {}): Choices {
  const choices: Choices = {};
  for (const name of LISTS) {
    const list = words(at(given, name) ?? earlier[name]).filter((item) => item !== "none");
    if (list.length > 0) choices[name] = list;
  }
  const fetchSince = day(at(given, "fetchSince") ?? earlier.fetchSince);
  return fetchSince ? { ...choices, fetchSince } : choices;
}

/** Refuses a column with no role, which would make the saved file unreadable. */
export function checkChoices({ column = [] }: Choices): void {
  const wrong = column.find((choice) => !COLUMN.test(choice));
  if (wrong !== undefined)
    throw new InputError(
      { option: "column" },
      `${JSON.stringify(wrong)} is not a role and a field, such as "severity=Impact".`,
      "The roles are created, resolved, id, type, labels, status, verdict, severity, version, fix-version, finder, title and component.",
    );
}
