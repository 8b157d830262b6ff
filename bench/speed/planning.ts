import { execFileSync } from "node:child_process";
import { type Assumptions, createStudy } from "@shipwhen/planner";
import paper from "../../examples/paper.json";
import { cli, median, report, root, timed } from "../harness";

export async function optimum(): Promise<void> {
  const plan = async (): Promise<unknown> =>
    (await createStudy({ assumptions: paper as Assumptions })).plan({ ranges: false });
  await timed(20, plan);
  report(
    "both policies of the paper's scenario, from its JSON, median of 200",
    await timed(200, plan),
    "ms",
    { atMost: 5 },
  );
}

export async function startUp(): Promise<void> {
  const commands = [
    ["-e", "0"],
    [cli, "plan", "examples/paper.json"],
    [cli, "plan", "examples/tandem.csv"],
  ];
  const times: number[][] = commands.map(() => []);
  // Loading extra certificates slows every start alike, which would flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  // Interleaved, so that a busy moment slows all three alike.
  for (let round = 0; round < 31; round++) {
    for (const [at, args] of commands.entries())
      times[at].push(
        await timed(1, () => execFileSync(process.execPath, args, { cwd: root, env })),
      );
  }
  const [bare, scenario, history] = times.map(median);
  report("node -e 0, median of 31", bare, "ms");
  report(`plan examples/paper.json, ${Math.round(scenario)} ms`, scenario / bare, "times", {
    atMost: 2.5,
  });
  report(`plan examples/tandem.csv, ${Math.round(history)} ms`, history / bare, "times", {
    atMost: 12,
  });
}
