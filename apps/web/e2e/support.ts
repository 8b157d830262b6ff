import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const CLI = inRepository("apps/cli/dist/main.js");
export const [JIRA, TANDEM, PROJECT, RELEASES] = [
  "jira-simulated",
  "tandem",
  "project-simulated",
  "project-releases",
].map((name) => inRepository(`examples/${name}.csv`));
export const SIX_RELEASES = [PROJECT, "--releases", RELEASES, "--version", "3.5"];
export const savedFormat = (name) =>
  readFileSync(inRepository(`test/released/formats/${name}`), "utf8");

export const COSTS = { testing: "$6,000/week", late: "$15,000/week", escape: "$5,000" };
export const costFlags = ({ testing, late, escape: escaped } = COSTS) => [
  ...["--testing-cost", testing, "--late-cost", late, "--escape-cost", escaped],
];

/** The command line's answer, which the page must agree with. */
export function shipwhen(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...args, "--json"], {
    encoding: "utf8",
  });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** All the page's text, folded or not, except the values that a chart shows under the pointer. */
export const wordsOf = (page) =>
  page.evaluate(() => {
    const body = document.body.cloneNode(true);
    for (const readouts of body.querySelectorAll(".readouts")) readouts.remove();
    for (const cell of body.querySelectorAll("th, td")) cell.append(" ");
    return body.textContent;
  });

/** Every test fails on a console error, on a request that leaves the page's address, and on a flag in the page. */
export const test = base.extend({
  async page({ page }, use) {
    const complaints = [];
    const context = page.context();
    context.on("console", (message) => {
      const isNoProject = message.location().url.endsWith("/project.json");
      if (message.type() === "error" && !isNoProject) complaints.push(message.text());
    });
    context.on("weberror", (error) => complaints.push(error.error().message));
    context.on("request", (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|file:|data:)/.test(request.url()))
        complaints.push(request.url());
    });
    await page.goto("/");
    await settled(page);
    await use(page);
    if (page.url().startsWith("http")) expect(await wordsOf(page)).not.toMatch(/--[a-z]{2}/);
    expect(complaints).toEqual([]);
  },
});

export async function settled(page) {
  await expect(page.locator("main")).toHaveAttribute("data-busy", "false");
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

/** Leaving within milliseconds of a change would cut short the write that keeps it. */
export async function saved(page) {
  await settled(page);
  await page.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open("shipwhen");
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          // A transaction waits for the writes that began before it.
          opening.result.transaction("work-v1").objectStore("work-v1").count().onsuccess = () => {
            opening.result.close();
            resolve(null);
          };
        };
      }),
  );
}

export async function reloadOnceSaved(page) {
  await saved(page);
  await page.reload();
}

export const headline = (page) => page.locator(".headline");
export const source = (page) => page.locator(".source");
export const counted = (page) => page.locator(".read");
export const sheet = (page) => page.locator("#app .sheet");
export const notice = (page) => page.locator("main").getByRole("status");
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const figure = (page, label) => field(page.getByRole("complementary"), label);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const row = (within, name) =>
  within.getByRole("row").filter({ hasText: new RegExp(`^${name.replace(/[().]/g, "\\$&")}`) });
export const unfold = (page, text) => page.locator("summary", { hasText: text }).first().click();

/** Opens a part that its button shows and hides. */
async function expand(page, name) {
  if ((await button(page, name).getAttribute("aria-expanded")) === "false")
    await button(page, name).click();
}
export const openCosts = (page) => expand(page, "Costs");
export const openDetails = (page) => expand(page, "Details");

export async function openGroup(page, title) {
  await openDetails(page);
  await unfold(page, title);
}

export async function chooseVersion(page, name) {
  await page.locator(".options button", { has: page.getByText(name, { exact: true }) }).click();
  await expect(sheet(page)).toBeVisible();
}

/** Once there is work, the ways in are in a dialog. */
async function showWaysIn(page) {
  await expect(page.locator(".welcome, .source").first()).toBeVisible();
  if (await button(page, "Open").isVisible()) await button(page, "Open").click();
}

export async function openExample(page, name) {
  await showWaysIn(page);
  await page.getByRole("button", { name }).click();
  await expect(source(page)).toContainText(name);
  await expect(headline(page)).toBeVisible();
}

/** Each file is a path, or a name and its content. */
export async function openFile(page, ...files) {
  const payloads = files.map((file) => ({
    name: file.name ?? file.split(/[\\/]/).at(-1),
    mimeType: "text/plain",
    buffer: file.name ? Buffer.from(file.content) : readFileSync(file),
  }));
  await showWaysIn(page);
  await page.getByLabel("Open a file").setInputFiles(payloads);
}

export async function giveCosts(page, { testing, late, escape: escaped } = COSTS) {
  await openCosts(page);
  await figure(page, "Cost of testing").fill(testing);
  await figure(page, "Cost of being late").fill(late);
  await figure(page, "Cost of an escaped bug").fill(escaped);
  await expect(figure(page, "Cost of an escaped bug")).toHaveAccessibleDescription(/^Read as/);
}

/** The six-release example, with its blocker still open on the day before the release. */
export async function openBlockedRelease(page) {
  await openExample(page, "Six releases");
  await openCosts(page);
  await figure(page, "Most open bugs").fill("blocker=0");
  await figure(page, "Promised release").fill("25 Apr");
  await expect(sheet(page)).toHaveAttribute("data-status", "blocked");
  await settled(page);
}

export async function enter(control, text) {
  await control.fill(text);
  await control.press("Enter");
}

export async function downloadFrom(page, control) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 200_000 }),
    control.click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, text: readFileSync(path, "utf8") };
}

/** No violation of any of axe's rules, however minor. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

export async function printedPages(page, format) {
  const pdf = await page.pdf({ format });
  return pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length;
}
