import { describe, expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { codesIn, numbersIn, pull, saved, standInClock } from "./pull";

const serveWith = (name, more, size = 250) =>
  serve(name, { project: { ...inventProject(size), ...more }, isPublic: true });
const marksIn = ({ tickets }) => tickets.filter(({ fields }) => fields?.author_association).length;

describe("the mark of who is in the team", () => {
  it.each([
    ["a member's token", {}, {}, 20, []],
    ["no token, where a person owns the repository", { owner: "User" }, { variables: {} }, 20, []],
    ["no token", {}, { variables: {} }, 0, ["members-hidden"]],
    ["a workflow's token", { isWorkflowToken: true }, {}, 0, ["members-hidden"]],
    ["a label that says it instead", { isWorkflowToken: true }, { foundByUsers: ["ui"] }, 0, []],
    [
      "a user who insists",
      { isWorkflowToken: true },
      { column: ["finder=author_association"] },
      20,
      ["members-hidden"],
    ],
  ])("with %s", async (_, project, options, marks, codes) => {
    const result = await pull(await serveWith("githubGraph", project, 20), options);
    expect([marksIn(result.file), codesIn(result)]).toEqual([marks, codes]);
  });

  it("is on all of a file's tickets or on none, as tokens change", async () => {
    const site = await serveWith("githubGraph", {}, 20);
    let { file } = await pull(site);
    for (const isWorkflowToken of [true, false]) {
      Object.assign(site.project, { isWorkflowToken });
      ({ file } = await pull(site, { previous: saved(file) }));
      expect(marksIn(file)).toBe(isWorkflowToken ? 0 : 20);
    }
  });

  it("is taken from a file of an earlier release, which did not check", async () => {
    const site = await serveWith("github", { owner: "User" }, 20);
    const { holds, ...old } = (await pull(site, { variables: {} })).file;
    site.project.owner = "Organization";
    const { file } = await pull(site, { variables: {}, previous: saved(old) });
    expect([marksIn(old), marksIn(file)]).toEqual([20, 0]);
  });
});

describe.each(["github", "githubGraph"])("%s", (name) => {
  it("keeps an issue that the search lacks, and drops those deleted and transferred", async () => {
    const site = await serveWith(name);
    const previous = saved((await pull(site)).file);
    site.project.tickets[4].isUnindexed = true;
    expect(await pull(site, { previous })).toMatchObject({ full: false, removed: 0 });
    site.project.tickets.splice(8, 2);
    const elsewhere = { number: 10, repository_url: "https://api.example.test/repos/acme/site" };
    site.fault = ({ path }) =>
      (path.endsWith("/issues/9") && { status: 410, body: {} }) ||
      (path.endsWith("/issues/10") && { body: elsewhere });
    const { file, full } = await pull(site, { previous });
    expect([numbersIn(file), full]).toEqual([numbersIn(site.project), false]);
  });

  it("sees a deletion in a repository that was renamed", async () => {
    const site = await serveWith(name, {}, 50);
    site.fault = ({ path, url, query }) =>
      (query.q?.includes("acme/old") && { status: 422, body: {} }) ||
      (path.includes("/acme/old") && {
        status: 301,
        headers: { location: url.href.replace("/acme/old", "/acme/shop") },
        text: "",
      });
    const url = `${site.origin}/acme/old`;
    const previous = saved((await pull(site, { url })).file);
    site.project.tickets.splice(3, 1);
    expect(await pull(site, { url, previous })).toMatchObject({ full: false, removed: 1 });
  });
});

describe("GraphQL", () => {
  const isRest = ({ path }) => path.endsWith("/shop/issues");
  const sizeOf = ({ body }) => Number(/issues\(first: (\d+)/.exec(body?.query)?.[1]);

  it.each([{ hidesDuplicates: true }, { lacksDuplicates: true, lacksTypes: true }])(
    "marks duplicates on a server with %j",
    async (project) => {
      const site = await serveWith("githubGraph", project, 5);
      expect((await pull(site)).file.tickets[1].verdict).toBe("duplicate");
      expect(site.requests.some(isRest)).toBe(false);
    },
  );

  it.each([
    [{ body: { errors: [{ message: "You have exceeded a secondary rate limit." }] } }, 60],
    [{ body: { message: "You have exceeded a secondary rate limit." } }, 60],
    [{ body: { errors: [{ message: "Slow down" }] }, headers: { "retry-after": 7 } }, 7],
  ])("waits for %j", async (reply, seconds) => {
    const [site, clock] = [await serveWith("githubGraph"), standInClock()];
    site.fault = ({ page }) => page === 2 && reply;
    const { added } = await pull(site, { clock });
    expect([added, clock.waits, site.requests.some(isRest)]).toEqual([250, [seconds], false]);
  });

  it.each([
    { status: 504, text: "" },
    { body: { errors: [{ type: "RESOURCE_LIMITS_EXCEEDED", message: "Too much" }] } },
  ])("asks for smaller pages after %j", async (reply) => {
    const site = await serveWith("githubGraph");
    site.fault = (request) => request.page > 1 && sizeOf(request) > 30 && reply;
    const { file } = await pull(site);
    expect([numbersIn(file), site.requests.some(isRest)]).toEqual([numbersIn(site.project), false]);
  });

  it.each([
    { status: 502, text: "" },
    { body: { errors: [{ type: "FORBIDDEN", message: "No" }] } },
  ])(
    "gives way to REST in the middle of a list after %j, without starting again",
    async (reply) => {
      const site = await serveWith("githubGraph");
      const whole = (await pull(site)).file.tickets;
      site.requests.length = 0;
      site.fault = (request) => request.page > 2 && !isRest(request) && reply;
      expect((await pull(site)).file.tickets).toEqual(whole);
      expect(site.requests.filter(isRest)).toHaveLength(1);
    },
  );
});
