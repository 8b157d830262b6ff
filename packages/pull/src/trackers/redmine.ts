import { joinPath, segmentsOf } from "../basics/addresses";
import { at, count, day, isoSecond, listOf, word, words } from "../basics/values";
import type { Query } from "../http/create-client";
import { ifOffered, unless } from "../http/refusal";
import type { Page } from "../paging/collect";
import { offsetPages } from "../paging/offset-pages";
import { chooseFields, FINDER_FIELDS, namedFields, SHORT } from "./own-fields";
import type { ProjectReader, RawTicket, Session, Tracker } from "./tracker";

const PER_PAGE = 100;
const AFFECTS = /^(affect(s|ed) versions?|found in( version)?)$/i;

/** Redmine. */
export const redmine: Tracker = {
  spellings: /^redmine/,
  hosts: /(^|\.)redmine\./,
  paths: /\/redmine\/|\/projects\/[a-z\d]|[?&]project_id=/,
  example: "https://HOST/projects/PROJECT",
  hasOwnFields: true,
  locate(address) {
    const segments = segmentsOf(address).map((segment) =>
      segment.replace(/\.(json|xml|atom|csv)$/, ""),
    );
    const marker = segments.slice(0, -1).lastIndexOf("projects");
    const project = marker < 0 ? address.searchParams.get("project_id") : segments[marker + 1];
    if (!project) return null;
    const site = joinPath(address.origin, segments.slice(0, marker));
    return {
      url: joinPath(site, ["projects", project]),
      tokenRule: {
        variables: ["REDMINE_API_KEY", "REDMINE_TOKEN"],
        hostVariables: ["REDMINE_HOST", "REDMINE_URL"],
      },
      dialect: {
        sign: (token) => ({ headers: { "x-redmine-api-key": token } }),
        advice: {
          403: "Redmine's API may also be off: an administrator turns it on under Administration, Settings, API.",
        },
      },
      open: (session) => open(session, site, project),
    };
  },
};

async function open(
  { client, isSignedIn, choices, createdSince }: Session,
  site: string,
  project: string,
): Promise<ProjectReader> {
  // With a bad key, or with its API off, Redmine answers for a public project as it would a stranger.
  if (isSignedIn) await unless([404], client.read(`${site}/users/current.json`));
  const versionNames = new Map<string | null, string | null>();

  const from = (time?: number): string | undefined => (time ? `>=${isoSecond(time)}` : undefined);
  const issues = (query: Query): Promise<Page> =>
    offsetPages("id", async (offset) => {
      const all = { project_id: project, status_id: "*", sort: "created_on,id", limit: PER_PAGE };
      const reply = await client.read(`${site}/issues.json`, { ...all, ...query, offset });
      return { rows: client.rows(reply, "issues"), total: count(at(reply.body, "total_count")) };
    });

  /** Only an administrator may list them. A project names some, and its newest issues show the rest. */
  async function customFields(): Promise<string[]> {
    const url = joinPath(site, ["projects", `${project}.json`]);
    const reply = await ifOffered(client.read(url, { include: "issue_custom_fields" }));
    const { rows } = await issues({ sort: "id:desc" });
    return words([
      ...listOf(at(reply?.body, "project", "issue_custom_fields")),
      ...rows.flatMap((row) => listOf(at(row, "custom_fields"))),
    ]);
  }

  const names = namedFields(choices).length > 0 ? await customFields() : FINDER_FIELDS;
  const own = chooseFields(
    choices,
    [...new Set(names)].map((id) => ({ id, names: [id], isPrivate: false })),
  );
  const reply = await ifOffered(client.read(`${site}/issue_statuses.json`));
  const statuses = listOf(at(reply?.body, "issue_statuses"));

  function ticketIn(issue: unknown): RawTicket {
    // A field of the kind "version" holds the version's id.
    const named = (value: string): string => versionNames.get(value) ?? value;
    // A custom field may be of any kind, so only a short value is taken.
    const custom = (isWanted: (name: string) => boolean): string[] =>
      listOf(at(issue, "custom_fields"))
        .filter((field) => isWanted(word(field) ?? ""))
        .flatMap((field) => words(at(field, "value")))
        .filter((value) => SHORT.test(value));
    // An older Redmine says which statuses are closed only in its list of them.
    const status = statuses.find((each) => at(each, "id") === at(issue, "status", "id"));
    return {
      id: at(issue, "id"),
      created: at(issue, "created_on"),
      updated: at(issue, "updated_on"),
      resolved: at(issue, "closed_on"),
      open: !(
        at(issue, "status", "is_closed") ??
        (status ? at(status, "is_closed") : at(issue, "closed_on"))
      ),
      type: at(issue, "tracker"),
      severity: custom((name) => /^severity$/i.test(name))[0],
      priority: at(issue, "priority"),
      status: at(issue, "status"),
      affects: custom((name) => AFFECTS.test(name)).map(named),
      fixVersions: at(issue, "fixed_version"),
      fields: own.read((id, role) => {
        const values = custom((name) => name.toLowerCase() === id.toLowerCase());
        return role.endsWith("version") ? values.map(named) : values;
      }),
    };
  }

  return {
    async versions() {
      const url = joinPath(site, ["projects", project, "versions.json"]);
      const versions = client.rows(await client.read(url), "versions");
      for (const version of versions) versionNames.set(word(at(version, "id")), word(version));
      return versions.map((version) => ({
        name: word(version),
        date: day(at(version, "due_date")),
        isPending: at(version, "status") === "open",
      }));
    },
    key: "id",
    pages: ({ changedSince, after }) =>
      issues({
        updated_on: from(changedSince),
        created_on: from(after ? Date.parse(after.last.created) : createdSince),
      }),
    ticketIn,
    countedPages: (since, limit) => issues({ created_on: from(since), limit }),
  };
}
