import { at, word } from "../basics/values";
import type { Client, Dialect } from "../http/create-client";
import { detailOf } from "../http/explain-refusal";
import { firstAccepted, ifOffered, Refusal, unless } from "../http/refusal";
import { basic } from "../http/secrets";
import { PAST_WINDOW } from "../paging/jira-pages";
import type { Session } from "./tracker";

/** Cloud's tokens with scopes, and those of service accounts, work only here. */
export const GATEWAY = "https://api.atlassian.com";
/** These hold a personal access token. Failed tries of one as a password would lock its user out. */
const NEVER_A_PASSWORD = /^JIRA_(PERSONAL_TOKEN|PAT)$/;

/** A Jira that has been signed in to: the address before `/rest`, and its edition. */
export interface JiraApi {
  client: Client;
  root: string;
  isCloud: boolean;
}

export const searchUrl = ({ root, isCloud }: Omit<JiraApi, "client">): string =>
  `${root}/rest/api/${isCloud ? "3/search/jql" : "2/search"}`;

/** With a `user`, the token is sent as their password. */
export function dialectFor(user: string | undefined, isSignedIn: boolean): Dialect {
  return {
    sign: (token) => ({
      headers: user ? basic(user, token) : { authorization: `Bearer ${token}` },
    }),
    // Jira translates the names of its types, states and resolutions for each user.
    headers: { "accept-language": "en", "x-force-accept-language": "true" },
    trueStatus(status, headers, body) {
      // With a bad token Jira may answer as it would a stranger, and say so only in these headers.
      const isStranger = isSignedIn && status === 200 && headers.get("x-ausername") === "anonymous";
      if (isStranger || /FAILED|DENIED/.test(headers.get("x-seraph-loginreason") ?? "")) return 401;
      return status >= 500 && PAST_WINDOW.test(detailOf(body)) && 400;
    },
  };
}

/** Signs in at the site, or at the gateway where the site refuses the token or may not be sent it. */
export async function signInToCloud(
  { client, stranger, gateway, isSignedIn, tokenVariable }: Session,
  site: string,
  user?: string,
): Promise<JiraApi> {
  if (isSignedIn && !user)
    throw client.error(
      "Jira Cloud takes a token only with the email address of its owner.",
      "Put that address in JIRA_EMAIL.",
    );
  const direct = { client, root: site, isCloud: true };
  client.dialect = dialectFor(user, isSignedIn);
  if (!gateway) {
    const scoped = `A token with scopes works only at Atlassian's gateway: set JIRA_HOST=${new URL(GATEWAY).host}.`;
    if (isSignedIn) client.dialect.advice = { 401: scoped, 404: scoped };
    return direct;
  }
  const isAccepted = (): Promise<boolean> =>
    client.read(`${site}/rest/api/3/myself`).then(Boolean, (error) => {
      if (error instanceof Refusal) return error.status !== 401;
      throw error;
    });
  if (tokenVariable && (await isAccepted())) return direct;
  const reply = await unless([404], stranger.read(`${site}/_edge/tenant_info`));
  const id = word(at(reply?.body, "cloudId")) ?? "";
  if (!/^[\w-]+$/.test(id))
    throw client.error(
      "The site did not take the token, and gave no cloud ID with which to try Atlassian's gateway.",
      "Check the address, and that the token is current.",
    );
  gateway.dialect = {
    ...client.dialect,
    advice: { 401: "A token with scopes needs read:jira-work." },
  };
  return { client: gateway, root: `${GATEWAY}/ex/jira/${id}`, isCloud: true };
}

/** Cloud can have a domain of its own, so ask the server what it is; failing that, try each way. */
export async function signInToOwnDomain(
  { client, stranger, isSignedIn, tokenVariable }: Session,
  root: string,
  key: string,
  name?: string,
): Promise<JiraApi> {
  const info = await ifOffered(stranger.read(`${root}/rest/api/2/serverInfo`));
  const edition = word(at(info?.body, "deploymentType"));
  const user = isSignedIn && !NEVER_A_PASSWORD.test(tokenVariable ?? "") ? name : undefined;
  // A token alone goes first, since only a failed password counts against the user.
  const ways: { isCloud: boolean; user?: string }[] =
    edition === "Cloud"
      ? [{ isCloud: true, user: name }]
      : [
          { isCloud: false },
          ...(edition ? [] : [{ isCloud: true, user }]),
          ...(user ? [{ isCloud: false, user }] : []),
        ];
  const { isCloud } = await firstAccepted(ways, async (way) => {
    client.dialect = dialectFor(way.user, isSignedIn);
    if (ways.length === 1) return;
    const query = { jql: `project = "${key}"`, fields: "created", maxResults: 1 };
    client.rows(await client.read(searchUrl({ ...way, root }), query), "issues");
  });
  return { client, root, isCloud };
}
