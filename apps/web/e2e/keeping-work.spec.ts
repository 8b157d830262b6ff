import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import {
  button,
  COSTS,
  costFlags,
  counted,
  downloadFrom,
  enter,
  expectAccessible,
  field,
  figure,
  giveCosts,
  headline,
  inRepository,
  JIRA,
  notice,
  openCosts,
  openDetails,
  openExample,
  openFile,
  openGroup,
  region,
  reloadOnceSaved,
  savedFormat,
  settled,
  shipwhen,
  source,
  TANDEM,
  test,
  unfold,
} from "./support";

const jiraAs = (name) => ({ name, content: readFileSync(JIRA) });
const formatPath = (name) => inRepository(`test/released/formats/${name}`);

test("looking at an example and changing it loses neither the user's work nor their costs", async ({
  page,
}) => {
  await openFile(page, JIRA);
  await giveCosts(page, { ...COSTS, escape: "$7,777" });
  await openExample(page, "Tandem Computers");
  await openCosts(page);
  await figure(page, "Cost of an escaped bug").fill("$1");
  await expect(figure(page, "Cost of an escaped bug")).toHaveAccessibleDescription(/^Read as \$1 /);
  await reloadOnceSaved(page);
  await openCosts(page);
  await expect(figure(page, "Cost of an escaped bug")).toHaveValue("$1");
  await button(page, "Go to your own work").click();
  await openCosts(page);
  await expect(figure(page, "Cost of an escaped bug")).toHaveValue("$7,777");

  await openExample(page, "The paper's scenario");
  await openFile(page, TANDEM);
  await expect(source(page)).toContainText("tandem.csv");
  await settled(page);
  await button(page, "Undo").click();
  await expect(source(page)).toContainText("jira-simulated.csv");
  await openCosts(page);
  await expect(figure(page, "Cost of an escaped bug")).toHaveValue("$7,777");
});

test("an example's invented costs never pass to the user's file, but those typed over them are offered", async ({
  page,
}) => {
  await openExample(page, "Tandem Computers");
  await openCosts(page);
  await figure(page, "Cost of being late").fill("$1,234/week");
  await expect(figure(page, "Cost of being late")).toHaveAccessibleDescription(/^Read as \$1,234/);
  await openFile(page, JIRA);
  await expect(source(page)).toContainText("jira-simulated.csv");
  await button(page, "Use the same costs").click();
  await openCosts(page);
  await expect(figure(page, "Cost of being late")).toHaveValue("$1,234/week");
  await expect(figure(page, "Cost of testing")).toHaveValue("");
  await expect(figure(page, "Promised release")).toHaveValue("");
});

test("next week's export keeps the filters under any name, and another file does not", async ({
  page,
}) => {
  const high = `${shipwhen("plan", JIRA, "--priority", "High").evidence.faults} bugs`;
  await openFile(page, jiraAs("week-17.csv"));
  await openCosts(page);
  await figure(page, "Promised release").fill("June 3");
  await openGroup(page, "How the file was read");
  await enter(field(page, "Priorities"), "High");
  await expect(counted(page)).toContainText(high);
  await openExample(page, "After a release");
  await reloadOnceSaved(page);
  await settled(page);

  await openFile(page, jiraAs("week-18.csv"));
  await expect(notice(page)).toContainText("Kept from before: your figures and Priorities: High.");
  await expect(counted(page)).toContainText(high);
  await openCosts(page);
  await expect(figure(page, "Promised release")).toHaveValue("June 3");

  await openFile(page, TANDEM);
  await expect(notice(page)).toContainText("it starts afresh");
  await expect(counted(page)).toHaveText("100 bugs, up to week 20");
});

test("a share link carries releases, figures and the team's size", async ({ page, browser }) => {
  await openExample(page, "Six releases");
  await button(page, "Share").click();
  await button(page, "Make a share link").click();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(await page.getByLabel("Share link").inputValue());
  await expect(headline(elsewhere)).toHaveText(await headline(page).textContent());
  await expect(source(elsewhere)).toContainText("simulated project, with invented costs");
  await openCosts(elsewhere);
  await openDetails(elsewhere);
  await expect(figure(elsewhere, "Cost of testing")).toHaveValue(COSTS.testing);
  await expect(field(elsewhere, "Testers now")).toHaveValue("4");
  await expect(field(elsewhere, "Version")).toHaveValue("3.5");
  await expect(region(elsewhere, "Release replay table").getByRole("rowheader")).toHaveCount(5);
  await elsewhere.close();
});

test("a link made by the first release opens whole", async ({ page }) => {
  await page.goto(`/${savedFormat("share-link-v1.txt").trim()}`);
  const { answer } = shipwhen(
    "plan",
    formatPath("history-v1.json"),
    "--with",
    formatPath("assumptions-v1.json"),
  );
  await expect(headline(page)).toHaveText(answer);
  await button(page, "Share").click();
  const { text } = await downloadFrom(page, button(page, "Save the assumptions"));
  expect(JSON.parse(text)).toEqual(JSON.parse(savedFormat("assumptions-v1.json")));
});

/** Puts a recorded store into the browser's database. `{ bytes }` stands for a file's bytes. */
function restore(json) {
  const { database, store, entries } = JSON.parse(json, (_, value) =>
    value?.bytes === undefined ? value : new TextEncoder().encode(value.bytes),
  );
  return new Promise((resolve) => {
    indexedDB.open(database).onsuccess = ({ target: { result } }) => {
      const writing = result.transaction(store, "readwrite");
      for (const [key, value] of Object.entries(entries))
        writing.objectStore(store).put(value, key);
      writing.oncomplete = () => resolve(null);
    };
  });
}

for (const [name, summary] of [
  ["browser-work-v1.json", "76 bugs, up to week 5"],
  ["browser-work-v1-releases.json", "6 bugs"],
  ["browser-work-v1-titles.json", "3 bugs"],
]) {
  test(`work kept in the browser as in ${name} opens whole`, async ({ page }) => {
    const { source: kept, assumptions, testers, project } = JSON.parse(savedFormat(name)).entries;
    await page.evaluate(restore, savedFormat(name));
    await page.reload();
    await expect(counted(page)).toContainText(summary);
    await button(page, "Share").click();
    const saved = JSON.parse((await downloadFrom(page, button(page, "Save shipwhen.json"))).text);
    const { releases, ...read } = kept.options;
    expect(saved).toEqual({
      format: "shipwhen-project",
      version: 1,
      source: project?.source ?? kept.file.name,
      releases: releases?.name,
      tracker: project?.tracker,
      read,
      assumptions,
      testers,
    });
  });
}

test("work kept in the browser has its tickets' titles", async ({ page }) => {
  await page.evaluate(restore, savedFormat("browser-work-v1-titles.json"));
  await page.reload();
  await expect(page.locator(".tickets li")).toHaveText([/A-2 Saving a large file hangs Storage/]);
});

test("saves the command line's files, and exports a report, CSV and SVG", async ({ page }) => {
  const plan = shipwhen("plan", TANDEM, ...costFlags());
  await openFile(page, TANDEM);
  await giveCosts(page);
  await settled(page);
  await openDetails(page);
  const svg = await downloadFrom(page, button(page, "SVG of Bugs found, and still to come"));
  await openGroup(page, "Advanced");
  await unfold(page, "The two policies");
  expect((await downloadFrom(page, button(page, "CSV of The plan in figures"))).text).toContain(
    "stopTesting,",
  );

  await button(page, "Share").click();
  const history = await downloadFrom(page, button(page, "Save the history"));
  const assumptions = await downloadFrom(page, button(page, "Save the assumptions"));
  expect(shipwhen("plan", history.path, "--with", assumptions.path).policies).toEqual(
    plan.policies,
  );

  const report = await downloadFrom(page, button(page, "Export the report"));
  await page.goto(pathToFileURL(report.path).href);
  await expect(page.locator("body")).toContainText(plan.answer);
  await expectAccessible(page);
  await page.goto(pathToFileURL(svg.path).href);
  await expect(page.locator("svg:root")).toContainText("90% range");
});
