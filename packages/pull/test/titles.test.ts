import { readHistory } from "@shipwhen/data";
import { describe, expect, it } from "vitest";
import { inventProject, TITLE } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { failure, pull, saved, standInPart } from "./pull";

const titled = ({ tickets }) => tickets.map(({ title }) => title);
const openOnly = ({ tickets }) => tickets.map(({ closed }) => (closed ? undefined : TITLE));

/** Where each tracker shows the ticket of a number. */
const LINKS = {
  github: "/acme/shop/issues/",
  gitlab: "/acme/web/shop/-/issues/",
  jira: "/browse/SHOP-",
  azure: "/acme/Web%20Shop/_workitems/edit/",
  bugzilla: "/show_bug.cgi?id=",
  redmine: "/issues/",
};

describe.each(mockNames)("%s", (name) => {
  it("saves the titles of open tickets on request, and each goes when its ticket closes", async () => {
    const site = await serve(name, { project: inventProject(30) });
    const { file } = await pull(site, { titles: true });
    expect(titled(file)).toEqual(openOnly(site.project));
    const now = Date.now();
    Object.assign(site.project.tickets[0], { closed: now, updated: now });
    Object.assign(site.project.tickets[1], { closed: null, updated: now });
    const next = await pull(site, { titles: true, previous: saved(file) });
    expect([next.full, titled(next.file)]).toEqual([false, openOnly(site.project)]);
  });

  it("gives every open ticket its title once asked, and takes all away once not", async () => {
    const site = await serve(name, { project: inventProject(30) });
    const plain = (await pull(site)).file;
    const asked = await pull(site, { titles: true, previous: saved(plain) });
    expect([titled(asked.file), asked.changed]).toEqual([openOnly(site.project), 0]);
    site.requests.length = 0;
    const { file, full, changed } = await pull(site, { previous: saved(asked.file) });
    expect([file, full, changed]).toEqual([{ ...plain, pulledAt: file.pulledAt }, false, 0]);
    const asks = JSON.stringify(site.requests.map(({ query, body }) => [query, body]));
    expect(asks.replaceAll("milestone { title }", "")).not.toMatch(/title|summary/i);
  });

  it("lists the open bugs that are in a release's way, with links", async () => {
    const site = await serve(name, { project: inventProject(60, 60) });
    const { tracker } = site.mock;
    const { file } = await pull(site, { titles: true });
    const { openTickets } = await readHistory(saved(file), { version: ["2.0"] });
    const expected = site.project.tickets
      .filter(({ closed, isBug, version }) => !closed && isBug && version === "2.0")
      .map(({ id, component }) => ({
        id: tracker === "jira" ? `SHOP-${id}` : `${id}`,
        url: site.origin + LINKS[tracker] + id,
        title: TITLE,
        component: (!tracker.startsWith("git") && component) || undefined,
      }));
    expect(expected.length).toBeGreaterThan(4);
    expect(
      openTickets.map(({ id, url, title, component }) => ({ id, url, title, component })),
    ).toEqual(expected);
  });
});

it.each(["jiraCloud", "jiraDataCenter", "bugzilla"])(
  "%s's target moves a bug to that release",
  async (name) => {
    const site = await serve(name, { project: inventProject(60, 60) });
    // It was found in 1.0.
    site.project.tickets[3].target = "2.0";
    const { file } = await pull(site);
    expect(file.tickets.flatMap(({ targetVersions }) => targetVersions ?? [])).toEqual(["2.0"]);
    const { openTickets } = await readHistory(saved(file), { version: ["2.0"] });
    expect(openTickets[0].id).toBe(file.tickets[3].id);
  },
);

it("takes the titles out of a kept part at once, and still goes on from it", async () => {
  const [site, store] = [await serve("redmine", { project: inventProject(450) }), standInPart()];
  site.fault = ({ page }) => page > 2 && { status: 404, body: {} };
  await failure(pull(site, { titles: true, part: store.open() }));
  const began = /"pulledAt":"[^"]+"/;
  store.content = store.content.replace(began, '"pulledAt":"2026-01-01T00:00:00.000Z"');
  expect(store.content).toContain(TITLE);
  await failure(pull(site, { part: store.open() }));
  expect(store.content).not.toContain(TITLE);
  expect(store.content).toContain('"pulledAt":"2026-01-01T00:00:00.000Z"');
  site.fault = null;
  site.requests.length = 0;
  const { file } = await pull(site, { part: store.open() });
  expect(site.ticketsSent()).toBeLessThan(300);
  expect(file.tickets).toEqual((await pull(site)).file.tickets);
});

it("does not go on from a part without titles where they are wanted", async () => {
  const [site, store] = [await serve("redmine"), standInPart()];
  site.fault = ({ page }) => page > 1 && { status: 404, body: {} };
  await failure(pull(site, { part: store.open() }));
  site.fault = null;
  const { file } = await pull(site, { titles: true, part: store.open() });
  expect(titled(file)).toEqual(openOnly(site.project));
});
