import { InputError, type InputFile, readJson } from "@shipwhen/data";
import type { PulledTicket } from "../basics/types";
import { at, day, parseJson, time, words } from "../basics/values";
import { withCause } from "../basics/with-cause";
import { fieldsKey } from "../trackers/own-fields";
import { detailsOnlyIn } from "./details";
import type { Heading, PullFile } from "./pull-file";
import { readChoices } from "./read-choices";

const ELSEWHERE = "Choose another name for the output, or delete this file first.";

/** How a saved pull begins. */
const OPENING = /^\s*\{\s*"format"\s*:\s*"shipwhen-pull"/;

/** An earlier pull: whose it is, and what it holds, as far as damage has left them. */
export interface Previous {
  name: string;
  heading: Heading | null;
  file: PullFile | null;
}

/** Opens the file that a pull would replace. An empty one holds nothing to lose. */
export async function readPrevious(input?: InputFile): Promise<Previous | null> {
  if (!input || input.content.length === 0) return null;
  const { name } = input;
  let saved: unknown;
  try {
    saved = await readJson(input);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const text = textOf(input);
    if (!OPENING.test(text)) throw withCause(notAPull(name), error);
    // It was cut off. Its heading comes before its lists, and may still be whole.
    saved = parseJson(`${text.split(/,\s*"(?:releases|tickets)"\s*:/, 1)[0]}}`);
    if (at(saved, "url") === undefined) return { name, heading: null, file: null };
  }
  if (at(saved, "format") !== "shipwhen-pull") throw notAPull(name);
  if (at(saved, "version") !== 1)
    throw new InputError(
      name,
      "It is in a format that this Shipwhen does not know.",
      "Update Shipwhen, or choose another name for the output.",
      "other-file",
    );
  const [tickets, releases] = [at(saved, "tickets"), at(saved, "releases")];
  const isWhole =
    time(at(saved, "pulledAt")) &&
    Array.isArray(tickets) &&
    tickets.every(isTicket) &&
    Array.isArray(releases) &&
    releases.every((each) => typeof at(each, "version") === "string" && day(at(each, "date")));
  const heading = readHeading(saved);
  return { name, heading, file: isWhole ? { ...(saved as PullFile), ...heading } : null };
}

const notAPull = (name: string): InputError =>
  new InputError(
    name,
    "It exists and is not a saved pull, so it would be lost.",
    ELSEWHERE,
    "other-file",
  );

export const textOf = ({ content }: InputFile): string =>
  typeof content === "string" ? content : new TextDecoder().decode(content);

export function readHeading(saved: unknown): Heading {
  return {
    tracker: String(at(saved, "tracker")) as Heading["tracker"],
    // Someone may have typed a password into it, and it may be shown.
    url: String(at(saved, "url")).replace(/\/\/[^/]*@/, "//"),
    pulledAt: String(at(saved, "pulledAt")),
    signedIn: Boolean(at(saved, "signedIn")),
    knownVersions: words(at(saved, "knownVersions")),
    choices: readChoices(at(saved, "choices")),
    hasMarks: at(saved, "hasMarks") === true,
    holds: words(at(saved, "holds")),
  };
}

export function isTicket(ticket: unknown): ticket is PulledTicket {
  return (
    typeof at(ticket, "id") === "string" &&
    time(at(ticket, "created")) !== null &&
    ["labels", "affects", "fixVersions"].every((field) => Array.isArray(at(ticket, field)))
  );
}

type Identity = Pick<Heading, "tracker" | "url">;

/** Letter case and the scheme make no difference. */
export function isSameProject(one: Identity, other: Identity): boolean {
  const plain = ({ url }: Identity): string => url.toLowerCase().replace(/^https?:/, "");
  return one.tracker === other.tracker && plain(one) === plain(other);
}

export function checkSameProject({ name, heading }: Previous, wanted: Identity): void {
  if (heading && !isSameProject(heading, wanted))
    throw new InputError(
      name,
      `It holds another project, ${heading.url}.`,
      ELSEWHERE,
      "other-file",
    );
}

/** How some earlier tickets were fetched, where that keeps them from serving a new pull. */
export function whyNotUpdatable(old: Heading, wanted: Heading): string | null {
  if (old.signedIn !== wanted.signedIn) return old.signedIn ? "with a token" : "without a token";
  if (old.choices?.fetchSince !== wanted.choices?.fetchSince) return "for another span of time";
  if (fieldsKey(old.choices) !== fieldsKey(wanted.choices)) return "with other fields";
  const gained = detailsOnlyIn(wanted, old);
  if (gained.includes("title")) return "without titles";
  if (gained.length > 0 || !old.hasMarks) return "without some details that can now be saved";
  // Renaming a version changes its tickets without marking them as changed.
  const isRenamed = old.knownVersions.some((name) => !wanted.knownVersions.includes(name));
  return isRenamed ? "before a version was renamed or deleted" : null;
}
