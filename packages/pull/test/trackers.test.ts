import { describe, expect, it } from "vitest";
import { AUTHOR, EMAIL, inventProject, TITLE, TOKEN } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { codesIn, failure, numbersIn, pull, saved, standInClock } from "./pull";

const SECOND_TICKET = {
  id: "2",
  created: "2025-01-06T12:00:00Z",
  updated: "2025-01-06T14:00:00Z",
  resolved: "2025-01-06T14:00:00Z",
  open: false,
  type: "Bug",
  labels: ["ui"],
  severity: null,
  priority: null,
  status: "closed",
  verdict: "duplicate",
  affects: [],
  fixVersions: ["1.0"],
};
const IN_JIRA = {
  id: "SHOP-2",
  created: "2025-01-06T13:00:00.000+01:00",
  updated: "2025-01-06T15:00:00.000+01:00",
  resolved: "2025-01-06T15:00:00.000+01:00",
  severity: "S2",
  priority: "High",
  status: "Closed",
  verdict: "Duplicate",
  affects: ["1.0"],
  components: ["Cart"],
};
const OWN_WORDS = {
  github: { fields: { author_association: "NONE" } },
  githubGraph: { fields: { author_association: "NONE" } },
  gitlab: {
    created: "2025-01-06T12:00:00.000Z",
    updated: "2025-01-06T14:00:00.000Z",
    resolved: "2025-01-06T14:00:00.000Z",
    type: "issue",
    labels: ["type::bug"],
    fields: { service_desk: "yes" },
  },
  jiraCloud: IN_JIRA,
  jiraDataCenter: IN_JIRA,
  azure: {
    components: ["Cart"],
    labels: ["ui", "cart"],
    severity: "2 - High",
    priority: "2",
    status: "Shipped",
    verdict: "Duplicate",
    affects: ["1.0"],
    fields: { "Found by": "Customer" },
  },
  bugzilla: {
    components: ["Cart"],
    type: null,
    labels: ["regression"],
    severity: "major",
    status: "RESOLVED",
    verdict: "DUPLICATE",
    affects: ["1.0"],
  },
  redmine: {
    components: ["Cart"],
    labels: [],
    priority: "Normal",
    status: "Rejected",
    verdict: null,
    affects: ["1.0"],
    fields: { "Found by": "Customer" },
  },
};
const RELEASES = [
  { version: "1.0", date: "2025-02-17" },
  { version: "2.0", date: "2025-04-28" },
];

describe.each(mockNames)("%s", (name) => {
  it("gives every ticket once, oldest first, in the tracker's own words", async () => {
    const site = await serve(name);
    const { file, added, full } = await pull(site);
    expect(numbersIn(file)).toEqual(numbersIn(site.project));
    expect([added, full]).toEqual([250, true]);
    expect(file.tickets[1]).toEqual({ ...SECOND_TICKET, ...OWN_WORDS[name] });
    expect(file.tickets[6]).toMatchObject({
      open: true,
      resolved: null,
      verdict: null,
      affects: [],
      fixVersions: [],
    });
    expect(Object.keys(file.tickets[6]).join()).not.toMatch(/components|targetVersions/);
  });

  it("gives the release dates, or says that there are none", async () => {
    const result = await pull(await serve(name));
    expect([result.file.releases, codesIn(result)]).toEqual(
      name === "bugzilla" ? [[], ["release-dates-missing"]] : [RELEASES, []],
    );
  });

  it("saves no title, name or token", async () => {
    const text = JSON.stringify(await pull(await serve(name)));
    for (const secret of [TITLE, AUTHOR, TOKEN, EMAIL]) expect(text).not.toContain(secret);
  });

  it("only reads", async () => {
    const site = await serve(name);
    await pull(site);
    const isSearch = ({ method, path }) =>
      method === "POST" && /\/(graphql|wiql|workitemsbatch|approximate-count)$/.test(path);
    expect(site.requests.filter((each) => each.method !== "GET" && !isSearch(each))).toEqual([]);
  });

  it("finds a server under a sub-path", async () => {
    const { file } = await pull(await serve(name, { root: "/tools/bugs" }));
    expect(file.tickets).toHaveLength(250);
  });

  it("needs no token for a public project", async () => {
    const site = await serve(name, { isPublic: true });
    const { file } = await pull(site, { variables: {} });
    expect([file.tickets.length, file.signedIn]).toEqual([250, false]);
  });

  it("fails on a bad token, however the tracker shows it, and names the variable", async () => {
    const site = await serve(name);
    const [variable] = Object.keys(site.mock.variables);
    const variables = { ...site.mock.variables, [variable]: "expired-token" };
    expect(await failure(pull(site, { variables }))).toMatch(
      new RegExp(`did not accept the token.*${variable}`),
    );
  });

  it("does not take an empty list for a project", async () => {
    const site = await serve(name, { project: inventProject(0) });
    expect(await failure(pull(site))).toContain("shows no tickets");
  });

  it.each([1, 99, 100, 101, 200])("gives all of %i tickets", async (size) => {
    const { file } = await pull(await serve(name, { project: inventProject(size) }));
    expect(file.tickets).toHaveLength(size);
  });

  it("reports a rising count that ends on the total", async () => {
    const counts = [];
    const onProgress = ({ step, fetched }) => step === "tickets" && counts.push(fetched);
    await pull(await serve(name), { onProgress });
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect([counts[0], counts.length > 2, counts.at(-1)]).toEqual([0, true, 250]);
  });
});

describe("GitLab, for a stranger", () => {
  it("dates the milestones from the issues, and warns that duplicates are unmarked", async () => {
    const site = await serve("gitlab", { isPublic: true });
    const result = await pull(site, { variables: {} });
    expect([result.file.releases, codesIn(result)]).toEqual([
      RELEASES,
      ["duplicates-unmarked", "releases-unavailable"],
    ]);
  });

  it("sees a milestone move, though none of its issues changed", async () => {
    const site = await serve("gitlab", { isPublic: true });
    site.project.versions[0].date = "2998-01-01";
    const { file } = await pull(site, { variables: {} });
    site.project.versions[0].date = "2999-01-01";
    const next = await pull(site, { variables: {}, previous: saved(file) });
    expect([next.full, next.file.releases[1].date]).toEqual([false, "2999-01-01"]);
  });
});

describe("GitHub, with a token", () => {
  it.each([false, true])("fetches no pull request (no types of issue: %s)", async (lacksTypes) => {
    const site = await serve("githubGraph", { project: { ...inventProject(), lacksTypes } });
    expect((await pull(site)).file.tickets).toHaveLength(250);
    expect(site.requests.filter(({ path }) => path.endsWith("/shop/issues"))).toEqual([]);
  });

  it.each([
    [{ type: "RATE_LIMITED" }, [60]],
    [{ message: "Something went wrong while executing your query." }, [0.5]],
  ])("waits, and takes none of a reply that also holds %j", async (error, waits) => {
    const [site, clock] = [await serve("githubGraph"), standInClock()];
    site.fault = ({ page }, { body }) => {
      if (page !== 2) return;
      body.errors = [error];
      body.data.repository.issues.nodes.length = 5;
    };
    expect([(await pull(site, { clock })).added, clock.waits]).toEqual([250, waits]);
  });
});

it.each(["jiraCloud", "jiraDataCenter"])("%s is asked for English", async (name) => {
  const site = await serve(name);
  await pull(site);
  expect(site.requests.at(-1).headers).toMatchObject({
    "accept-language": "en",
    "x-force-accept-language": "true",
  });
});

it("finds a Bugzilla that has only rest.cgi", async () => {
  const site = await serve("bugzilla", { isPublic: true });
  site.fault = (request) =>
    request.path.startsWith("/rest.cgi/")
      ? site.mock.answer({ ...request, path: request.path.replace(".cgi", "") }, site.project)
      : { status: 404, text: "<html>Not Found</html>" };
  expect((await pull(site)).added).toBe(250);
});

describe("Jira on a domain of its own", () => {
  it.each(["jiraCloud", "jiraDataCenter"])(
    "is found to be %s without its server info",
    async (name) => {
      const site = await serve(name);
      site.fault = ({ path }) => path.endsWith("/serverInfo") && { status: 404, text: "" };
      const variables = { JIRA_API_TOKEN: TOKEN, JIRA_EMAIL: EMAIL };
      expect((await pull(site, { variables })).file.tickets).toHaveLength(250);
    },
  );

  it("passes on what Jira says of an unknown project", async () => {
    const site = await serve("jiraDataCenter");
    expect(await failure(pull(site, { url: `${site.origin}/browse/NONE` }))).toContain(
      "does not exist for the field 'project'",
    );
  });
});

describe("an older Azure DevOps Server", () => {
  it("is asked in a version that it knows, and without a field that it lacks", async () => {
    const project = {
      ...inventProject(),
      apiVersion: 5,
      unknownField: "Microsoft.VSTS.Build.FoundIn",
    };
    const { file } = await pull(await serve("azure", { project }));
    expect(file.tickets[1]).toMatchObject({ affects: [], severity: "2 - High" });
  });
});

describe("Bugzilla's key", () => {
  it("stays out of the address where the server takes a header", async () => {
    const site = await serve("bugzilla", { project: { ...inventProject(), release: "5.3.3" } });
    expect((await pull(site)).file.tickets).toHaveLength(250);
    expect(site.requests.filter(({ query }) => query.api_key)).toEqual([]);
  });
});
