import { createWarning } from "@shipwhen/data";
import { at, count, day, listOf, time, word } from "../basics/values";
import { ifOffered, UNAVAILABLE, unless } from "../http/refusal";
import { incomplete, type Page } from "../paging/collect";
import { cloudPages, dataCenterPages } from "../paging/jira-pages";
import { type JiraApi, searchUrl } from "./jira-sign-in";
import { chooseFields, type Field, namedFields, SHORT } from "./own-fields";
import { siteList } from "./site-list";
import type { ProjectReader, RawTicket, Session } from "./tracker";

const PER_PAGE = 1000;
const HOUR = 3_600_000;
const FIELDS =
  "created,updated,resolutiondate,issuetype,labels,priority,resolution,status,versions,fixVersions,components";
const TARGET = /^target[ _-]?(version|release)(\/?s|\(s\))?$/i;
const WORDS =
  /^(option(-with-child)?|version|component|priority|resolution|status|issuetype|number|date(time)?)$/;

const toJql = (iso: string): string => `"${iso.slice(0, 16).replace("T", " ")}"`;

/** JQL reads a time in the user's own zone, which may be 12 hours behind UTC. */
const since = (field: string, milliseconds?: number): string[] =>
  milliseconds ? [`${field} >= ${toJql(new Date(milliseconds - 12 * HOUR).toISOString())}`] : [];

/** A project's issues and versions, on either edition. */
export async function openIssues(
  session: Session,
  jira: JiraApi,
  key: string,
): Promise<ProjectReader> {
  const { choices, createdSince, titles, held } = session;
  const { client } = jira;
  const api = `${jira.root}/rest/api/${jira.isCloud ? 3 : 2}`;
  const listed = await siteList(session, client.read(`${api}/field`).then(client.rows), {
    of: "fields",
    loss: "Severity, Target Version and the team's other fields can't be fetched",
    isNeeded: namedFields(choices).length > 0 || held.includes("customFields"),
  });
  const own = chooseFields(choices, listed.map(toField));
  // Only a choice from a list is taken unasked, so that no free text is saved.
  const severities = listed
    .filter(
      (each) => /^severity$/i.test(word(each) ?? "") && at(each, "schema", "type") === "option",
    )
    .map((each) => toField(each).id);
  const targets = listed
    .map(toField)
    .filter(({ names, isPrivate }) => !isPrivate && names.some((name) => TARGET.test(name ?? "")))
    .map(({ id }) => id);
  const custom = [...new Set([...severities, ...targets, ...own.ids])];
  const fields = [
    FIELDS,
    ...custom,
    ...(jira.isCloud ? ["reporter"] : []),
    ...(titles ? ["summary"] : []),
  ].join();

  const jqlOf = (conditions: string[]): string =>
    [`project = "${key}"`, ...conditions, ...since("created", createdSince)].join(" AND ");
  function search(conditions: string[], size = PER_PAGE): Promise<Page> {
    const query = { jql: `${jqlOf(conditions)} ORDER BY created ASC, key ASC`, fields };
    const pages = jira.isCloud ? cloudPages : dataCenterPages;
    return pages(client, (paging) => client.read(searchUrl(jira), { ...query, ...paging }), size);
  }

  function ticketIn(issue: unknown): RawTicket {
    const field = (...path: string[]): unknown => at(issue, "fields", ...path);
    const isDone = field("status", "statusCategory", "key") === "done";
    const isCustomer = field("reporter", "accountType") === "customer";
    return {
      id: at(issue, "key"),
      created: field("created"),
      updated: field("updated"),
      resolved: field("resolutiondate"),
      open: !(isDone || field("resolution") || field("resolutiondate")),
      type: field("issuetype"),
      labels: field("labels"),
      severity: severities.map((id) => field(id, "value")).find(Boolean),
      priority: field("priority"),
      status: field("status"),
      verdict: field("resolution"),
      affects: field("versions"),
      fixVersions: field("fixVersions"),
      targetVersions: targets
        .flatMap((id) => listOf(field(id)))
        .map((item) => at(item, "value") ?? item)
        .filter((item) => typeof item !== "string" || SHORT.test(item)),
      components: field("components"),
      title: field("summary"),
      fields: { ...(isCustomer && { reporter_type: "customer" }), ...own.read((id) => field(id)) },
    };
  }

  return {
    holds: () => [
      "components",
      ...(targets.length > 0 ? ["targetVersions"] : []),
      ...(custom.length > 0 ? ["customFields"] : []),
    ],
    async versions() {
      const reply = await client.read(`${api}/project/${key}/versions`);
      return client.rows(reply).map((version) => ({
        name: word(version),
        date: day(at(version, "releaseDate")),
        isPending: at(version, "released") === false,
      }));
    },
    key: "key",
    async pages({ changedSince, after }) {
      const changed = since("updated", changedSince);
      if (!after) return search(changed);
      // Replies are mostly in the zone that JQL uses. A first row that is no later proves no gap.
      const last = Date.parse(after.last.created);
      const page = await search([
        ...changed,
        `created >= ${toJql(time(after.last.created) ?? "")}`,
      ]);
      const first = Date.parse(time(at(page.rows[0], "fields", "created")) ?? "");
      return first <= last ? page : search([...changed, ...since("created", last)]);
    },
    ticketIn,
    async countedPages(from, size) {
      const conditions = since("created", from);
      const page = await search(conditions, size);
      if (!jira.isCloud) return page;
      const url = `${api}/search/approximate-count`;
      const reply = await ifOffered(client.read(url, {}, { jql: jqlOf(conditions) }));
      return { ...page, total: count(at(reply?.body, "count")) };
    },
    async exists(id) {
      const url = `${api}/issue/${encodeURIComponent(id)}`;
      const reply = await unless(UNAVAILABLE, client.read(url, { fields: "created" }));
      // An issue that was moved answers under its new key.
      return at(reply?.body, "key") === id;
    },
    checkTotal(fetched, total) {
      if (jira.isCloud) checkEstimate(session, fetched, total);
    },
  };
}

/** Cloud's count lags behind its tickets, so only a wide gap proves that some are missing. */
function checkEstimate({ client, warn }: Session, fetched: number, estimate: number): void {
  const gap = `it counts about ${estimate} tickets but gave ${fetched}`;
  if (estimate - fetched > Math.max(10, estimate / 10)) throw incomplete(client, gap);
  if (estimate > fetched)
    warn(
      createWarning("count-differs", `Jira may be behind with its index: ${gap}.`, [
        { aim: "fetch every ticket again later", option: "full", value: true },
      ]),
    );
}

function toField(field: unknown): Field {
  const kind = word(at(field, "schema", "items") ?? at(field, "schema", "type")) ?? "";
  const isLine =
    kind === "string" && /:(textfield|labels)$/.test(word(at(field, "schema", "custom")) ?? "");
  return {
    id: word(at(field, "id")) ?? "",
    names: [word(field), word(at(field, "untranslatedName"))],
    isPrivate: !isLine && !WORDS.test(kind),
  };
}
