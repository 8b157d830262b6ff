import { before, joinPath, segmentsOf } from "../basics/addresses";
import { at, count, day, isoSecond, word } from "../basics/values";
import type { Query } from "../http/create-client";
import { firstAccepted, ifOffered, Refusal } from "../http/refusal";
import { BREAK, type Page } from "../paging/collect";
import { linkedList, linkedPages } from "../paging/linked-pages";
import type { ProjectReader, RawTicket, Session, Tracker, Version } from "./tracker";

const PUBLIC_HOST = /^gitlab\.com$/;
/** Older servers have no `-` before a page's name. */
const PAGES = /^(-|issues|boards|milestones|merge_requests|tree|blob)$/;
const PRERELEASE = /\d[-._]?(rc|alpha|beta|pre)/i;

/** GitLab, hosted or self-managed. */
export const gitlab: Tracker = {
  spellings: /^gitlab/,
  hosts: /(^|\.)gitlab\./,
  paths: /\/-\/|\/api\/v4\/projects\//,
  example: "https://gitlab.com/GROUP/PROJECT",
  locate(address) {
    const origin = /^(www\.)?gitlab\.com$/.test(address.hostname)
      ? "https://gitlab.com"
      : address.origin;
    const inApi = address.pathname.replace(/\/api\/v4\/projects\/([^/]+).*/, (_, id: string) =>
      `/${id}`.replace(/%2f/gi, "/"),
    );
    const segments = segmentsOf(new URL(origin + inApi.replace(/\.git\/?$/, "")));
    const path = segments.includes("-") ? before(segments, /^-$/) : before(segments, PAGES, 2);
    if ((path.length < 2 && count(path[0]) === null) || path[0] === "groups") return null;
    // Nothing in an address shows where a server's own sub-path ends and its groups begin.
    const splits = origin === "https://gitlab.com" ? 1 : Math.max(1, path.length - 1);
    const apis = Array.from({ length: splits }, (_, depth) =>
      joinPath(origin, [
        ...path.slice(0, depth),
        "api",
        "v4",
        "projects",
        path.slice(depth).join("/"),
      ]),
    );
    return {
      url: joinPath(origin, path),
      tokenRule: {
        variables: ["GITLAB_TOKEN", "GITLAB_ACCESS_TOKEN", "GITLAB_PRIVATE_TOKEN"],
        hostVariables: ["GITLAB_HOST", "GL_HOST", "GITLAB_URI", "GITLAB_URL", "CI_SERVER_HOST"],
        service: PUBLIC_HOST,
        serviceTokens: /./,
      },
      dialect: { sign: (token) => ({ headers: { "private-token": token } }) },
      open: (session) => open(session, apis),
    };
  },
};

async function open(session: Session, apis: string[]): Promise<ProjectReader> {
  const { client, isSignedIn, createdSince } = session;
  if (!isSignedIn)
    session.warn({
      code: "duplicates-unmarked",
      message:
        "Without a token, GitLab does not say which issues were closed as duplicates, so they may count as bugs. Put a token in GITLAB_TOKEN to leave them out.",
    });
  const all = { scope: "all", state: "all" };
  const sample = (base: string) => client.read(`${base}/issues`, { ...all, per_page: 1 });
  const api =
    apis.length === 1
      ? apis[0]
      : await firstAccepted(apis, async (base) => client.rows(await sample(base)));
  const order = { order_by: "created_at", sort: "asc" };
  const timeOf = (time?: number): string | undefined => (time ? isoSecond(time) : undefined);
  const issues = async (query: Query): Promise<Page> =>
    withinOffsetCap(await linkedPages(client, `${api}/issues`, { ...all, ...order, ...query }));
  const milestones = new Map<string | null, Version>();
  function noteMilestone(issue: unknown): void {
    const milestone = fromMilestone(at(issue, "milestone"));
    milestones.set(milestone.name, milestone);
  }

  return {
    holds: () => [],
    versions: () =>
      linkedList(client, `${api}/milestones`, fromMilestone, {
        query: { include_ancestors: "true" },
      }),
    published: () => linkedList(client, `${api}/releases`, fromRelease),
    // The list of milestones needs a token even on a public project, but each issue holds its own.
    hidesVersions: !isSignedIn,
    async versionNamed(milestone) {
      if (!milestones.has(milestone))
        (await ifOffered(issues({ milestone, per_page: 1 })))?.rows.forEach(noteMilestone);
      return milestones.get(milestone) ?? null;
    },
    key: "iid",
    pages: ({ changedSince, after }) =>
      issues({
        updated_after: timeOf(changedSince),
        created_after: timeOf(after ? Date.parse(after.last.created) : createdSince),
      }),
    ticketIn(row) {
      noteMilestone(row);
      return fromIssue(row);
    },
    async countedPages(since, size) {
      const created_after = timeOf(since);
      const page = await issues({ created_after, per_page: size });
      if (page.total !== null) return page;
      // The list's own total is left out above 10,000.
      const query = { scope: "all", created_after };
      const reply = await ifOffered(client.read(`${api}/issues_statistics`, query));
      return { ...page, total: count(at(reply?.body, "statistics", "counts", "all")) };
    },
  };
}

/** Breaks the list where GitLab refuses to page deeper. */
function withinOffsetCap(page: Page): Page {
  const { next } = page;
  function unlessCap(error: unknown): Page {
    if (error instanceof Refusal && (error.status === 405 || /offset/i.test(error.detail)))
      return BREAK;
    throw error;
  }
  return next ? { ...page, next: () => next().then(withinOffsetCap, unlessCap) } : page;
}

function fromIssue(issue: unknown): RawTicket {
  const severity = word(at(issue, "severity"));
  return {
    id: at(issue, "iid"),
    created: at(issue, "created_at"),
    updated: at(issue, "updated_at"),
    resolved: at(issue, "closed_at"),
    open: at(issue, "state") !== "closed",
    type: at(issue, "issue_type"),
    labels: at(issue, "labels"),
    severity: severity?.toUpperCase() === "UNKNOWN" ? null : severity,
    status: at(issue, "state"),
    verdict: at(issue, "_links", "closed_as_duplicate_of") ? "duplicate" : null,
    fixVersions: at(issue, "milestone", "title"),
    title: at(issue, "title"),
    fields: at(issue, "service_desk_reply_to") ? { service_desk: "yes" } : {},
  };
}

function fromMilestone(milestone: unknown): Version {
  return {
    name: word(at(milestone, "title")),
    date: day(at(milestone, "due_date")),
    isPending: at(milestone, "state") === "active",
  };
}

function fromRelease(release: unknown): Version | null {
  const name = word(at(release, "tag_name"));
  if (PRERELEASE.test(name ?? "")) return null;
  return {
    name,
    date: day(at(release, "released_at")),
    isPending: at(release, "upcoming_release") === true,
  };
}
