import { describe, expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { codesIn, failure, numbersIn, pull } from "./pull";

async function expectWhole(site) {
  const { file } = await pull(site);
  expect(numbersIn(file)).toEqual(numbersIn(site.project));
}
const withLimits = (name, size, limits, hours = 1) =>
  serve(name, { project: { ...inventProject(size, hours), ...limits } });

describe("past a tracker's cap", () => {
  it("GitLab goes on by creation time", async () => {
    await expectWhole(await withLimits("gitlab", 1000, { cap: 300, mostCounted: 500 }));
  });

  it.each([
    ["an empty page", { cap: 300 }],
    ["an error that names its window", { cap: 300, pastCap: "Result window is too large" }],
    ["an error that names its limit", { cap: 300, pastCap: "Over the search platform limit" }],
    ["a window under one page", { cap: 300, perPage: 1000, pastCap: "Search limit exceeded" }],
    ["a user whose zone is behind the server's", { cap: 300, zone: -11 }],
    ["a user whose zone is ahead of the server's", { cap: 300, zone: 13 }],
  ])("Jira Data Center goes on by creation time, after %s", async (_, limits) => {
    await expectWhole(await withLimits("jiraDataCenter", 1000, limits));
  });

  it("Jira Data Center never asks beyond 10,000", async () => {
    const limits = { perPage: 1000, pastCap: "Internal server error" };
    await expectWhole(await withLimits("jiraDataCenter", 12_500, limits, 1 / 3600));
  });

  it("Azure DevOps goes on by id", async () => {
    await expectWhole(await withLimits("azure", 20_500, {}));
  });

  it("Azure DevOps narrows a query that is refused as too large", async () => {
    await expectWhole(await withLimits("azure", 1000, { cap: 300, ignoresTop: true }));
  });

  it.each(["gitlab", "jiraDataCenter"])(
    "%s fails where time can't tell the tickets apart",
    async (name) => {
      const site = await withLimits(name, 1000, { cap: 300 }, 0);
      expect(await failure(pull(site))).toContain("no more than 300");
    },
  );
});

describe("a list that changes while it is read", () => {
  // The imitations of these two page by a position, where the real ones page by a cursor.
  it.each(mockNames.filter((name) => !["github", "jiraCloud"].includes(name)))(
    "%s passes over no ticket, and does not start again, as tickets keep going",
    async (name) => {
      const site = await serve(name, { project: inventProject(1200) });
      site.fault = ({ page }) => {
        if (page % 3 === 1) site.project.tickets.splice(page % 2 ? 3 : -9, 1);
      };
      const fetched = numbersIn((await pull(site)).file);
      expect(fetched).toEqual(expect.arrayContaining(numbersIn(site.project)));
      expect(site.ticketsSent()).toBeLessThan(1800);
    },
  );

  it.each(mockNames)("%s gives each ticket once when another is filed", async (name) => {
    const site = await serve(name);
    const filed = inventProject(251).tickets[250];
    site.fault = ({ page }) => void (page === 1 && site.project.tickets.push(filed));
    const { file } = await pull(site);
    expect(numbersIn(file).slice(0, 250)).toEqual(numbersIn(inventProject()));
  });
});

describe("a part never passes for the project", () => {
  it.each(["githubGraph", "gitlab", "jiraCloud", "jiraDataCenter", "azure", "redmine"])(
    "%s fails where its pages hold fewer tickets than it counts",
    async (name) => {
      const site = await serve(name);
      site.fault = ({ page }, { body }) => {
        const rows = page > 0 ? site.mock.ticketsIn(body) : [];
        const hidden = rows.findIndex(({ id, number }) => (number ?? id % 9000) > 120);
        if (hidden >= 0) rows.length = hidden;
      };
      expect(await failure(pull(site))).toContain("incomplete");
    },
  );

  it.each(mockNames)("%s fails where every page is the first", async (name) => {
    const site = await serve(name);
    site.fault = ({ page }) => page > 1 && site.requests.find((each) => each.page === 1).reply;
    expect(await failure(pull(site))).toContain("incomplete");
  });

  it.each(mockNames)("%s fails on a ticket with no creation date", async (name) => {
    const site = await serve(name);
    site.fault = ({ page }, reply) =>
      page === 2 && {
        ...reply,
        text: JSON.stringify(reply.body).replace(/"[\w.]*creat(ed|ion)(_\w+|Date)?":/gi, '"x":'),
      };
    expect(await failure(pull(site))).toContain("no readable creation date");
  });

  it("Jira Cloud fails where it has more pages and names none", async () => {
    const site = await serve("jiraCloud");
    site.fault = ({ page }, { body }) => page === 1 && { body: { ...body, nextPageToken: null } };
    expect(await failure(pull(site))).toContain("names none");
  });

  it("Jira Cloud warns where its estimate is a little higher", async () => {
    const site = await serve("jiraCloud");
    site.fault = ({ path }) => path.endsWith("-count") && { body: { count: 252 } };
    expect(codesIn(await pull(site))).toEqual(["count-differs"]);
  });

  it("Jira Cloud gives up on endless empty pages", async () => {
    const site = await serve("jiraCloud");
    site.fault = ({ page }) => page > 0 && { body: { issues: [], nextPageToken: btoa(page) } };
    expect(await failure(pull(site))).toContain("only empty pages");
  });

  it("GitHub goes on from the last ticket where a page that it counted is empty", async () => {
    const site = await serve("github");
    site.fault = ({ page, query, url }, { headers }) => {
      if (page > 0) headers.link += `, <${url}>; rel="last"`;
      return query.page === "2" && { body: [] };
    };
    await expectWhole(site);
    const empty = site.fault;
    // A server that also ignores the time asked for never gives the rest.
    site.fault = (request, reply) => {
      delete request.query.since;
      return (
        request.page > 0 &&
        (empty(request, reply) || { ...reply, body: site.mock.answer(request, site.project).body })
      );
    };
    expect(await failure(pull(site))).toContain("incomplete");
  });

  it("GitLab is read whole through a gateway that drops its paging headers", async () => {
    const site = await serve("gitlab");
    site.fault = (_, { body, status }) => ({ body, status });
    await expectWhole(site);
  });

  it("GitHub fails where a gateway drops its links and deep pages are refused", async () => {
    const site = await serve("github");
    site.fault = (_, { body, status }) => ({ body, status });
    expect(await failure(pull(site))).toContain("422");
  });
});
