import { readdirSync, readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { TITLE, TOKEN } from "../../../packages/pull/test/mocks/project";
import { serve } from "../../../packages/pull/test/mocks/serve";
import { cacheFolder } from "../src/pull/from-address";
import { workplace } from "./pull-runner";

async function asking(name, options?) {
  const [site, place] = [await serve(name, options), workplace()];
  const env = { ...site.mock.variables, XDG_CACHE_HOME: join(place.folder, "cache") };
  const ask = (command, flags = [], url = site.url) =>
    place.run([command, url, "--tracker", site.mock.tracker, ...flags], env);
  const json = async (command, flags = [], url?) =>
    JSON.parse((await ask(command, [...flags, "--json"], url)).stdout);
  return { ...place, site, ask, json, cache: join(place.folder, "cache/shipwhen") };
}
const chosenIn = ({ warnings }) => warnings.find(({ code }) => code === "version-chosen")?.message;

it("plans from an address, and then fetches only what changed, whichever page is given", async () => {
  const { site, json, files, cache } = await asking("redmine");
  const plan = await json("plan");
  expect([plan.evidence.releases.version, chosenIn(plan)]).toEqual([
    "2.0",
    expect.stringMatching(/version 2.0, the latest.*--version/),
  ]);

  site.requests.length = 0;
  site.project.versions[2].date = "2999-01-01";
  const next = await json("forecast", [], `${site.origin}/projects/shop/roadmap`);
  expect(chosenIn(next)).toContain("version Next, the next planned release");
  expect(site.ticketsSent()).toBeLessThan(5);
  expect([files(), readdirSync(cache).length]).toEqual([["cache"], 1]);
  if (process.platform !== "win32") expect(statSync(cache).mode & 0o077).toBe(0);
});

it("chooses no version where one is given, or where tickets name none", async () => {
  const given = await (await asking("redmine")).json("plan", ["--version", "1.0"]);
  expect([given.evidence.releases.version, chosenIn(given)]).toEqual(["1.0", undefined]);
  expect(chosenIn(await (await asking("github")).json("plan"))).toBeUndefined();
});

it("fetches a team's own field, and reads it only while it is asked to", async () => {
  const { json } = await asking("redmine");
  const own = await json("inspect", ["--column", "severity=Impact"]);
  expect(own.severities.map(({ name }) => name).sort()).toEqual(["11", "12"]);
  expect((await json("inspect")).severities.map(({ name }) => name)).toEqual(["Normal"]);
});

it("keeps titles in its cache only while they are asked for", async () => {
  const { ask, cache } = await asking("redmine");
  const cached = () =>
    readdirSync(cache)
      .map((name) => readFileSync(join(cache, name), "utf8"))
      .join();
  await ask("inspect", ["--titles"]);
  expect(cached()).toContain(TITLE);
  await ask("inspect");
  expect(cached()).not.toContain(TITLE);
});

it("says in its answer that an earlier cut still holds, and how to undo it", async () => {
  const { ask, json } = await asking("redmine");
  const cutIn = ({ warnings }) => warnings.filter(({ message }) => message.includes("2025-03-01"));
  const { stderr } = await ask("inspect", ["--fetch-since", "2025-03-01"]);
  expect(stderr).toMatch(/Later commands also leave out.*--fetch-since all/);
  expect(cutIn(await json("plan"))).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(/earlier pull.*--fetch-since all/) }),
  );
  expect(cutIn(await json("inspect", ["--fetch-since", "all"]))).toEqual([]);
});

it.each([5, 5000])("fetches again where its cache was cut off after %i bytes", async (length) => {
  const { json, cache } = await asking("redmine");
  const { faults } = await json("inspect");
  truncateSync(join(cache, readdirSync(cache)[0]), length);
  expect((await json("inspect")).faults).toEqual(faults);
});

it("keeps to the rules for tokens, and repeats no key from the address", async () => {
  const { site, run, folder } = await asking("github", { isPublic: true });
  const { stdout, stderr } = await run(
    ["plan", `${site.url}&token=hunter2`, "--tracker", "github"],
    { GH_TOKEN: TOKEN, XDG_CACHE_HOME: folder },
  );
  expect(stdout.replace(/\s+/g, " ")).toContain("GH_TOKEN was not sent");
  expect(stdout + stderr).not.toContain("hunter2");
  expect(site.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

it("starts a project from an address, with its tickets beside it", async () => {
  const { ask, folder, site } = await asking("redmine");
  await ask("init", ["--project"]);
  expect(JSON.parse(readFileSync(join(folder, "shipwhen.json"), "utf8"))).toMatchObject({
    source: "tickets.json",
    tracker: { url: `${site.origin}/projects/shop` },
  });
});

it.each([
  ["linux", {}, "/h/.cache/shipwhen"],
  ["linux", { XDG_CACHE_HOME: "relative" }, "/h/.cache/shipwhen"],
  ["darwin", {}, "/h/Library/Caches/shipwhen"],
  ["darwin", { XDG_CACHE_HOME: "/x" }, "/x/shipwhen"],
  ["win32", { LOCALAPPDATA: "/local" }, "/local/shipwhen/Cache"],
])("finds the cache folder on %s with %j", (platform, variables, folder) => {
  expect(cacheFolder(platform, variables, "/h")).toBe(join(folder));
});
