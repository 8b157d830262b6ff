import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import {
  button,
  CLI,
  COSTS,
  counted,
  downloadFrom,
  figure,
  headline,
  JIRA,
  notice,
  openCosts,
  openExample,
  openFile,
  reloadOnceSaved,
  saved,
  settled,
  shipwhen,
  source,
  TANDEM,
  test,
} from "./support";

const project = {
  format: "shipwhen-project",
  version: 1,
  source: "data/jira-simulated.csv",
  tracker: { url: "https://jira.example.test/browse/APP" },
  read: { priority: ["High", "Medium"] },
  assumptions: {
    figures: { testingCost: COSTS.testing, lateCost: COSTS.late, escapeCost: "$6,000" },
  },
  testers: 5,
};

/** A folder as a team would have it. Returns the project file's path. */
function writeProject(changes = {}) {
  const folder = test.info().outputPath("team");
  mkdirSync(join(folder, "data"), { recursive: true });
  copyFileSync(JIRA, join(folder, project.source));
  writeFileSync(join(folder, "shipwhen.json"), JSON.stringify({ ...project, ...changes }));
  return join(folder, "shipwhen.json");
}

test("opens shipwhen.json, asks for the file that it names, and saves it with all that it held", async ({
  page,
}) => {
  const path = writeProject();
  await openFile(page, path);
  await expect(notice(page)).toContainText("Now open data/jira-simulated.csv");
  await openFile(page, JIRA);
  await expect(headline(page)).toHaveText(shipwhen("plan", path).answer);

  await openCosts(page);
  await figure(page, "Cost of an escaped bug").fill("$20k");
  await settled(page);
  await button(page, "Share").click();
  const { text } = await downloadFrom(page, button(page, "Save shipwhen.json"));
  const figures = { ...project.assumptions.figures, escapeCost: "$20k" };
  expect(JSON.parse(text)).toEqual({ ...project, assumptions: { figures } });
  writeFileSync(path, text);
  await expect(headline(page)).toHaveText(shipwhen("plan", path).answer);
});

test("saves a project that the command line can plan, with each file that only the page holds", async ({
  page,
}) => {
  await openExample(page, "Six releases");
  await button(page, "Share").click();
  const { path } = await downloadFrom(page, button(page, "Save shipwhen.json"));
  await downloadFrom(page, button(page, "Save project-simulated.csv"));
  await downloadFrom(page, button(page, "Save project-releases.csv"));
  await expect(headline(page)).toHaveText(shipwhen("plan", path).answer);
});

test("starts from the project that shipwhen web serves, and loses no work kept in the browser", async ({
  page,
}) => {
  const path = writeProject();
  const server = spawn(process.execPath, [CLI, "web", path, "--port", "0", "--json"]);
  try {
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    const escapeCost = figure(page, "Cost of an escaped bug");
    /** Opens the address as a new tab would. */
    async function startAfresh() {
      await saved(page);
      await page.evaluate(() => sessionStorage.clear());
      await page.goto(url);
      await openCosts(page);
    }
    await page.goto(url);
    await expect(headline(page)).toHaveText(shipwhen("plan", path).answer);

    await openFile(page, TANDEM);
    await expect(counted(page)).toHaveText("100 bugs, up to week 20");
    await reloadOnceSaved(page);
    await expect(source(page)).toContainText("tandem.csv");
    await startAfresh();
    await expect(source(page)).toContainText(project.source);

    await escapeCost.fill("$20k");
    await expect(escapeCost).toHaveAccessibleDescription(/^Read as \$20,000/);
    await startAfresh();
    await expect(notice(page)).toContainText("with the changes that you made here");
    await expect(escapeCost).toHaveValue("$20k");

    writeProject({ testers: 6 });
    await startAfresh();
    await expect(notice(page)).toContainText("has changed since");
    await expect(escapeCost).toHaveValue("$6,000");
    await button(page, "Go to your own work").click();
    await expect(source(page)).toContainText("tandem.csv");

    writeFileSync(path, "{");
    await startAfresh();
    await expect(page.getByRole("alert")).toContainText("shipwhen.json");
    await expect(source(page)).toContainText("tandem.csv");
  } finally {
    server.kill();
  }
});
