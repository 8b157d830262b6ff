import { InputError } from "@shipwhen/data";
import { parseAddress } from "../basics/addresses";
import type { PullOptions } from "../basics/types";
import { azure } from "../trackers/azure";
import { bugzilla } from "../trackers/bugzilla";
import { github } from "../trackers/github";
import { gitlab } from "../trackers/gitlab";
import { jira } from "../trackers/jira";
import { redmine } from "../trackers/redmine";
import type { Project } from "../trackers/tracker";
import { type TrackerName, trackerList } from "../trackers/trackers";

const BY_NAME = { github, gitlab, azure, bugzilla, jira, redmine };
const trackers = trackerList.map((listed) => ({ ...listed, ...BY_NAME[listed.name] }));
const NAMES = trackers.map(({ name }) => name).join(", ");
const SECRET_PARAMETER = /^(key|(bugzilla_)?api_key|((private|access|feed)_)?token)$/i;

/**
 * The tracker and the one address of the project that a page belongs to. It makes no request.
 * @example
 * identifyProject({ url: "github.com/acme/shop/issues/12" });
 * // { tracker: "github", url: "https://github.com/acme/shop" }
 */
export function identifyProject(options: Pick<PullOptions, "url" | "tracker">): {
  tracker: TrackerName;
  url: string;
} {
  const { tracker, project } = findProject(options);
  return { tracker: tracker.name, url: project.url };
}

/** The tracker and project at an address. `earlier` is the tracker of the pull that it updates. */
export function findProject(
  { url, tracker: name, variables }: Pick<PullOptions, "url" | "tracker" | "variables">,
  earlier?: string,
): { tracker: (typeof trackers)[number]; project: Project; hasCredentials: boolean } {
  const address = parseAddress(url);
  // It is not quoted, as it may hold a password.
  if (!address)
    throw new InputError(
      "the address",
      "It is not a web address.",
      `Copy the project's address from your browser, such as ${trackers[0].example}.`,
    );
  const tracker =
    name === undefined
      ? (trackers.find(({ hosts }) => hosts.test(address.hostname)) ??
        trackers.find((each) => each.name === earlier && each.locate(address, variables)) ??
        trackers.find(({ paths }) => paths?.test(address.pathname + address.search)))
      : trackers.find(({ spellings }) => spellings.test(name.trim().toLowerCase()));
  const place = address.origin + address.pathname;
  if (!tracker)
    throw name === undefined
      ? new InputError(place, "The address does not show which tracker this is.", [
          `It may be one of ${NAMES}.`,
          { aim: "name the tracker", option: "tracker" },
        ])
      : new InputError({ option: "tracker" }, "There is no such tracker.", `Choose from ${NAMES}.`);

  const project = tracker.locate(address, variables);
  if (!project)
    throw new InputError(
      place,
      `The address does not name one ${tracker.title} project.`,
      `Give one like ${tracker.example}.`,
    );
  const hasCredentials =
    Boolean(address.password) ||
    [...address.searchParams.keys()].some((parameter) => SECRET_PARAMETER.test(parameter));
  return { tracker, project, hasCredentials };
}
