import { createWarning, InputError, type Warning } from "@shipwhen/data";
import type { PulledTicket, PullOptions } from "../basics/types";
import type { TokenChoice } from "../http/choose-token";
import { signInAdvice } from "../http/explain-refusal";
import { chooseFields, MASK } from "../trackers/own-fields";
import { checkOptions } from "./check-options";
import { dateReleases } from "./date-releases";
import { findProject } from "./find-project";
import { openPart } from "./kept-part";
import { openSession } from "./open-session";
import type { Heading, PullFile, PullResult } from "./pull-file";
import { checkChoices, readChoices } from "./read-choices";
import { checkSameProject, type Previous, readPrevious, whyNotUpdatable } from "./read-previous";
import { readVersions, withNamedVersions } from "./read-versions";
import { countChanges, updateTickets } from "./update-tickets";

const FULL = { option: "full", value: true };

/**
 * Fetches a project's tickets and release dates from its tracker. It only reads, and keeps no title,
 * text or person's name. It gives the whole project or throws an `InputError`, never a part.
 * @example
 * const url = "https://github.com/OWNER/REPOSITORY";
 * const { file } = await pullProject({ url, fetch, variables: process.env });
 * await readHistory({ name: "tickets.json", content: JSON.stringify(file) });
 */
export async function pullProject(options: PullOptions): Promise<PullResult> {
  checkOptions(options);
  const previous = await readPrevious(options.previous);
  const found = findProject(options, previous?.heading.tracker);
  const { tracker, project } = found;
  const identity = { tracker: tracker.name, url: project.url };
  if (previous) checkSameProject(previous, identity);
  const choices = readChoices(options, previous?.heading.choices);
  checkChoices(choices);
  if (!tracker.hasOwnFields) chooseFields(choices, []);
  const { session, choice, pace, warnings } = openSession(options, found, choices);
  if (previous && !options.full) checkUpdatable(previous, choice);
  const old = previous?.file ?? null;

  pace.onProgress({ step: "releases" });
  const reader = await project.open(session);
  const listed = await readVersions(reader, old);
  const { client, createdSince } = session;
  const heading: Heading = {
    ...identity,
    pulledAt: new Date(client.startedAt()).toISOString(),
    signedIn: session.isSignedIn,
    knownVersions: listed.knownVersions,
    ...(Object.keys(choices).length > 0 && { choices }),
    hasMarks: true,
  };
  const base = old && !options.full && !whyNotUpdatable(old, heading) ? old : null;
  const part = openPart(options, heading);
  pace.onProgress({ step: "tickets", fetched: 0, total: null });
  const { tickets, full } = await updateTickets({ ...session, reader, part, pace }, base);
  // Several trackers answer a wrong project or a bad token with an empty list.
  if (tickets.length === 0)
    throw client.error(
      `The tracker shows no tickets for it${createdSince ? ` since ${choices.fetchSince}` : ""}.`,
      `Check the address. ${signInAdvice(choice)}`,
    );
  const hasMarks = full || old?.hasMarks;
  warnings.push(...markWarnings(tickets, hasMarks));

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
    hasMarks,
    releases,
    // Marks on only the tickets that changed would say that no user found the others.
    tickets: hasMarks ? tickets : tickets.map(({ fields: _, ...ticket }) => ticket),
  };
  return { file, full, ...countChanges(old?.tickets ?? [], file.tickets), warnings };
}

function checkUpdatable({ name, file }: Previous, choice: TokenChoice): void {
  if (!file)
    throw new InputError(name, "It is a saved pull, but it is damaged.", [
      { aim: "fetch it anew", ...FULL },
    ]);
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

function markWarnings(tickets: readonly PulledTicket[], hasMarks = false): Warning[] {
  const marked = tickets.flatMap(({ fields }) => (fields ? [Object.values(fields)] : []));
  if (!hasMarks && marked.length > 0)
    return [
      createWarning(
        "marks-missing",
        "The tracker marks who found each fault, which this file does not yet hold.",
        [{ aim: "fetch the marks", ...FULL }],
      ),
    ];
  const masked = marked.filter((values) => values.includes(MASK)).length;
  if (masked === 0) return [];
  const finding = `Who found ${masked} of the tickets was saved as "${MASK}", since the tracker's word might be a person's name.`;
  return [
    createWarning("finders-masked", finding, [
      { aim: "save a word that stands for users", option: "foundByUsers" },
    ]),
  ];
}
