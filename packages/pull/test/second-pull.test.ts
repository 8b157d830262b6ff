import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { failure, numbersIn, pull, saved } from "./pull";

const LATER = Date.UTC(2025, 7, 1);

async function pulledOnce(name, options) {
  const site = await serve(name, options);
  const { file } = await pull(site);
  site.requests.length = 0;
  return { site, file, again: (more) => pull(site, { previous: saved(file), ...more }) };
}

describe.each(mockNames)("%s", (name) => {
  it("fetches only what changed, and ends as a first pull would", async () => {
    const { site, again } = await pulledOnce(name);
    Object.assign(site.project.tickets[0], { closed: LATER, updated: LATER });
    site.project.tickets.push({
      ...site.project.tickets[3],
      id: 251,
      created: LATER,
      updated: LATER,
    });
    const { file, ...changes } = await again();
    expect(changes).toMatchObject({ full: false, added: 1, changed: 1, removed: 0 });
    expect(site.ticketsSent()).toBeLessThan(10);
    expect(file.tickets).toEqual((await pull(site)).file.tickets);
  });

  it("drops a deleted ticket, even where another was filed", async () => {
    const { site, again } = await pulledOnce(name);
    Object.assign(site.project.tickets[7], { id: 251, created: LATER, updated: LATER });
    site.project.tickets.sort((a, b) => a.id - b.id);
    const { file, added, removed } = await again();
    expect([numbersIn(file), added, removed]).toEqual([numbersIn(site.project), 1, 1]);
  });

  it("finds the tickets that are gone without fetching the rest again", async () => {
    const { site, again } = await pulledOnce(name, { project: inventProject(1500) });
    site.project.tickets = site.project.tickets.filter(({ id }) => ![1, 700, 1500].includes(id));
    const { file, ...changes } = await again();
    expect(changes).toMatchObject({ full: false, removed: 3 });
    expect(numbersIn(file)).toEqual(numbersIn(site.project));
    expect(site.ticketsSent()).toBeLessThan(500);
  });

  it("gains a ticket that has come into view unchanged, and loses many that have left it", async () => {
    const site = await serve(name);
    const [hidden] = site.project.tickets.splice(30, 1);
    const previous = saved((await pull(site)).file);
    site.project.tickets.splice(30, 0, hidden);
    expect(numbersIn((await pull(site, { previous })).file)).toEqual(numbersIn(site.project));
    site.project.tickets.splice(20, 200);
    expect(numbersIn((await pull(site, { previous })).file)).toEqual(numbersIn(site.project));
  });

  it("keeps to the tickets since a day, until it is asked for all", async () => {
    const site = await serve(name);
    const { file } = await pull(site, { fetchSince: "2025-03-01" });
    // Jira's times are in a zone that we don't know, so it may give a few hours more.
    expect(numbersIn(file)[0]).toBe(name.startsWith("jira") ? 108 : 109);
    expect(file.releases.map(({ version }) => version)).toEqual(name === "bugzilla" ? [] : ["2.0"]);
    site.project.tickets.splice(200, 1);
    const previous = saved(file);
    const next = await pull(site, { previous });
    expect(next).toMatchObject({ full: false, added: 0, removed: 1 });
    expect(next.warnings.find(({ code }) => code === "fetch-since-kept")).toMatchObject({
      values: { since: "2025-03-01" },
      remedies: [{ option: "fetchSince", value: "all" }],
    });
    expect((await pull(site, { previous, fetchSince: "all" })).file.tickets).toHaveLength(249);
  });

  it("catches a change that was made while the last pull ran", async () => {
    const site = await serve(name);
    const { tickets } = site.project;
    site.fault = ({ page }) => {
      if (page !== 1) return;
      Object.assign(tickets[0], { closed: Date.now(), updated: Date.now() });
      tickets[249].updated = Date.now() + 5000;
    };
    const { file } = await pull(site);
    const next = await pull(site, { previous: saved(file) });
    expect([file.tickets[0].open, next.file.tickets[0].open, next.full]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("equals a first pull after any run of edits", async () => {
    const site = await serve(name);
    const edit = fc.tuple(fc.constantFrom("file", "toggle", "delete"), fc.nat(20));
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(edit, { maxLength: 4 }), { minLength: 1, maxLength: 3 }),
        async (weeks) => {
          site.project = inventProject(40);
          const { tickets } = site.project;
          let [{ file }, now, id] = [await pull(site), LATER, 40];
          for (const edits of weeks) {
            for (const [action, at] of edits) {
              now += 60_000;
              if (action === "file")
                tickets.push({ ...tickets[at], id: ++id, created: now, updated: now });
              else if (action === "delete") tickets.splice(at, 1);
              else
                Object.assign(tickets[at], {
                  closed: tickets[at].closed ? null : now,
                  updated: now,
                });
            }
            ({ file } = await pull(site, { previous: saved(file) }));
          }
          expect(file.tickets).toEqual((await pull(site)).file.tickets);
        },
      ),
      { numRuns: 5 },
    );
  });
});

it("follows a version that was renamed, which changes no ticket's time", async () => {
  const { site, again } = await pulledOnce("github");
  site.project.versions[0].name = "1.1";
  for (const ticket of site.project.tickets) if (ticket.version === "1.0") ticket.version = "1.1";
  expect((await again()).file.tickets[0].fixVersions).toEqual(["1.1"]);
});

it("misses no change for a Jira user whose zone is 12 hours behind", async () => {
  const { site, again } = await pulledOnce("jiraCloud", {
    project: { ...inventProject(), zone: -12 },
  });
  const { tickets } = site.project;
  Object.assign(tickets[0], { closed: LATER, updated: tickets[249].updated + 1000 });
  expect(await again()).toMatchObject({ full: false, changed: 1 });
});

it("keeps a ticket that Jira's search lacks, but not one that has a new key", async () => {
  const { site, again } = await pulledOnce("jiraCloud");
  site.project.tickets.splice(3, 2);
  const keys = { "SHOP-4": "SHOP-4", "SHOP-5": "SITE-1" };
  site.fault = ({ path }) =>
    path.includes("/issue/") && { body: { key: keys[path.split("/").at(-1)] } };
  expect(numbersIn((await again()).file).slice(2, 5)).toEqual([3, 4, 6]);
});

it("sees a deletion in a GitLab project that is too large for a total", async () => {
  const { site, again } = await pulledOnce("gitlab", {
    project: { ...inventProject(), mostCounted: 100 },
  });
  site.project.tickets.shift();
  expect((await again()).removed).toBe(1);
});

it("fetches everything when asked to", async () => {
  const { site, again } = await pulledOnce("redmine");
  expect(await again({ full: true })).toMatchObject({ full: true, added: 0, changed: 0 });
  expect(site.ticketsSent()).toBeGreaterThanOrEqual(250);
});

it("takes the tracker from the file, and any page of the project for the project", async () => {
  const { site, again } = await pulledOnce("github");
  expect((await again({ tracker: undefined, url: `${site.origin}/acme/shop.git` })).full).toBe(
    false,
  );
});

it("fetches everything once there is a token, and will not lose private tickets without one", async () => {
  const { site, again } = await pulledOnce("gitlab", { isPublic: true });
  expect(await failure(again({ variables: {} }))).toMatch(
    /pulled with a token.*GITLAB_TOKEN.*"full"/,
  );
  const { file } = await again({ variables: {}, full: true });
  expect((await pull(site, { previous: saved(file) })).full).toBe(true);
});

describe("the file that would be replaced", () => {
  it.each([
    ["a table", () => "week,faults\n1,5\n", "not a saved pull"],
    ["other JSON", () => '{ "version": 1 }', "not a saved pull"],
    ["half of other JSON", () => '{ "tickets": [{ "id"', "not a saved pull"],
    [
      "half of another project's",
      (file) => JSON.stringify({ ...file, url: `${file.url}2` }).slice(0, 999),
      "another project",
    ],
    [
      "another project's",
      (file) => JSON.stringify({ ...file, url: `${file.url}2` }),
      "another project",
    ],
    [
      "another tracker's",
      (file) => JSON.stringify({ ...file, tracker: "jira" }),
      "another project",
    ],
    ["a later format", (file) => JSON.stringify({ ...file, version: 2 }), "Update Shipwhen"],
  ])("is refused before any request, even with full, if it is %s", async (_, content, message) => {
    const { site, file, again } = await pulledOnce("redmine");
    const previous = { name: "old.json", content: content(file) };
    expect(await failure(again({ previous, full: true }))).toMatch(
      new RegExp(`^old.json: .*${message}`),
    );
    expect(site.requests).toEqual([]);
  });

  it("is fetched anew only on request, if it is damaged", async () => {
    const { file, again } = await pulledOnce("redmine");
    file.tickets[5] = { id: 6 };
    expect(await failure(again())).toContain('"full"');
    expect((await again({ full: true })).file.tickets[5].id).toBe("6");
  });

  it("is fetched anew on request wherever it was cut off, with the choices that are left", async () => {
    const site = await serve("redmine", { project: inventProject(20) });
    const { file } = await pull(site, { closed: ["Done"] });
    for (const length of [30, 100, 999, -1]) {
      const previous = { name: "old.json", content: JSON.stringify(file).slice(0, length) };
      expect(await failure(pull(site, { previous }))).toMatch(/damaged.*"full"/);
      const { choices, tickets } = (await pull(site, { previous, full: true })).file;
      expect([choices, tickets]).toEqual([
        length > 0 && length < 999 ? undefined : file.choices,
        file.tickets,
      ]);
    }
  });

  it("may have its fields in another order", async () => {
    const { file, again } = await pulledOnce("redmine");
    file.tickets = file.tickets.map((ticket) =>
      Object.fromEntries(Object.entries(ticket).reverse()),
    );
    expect(await again()).toMatchObject({ full: false, changed: 0 });
  });

  it("may be empty", async () => {
    const { again } = await pulledOnce("redmine");
    expect((await again({ previous: { name: "new.json", content: "" } })).added).toBe(250);
  });
});
