import { expect, it } from "vitest";
import { inScratchFolder } from "../../../test/run-cli";

const { run, json } = inScratchFolder();
const refusal = (line, input) => run(line, { input }).stderr;

it.each([
  ["a value", "date,faults\n01/02/2026,3\n02/03/2026,4\n04/03/2026,1", "use --date-order dmy."],
  ["the flag's placeholder", "week,faults\n1,2.5\n2,3", "use --faults COLUMN."],
  ["two flags that go together", "1,5\n2,3\n3,1\n4,0", "use --time 1 --faults 2."],
  [
    "a value in quotes",
    "week,rig,faults\n1,Rig A,3\n1,B,1\n2,Rig A,2\n2,B,1",
    '--where "rig=Rig A".',
  ],
  [
    "a value that a shell would expand",
    "week,rig,faults\n1,$A,3\n1,B,1\n2,$A,2\n2,B,1",
    "--where 'rig=$A'.",
  ],
])("spells a remedy with %s", (_, input, words) => {
  expect(refusal("inspect -", input)).toContain(words);
});

it("names the flag that is at fault, and says how to leave it out", () => {
  expect(refusal("inspect - --label bug", "week,faults\n1,2\n2,1")).toMatch(
    /^shipwhen: --label: It applies to .*\n.*leave out --label\./,
  );
});

it("spells flags in the warnings of JSON, at any depth", () => {
  const rows = [1, 2, 3, 4, 5, 6].flatMap((at) => [
    `${at + 4},a,${14 - at}`,
    `${at + 4},b,${9 - at}`,
  ]);
  const input = ["week,team,faults", ...rows].join("\n");
  const { warnings, groups } = json("forecast - --by team --keep-rejected", { input });
  expect(warnings[0].message).toMatch(/^--keep-rejected: It has no effect/);
  expect(groups[0].warnings.find(({ code }) => code === "renumbered").message).toContain(
    "use --time-is clock.",
  );
});
