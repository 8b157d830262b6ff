import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import {
  CLI,
  COSTS,
  costFlags,
  inRepository,
  JIRA,
  PROJECT,
  printedPages,
  RELEASES,
  TANDEM,
} from "./support";

const REPORTS = {
  "a project with figures": [PROJECT, "--releases", RELEASES, "--version", "3.5", ...costFlags()],
  "a blocked project that should also move": [
    ...[PROJECT, "--releases", RELEASES, "--version", "3.5", "--max-open", "blocker=0"],
    ...costFlags({ ...COSTS, escape: "$50,000" }),
  ],
  "a project with no figures": [PROJECT, "--releases", RELEASES, "--version", "3.5"],
  "a project with no version chosen": [PROJECT],
  "an export with a promised date": [JIRA, ...costFlags(), "--due", "2026-06-03"],
  "a history with no figures": [TANDEM],
  "the paper's scenario": [inRepository("examples/paper.json")],
};

for (const [name, args] of Object.entries(REPORTS)) {
  test(`the report on ${name} has a first page that fits one sheet`, async ({ page }) => {
    const { stdout } = spawnSync(process.execPath, [CLI, "report", ...args, "-o", "-"], {
      encoding: "utf8",
      maxBuffer: 1e8,
    });
    await page.setContent(stdout);
    await expect(page.locator(".first .headline")).toBeVisible();
    expect(await printedPages(page, "A4")).toBeGreaterThan(1);

    await page.addStyleTag({ content: ".sheet:not(.first) { display: none }" });
    for (const format of ["A4", "Letter"]) expect(await printedPages(page, format), format).toBe(1);
  });
}
