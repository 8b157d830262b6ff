import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const JIRA = inRepository("examples/jira-simulated.csv");

export const shipwhen = (...args) =>
  JSON.parse(
    execFileSync(process.execPath, [inRepository("apps/cli/dist/main.js"), ...args, "--json"], {
      encoding: "utf8",
    }),
  );

/** Every test fails on a console error, or on a request that leaves the app's own address. */
export const test = base.extend({
  async page({ page, baseURL }, use) {
    const complaints = [];
    page
      .context()
      .on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.context().on("weberror", (error) => complaints.push(error.error().message));
    page
      .context()
      .on(
        "request",
        (request) =>
          [baseURL, "blob:", "file:"].some((start) => request.url().startsWith(start)) ||
          complaints.push(request.url()),
      );
    await page.goto("/");
    await settled(page);
    await use(page);
    expect(complaints).toEqual([]);
  },
});

export const settled = (page) => expect(page.locator("main")).toHaveAttribute("data-busy", "false");
export const headline = (page) => page.locator(".headline");
export const field = (page, label) =>
  page.getByRole("complementary").getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const openTab = (page, name) => page.getByRole("tab", { name }).click();

export function openFile(page, file) {
  return page
    .getByLabel("Open a file")
    .setInputFiles(
      typeof file === "string"
        ? file
        : { name: file.name, mimeType: "text/plain", buffer: Buffer.from(file.content) },
    );
}

export async function downloadFrom(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, text: readFileSync(path, "utf8") };
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
