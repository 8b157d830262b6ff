import { before, joinPath, segmentsOf } from "../basics/addresses";
import type { PullOptions } from "../basics/types";
import { at, day, listOf, word } from "../basics/values";
import { firstSet, type TokenRule } from "../http/choose-token";
import { retryAfter } from "../http/rate-limits";
import { ifOffered } from "../http/refusal";
import type { Page } from "../paging/collect";
import { linkedList } from "../paging/linked-pages";
import { issueLists } from "./github-issues";
import { ASSOCIATION, savesAssociation } from "./github-members";
import type { ProjectReader, Session, Tracker, Version } from "./tracker";

const PUBLIC_HOST = /^((www|api)\.)?github\.com$/;
const PUBLIC_TOKENS = ["GH_TOKEN", "GITHUB_TOKEN"];
const PAGES =
  /^(issues|pulls?|milestones?|labels|releases|tags|tree|blob|commits?|branches|compare|actions|projects|wiki|discussions|security|pulse|graphs|settings)$/;
/** GitHub lists only the newest 1,000 releases, and refuses a page beyond them. */
const MOST_RELEASE_PAGES = 10;

/** GitHub and GitHub Enterprise. A public repository needs no token. */
export const github: Tracker = {
  spellings: /^(github|gh|ghes?)(-|$)/,
  hosts: /(^|\.)github\.|\.ghe\.com$/,
  example: "https://github.com/OWNER/REPOSITORY",
  locate(address, variables) {
    const isPublic = PUBLIC_HOST.test(address.hostname);
    const isHosted = isPublic || address.hostname.endsWith(".ghe.com");
    const page = new URL(address);
    if (isHosted) page.hostname = page.hostname.replace(/^(www|api)\./, "");
    page.pathname = page.pathname.replace(
      address.hostname.startsWith("api.") ? /^(\/api\/v3)?\/repos\// : /\/api\/v3\/repos\//,
      "/",
    );
    const path = isHosted ? segmentsOf(page).slice(0, 2) : before(segmentsOf(page), PAGES, 2);
    if (path.length < 2 || (isHosted && /^(orgs|users)$/.test(path[0]))) return null;

    const repository = [path[path.length - 2], path[path.length - 1].replace(/\.git$/, "")];
    const site = isHosted ? `https://${page.hostname}` : joinPath(page.origin, path.slice(0, -2));
    const api = isHosted ? `https://api.${page.hostname}` : `${site}/api/v3`;
    return {
      url: joinPath(site, repository),
      origin: new URL(api).origin,
      tokenRule: isPublic
        ? { variables: PUBLIC_TOKENS, hostVariables: [], service: PUBLIC_HOST }
        : enterpriseRule(variables),
      dialect: {
        sign: (token) => ({ headers: { authorization: `Bearer ${token}` } }),
        headers: { accept: "application/vnd.github+json" },
        firstWait: 60,
        trueStatus: (status, headers, body) => status === 200 && graphStatus(headers, body),
      },
      open: (session) => open(session, api, repository),
    };
  },
};

function enterpriseRule(variables: PullOptions["variables"]): TokenRule {
  const publicToken = firstSet(PUBLIC_TOKENS, variables);
  return {
    variables: ["GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"],
    hostVariables: ["GH_HOST"],
    hint: "GH_TOKEN is only for github.com.",
    passedOver:
      publicToken &&
      `${publicToken.name} was not sent, because it is only for github.com. Put this server's token in GH_ENTERPRISE_TOKEN.`,
  };
}

/** GraphQL sends its failures as successes, at times beside part of the answer. */
function graphStatus(headers: Headers, body: unknown): number | false {
  const errors = listOf(at(body, "errors") ?? at(body, "message"));
  if (errors.length === 0) return false;
  const said = JSON.stringify(errors);
  // A secondary limit may have no type, and show only in its words or its header.
  if (/rate.limit|abuse/i.test(said) || retryAfter(headers)) return 429;
  return /went wrong|time(d )?out|resource.limit|unavailable|internal/i.test(said) ? 502 : 400;
}

async function open(session: Session, api: string, given: string[]): Promise<ProjectReader> {
  const { client, isSignedIn } = session;
  const url = joinPath(api, ["repos", ...given]);
  const about = (await ifOffered(client.read(url)))?.body;
  // A renamed repository answers under its old name everywhere but in a search.
  const [owner, name] =
    /^[\w.-]+\/[\w.-]+$/.exec(word(at(about, "full_name")) ?? "")?.[0].split("/") ?? given;
  const isPersonal = at(about, "owner", "type") === "User";
  const hasAssociation = await savesAssociation(session, api, { owner, isPersonal });
  const isLast = (_: Page, number: number): boolean => number >= MOST_RELEASE_PAGES;
  return {
    // Only GraphQL, which needs a token, has to be asked to mark duplicates.
    holds: () => [...(hasAssociation ? [ASSOCIATION] : []), ...(isSignedIn ? ["duplicates"] : [])],
    ...issueLists(session, api, { owner, name, url, hasAssociation }),
    versions: () =>
      linkedList(client, `${url}/milestones`, fromMilestone, { query: { state: "all" } }),
    published: () => linkedList(client, `${url}/releases`, fromRelease, { isLast }),
  };
}

/** Milestones are often closed long after they ship, so the closing counts only if it came first. */
function fromMilestone(milestone: unknown): Version {
  const isPending = at(milestone, "state") === "open";
  const dates = [day(at(milestone, "due_on")), isPending ? null : day(at(milestone, "closed_at"))];
  return {
    name: word(at(milestone, "title")),
    date: dates.filter(Boolean).sort()[0] ?? null,
    isPending,
  };
}

function fromRelease(release: unknown): Version | null {
  if (at(release, "draft") || at(release, "prerelease")) return null;
  return { name: word(at(release, "tag_name")), date: day(at(release, "published_at")) };
}
