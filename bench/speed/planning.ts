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

const TANDEM = "examples/tandem.csv";
const FIGURES = "--with examples/tandem-figures.json";
const SIX_RELEASES =
  "examples/project-simulated.csv --releases examples/project-releases.csv --version 3.5";
/** Each command, with the most times `node -e 0` that it may take, where there is a target. */
const COMMANDS: [string, number?][] = [
  ["plan examples/paper.json", 4],
  [`plan ${TANDEM}`],
  [`plan ${TANDEM} --details`, 10],
  [`plan ${TANDEM} ${FIGURES}`],
  [`report ${TANDEM} -o -`],
  [`report ${TANDEM} ${FIGURES} -o -`, 25],
  [`plan ${SIX_RELEASES}`, 12],
  [`plan ${SIX_RELEASES} --testing-cost 9000/week --late-cost 15k/week --escape-cost 5000`, 20],
];

export async function startUp(): Promise<void> {
  const commands = [["-e", "0"], ...COMMANDS.map(([line]) => [cli, ...line.split(" ")])];
  const times: number[][] = commands.map(() => []);
  // Loading extra certificates slows every start alike, which would flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  // Interleaved, so that a busy moment slows them all alike.
  for (let round = 0; round < 61; round++) {
    for (const [at, args] of commands.entries())
      times[at].push(
        await timed(1, () =>
          execFileSync(process.execPath, args, { cwd: root, env, stdio: "pipe" }),
        ),
      );
  }
  const [bare, ...others] = times.map(median);
  report("node -e 0, median of 61", bare, "ms");
  for (const [at, [line, atMost]] of COMMANDS.entries())
    report(
      `${line}, ${Math.round(others[at])} ms`,
      others[at] / bare,
      "times",
      atMost ? { atMost } : undefined,
    );
}
