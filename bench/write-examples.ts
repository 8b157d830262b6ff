// Writes the simulated files in examples/: npx tsx bench/write-examples.ts
import { writeFileSync } from "node:fs";
import { createRandom } from "@shipwhen/numerics";
import { jiraDate, paperScenario, simulateCounts, simulatePostRelease } from "./simulate";
import { simulateProject } from "./simulate-project";
import { simulatePull } from "./simulate-stream";
import { inventSubject } from "./simulate-titles";

function write(name: string, origin: string, lines: string[]): void {
  const title = `# SIMULATED ${origin}. It is not a real project's data.`;
  writeFileSync(
    new URL(`../examples/${name}`, import.meta.url),
    `${[title, ...lines].join("\n")}\n`,
  );
}

const { time, faults, userFaults, effort } = simulatePostRelease(
  paperScenario,
  20,
  40,
  createRandom(1),
);
write("post-release-simulated.csv", "from examples/paper.json with a release at week 20", [
  "week,cumulative_hours,new_tester_faults,new_user_faults",
  ...time.map((week, at) =>
    [week, effort[at].toFixed(1), faults[at] - userFaults[at], userFaults[at]].join(),
  ),
]);

const random = createRandom(1);
const days = simulateCounts((day) => -190 * Math.expm1(-((day / 60) ** 1.3)), 98, random);
const tickets = days.time.flatMap((day, at) => Array<number>(days.faults[at]).fill(day));
const wording = createRandom(2);
write("jira-simulated.csv", "in the layout of a Jira export", [
  "Summary,Issue key,Issue Type,Priority,Status,Resolution,Created,Fix Version/s,Component/s",
  ...tickets.map((day, at) => {
    const [type, priority, resolution] = [
      random.uniform() < 0.1 ? "Story" : "Bug",
      random.uniform() < 0.3 ? "High" : "Medium",
      random.uniform() < 0.07 ? "Duplicate" : "Fixed",
    ];
    const { title, component } = inventSubject(priority === "High", wording);
    return [
      title,
      `APP-${at + 1}`,
      type,
      priority,
      "Done",
      resolution,
      jiraDate(Date.UTC(2026, 0, 4 + day)),
      resolution === "Fixed" ? "1.0" : "",
      component,
    ].join();
  }),
]);

const project = simulateProject(
  [
    { version: "3.0", date: "2024-02-23", faults: 270 },
    { version: "3.1", date: "2024-07-26", faults: 220 },
    { version: "3.2", date: "2025-01-17", faults: 310 },
    { version: "3.3", date: "2025-06-20", faults: 240 },
    { version: "3.4", date: "2025-11-28", faults: 260 },
    { version: "3.5", date: "2026-05-15", faults: 300 },
  ],
  "2026-04-24",
  createRandom(1),
);
write(
  "project-simulated.csv",
  "as six releases of a product, in the layout of a Jira export",
  project.tickets,
);
write("project-releases.csv", "as the release dates of project-simulated.csv", project.releases);

writeFileSync(
  new URL("../examples/github-simulated.json", import.meta.url),
  simulatePull({ releases: 15, gap: 35, level: 1.4 }, createRandom(1)),
);
