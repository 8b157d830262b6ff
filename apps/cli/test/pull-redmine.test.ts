import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readHistory } from "@shipwhen/data";
import { pullProject } from "@shipwhen/pull";
import { describe, expect, it } from "vitest";
import { saved, standInPart } from "../../../packages/pull/test/pull";
import { cli } from "../../../test/run-cli";
import { readText } from "../../../test/workspace";
import { workplace } from "./pull-runner";

// .ci/redmine starts a real Redmine on loopback, seeds it, and names it in this variable.
const { origin, key, memberKey } = JSON.parse(process.env.TEST_REDMINE ?? "{}");

function pulling(project) {
  const { run, read, files, folder } = workplace();
  const pull = (REDMINE_API_KEY = key) =>
    run(["pull", `${origin}/projects/${project}/issues`, "-o", "tickets.json", "--json"], {
      REDMINE_API_KEY,
    });
  return {
    run,
    read,
    files,
    folder,
    pull,
    summary: async (...key) => JSON.parse((await pull(...key)).stdout),
  };
}

async function edit(method, path, body?) {
  const headers = { "x-redmine-api-key": key, "content-type": "application/json" };
  const reply = await fetch(origin + path, {
    method,
    headers,
    body: body && JSON.stringify(body),
  });
  expect(reply.ok, await reply.text()).toBe(true);
}

describe.skipIf(!origin)("a real Redmine", () => {
  it("gives every page, open and closed, with release dates and nothing private", async () => {
    const { summary, read, run } = pulling("shop");
    expect(await summary()).toMatchObject({ tracker: "redmine", tickets: 230, warnings: [] });
    const { releases, tickets } = JSON.parse(read());
    expect(releases).toEqual([
      { version: "1.0", date: "2025-04-07" },
      { version: "2.0", date: "2025-08-04" },
    ]);
    expect(tickets[1]).toMatchObject({
      created: "2025-01-07T09:00:00Z",
      resolved: "2025-01-07T11:00:00Z",
      open: false,
      type: "Bug",
      priority: "Normal",
      status: "Rejected",
      affects: ["1.0"],
      fixVersions: ["1.0"],
    });
    expect(read()).not.toMatch(new RegExp(`Private|Author|admin|${key}`));

    // Of 2.0's 115 issues, 23 are features and 11 are rejected.
    const reading = JSON.parse(
      (await run(["inspect", "tickets.json", "--version", "2.0", "--json"])).stdout,
    );
    expect(reading.faults.reduce((sum, count) => sum + count)).toBe(81);
    expect(reading.releases.current.date).toBe("2025-08-04");
  });

  it("gives a team's own fields, and only the tickets since a day", async () => {
    const { run } = pulling("shop");
    const choices = ["--column", "severity=Impact", "--fetch-since", "2025-04-16"];
    await run(["pull", `${origin}/projects/shop`, "-o", "a.json", ...choices], {
      REDMINE_API_KEY: key,
    });
    const reading = JSON.parse((await run(["inspect", "a.json", "--json"])).stdout);
    // Of the 130 issues from the 101st on, 91 are bugs, and each fourth issue is a customer's outage.
    expect(reading.severities).toEqual(
      expect.arrayContaining([
        { name: "Outage", faults: 26 },
        { name: "Nuisance", faults: 65 },
      ]),
    );
    expect(reading.userFaults.reduce((sum, count) => sum + count)).toBe(26);
  });

  describe.each([
    ["an administrator", "closed-suite", key],
    ["a member", "closed-suite", memberKey],
    ["a stranger", "suite", ""],
  ])("for %s", (_, project, REDMINE_API_KEY) => {
    const pull = (options) =>
      pullProject({
        url: `${origin}/projects/${project}`,
        variables: { REDMINE_API_KEY },
        fetch,
        ...options,
      });

    it("gives the labels of key/value lists, and leaves a number as it is", async () => {
      const { tickets } = (await pull({ column: ["labels=Platforms", "type=Points"] })).file;
      expect(
        tickets.slice(0, 3).map(({ severity, affects, fields }) => [severity, affects, fields]),
      ).toEqual([
        ["Minor", ["4.0"], { Points: "2" }],
        ["Major", ["1.0"], { Points: "2", Platforms: "Línux" }],
        ["Critical", ["4.0"], { Points: "2", Platforms: "Línux, Mac" }],
      ]);
    });

    it.each(["Notes", "Owner"])("refuses the field %s", async (name) => {
      await expect(pull({ column: [`labels=${name}`] })).rejects.toThrow("never saves");
    });

    it("leaves out a subproject and its release of the same name, and says so", async () => {
      expect(await pull()).toMatchObject({
        added: 6,
        file: { releases: [{ version: "1.0", date: "2025-04-07" }] },
        warnings: [{ code: "subprojects-left-out", values: { tickets: 2 } }],
      });
    });

    it("lists the most severe open bugs first, with title, component and link", async () => {
      const { openTickets } = await readHistory(saved((await pull({ titles: true })).file), {
        version: ["1.0"],
      });
      expect(openTickets[0]).toMatchObject({
        severity: "Critical",
        title: "Title 2",
        component: "Storage",
        url: `${origin}/issues/${openTickets[0].id}`,
      });
    });
  });

  it("lets a pull go on from where it stopped", async () => {
    const [store, variables] = [standInPart(), { REDMINE_API_KEY: key }];
    const pull = (fetcher) =>
      pullProject({
        url: `${origin}/projects/shop`,
        variables,
        fetch: fetcher,
        part: store.open(),
      });
    const failing = (url, init) =>
      url.includes("offset=198") ? Response.json({}, { status: 404 }) : fetch(url, init);
    await expect(pull(failing)).rejects.toThrow("404");
    let sent = 0;
    const { file } = await pull(async (url, init) => {
      const reply = await fetch(url, init);
      if (url.includes("issues.json")) sent += (await reply.clone().json()).issues.length;
      return reply;
    });
    expect([new Set(file.tickets.map(({ id }) => id)).size, sent < 50]).toEqual([230, true]);
  });

  it("serves the manual's scheduled job, which keeps its tickets from run to run", async () => {
    const job = /```yaml\n(name: Release outlook.*?)```/s.exec(readText("docs/weekly.md"))[1];
    const cached = /cache\/restore@.*?path: (\S+)\*\n.*cache\/save@.*?path: \1\*/s.exec(job)[1];
    const commands = [...job.matchAll(/- run: (.*shipwhen.*)/g)].map((match) => match[1]);
    const repository = pulling("shop");
    await repository.pull();
    await repository.run(["init", "tickets.json", "--version", "2.0", "--project"]);

    /** The job on a new machine, which has only the committed project and the last run's cache. */
    function runJob(last?) {
      const { folder } = workplace();
      cpSync(join(repository.folder, "shipwhen.json"), join(folder, "shipwhen.json"));
      if (last) cpSync(join(last, cached), join(folder, cached));
      // In place of npm ci.
      mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
      writeFileSync(
        join(folder, "node_modules/.bin/shipwhen"),
        `#!/bin/sh\nexec node "${cli}" "$@"\n`,
        { mode: 0o755 },
      );
      const summary = join(folder, "summary.md");
      const env = {
        PATH: process.env.PATH,
        HOME: folder,
        npm_config_offline: "true",
        GITHUB_STEP_SUMMARY: summary,
        REDMINE_API_KEY: key,
        REDMINE_HOST: origin,
      };
      const { status, stdout, stderr } = spawnSync("bash", ["-ec", commands.join("\n")], {
        cwd: folder,
        env,
        encoding: "utf8",
      });
      expect(status, stderr).toBe(0);
      expect(readFileSync(summary, "utf8")).toContain("2.0");
      return { folder, said: stdout.replace(/\s+/g, " ") };
    }
    const first = runJob();
    const { versions } = await (
      await fetch(`${origin}/projects/shop/versions.json?key=${key}`)
    ).json();
    const path = `/versions/${versions.find(({ name }) => name === "Next").id}.json`;
    await edit("PUT", path, { version: { due_date: "2999-01-01" } });
    const second = runJob(first.folder);
    await edit("PUT", path, { version: { due_date: "2999-02-01" } });
    expect([first.said, second.said, runJob(second.folder).said]).toEqual([
      expect.not.stringMatching(/last pull/i),
      expect.stringContaining("No ticket has changed since the last pull"),
      expect.stringMatching(/moved from 2999-01-01 to 2999-02-01.*--first-planned 2999-02-01/),
    ]);
  });

  it("gives only what changed to a second pull, and shows a deletion", async () => {
    const { summary, read } = pulling("shop");
    await summary();
    const [, closed, other] = JSON.parse(read()).tickets;
    await edit("POST", "/issues.json", { issue: { project_id: "shop", subject: "Private title" } });
    await edit("PUT", `/issues/${other.id}.json`, { issue: { priority_id: 4 } });
    expect(await summary()).toMatchObject({ full: false, tickets: 231, added: 1, changed: 1 });
    await edit("DELETE", `/issues/${closed.id}.json`);
    expect(await summary()).toMatchObject({ full: false, tickets: 230, removed: 1 });
  });

  it.each(["shop", "site"])("refuses a bad key for %s, and the old file stays", async (project) => {
    const { pull, read } = pulling(project);
    await pull();
    const before = read();
    const { status, stderr } = await pull("0".repeat(40));
    expect([status, read()]).toEqual([2, before]);
    expect(stderr).toMatch(/did not accept the token.*REDMINE_API_KEY/s);
  });

  it("gives a stranger only the public issues of a public project", async () => {
    const { summary } = pulling("site");
    expect([(await summary("")).tickets, (await summary()).tickets]).toEqual([10, 12]);
  });

  it.each([
    ["shop", "", "asks you to sign in"],
    ["none", key, "No such project"],
  ])("saves nothing where %s can't be read", async (project, token, message) => {
    const { pull, files } = pulling(project);
    const { status, stderr } = await pull(token);
    expect([status, stderr, files()]).toEqual([2, expect.stringContaining(message), []]);
  });
});
