import { describe, expect, it } from "vitest";
import { EMAIL, TOKEN } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { codesIn, failure, pull, requestsFor } from "./pull";

const carriesToken = (requests, token = TOKEN) =>
  requests.some(({ url, headers }) =>
    [String(url), ...Object.values(headers)].some(
      (value) =>
        decodeURIComponent(value).includes(token) ||
        (value.startsWith("Basic ") && atob(value.slice(6)).includes(token)),
    ),
  );

const OWN = {
  github: "https://github.corp.test/a/b",
  gitlab: "https://gitlab.corp.test/a/b",
  jira: "https://jira.corp.test/browse/A1",
  azure: "https://corp.test/tfs/Main/Shop",
  bugzilla: "https://corp.test/buglist.cgi?product=A",
  redmine: "https://corp.test/projects/a",
};

describe("which host gets a token", () => {
  it.each([
    ["GH_TOKEN", "https://github.com/a/b", {}, true],
    ["GITHUB_TOKEN", "http://www.github.com/a/b", {}, true],
    ["GH_TOKEN", OWN.github, {}, false],
    ["GH_TOKEN", OWN.github, { GH_HOST: "github.corp.test" }, false],
    ["GITHUB_TOKEN", "https://github.com.corp.test/a/b", {}, false],
    ["GITHUB_TOKEN", "https://github.com@github.corp.test/a/b", {}, false],
    ["GH_ENTERPRISE_TOKEN", OWN.github, {}, true],
    ["GH_ENTERPRISE_TOKEN", OWN.github, { GH_HOST: "other.test" }, false],
    ["GH_ENTERPRISE_TOKEN", "https://github.com/a/b", {}, false],
    ["GITLAB_TOKEN", "https://gitlab.com/a/b", {}, true],
    ["GITLAB_TOKEN", OWN.gitlab, {}, false],
    ["GITLAB_TOKEN", OWN.gitlab, { GITLAB_HOST: "gitlab.corp.test" }, true],
    ["GITLAB_TOKEN", OWN.gitlab, { GITLAB_HOST: "https://GitLab.corp.test/" }, true],
    ["GITLAB_TOKEN", OWN.gitlab, { GITLAB_HOST: "gitlab.corp.test:8443" }, false],
    ["GITLAB_TOKEN", OWN.gitlab, { CI_SERVER_HOST: "gitlab.corp.test" }, true],
    ["GITLAB_TOKEN", "https://gitlab.com/a/b", { GITLAB_HOST: "gitlab.corp.test" }, false],
    ["AZURE_DEVOPS_EXT_PAT", "https://dev.azure.com/a/b", {}, true],
    ["AZURE_DEVOPS_EXT_PAT", "https://a.visualstudio.com/b", {}, true],
    ["AZURE_DEVOPS_EXT_PAT", OWN.azure, {}, false],
    ["AZURE_DEVOPS_EXT_PAT", OWN.azure, { AZURE_DEVOPS_HOST: "corp.test" }, true],
    ["JIRA_API_TOKEN", "https://a.atlassian.net/browse/AB", { JIRA_EMAIL: EMAIL }, true],
    ["JIRA_API_TOKEN", OWN.jira, {}, true],
    ["JIRA_API_TOKEN", OWN.jira, { JIRA_URL: "https://a.atlassian.net" }, false],
    ["BUGZILLA_API_KEY", OWN.bugzilla, {}, true],
    ["REDMINE_API_KEY", OWN.redmine, {}, true],
    ["REDMINE_API_KEY", OWN.bugzilla, {}, false],
  ])("%s, for %s with %j: %s", async (name, url, more, isSent) => {
    const { requests } = await requestsFor(url, { variables: { [name]: TOKEN, ...more } });
    expect([requests.length > 0, carriesToken(requests)]).toEqual([true, isSent]);
  });

  it("keeps a token of Jira Cloud's from another server", async () => {
    const { requests, message } = await requestsFor(OWN.jira, {
      variables: { JIRA_API_TOKEN: "ATATT3x" },
    });
    expect(carriesToken(requests, "ATATT3x")).toBe(false);
    expect(message).toContain("set JIRA_HOST=jira.corp.test");
  });

  it("keeps github.com's token from loopback too, and says so", async () => {
    const site = await serve("github", { isPublic: true });
    const result = await pull(site, { variables: { GH_TOKEN: TOKEN } });
    expect([carriesToken(site.requests), codesIn(result)]).toEqual([
      false,
      ["token-withheld", "members-hidden"],
    ]);
  });

  it("asks for the email address that Jira Cloud needs, before any request", async () => {
    const variables = { JIRA_API_TOKEN: TOKEN };
    expect(await requestsFor("a.atlassian.net/browse/AB", { variables })).toEqual({
      requests: [],
      message: expect.stringContaining("JIRA_EMAIL"),
    });
  });
});

describe.each([
  ["github", "GH_ENTERPRISE_TOKEN", "GH_HOST"],
  ["gitlab", "GITLAB_TOKEN", "GITLAB_HOST"],
  ["jira", "JIRA_API_TOKEN", "JIRA_HOST"],
  ["azure", "AZURE_DEVOPS_EXT_PAT", "AZURE_DEVOPS_HOST"],
  ["bugzilla", "BUGZILLA_API_KEY", "BUGZILLA_HOST"],
  ["redmine", "REDMINE_API_KEY", "REDMINE_HOST"],
])("%s", (tracker, name, hostName) => {
  const { host } = new URL(OWN[tracker]);

  it.each([host, "127.0.0.1.corp.test", "localhost.corp.test"])(
    "sends no token over plain HTTP to %s",
    async (other) => {
      const url = OWN[tracker].replace(`https://${host}`, `http://${other}`);
      const { requests, message } = await requestsFor(url, {
        tracker,
        variables: { [name]: TOKEN, [hostName]: other },
      });
      expect([requests.length > 0, carriesToken(requests)]).toEqual([true, false]);
      expect(message).toContain("plain HTTP");
    },
  );

  it("sends a token to an address that the user did not give only once they name its host", async () => {
    const ask = (more) =>
      requestsFor(OWN[tracker], { trustAddress: false, variables: { [name]: TOKEN, ...more } });
    const [unnamed, named] = [await ask({}), await ask({ [hostName]: host })];
    expect([carriesToken(unnamed.requests), carriesToken(named.requests)]).toEqual([false, true]);
    expect(unnamed.message).toContain(`${hostName}=${host}`);
  });

  it("neither sends nor shows credentials in the address", async () => {
    const url = new URL(OWN[tracker]);
    Object.assign(url, { username: "someone", password: "hunter2" });
    url.searchParams.set("key", "hunter2");
    const asked = await requestsFor(url.href);
    expect(JSON.stringify(asked)).not.toMatch(/hunter2|someone/);
    expect(asked.message).toContain(`Put a token in ${name}`);
  });
});

describe.each(mockNames)("%s", (name) => {
  it("follows no redirect to another origin", async () => {
    const [site, other] = [await serve(name), await serve(name)];
    site.fault = ({ page, url }) =>
      page >= 2 && {
        status: 307,
        headers: { location: other.origin + url.pathname + url.search },
        text: "",
      };
    expect(await failure(pull(site))).toContain(`another address, ${other.origin},`);
    expect(other.requests).toEqual([]);
  });

  it("hides a token that the server echoes", async () => {
    const site = await serve(name);
    site.fault = ({ page, url, headers }) => {
      const echo = [
        url.searchParams.has("api_key") && url.search.split("api_key=")[1],
        TOKEN,
        headers.authorization,
      ];
      return page > 0 && { status: 400, body: { message: echo.join(" ") } };
    };
    const message = await failure(pull(site));
    expect(message).toContain("[token]");
    expect(message).not.toMatch(/s3cret|Basic \w/);
  });
});

describe("Jira on a domain of its own", () => {
  const passwords = (site) =>
    site.requests.filter(({ headers }) => headers.authorization?.startsWith("Basic"));

  it.each([
    ["JIRA_API_TOKEN", TOKEN],
    ["JIRA_PERSONAL_TOKEN", TOKEN],
    ["JIRA_PAT", "expired"],
  ])("is not sent %s as a password, though a user is named", async (name, token) => {
    const site = await serve("jiraDataCenter");
    site.fault = ({ path }) => path.endsWith("/serverInfo") && { status: 401, text: "" };
    const pulling = pull(site, { variables: { [name]: token, JIRA_USERNAME: EMAIL } });
    if (token === TOKEN) await pulling;
    else expect(await failure(pulling)).toContain("did not accept the token");
    expect(passwords(site)).toEqual([]);
  });
});

describe("a token of Jira Cloud's that has scopes", () => {
  /** Both hosts are played by one imitation on loopback, which is all that is reached. */
  async function pullScoped(variables, { isScoped = true, trustAddress = true } = {}) {
    const site = await serve("jiraCloud");
    const signed = new Set();
    async function asAtlassian(address, init) {
      const { host, pathname, search } = new URL(address);
      if (init.headers.authorization) signed.add(host);
      if (pathname === "/_edge/tenant_info") return Response.json({ cloudId: "c-1" });
      const root = host === "api.atlassian.com" ? "/ex/jira/c-1" : "";
      if (!pathname.startsWith(root) || (isScoped && !root))
        return new Response("", { status: 401 });
      return fetch(site.origin + pathname.slice(root.length) + search, init);
    }
    const outcome = await pull(site, {
      url: "https://acme.atlassian.net/browse/SHOP",
      fetch: asAtlassian,
      variables: { ...site.mock.variables, ...variables },
      trustAddress,
    }).then(
      ({ file }) => `${file.tickets.length} from ${file.url}, signed in: ${file.signedIn}`,
      ({ message }) => message,
    );
    return { outcome, signed: [...signed] };
  }
  const outcome = "250 from https://acme.atlassian.net/browse/SHOP, signed in: true";

  it("goes to the gateway only once the site has refused it", async () => {
    expect([await pullScoped({}), await pullScoped({}, { isScoped: false })]).toEqual([
      { outcome, signed: ["acme.atlassian.net", "api.atlassian.com"] },
      { outcome, signed: ["acme.atlassian.net"] },
    ]);
  });

  it("goes only to the host that is named, and the refusal says which to name", async () => {
    expect(await pullScoped({ JIRA_HOST: "acme.atlassian.net" })).toEqual({
      outcome: expect.stringContaining("JIRA_HOST=api.atlassian.com"),
      signed: ["acme.atlassian.net"],
    });
    expect(await pullScoped({ JIRA_HOST: "api.atlassian.com" }, { trustAddress: false })).toEqual({
      outcome,
      signed: ["api.atlassian.com"],
    });
  });

  it("goes nowhere for an address that someone else chose", async () => {
    expect((await pullScoped({}, { trustAddress: false })).signed).toEqual([]);
  });
});

describe("a paging link to another origin", () => {
  async function misled(name) {
    const [site, other] = [await serve(name), await serve(name)];
    site.fault = (_, { headers }) => {
      if (headers?.link) headers.link = headers.link.replaceAll(site.origin, other.origin);
    };
    return { site, other };
  }

  it("ends a pull from GitHub", async () => {
    const { site, other } = await misled("github");
    expect(await failure(pull(site))).toContain("another address");
    expect(other.requests).toEqual([]);
  });

  it("is passed over for GitLab's page number", async () => {
    const { site, other } = await misled("gitlab");
    expect([(await pull(site)).file.tickets.length, other.requests]).toEqual([250, []]);
  });
});

it("saves no token that turns up in a label", async () => {
  const site = await serve("gitlab");
  site.fault = ({ page }, { body }) => void (page === 1 && body[0].labels.push(TOKEN));
  expect((await pull(site)).file.tickets[0].labels).toEqual(["type::bug", "[token]"]);
});

it("trims a token, and refuses a broken one without showing it", async () => {
  const site = await serve("gitlab");
  expect((await pull(site, { variables: { GITLAB_TOKEN: `${TOKEN}\r\n` } })).added).toBe(250);
  const message = await failure(pull(site, { variables: { GITLAB_TOKEN: "s3cret\nmore" } }));
  expect(message).toMatch(/^GITLAB_TOKEN: (?!.*s3cret)/s);
});
