import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "@shipwhen/numerics";
import { cli, report } from "../harness";
import { jiraDate, periodEnds, simulateCounts } from "../simulate";
import { inventSubject, pick } from "../simulate-titles";

export const PRINT_PEAK =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** The whole process's time and peak memory on a file. */
function measure(
  command: string,
  content: string,
): { seconds: number; megabytes: number; fileMegabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), "shipwhen-bench-"));
  const file = join(folder, "input.csv");
  try {
    writeFileSync(file, content);
    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--import", PRINT_PEAK, cli, command, file],
      { encoding: "utf8" },
    );
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${command} exited with ${status}: ${stderr}`);
    return {
      seconds,
      megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024,
      fileMegabytes: statSync(file).size / 1e6,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const tables: Record<string, (size: number) => string> = {
  periods(size) {
    const { time, faults } = simulateCounts(
      (end) => -3 * size * Math.expm1((-2 * end) / size),
      size,
      createRandom(1),
    );
    return `day,new faults\n${time.map((day, at) => `${day},${faults[at]}\n`).join("")}`;
  },
  "failure times"(size) {
    const random = createRandom(1);
    const times = periodEnds(size).map(() => -Math.log(1 - 0.85 * random.uniform()) * 1e6);
    return `failure time\n${times.sort((a, b) => a - b).join("\n")}\n`;
  },
};

export async function scaling(): Promise<void> {
  for (const [kind, table] of Object.entries(tables)) {
    for (const command of ["fit", "plan"]) {
      const [small, middle, large] = [1000, 10_000, 100_000].map((size) =>
        measure(command, table(size)),
      );
      const growth = (of: "seconds" | "megabytes"): number =>
        Math.max(middle[of] / small[of], large[of] / middle[of]);
      console.log(
        `  ${command}, 100,000 ${kind}: ${large.seconds.toFixed(2)} s, ${Math.round(large.megabytes)} MB`,
      );
      report("  time, at worst per tenfold", growth("seconds"), "times", { atMost: 12 });
      report("  memory, at worst per tenfold", growth("megabytes"), "times", { atMost: 12 });
    }
  }
}

export async function jira(): Promise<void> {
  const random = createRandom(1);
  const extras = periodEnds(40);
  const description = `"${'Steps: open the ""export"" dialog, choose a range, press OK – it fails.\r\n'.repeat(10)}"`;
  const rows = periodEnds(100_000).map((number) => {
    const created = jiraDate(Date.UTC(2022, 0, 3 - 400 * Math.log(1 - 0.9 * random.uniform())));
    return [
      `Report ${number}`,
      `APP-${number}`,
      number % 5 ? "Bug" : "Story",
      "Done",
      "Fixed",
      created,
      description,
      "ui",
      "api",
      ...extras.map((at) => (at % 3 ? "" : "some value")),
    ].join();
  });
  const header = [
    "Summary,Issue key,Issue Type,Status,Resolution,Created,Description,Labels,Labels",
    ...extras.map((at) => `Custom field (F${at})`),
  ].join();
  const { seconds, megabytes, fileMegabytes } = measure("inspect", [header, ...rows].join("\r\n"));
  report(`inspect, 100,000 tickets in ${Math.round(fileMegabytes)} MB`, seconds, "s", {
    atMost: 5,
  });
  report("peak memory", megabytes, "MB", { atMost: 350 });
  longTitles();
}

/** The worst case for memory: every ticket is open, so each title is held, and at two bytes a letter. */
function longTitles(): void {
  const random = createRandom(1);
  const rows = periodEnds(100_000).map((number) => {
    const { title, component } = inventSubject(number % 2 === 0, random);
    const minor = Math.floor(number / 5000);
    return [
      `APP-${number},Bug,${pick(["Blocker", "Critical", "Major", "Minor"], random)},Open`,
      jiraDate(Date.UTC(2022, 0, 3 + number / 70)),
      `1.${minor},1.${minor + pick([0, 1, 2], random)}`,
      component,
      `${number}: ${`${title} – `.repeat(25)}`,
    ].join();
  });
  const header =
    "Issue key,Issue Type,Priority,Status,Created,Affects Version/s,Fix Version/s,Component/s,Summary";
  const { seconds, megabytes, fileMegabytes } = measure("inspect", [header, ...rows].join("\n"));
  report(
    `inspect, 100,000 open tickets with long titles in ${Math.round(fileMegabytes)} MB`,
    seconds,
    "s",
    { atMost: 5 },
  );
  report("peak memory", megabytes, "MB", { atMost: 350 });
}
