import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { cli, inScratchFolder } from "../../../test/run-cli";

const { folder, run, json } = inScratchFolder();
const TANDEM = "examples/tandem.csv";
const write = (name, content) => writeFileSync(join(folder, name), content);
const read = (name) => readFileSync(join(folder, name), "utf8");
const table = (...counts) =>
  `week,new faults\n${counts.map((count, at) => `${at + 1},${count}\n`).join("")}`;

it("prints the paper's tables", () => {
  const { stdout, status } = run("plan examples/paper.json");
  expect(status).toBe(0);
  for (const row of [
    /9\.584 +48\.362/,
    /47\.182 +48\.362/,
    /0\.759 +0\.727/,
    /below the acceptable range/,
  ])
    expect(stdout).toMatch(row);
});

it.each([
  ["--help", "stdout", 0],
  ["--version", "stdout", 0],
  ["plan --help-all", "stdout", 0],
  [`plan ${TANDEM}`, "stdout", 0],
  ["plan absent.csv", "stderr", 2],
  ["plan --no-such-flag", "stderr", 2],
  [`plan ${TANDEM} --csv -`, "stderr", 0],
])("%s ends as usual when the reader of its %s has gone", async (line, closed, code) => {
  const child = spawn(process.execPath, [cli, ...line.split(" ")], { cwd: folder });
  child[closed].destroy();
  const other = text(child[closed === "stdout" ? "stderr" : "stdout"]);
  expect(await once(child, "close")).toEqual([code, null]);
  expect(await other).not.toContain("EPIPE");
});

it.each([
  "plan",
  "evaluate --release 25",
  "fit",
  "inspect",
  "forecast",
  "backtest",
  "frontier",
  "sensitivity",
  "gate --max-remaining 900",
])("%s fits 80 columns", (command) => {
  const { stdout, status } = run(
    `${command} examples/jira-simulated.csv`.replace("--release 25", "--release 2026-05-01"),
  );
  expect([status, stdout.split("\n").filter((line) => line.length > 80)]).toEqual([0, []]);
});

it("colours only when asked, and never under NO_COLOR", () => {
  const isColoured = (env) => run("plan examples/paper.json", { env }).stdout.includes("\x1b[");
  expect([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(isColoured)).toEqual([
    false,
    true,
    false,
  ]);
});

it("gives equal output in any time zone and locale, and another with another seed", () => {
  const plan = (flags, env) => run(`plan examples/jira-simulated.csv ${flags}`, { env }).stdout;
  expect(plan("", { TZ: "Pacific/Kiritimati", LC_ALL: "de_DE.UTF-8" })).toBe(
    plan("", { TZ: "America/Los_Angeles", LC_ALL: "C" }),
  );
  expect(plan("--json --seed 2")).not.toBe(plan("--json"));
});

it("warns of a flag that can have no effect", () => {
  const dated =
    "examples/project-simulated.csv --releases examples/project-releases.csv --version 3.5";
  const idleIn = ({ warnings }) =>
    warnings
      .filter(({ code }) => code === "option-unused")
      .map(({ message }) => message.split(" ")[0]);
  const [plain, seeded] = [json(`forecast ${dated}`), json(`forecast ${dated} --seed 2`)];
  expect([idleIn(plain), idleIn(seeded), seeded.newFaults]).toEqual([
    [],
    ["--seed"],
    plain.newFaults,
  ]);
  const gate = `gate ${dated} --max-faults 5 --within 12 --users-share 60%`;
  expect([idleIn(json(gate)), idleIn(json(`${gate} --pace 2`))]).toEqual([["--users-share"], []]);
  const flags = "--seed 2 --late-cost 1m --users-share 60% --never-surface 0.2";
  expect(idleIn(json(`gate ${TANDEM} --max-remaining 900 ${flags}`))).toEqual([
    "--late-cost",
    "--users-share",
    "--never-surface",
  ]);
  expect(
    idleIn(json(`gate ${TANDEM} --on-track --testing-cost 9k --escape-cost 5k ${flags}`)),
  ).toEqual([]);
});

it.each([
  ["plan -", table(5, 6, 5, 7, 6, 8), 1, /bugs are not yet coming more slowly/],
  ["plan -", table(9, 1), 1, /too short/],
  ["plan examples/paper.json --budget 1000", "", 1, /cheapest plan costs/],
  ["evaluate examples/paper.json --budget 1000 --release 5", "", 0, /not feasible/],
  ["forecast - --to 9", table(5, 6, 5, 7, 6, 8), 0, /more bugs by week 9/],
  [`gate ${TANDEM} --max-faults 1 --within 4`, "", 1, /not met/],
  [`gate ${TANDEM} --max-faults 50 --within 4 --confidence 95%`, "", 0, /95% is required/],
])("%s answers with its exit code", (line, input, status, text) => {
  const result = run(line, { input });
  expect([result.status, result.stdout.replaceAll("\n", " ")]).toEqual([
    status,
    expect.stringMatching(text),
  ]);
});

it.each([
  ["plan nowhere.csv", /nowhere\.csv: There is no such file/],
  ["plan .", /It is a folder/],
  ["plann x", /Did you mean plan/],
  [`plan ${TANDEM} --budget lots`, /--budget.*Give a number/],
  [`plan ${TANDEM} --tester-share 2`, /--tester-share: 2 is not allowed/],
  [`plan ${TANDEM} --model weibul`, /--model.*Did you mean "weibull"/s],
  [`plan ${TANDEM} --set costs.budgt=1`, /Did you mean "budget"/],
  [`plan ${TANDEM} --lifecycle 10`, /--lifecycle: Support would end before/],
  [
    `plan ${TANDEM} --with examples/jira-assumptions.json`,
    /jira-assumptions\.json, field lifecycle/,
  ],
  [`forecast ${TANDEM} --to 5`, /--to: It must come after/],
  [`evaluate ${TANDEM} --release 30 --stop 25`, /--stop: Testing would stop before/],
  [`gate ${TANDEM} --max-faults 3`, /--within/],
  ["fit examples/paper.json", /needs a bug history/],
])("%s exits 2 with a remedy and no stack trace", (line, message) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it("keeps control characters in users' text off the terminal", () => {
  const input = "week,faults \x1b[2J\x9b\u202e\n1,5\n2,1";
  for (const line of ["inspect -", "inspect - --json", "inspect - --effort nothing"]) {
    const { stdout, stderr } = run(line, { input });
    expect(
      [...(stdout + stderr)].filter((character) => "\x1b\x9b\u202e".includes(character)),
    ).toEqual([]);
  }
});

it("lets flags override --with, which may be UTF-16", () => {
  write("wide.json", Buffer.from('\uFEFF{"costs": {"budget": 900000, "effort": 5}}', "utf16le"));
  const { assumptions } = json(`plan ${TANDEM} --with wide.json --budget 800000`);
  expect([assumptions["costs.budget"].value, assumptions["costs.effort"].value]).toEqual([
    800_000, 5,
  ]);
});

describe("writing files", () => {
  it("init writes assumptions that plan takes, and does not replace them unasked", () => {
    expect(run(`init ${TANDEM}`).status).toBe(0);
    expect(
      JSON.parse(read("shipwhen.schema.json")).properties.costs.properties.budget.description,
    ).toMatch(/Budget/);
    write(
      "tandem.assumptions.json",
      read("tandem.assumptions.json").replace('"inHouseFix": 60', '"inHouseFix": 75'),
    );
    const { placeholders } = json(`plan ${TANDEM} --with tandem.assumptions.json`);
    expect([
      placeholders.includes("costs.inHouseFix"),
      placeholders.includes("costs.effort"),
    ]).toEqual([false, true]);
    expect([
      run(`init ${TANDEM}`).status,
      read("tandem.assumptions.json").includes(": 75"),
    ]).toEqual([2, true]);
    expect([run("init blank.json").status, run(`plan ${TANDEM} --with blank.json`).status]).toEqual(
      [0, 0],
    );
  });

  it("never writes over an input, under any name", () => {
    write("mine.csv", table(20, 14, 9, 5, 3, 1));
    symlinkSync("mine.csv", join(folder, "alias.csv"));
    for (const line of [
      "report mine.csv -o mine.csv",
      "report mine.csv -o alias.csv",
      "frontier mine.csv --csv ./mine.csv",
      "init mine.csv -o mine.csv --force",
    ]) {
      expect(run(line).stderr).toMatch(/is an input/);
    }
    expect(read("mine.csv")).toBe(table(20, 14, 9, 5, 3, 1));
  });

  it("leaves an earlier report alone when the new one fails, and no draft behind", () => {
    expect(run("report examples/paper.json -o out.html").status).toBe(0);
    const before = read("out.html");
    expect([run("report - -o out.html", { input: "junk" }).status, read("out.html")]).toEqual([
      2,
      before,
    ]);
    expect(run("report examples/paper.json -o missing/out.html").stderr).toMatch(
      /folder does not exist/,
    );
    expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});

it("serves the web app on loopback, and only its own files", async () => {
  const server = spawn(process.execPath, [cli, "web", "--port", "0", "--json"]);
  try {
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    expect(new URL(url).hostname).toBe("127.0.0.1");
    expect(await (await fetch(url)).text()).toContain("<title>Shipwhen</title>");
    expect((await fetch(`${url}..%2fmain.js`)).status).toBe(404);
    expect(run(`web --port ${new URL(url).port}`).stderr).toMatch(/in use/);
  } finally {
    server.kill();
  }
});
