import { expect, it } from "vitest";
import { inScratchFolder } from "../../../test/run-cli";

const { run, json } = inScratchFolder();
const TANDEM = "examples/tandem.csv";
const PRICED = `${TANDEM} --testing-cost 2000 --late-cost 6000 --escape-cost 3000 --due 22`;

it("track gives each step as plan --until gives it", () => {
  const { version, steps } = json(`track ${PRICED} --steps 2`);
  const { action, release, stopTesting, afterRelease, due } = json(
    `plan ${PRICED} --until 19`,
  ).advice;
  expect([version, steps.map(({ time }) => time)]).toEqual([1, [19, 20]]);
  expect(steps[0]).toMatchObject({ date: null, action, release, stopTesting, afterRelease });
  expect(steps[0].due).toMatchObject({ chance: due.chance, verdict: due.verdict });
});

it("track says what changed, and asks for the figures that a date needs", () => {
  const { status, stdout } = run(`track ${TANDEM} --steps 3`);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Since last week\nThe last forecast +It held.*Week +Outlook.*--testing-cost/s,
  );
});

it("compare makes an option of each flag, and one of them all", () => {
  const flags =
    '--testers 4 --add-testers 2 --from 21 --slip "1 week" --if escape-cost=10k --together';
  const { options } = json(`compare ${PRICED} ${flags}`);
  const [testers, assumptions] = [{ now: 4, change: 2, from: 21 }, { "figures.escapeCost": "10k" }];
  expect(options.map(({ change }) => change)).toEqual([
    { testers, release: null, assumptions: {} },
    { testers: null, release: 23, assumptions: {} },
    { testers: null, release: null, assumptions },
    { testers, release: 23, assumptions },
  ]);
});

it("compare fits many options in the terminal's width", () => {
  const { stdout } = run(
    `compare ${PRICED} --release now --release 24 --if min-reliability=50% --if costs.budget=1`,
  );
  expect(stdout.match(/On the dates given +As it stands/g)).toHaveLength(2);
  expect(stdout).toContain("No plan meets the constraints.");
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

it("backtest replays verdicts where there are costs, and leaves today's promise out of them", () => {
  const project = "examples/project-simulated.csv --releases examples/project-releases.csv";
  const costs = "--testing-cost 3000 --late-cost 1m --escape-cost 5000 --due 2026-06-01";
  expect(json(`backtest ${project}`).verdicts).toBeNull();
  const { releases, counts } = json(`backtest ${project} ${costs} --replay 1`).verdicts;
  expect(releases).toMatchObject([{ version: "3.4", eve: { date: "2025-11-27" } }]);
  expect(counts).toEqual({ given: 3, firm: 3, stood: 3 });
  expect(run(`backtest ${TANDEM} --escape-cost 5000`).stdout).toMatch(
    /with your costs.*--late-cost/s,
  );
});

it.each([
  ["track --steps 0", /--steps: 0 is not allowed/],
  ["compare", /nothing to compare.*--add-testers/s],
  ["compare --add-testers 2", /--add-testers: .*--testers 4/s],
  ["compare --testers +2", /--testers 4 --add-testers 2/],
  ["compare --testers 2 --remove-testers 3", /--remove-testers: A team of 2/],
  ["compare --testers 2 --add-testers 1 --from 3", /--from: It is before the data ends/],
  ["compare --release 30 --from 25", /--from: /],
  ["compare --release promised", /--release: No date is promised/],
  ["compare --if escape=1", /--if: .*escape-cost/s],
  ["compare --if escape-cost=lots", /--if escape-cost: "lots" is not an amount/],
  ["compare --if budget=lots", /--if budget: /],
  ["compare --release 25 --slip 2 --together", /--together: .*release date/],
  ["plan --markdown --json", /cannot be used with/],
])("refuses %s", (line, message) => {
  expect(run(`${line} ${TANDEM}`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

it("plan --markdown prints a short summary with what changed, and keeps plan's exit code", () => {
  const { status, stdout } = run(`plan ${PRICED} --markdown`);
  expect([status, stdout.trimEnd().split("\n").length <= 30]).toEqual([0, true]);
  expect(stdout).toMatch(/^## On track: .*a delay would not pay.*\*\*Since last week:/s);
  expect(run("plan - --markdown", { input: "week,faults\n1,3\n2,5\n3,4\n" })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^## /),
  });
});

it("plans a stream's next release where no version is named, and asks which of a file's versions is meant", () => {
  const project = "examples/project-simulated.csv --releases examples/project-releases.csv";
  expect(json(`plan ${project}`).advice.missing).toContain("version");
  expect(json("plan examples/github-simulated.json").stream.release.version).toBe("2.14");
  expect(run("gate examples/github-simulated.json --as-usual").stdout).toMatch(
    /2\.13 is going as forecast/,
  );
});
