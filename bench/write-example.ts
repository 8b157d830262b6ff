// Writes examples/post-release-simulated.csv: npx tsx bench/write-example.ts
import { writeFileSync } from "node:fs";
import { createRandom } from "@shipwhen/numerics";
import { paperScenario, simulatePostRelease } from "./simulate";

const [RELEASED, NOW] = [20, 40];
const { time, faults, userFaults, effort } = simulatePostRelease(
  paperScenario,
  RELEASED,
  NOW,
  createRandom(1),
);
const lines = [
  `# SIMULATED from examples/paper.json with a release at week ${RELEASED}. It is not a real project's data.`,
  "week,cumulative_hours,new_tester_faults,new_user_faults",
  ...time.map((week, at) =>
    [week, effort[at].toFixed(1), faults[at] - userFaults[at], userFaults[at]].join(),
  ),
];
writeFileSync(
  new URL("../examples/post-release-simulated.csv", import.meta.url),
  `${lines.join("\n")}\n`,
);
