import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { inScratchFolder } from "../../../test/run-cli";
import { fitted, widthOf } from "../src/print/width";

const { run, folder } = inScratchFolder();
const TITLE = `Saving <b>\u001b[31m hangs ${"保存できません".repeat(20)}`;
writeFileSync(
  join(folder, "bugs.csv"),
  [
    "Issue key,Issue Type,Priority,Affects Version/s,Fix Version/s,Created,Resolved,Summary,URL",
    `K-1,Bug,Blocker,1.0,2.0,2025-01-06,,${TITLE},https://example.com/browse/K-1`,
    "K-2,Bug,Major,2.0,2.0,2026-05-04,2026-05-05,Closed,",
    "K-3,Bug,Minor,2.0,2.0,2026-05-11,2026-05-11,Closed,",
  ].join("\n"),
);
const RELEASE = "bugs.csv --version 2.0 --due 2026-05-25";

it("lists a ticket on one line with its title as text, and its link on request", () => {
  const { stdout } = run(`plan ${RELEASE}`);
  const line = stdout.split("\n").find((each) => each.includes("K-1"));
  expect(line).toMatch(/^ {2}K-1 {2}Blocker {2}16 months {2}Saving <b> hangs 保存.*…$/);
  expect([79, 80]).toContain(widthOf(line));
  expect(stdout).not.toContain("\u001b");
  expect(run(`plan ${RELEASE} --details`).stdout).toContain(
    "\n    https://example.com/browse/K-1\n",
  );
});

it("gates on the status with 0, 1 and 2", () => {
  const exits = [`${RELEASE} --max-open blocker=1`, RELEASE, "examples/tandem.csv"].map(
    (input) => run(`gate ${input} --on-track`).status,
  );
  expect(exits).toEqual([0, 1, 2]);
});

it("cuts text by the columns that it takes", () => {
  expect([fitted("abcde", 5), fitted("abcdef", 5), fitted("保存する", 6)]).toEqual([
    "abcde",
    "abcd…",
    "保存…",
  ]);
  expect(widthOf("e\u0301保")).toBe(3);
});
