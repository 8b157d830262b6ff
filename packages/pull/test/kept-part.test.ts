import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AUTHOR, EMAIL, inventProject, TITLE, TOKEN } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { failure, numbersIn, pull, saved, standInPart } from "./pull";

const REFUSAL = { status: 404, body: {} };

/** A pull that fails when it has had `pages` pages, and a way to go on with it. */
async function stopped(name, { pages = 4, size = 1100, ...options } = {}) {
  const [site, store] = [await serve(name, { project: inventProject(size) }), standInPart()];
  site.fault = ({ page }) => page > pages && REFUSAL;
  await failure(pull(site, { part: store.open(), ...options }));
  site.fault = null;
  site.requests.length = 0;
  async function again(more = {}) {
    const notices = [];
    const onNotice = ({ message }) => notices.push(message);
    return { ...(await pull(site, { part: store.open(), onNotice, ...more })), notices };
  }
  return { site, store, again };
}

describe.each(mockNames)("%s", (name) => {
  it("goes on from where it stopped, and ends as one pull would", async () => {
    const { site, store, again } = await stopped(name, { pages: 5 });
    const { file, full, notices } = await again();
    expect([full, notices]).toEqual([
      true,
      [expect.stringMatching(/^Going on from the \S+ tickets/)],
    ]);
    expect(site.ticketsSent()).toBeLessThan(950);
    expect(file.tickets).toEqual((await pull(site)).file.tickets);
    for (const secret of [TITLE, AUTHOR, TOKEN, encodeURIComponent(TOKEN), EMAIL])
      expect(store.content).not.toContain(secret);
  });

  it("takes in what was changed, deleted and filed meanwhile", async () => {
    const { site, again } = await stopped(name);
    const [{ tickets }, now] = [site.project, Date.now()];
    Object.assign(tickets[0], { closed: now, updated: now });
    tickets.push({ ...tickets[9], id: 2000, created: now, updated: now });
    tickets.splice(5, 3);
    tickets.splice(392, 6);
    expect((await again()).file.tickets).toEqual((await pull(site)).file.tickets);
  });
});

it.each(mockNames)("%s looks for changes from when the pull first began", async (name) => {
  const { site, store, again } = await stopped(name, { size: 1100 });
  const [{ tickets }, DAY] = [site.project, 86_400_000];
  const [began, now] = [Date.now() - 3 * DAY, Date.now()];
  store.content = store.content.replace(/(?<="pulledAt":")[^"]+/, new Date(began).toISOString());
  // A kept ticket was closed two days ago. The rest of the list then brings a later change.
  Object.assign(tickets[0], { closed: began + DAY, updated: began + DAY });
  tickets.at(-1).updated = now;
  const { file, notices } = await again();
  expect([notices[0], file.tickets[0].open]).toEqual([expect.stringMatching(/^Going on/), false]);
});

it("takes nothing from a part when asked for every ticket", async () => {
  const { site, store, again } = await stopped("redmine", { pages: 2, size: 350, full: true });
  // Renaming a category marks no ticket as changed.
  site.project.tickets[0].component = "Renamed";
  const { file } = await again({ full: true });
  expect([file.tickets[0].components, store.asides.length]).toEqual([["Renamed"], 1]);
});

it("takes nothing from a part that is older than the saved pull", async () => {
  const { site, again } = await stopped("redmine", { pages: 2, size: 350 });
  const { file } = await pull(site);
  const previous = saved({ ...file, pulledAt: new Date(Date.now() + 60_000).toISOString() });
  expect(await again({ previous })).toMatchObject({
    full: false,
    notices: [expect.stringContaining("older than the saved pull")],
  });
});

it("goes on replacing a damaged file without being asked again", async () => {
  const previous = { name: "old.json", content: '{"format":"shipwhen-pull","ver' };
  const { again } = await stopped("redmine", { pages: 2, size: 350, previous, full: true });
  expect(await again({ previous })).toMatchObject({
    added: 350,
    notices: [expect.stringMatching(/^Going on/)],
  });
});

it("gives the whole project wherever a kill cut the part off, and after a second kill", async () => {
  const { site, store, again } = await stopped("redmine", { pages: 3, size: 450 });
  const whole = store.content;
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: whole.length >> 1, max: whole.length }), async (cut) => {
      store.content = whole.slice(0, cut);
      site.requests.length = 0;
      site.fault = ({ page }) => page > 1 && REFUSAL;
      await failure(again());
      site.fault = null;
      expect([numbersIn((await again()).file), store.asides]).toEqual([
        numbersIn(site.project),
        [],
      ]);
    }),
    { numRuns: 8 },
  );
});

it.each([
  ["is damaged", () => "week,faults\n1,5\n"],
  ["is damaged", (text) => text.split("\n").toSpliced(2, 1).join("\n")],
  ["is damaged", (text) => text.replace('"created"', '"made"')],
  ["is part of another project", (text) => text.replace("/shop", "/site")],
  ["was fetched without a token", (text) => text.replace('"signedIn":true', '"signedIn":false')],
])("sets aside a part that %s", async (reason, spoil) => {
  const { site, store, again } = await stopped("redmine", { pages: 3, size: 350 });
  const spoilt = spoil(store.content);
  store.content = spoilt;
  const { file, notices } = await again();
  expect(notices).toEqual([expect.stringContaining(`tickets.json.part ${reason}, so it was set`)]);
  expect([numbersIn(file), store.asides]).toEqual([numbersIn(site.project), [spoilt]]);
});

it.each(["github", "githubGraph"])("%s starts again where its bookmark fails", async (name) => {
  const { site, again } = await stopped(name, { size: 500 });
  const hasBegun = () =>
    site.requests.some(({ page, reply }) => page > 0 && reply && !reply.status);
  site.fault = ({ query, body }) =>
    (query.page || body?.variables.cursor) && !hasBegun() && { status: 422, body: {} };
  expect(numbersIn((await again()).file)).toEqual(numbersIn(site.project));
});

it("keeps nothing of a pull that has one page, or that only updates", async () => {
  const [site, store] = [await serve("redmine", { project: inventProject(50) }), standInPart()];
  const { file } = await pull(site, { part: store.open() });
  site.project.tickets = inventProject(250).tickets;
  await pull(site, { part: store.open(), previous: saved(file) });
  expect(store.content).toBe("");
});
