import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { TITLE, TOKEN } from "../../../packages/pull/test/mocks/project";
import { mockNames, serve } from "../../../packages/pull/test/mocks/serve";
import { readText } from "../../../test/workspace";
import { workplace } from "./pull-runner";

const said = ({ stdout, stderr }) => (stdout + stderr).replace(/\s+/g, " ");

function writeProject(path, { url, mock }, source = "tickets.json", more = {}) {
  const tracker = { url, name: mock.tracker };
  writeFileSync(
    path,
    JSON.stringify({ format: "shipwhen-project", version: 1, source, tracker, ...more }),
  );
}

it("makes the weekly run a bare pull and a bare plan", async () => {
  const [site, { pull, run, folder }] = [await serve("redmine"), workplace()];
  await pull(site);
  await run(["init", "tickets.json", "--version", "2.0", "--project"], site.mock.variables);
  const saved = readFileSync(join(folder, "shipwhen.json"), "utf8");
  expect(JSON.parse(saved).tracker).toEqual({
    url: `${site.origin}/projects/shop`,
    name: "redmine",
  });
  expect(saved).not.toContain(TOKEN);

  site.project.tickets.pop();
  const { stdout } = await run(["pull"], { ...site.mock.variables, REDMINE_HOST: site.origin });
  expect(stdout).toMatch(/Saved 249 tickets.*Next: shipwhen plan\n$/s);
  expect(JSON.parse((await run(["plan", "--json"])).stdout).evidence.releases.version).toBe("2.0");
});

it("remembers in the project that titles are wanted", async () => {
  const [site, { pull, run, read, folder }] = [
    await serve("redmine", { isPublic: true }),
    workplace(),
  ];
  const path = join(folder, "shipwhen.json");
  await pull(site, ["--titles"], { REDMINE_API_KEY: "" });
  await run(["init", "tickets.json", "--version", "2.0", "--project"]);
  await run(["init", "--testers", "3", "--project"]);
  expect(JSON.parse(readFileSync(path, "utf8"))).toMatchObject({ titles: true, testers: 3 });

  writeProject(path, site);
  await run(["pull"]);
  expect(read()).not.toContain(TITLE);
  expect(said(await run(["inspect", "--titles"]))).toContain("Give it to shipwhen pull");

  const released = readText("test/released/formats/project-v1-titles.json");
  writeFileSync(path, released.replace("https://tracker.example.com", site.origin));
  await run(["pull"]);
  expect(read()).toContain(TITLE);
});

it("reads a pull as it was asked to, and a project's pull fetches the fields that it names", async () => {
  const [site, { pull, run, folder }] = [await serve("redmine"), workplace()];
  const inspect = async (...words) =>
    JSON.parse((await run(["inspect", ...words, "--json"])).stdout);
  await pull(site, ["--column", "severity=Impact", "--rejected", "New"]);
  const { available, rows } = await inspect("tickets.json", "--column", "finder=none");
  expect(available.roles).toMatchObject({ severity: "Impact", finder: null });
  expect(rows.dropped.map(({ reason }) => reason)).toContain("resolved as new");

  const read = { column: ["version=Seen in"] };
  writeProject(join(folder, "shipwhen.json"), site, "own.json", { read });
  await run(["pull"], { ...site.mock.variables, REDMINE_HOST: site.origin });
  const reading = await inspect();
  expect(reading.available.versions.map(({ name }) => name)).toEqual(["1.0"]);
  expect(reading.userFaults.reduce((sum, count) => sum + count)).toBeGreaterThan(0);
});

it.each(mockNames)(
  "sends no token to a %s on loopback that only a project file names",
  async (name) => {
    const [site, { run, folder }] = [await serve(name), workplace()];
    writeProject(join(folder, "shipwhen.json"), site);
    expect(said(await run(["pull"], site.mock.variables))).toContain("did not give this address");
    expect(site.requests.length).toBeGreaterThan(0);
    expect(site.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    expect(JSON.stringify(site.requests.map(({ url, headers }) => [url, headers]))).not.toContain(
      TOKEN,
    );
  },
);

it("sends it once the user types the address, and not where their variable names another port", async () => {
  const [site, other, { run, folder }] = [
    await serve("redmine"),
    await serve("redmine"),
    workplace(),
  ];
  writeProject(join(folder, "shipwhen.json"), site);
  expect((await run(["plan"])).stderr).toMatch(/not been fetched.*shipwhen pull/s);
  const elsewhere = { ...site.mock.variables, REDMINE_HOST: other.origin };
  const isSent = () => site.requests.some(({ headers }) => headers["x-redmine-api-key"] === TOKEN);
  expect(said(await run(["pull", "shipwhen.json"], elsewhere))).toContain("names another host");
  expect(isSent()).toBe(false);
  expect((await run(["pull", site.url], site.mock.variables)).stdout).toMatch(
    /250 tickets.*tickets.json/s,
  );
  expect(isSent()).toBe(true);
});

it("writes nothing outside the project's folder, or hidden in it", async () => {
  const [site, { run, folder }] = [await serve("redmine", { isPublic: true }), workplace()];
  for (const name of ["team", "team/.git", "outside"]) mkdirSync(join(folder, name));
  writeFileSync(join(folder, "outside/empty"), "");
  symlinkSync("../outside", join(folder, "team/folder"));
  symlinkSync("../outside/empty", join(folder, "team/file"));
  for (const source of [
    "../outside/a.json",
    join(folder, "outside/a.json"),
    "folder/a.json",
    "file",
    ".git/a",
  ]) {
    writeProject(join(folder, "team/shipwhen.json"), site, source);
    expect((await run(["pull", "team/shipwhen.json"])).stderr).toMatch(
      /outside the project's folder/,
    );
  }
  writeProject(join(folder, "team/shipwhen.json"), site, "shipwhen.json");
  expect((await run(["pull", "team/shipwhen.json"])).stderr).toMatch(/not a saved pull/);
  expect([site.requests, readdirSync(join(folder, "outside"))]).toEqual([[], ["empty"]]);
});
