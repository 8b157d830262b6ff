import { createWarning, InputError, type Warning } from "@shipwhen/data";
import type { PulledTicket, PullOptions } from "../basics/types";
import type { TokenChoice } from "../http/choose-token";
import { signInAdvice } from "../http/explain-refusal";
import { chooseFields, MASK } from "../trackers/own-fields";
import { checkOptions } from "./check-options";
import { dateReleases } from "./date-releases";
import { detailsGivenUp, detailsOnlyIn, withoutDetails } from "./details";
import { findProject } from "./find-project";
import { headingOfPart, openPart } from "./kept-part";
import { openSession } from "./open-session";
import type { Heading, PullFile, PullResult } from "./pull-file";
import { checkChoices, readChoices } from "./read-choices";
import {
  checkSameProject,
  isSameProject,
  type Previous,
  readPrevious,
  whyNotUpdatable,
} from "./read-previous";
import { readVersions, withNamedVersions } from "./read-versions";
import { countChanges, updateTickets } from "./update-tickets";

const FULL = { option: "full", value: true };

/**
 * Fetches a project's tickets and release dates from its tracker. It only reads, and keeps no
 * description, comment or person's name, and no title unless asked. It gives the whole project or
 * throws an `InputError`, never a part.
 * @example
 * const url = "https://github.com/OWNER/REPOSITORY";
 * const { file } = await pullProject({ url, fetch, variables: process.env });
 * await readHistory({ name: "tickets.json", content: JSON.stringify(file) });
 */
export async function pullProject(options: PullOptions): Promise<PullResult> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const previous = await readPrevious(options.previous);
  const found = findProject(options, previous?.heading?.tracker);
  const { tracker, project } = found;
  const identity = { tracker: tracker.name, url: project.url };
  if (previous) checkSameProject(previous, identity);
  const choices = readChoices(options, previous?.heading?.choices);
  checkChoices(choices);
  if (!tracker.hasOwnFields) chooseFields(choices, []);
  const old = previous?.file ?? null;
  const isAnew = options.full || hasBegunAnew(options, identity, old);
  const held = isAnew ? [] : (old?.holds ?? []);
  const { session, choice, pace, warnings } = openSession(options, found, { choices, held });
  if (previous && !isAnew) checkUpdatable(previous, choice);

  pace.onProgress({ step: "releases" });
  const reader = await project.open(session);
  const listed = await readVersions(reader, old);
  const { client, createdSince } = session;
  const holds = (): string[] => [...reader.holds(), ...(session.titles ? ["title"] : [])];
  const heading: Heading = {
    ...identity,
    pulledAt: new Date(client.startedAt()).toISOString(),
    signedIn: session.isSignedIn,
    knownVersions: listed.knownVersions,
    ...(Object.keys(choices).length > 0 && { choices }),
    hasMarks: true,
    holds: holds(),
  };
  const part = openPart(options, heading, old);
  const base = previous && !options.full && !part.kept ? baseOf(previous, heading, options) : null;
  pace.onProgress({ step: "tickets", fetched: 0, total: null });
  const { tickets, full } = await updateTickets({ ...session, reader, part, pace }, base);
  // Several trackers answer a wrong project or a bad token with an empty list.
  if (tickets.length === 0)
    throw client.error(
      `The tracker shows no tickets for it${createdSince ? ` since ${choices.fetchSince}` : ""}.`,
      `Check the address. ${signInAdvice(choice)}`,
    );
  warnings.push(...maskWarnings(tickets));
  if (choices.fetchSince && options.fetchSince === undefined)
    warnings.push(cutWarning(choices.fetchSince));

  const versions = await withNamedVersions(reader, listed, tickets, old?.pulledAt);
  const { releases, warnings: doubts } = dateReleases(versions, tickets, heading, old);
  warnings.push(...doubts);
  if (!listed.isListed)
    warnings.push({
      code: "releases-unavailable",
      message: `The tracker would not list all its versions and releases, so release dates may be missing or old. ${choice.token ? signInAdvice(choice) : (choice.withheld ?? `A token in ${choice.variable} may show them.`)}`,
    });
  else if (releases.length === 0)
    warnings.push(
      createWarning(
        "release-dates-missing",
        `${tracker.title} has no release dates for this project.`,
        [{ aim: "plan with a table of versions and dates", option: "releases" }],
      ),
    );
  const file: PullFile = {
    format: "shipwhen-pull",
    version: 1,
    ...heading,
    holds: holds(),
    releases,
    tickets,
  };
  // A ticket has not changed merely because more or less of it is saved.
  const unshared = old ? [...detailsOnlyIn(old, file), ...detailsOnlyIn(file, old)] : [];
  const [before, after] = [old?.tickets ?? [], tickets].map((all) => withoutDetails(all, unshared));
  return { file, full, ...countChanges(before, after), warnings };
}

/** Whether a kept part shows that the user has already chosen to replace the saved file. */
function hasBegunAnew(
  { part }: PullOptions,
  identity: Pick<Heading, "tracker" | "url">,
  old: PullFile | null,
): boolean {
  const begun = headingOfPart(part?.kept);
  if (!begun || !isSameProject(begun, identity)) return false;
  return !old || (old.signedIn && !begun.signedIn && begun.pulledAt >= old.pulledAt);
}

/** The saved tickets, where they can be brought up to date. Otherwise it says why not. */
function baseOf(
  { name, file }: Previous,
  wanted: Heading,
  { onNotice }: PullOptions,
): PullFile | null {
  if (!file) return null;
  const obstacle = whyNotUpdatable(file, wanted);
  if (!obstacle) return { ...file, tickets: withoutDetails(file.tickets, detailsGivenUp(wanted)) };
  const finding = `${name} was fetched ${obstacle}, so every ticket is fetched again.`;
  onNotice?.(createWarning("fetching-again", finding));
  return null;
}

function checkUpdatable({ name, file }: Previous, choice: TokenChoice): void {
  if (!file)
    throw new InputError(
      name,
      "It is a saved pull, but it is damaged.",
      [{ aim: "fetch it anew", ...FULL }],
      "damaged-pull",
    );
  if (file.signedIn && !choice.token)
    throw new InputError(
      name,
      "It was pulled with a token, and without one its private tickets would be lost.",
      [
        choice.withheld ?? `Put the token in ${choice.variable}.`,
        { aim: "keep only the public tickets", ...FULL },
      ],
    );
}

function cutWarning(since: string): Warning {
  return createWarning(
    "fetch-since-kept",
    `Tickets created before ${since} are still left out, because an earlier pull asked for that.`,
    [{ aim: "fetch them too", option: "fetchSince", value: "all" }],
    { since },
  );
}

function maskWarnings(tickets: readonly PulledTicket[]): Warning[] {
  const masked = tickets.filter(({ fields = {} }) => Object.values(fields).includes(MASK)).length;
  if (masked === 0) return [];
  const finding = `Who found ${masked} of the tickets was saved as "${MASK}", since the tracker's word might be a person's name.`;
  return [
    createWarning("finders-masked", finding, [
      { aim: "save a word that stands for users", option: "foundByUsers" },
    ]),
  ];
}
