import { counted, createWarning } from "@shipwhen/data";
import { joinPath, segmentsOf } from "../basics/addresses";
import { at, count, day, isoSecond, listOf, word, words } from "../basics/values";
import type { Query } from "../http/create-client";
import { ifOffered, unless } from "../http/refusal";
import type { Page } from "../paging/collect";
import { offsetPages } from "../paging/offset-pages";
import { chooseFields, FINDER_FIELDS, fold, namedFields } from "./own-fields";
import { customFields } from "./redmine-fields";
import { siteList } from "./site-list";
import type { ProjectReader, RawTicket, Session, Tracker, Version } from "./tracker";

const PER_PAGE = 100;
const SEVERITY = /^severity$/i;
const COMPONENT = /^components?$/i;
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

async function open(session: Session, site: string, project: string): Promise<ProjectReader> {
  const { client, isSignedIn, choices, createdSince } = session;
  // With a bad key, or with its API off, Redmine answers for a public project as it would a stranger.
  if (isSignedIn) await unless([404], client.read(`${site}/users/current.json`));
  const versionNames = new Map<string | null, string | null>();

  const from = (time?: number): string | undefined => (time ? `>=${isoSecond(time)}` : undefined);
  async function list(query: Query): Promise<Pick<Page, "rows" | "total">> {
    const all = { project_id: project, status_id: "*", sort: "created_on,id", limit: PER_PAGE };
    // A subproject has releases of its own, which may have the same names as this project's.
    const reply = await client.read(`${site}/issues.json`, {
      ...all,
      subproject_id: "!*",
      offset: 0,
      ...query,
    });
    return { rows: client.rows(reply, "issues"), total: count(at(reply.body, "total_count")) };
  }
  const sample = await list({ limit: 1 });
  tellOfSubprojects(session, sample.total, (await list({ limit: 1, subproject_id: "*" })).total);

  /** Only an administrator may list them. A project names some, and its newest issues show the rest. */
  async function fieldNames(): Promise<string[]> {
    const url = joinPath(site, ["projects", `${project}.json`]);
    const reply = await ifOffered(client.read(url, { include: "issue_custom_fields" }));
    const { rows } = await list({ sort: "id:desc" });
    return words([
      ...listOf(at(reply?.body, "project", "issue_custom_fields")),
      ...rows.flatMap((row) => listOf(at(row, "custom_fields"))),
    ]);
  }

  const names = namedFields(choices).length > 0 ? await fieldNames() : FINDER_FIELDS;
  const own = chooseFields(
    choices,
    [...new Set(names)].map((id) => ({ id, names: [id], isPrivate: false })),
  );
  const fields = customFields(session, {
    site,
    project,
    isWanted: (name) =>
      [SEVERITY, AFFECTS, COMPONENT].some((usual) => usual.test(name)) ||
      own.ids.map(fold).includes(fold(name)),
    versionNamed: (id) => versionNames.get(id) ?? undefined,
  });
  const issues = (query: Query): Promise<Page> =>
    offsetPages("id", async (offset) => {
      const page = await list({ ...query, offset });
      await fields.learn(page.rows);
      return page;
    });
  const statuses =
    at(sample.rows[0], "status", "is_closed") === undefined
      ? await siteList(
          session,
          client
            .read(`${site}/issue_statuses.json`)
            .then((reply) => client.rows(reply, "issue_statuses")),
          {
            of: "statuses",
            loss: "a ticket that was reopened may count as closed",
          },
        )
      : [];

  function ticketIn(issue: unknown): RawTicket {
    const version = at(issue, "fixed_version");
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
      severity: fields.valuesIn(issue, (name) => SEVERITY.test(name))[0],
      priority: at(issue, "priority"),
      status: at(issue, "status"),
      affects: fields.valuesIn(issue, (name) => AFFECTS.test(name)),
      fixVersions: versionNames.get(word(at(version, "id"))) ?? version,
      components: at(issue, "category") ?? fields.valuesIn(issue, (name) => COMPONENT.test(name)),
      title: at(issue, "subject"),
      fields: own.read((id) => fields.valuesIn(issue, (name) => fold(name) === fold(id))),
    };
  }

  return {
    holds: () => ["components", ...(fields.hasLabels() ? ["fieldLabels"] : [])],
    async versions() {
      const url = joinPath(site, ["projects", project, "versions.json"]);
      const rows = client.rows(await client.read(url), "versions");
      const versions = rows.map((row) => toVersion(row, rows, at(sample.rows[0], "project", "id")));
      for (const [index, row] of rows.entries())
        versionNames.set(word(at(row, "id")), versions[index].name);
      return versions;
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

function tellOfSubprojects(
  { client, warn }: Session,
  own?: number | null,
  all?: number | null,
): void {
  const others = (all ?? 0) - (own ?? all ?? 0);
  if (others <= 0) return;
  const finding = `Its subprojects have ${counted(others, "ticket")}, which a pull leaves out, since a subproject may have releases of its own.`;
  const remedy = "Pull each subproject by its own address.";
  if (own === 0) throw client.error(`It has no tickets of its own. ${finding}`, remedy);
  const told = `Only the project's own tickets were saved. ${finding} ${remedy}`;
  warn(createWarning("subprojects-left-out", told, [], { tickets: others }));
}

/** Another project may share a version that has the name of one of ours. That one is not our release. */
function toVersion(row: unknown, all: readonly unknown[], projectId: unknown): Version {
  const isOurs = (version: unknown): boolean => at(version, "project", "id") === projectId;
  if (!isOurs(row) && all.some((other) => isOurs(other) && word(other) === word(row)))
    return { name: `${word(at(row, "project"))} - ${word(row)}`, date: null };
  return {
    name: word(row),
    date: day(at(row, "due_date")),
    isPending: at(row, "status") === "open",
  };
}
