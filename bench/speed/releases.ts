import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "@shipwhen/numerics";
import { cli, median, report, timed } from "../harness";
import { periodEnds } from "../simulate";
import { simulateProject } from "../simulate-project";
import { simulatePull } from "../simulate-stream";
import { PRINT_PEAK } from "./size";

const TICKETS = 50_000;

/** The whole process's time to plan the last of 40 releases. */
export async function releases(): Promise<void> {
  const planned = periodEnds(40).map((number) => ({
    version: `${Math.ceil(number / 10)}.${(number - 1) % 10}`,
    date: new Date(Date.UTC(2026, 4, 15 - 91 * (40 - number))).toISOString().slice(0, 10),
    faults: 1320,
  }));
  const project = simulateProject(planned, "2026-04-24", createRandom(1));
  const [header, ...rows] = project.tickets;
  const kept = rows.slice(-TICKETS);
  const files = { "tickets.csv": [header, ...kept], "releases.csv": project.releases };
  const flags = ["tickets.csv", "--releases", "releases.csv", "--version", "4.9"];
  await timePlan(`${kept.length} tickets in 40 releases`, files, flags);
}

/** The same for a stream of reports with a release each week, as an export and as a pull. */
export async function streams(): Promise<void> {
  const pull = JSON.parse(simulatePull({ releases: 500, gap: 7, level: 15 }, createRandom(1)));
  const tickets: Record<string, string>[] = pull.tickets.slice(-2 * TICKETS);
  const dates: Record<string, string>[] = pull.releases;
  const files = {
    "pull.json": [JSON.stringify({ ...pull, tickets })],
    "tickets.csv": [
      "number,state,labels,createdAt,closedAt,milestone",
      ...tickets.map(({ id, open, labels, created, resolved, fixVersions }) =>
        [id, open ? "OPEN" : "CLOSED", `"${labels}"`, created, resolved, fixVersions].join(),
      ),
    ],
    "releases.csv": ["version,date", ...dates.map(({ version, date }) => `${version},${date}`)],
  };
  const what = `${tickets.length} tickets with ${dates.length} releases`;
  await timePlan(`an export of ${what}`, files, ["tickets.csv", "--releases", "releases.csv"]);
  await timePlan(`a pull of ${what}`, files, ["pull.json"]);
}

async function timePlan(
  what: string,
  files: Record<string, string[]>,
  flags: string[],
): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), "shipwhen-bench-"));
  try {
    for (const [name, lines] of Object.entries(files))
      writeFileSync(join(cwd, name), lines.join("\n"));
    const commands = [
      ["-e", "0"],
      [cli, "inspect", ...flags],
      [cli, "plan", ...flags],
    ];
    // Loading extra certificates slows every start alike, which would flatter the ratio.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
    const run = (args: string[]): string => {
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
      if (status === 0 || status === 1) return stderr;
      throw new Error(`${args[1]} exited with ${status}: ${stderr}`);
    };
    const times: number[][] = commands.map(() => []);
    // Interleaved, so that a busy moment slows all three alike.
    for (let round = 0; round < 11; round++)
      for (const [at, args] of commands.entries()) times[at].push(await timed(1, () => run(args)));
    const [bare, reading, plan] = times.map(median);
    report("node -e 0, median of 11", bare, "ms");
    report(`inspect, ${what}, ${Math.round(reading)} ms`, reading / bare, "times");
    report(`plan, the same, ${Math.round(plan)} ms`, plan / bare, "times", { atMost: 25 });
    const peak = run(["--import", PRINT_PEAK, ...commands[2]])
      .trim()
      .split("\n")
      .at(-1);
    report("its peak memory", Number(peak) / 1024, "MB", { atMost: 350 });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
