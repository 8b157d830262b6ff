import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { AUTHOR, TITLE, TOKEN } from "../../../packages/pull/test/mocks/project";
import { mockNames, serve } from "../../../packages/pull/test/mocks/serve";
import { workplace } from "./pull-runner";

it.each(mockNames)("saves from %s a file that the other commands read", async (name) => {
  const [site, { pull, run, read }] = [await serve(name), workplace()];
  const { status, stdout, stderr } = await pull(site);
  expect([status, stdout]).toEqual([0, expect.stringContaining("Saved 250 tickets")]);
  expect(stderr).toContain("Fetching tickets");
  for (const secret of [TOKEN, TITLE, AUTHOR])
    expect(stdout + stderr + read()).not.toContain(secret);

  const flags = [
    "--version",
    "2.0",
    ...(name.startsWith("git") ? ["--column", "version=Milestone"] : []),
  ];
  const reading = JSON.parse((await run(["inspect", "tickets.json", ...flags, "--json"])).stdout);
  const faults = site.project.tickets.filter(
    ({ isBug, isDuplicate, version }) => isBug && !isDuplicate && version === "2.0",
  );
  expect(reading.faults.reduce((sum, count) => sum + count)).toBe(faults.length);
  expect(reading.releases?.current?.date).toBe(name === "bugzilla" ? undefined : "2025-04-28");

  const plan = await run(["plan", "tickets.json", ...flags, "--json"]);
  expect([plan.status < 2, JSON.parse(plan.stdout).version]).toEqual([true, 1]);
});

it("says what a second pull changed, for people and as one JSON object", async () => {
  const [site, { pull }] = [await serve("redmine"), workplace()];
  await pull(site);
  Object.assign(site.project.tickets[0], { closed: Date.now(), updated: Date.now() });
  expect(JSON.parse((await pull(site, ["--json"])).stdout)).toEqual({
    version: 1,
    warnings: [],
    file: "tickets.json",
    tracker: "redmine",
    url: `${site.origin}/projects/shop`,
    pulledAt: expect.stringMatching(/^\d{4}-.*Z$/),
    tickets: 250,
    releases: 2,
    full: false,
    added: 0,
    changed: 1,
    removed: 0,
  });
  site.project.tickets.pop();
  expect((await pull(site)).stdout).toMatch(/0\snew,\s0\schanged,\s1\sdeleted/);
});

it("waits out a rate limit, and says so", async () => {
  const [site, { pull }] = [await serve("github"), workplace()];
  const times = [];
  site.fault = ({ page }) =>
    page > 0 &&
    times.push(Date.now()) === 1 && { status: 429, headers: { "retry-after": 1 }, body: {} };
  const { status, stderr } = await pull(site);
  expect([status, stderr]).toEqual([0, expect.stringContaining("Waiting 1 s")]);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
});

describe("the old file stays whole", () => {
  const BOTH = ["tickets.json", "tickets.json.part"];

  it("when a later page fails, and what came is kept apart", async () => {
    const [site, { pull, read, files }] = [await serve("gitlab"), workplace()];
    await pull(site);
    const before = read();
    site.fault = ({ query }) => query.page === "2" && { status: 401, body: {} };
    const { status, stdout, stderr } = await pull(site, ["--full"]);
    expect([status, stdout, read(), files()]).toEqual([2, "", before, BOTH]);
    expect(stderr).toContain("kept in tickets.json.part");
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("when the pull is killed, and the next goes on from there", async () => {
    const [site, { pull, read, files }] = [await serve("gitlab"), workplace()];
    await pull(site);
    const [before, running] = [read(), pull(site, ["--full"])];
    site.fault = ({ query }) => query.page === "3" && running.child.kill("SIGKILL") && "handled";
    expect([(await running).status, read(), files()]).toEqual([null, before, BOTH]);
    site.fault = null;
    expect((await pull(site)).stderr).toContain("Going on from the 200 tickets");
    expect([JSON.parse(read()).tickets, files()]).toEqual([
      JSON.parse(before).tickets,
      ["tickets.json"],
    ]);
  });

  it.skipIf(process.platform === "win32")(
    "when Ctrl+C is pressed, and it says how to resume",
    async () => {
      const [site, { pull, read, files }] = [await serve("gitlab"), workplace()];
      await pull(site);
      const [before, running] = [read(), pull(site, ["--full"])];
      site.fault = ({ query }) => query.page === "3" && running.child.kill("SIGINT") && "handled";
      expect((await running).stderr).toMatch(
        /stopped.*tickets.json.part.*without --full will resume/,
      );
      expect([running.child.signalCode, read(), files()]).toEqual(["SIGINT", before, BOTH]);
    },
  );

  it("when a link stands where the part would, and nothing is written through it", async () => {
    const [site, { pull, files, folder }] = [await serve("gitlab"), workplace()];
    writeFileSync(join(folder, "notes"), "");
    symlinkSync("notes", join(folder, "tickets.json.part"));
    const { status, stderr } = await pull(site);
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining("is damaged, so it was set aside"),
    ]);
    expect([readFileSync(join(folder, "notes"), "utf8"), files()]).toEqual([
      "",
      ["notes", "tickets.json", "tickets.json.part.old"],
    ]);
  });

  it("when it is not a pull", async () => {
    const [site, { pull, read, folder }] = [await serve("gitlab"), workplace()];
    writeFileSync(join(folder, "tickets.json"), "week,faults\n1,5\n");
    const { status, stderr } = await pull(site, ["--full"]);
    expect([status, read()]).toEqual([2, "week,faults\n1,5\n"]);
    expect(stderr).toContain("tickets.json: It exists and is not a saved pull");
  });
});

it.each([
  ["no/such/tickets.json", "folder does not exist"],
  [".", "not a plain file"],
  ["-", "saved in a file"],
])("refuses the output %s before any request", async (output, message) => {
  const site = await serve("redmine");
  const { status, stderr } = await workplace().pull(site, ["-o", output]);
  expect([status, stderr, site.requests]).toEqual([2, expect.stringContaining(message), []]);
});

it("leaves no title in any file after a pull without titles", async () => {
  const [site, { pull, files, folder }] = [await serve("gitlab"), workplace()];
  const titled = () =>
    files().filter((name) => readFileSync(join(folder, name), "utf8").includes("Private"));
  await pull(site, ["--titles"]);
  site.fault = ({ query }) => query.page === "3" && { status: 404, body: {} };
  await pull(site, ["--titles", "--full"]);
  // A kill may tear the last line in the middle of a title.
  appendFileSync(
    join(folder, "tickets.json.part"),
    '\n{"page":3,"tickets":[{"id":"9","title":"Private',
  );
  expect(titled()).toEqual(["tickets.json", "tickets.json.part"]);
  site.fault = null;
  expect([(await pull(site)).status, titled()]).toEqual([0, []]);
});

it.each([
  ["throws where nothing can catch it", "setImmediate(() => { throw new Error('Broken') })"],
  ["leaves a rejection unhandled", "Promise.reject(new Error('Broken'))"],
])("exits with 70 where fetch %s", async (_, crash) => {
  const [site, { pull, folder }] = [await serve("gitlab"), workplace()];
  writeFileSync(
    join(folder, "crash.cjs"),
    `globalThis.fetch = () => new Promise(() => { ${crash} });`,
  );
  const { status, stderr } = await pull(site, [], { NODE_OPTIONS: "--require ./crash.cjs" });
  expect([status, stderr]).toEqual([70, expect.stringMatching(/a bug in Shipwhen.*Broken/s)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it("shows a server's words as text", async () => {
  const [site, { pull, read }] = [await serve("github"), workplace()];
  const hostile = "\x1b[2J\x9b31m\u202eevil";
  Object.assign(site.project.versions[0], { name: hostile, isReleased: false });
  const shown = [await pull(site), await pull(site, ["--json"])].map(({ stdout }) => stdout);
  site.fault = () => ({ status: 400, body: { message: hostile } });
  for (const text of [...shown, (await pull(site)).stderr, read()]) {
    expect(text).toContain("evil");
    expect(text).not.toMatch(/[^\n -~]/);
  }
});
