import { before, joinPath, segmentsOf } from "../basics/addresses";
import { firstSet } from "../http/choose-token";
import { openIssues } from "./jira-issues";
import { dialectFor, GATEWAY, signInToCloud, signInToOwnDomain } from "./jira-sign-in";
import type { Tracker } from "./tracker";

const CLOUD_HOST = /\.(atlassian\.net|jira\.com)$/;
/** The gateway serves every site, so it says no more of whose project this is than a site's name does. */
const SERVICE = /\.(atlassian\.net|jira\.com)$|^api\.atlassian\.com$/;
const USERS = ["JIRA_EMAIL", "JIRA_USER_EMAIL", "JIRA_USER", "JIRA_USERNAME"];
const PAGES = /^(browse|projects|secure|issues|plugins|rest)$/;

/** Jira Cloud and Jira Data Center. */
export const jira: Tracker = {
  spellings: /^jira/,
  hosts: /\.atlassian\.net$|(^|\.)jira\./,
  paths: /\/(jira|browse|secure)\/|\/projects\/[A-Z]|[?&]jql=/,
  example: "https://SITE.atlassian.net/browse/KEY",
  hasOwnFields: true,
  locate(address, variables) {
    const isCloud = CLOUD_HOST.test(address.hostname);
    const origin = isCloud ? `https://${address.hostname}` : address.origin;
    const page = new URL(address);
    page.pathname = page.pathname.replace(
      /\/jira\/(software|core|servicedesk|polaris)(\/c)?\//,
      "/",
    );
    const segments = segmentsOf(page);
    const isBare = !segments.some((segment) => PAGES.test(segment));
    const key =
      keyIn(page) ?? (isBare ? /^[A-Z][A-Z\d_]+$/.exec(segments.at(-1) ?? "")?.[0] : null);
    if (!key) return null;
    const root = isBare ? segments.slice(0, -1) : before(segments, PAGES);
    const site = joinPath(origin, isCloud ? [] : root);
    const user = firstSet(USERS, variables)?.value;
    return {
      url: `${site}/browse/${key}`,
      gateway: isCloud ? GATEWAY : undefined,
      tokenRule: {
        variables: ["JIRA_API_TOKEN", "JIRA_TOKEN", "JIRA_PERSONAL_TOKEN", "JIRA_PAT"],
        hostVariables: ["JIRA_HOST", "JIRA_URL", "JIRA_BASE_URL"],
        service: SERVICE,
        tenants: SERVICE,
        serviceTokens: /^ATATT/,
      },
      dialect: dialectFor(undefined, false),
      async open(session) {
        const api = isCloud
          ? await signInToCloud(session, site, user)
          : await signInToOwnDomain(session, site, key, user);
        return openIssues(session, api, key);
      },
    };
  },
};

function keyIn({ pathname, searchParams }: URL): string | undefined {
  const query = (name: string): string => searchParams.get(name) ?? "";
  const found =
    /\/(?:browse|projects?|project-config)\/([a-z]\w*)(?:-\d+)?(?:\/|$)/i.exec(pathname) ??
    /^([a-z]\w*)(?:-\d+)?$/i.exec(query("projectKey") || query("selectedIssue")) ??
    /\bproject\s*(?:=|in\s*\()\s*["']?([a-z]\w*)["']?\s*(?:\)|and\b|order\b|$)/i.exec(query("jql"));
  return found?.[1].toUpperCase();
}
