import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import {
  button,
  chooseVersion,
  costFlags,
  downloadFrom,
  expectAccessible,
  field,
  headline,
  openCosts,
  openDetails,
  openExample,
  openFile,
  PROJECT,
  printedPages,
  RELEASES,
  region,
  reloadOnceSaved,
  SIX_RELEASES,
  settled,
  sheet,
  shipwhen,
  test,
} from "./support";

const TITLE = "Moving a notebook fails on a network drive";

async function openOwnProject(page) {
  await openFile(page, PROJECT, RELEASES);
  await chooseVersion(page, "3.5");
  await expect(sheet(page)).toContainText(TITLE);
  await settled(page);
}

test("titles are kept in the browser, and are in no link, request or file of counts", async ({
  page,
  browser,
}) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await openOwnProject(page);
  await reloadOnceSaved(page);
  await expect(sheet(page)).toContainText(TITLE);

  await button(page, "Share").click();
  await button(page, "Make a share link").click();
  const link = await field(page, "Share link").inputValue();
  const left = [inflateSync(Buffer.from(link.split("#v1.")[1], "base64url")).toString()];
  for (const name of ["Save shipwhen.json", "Save the assumptions", "Save the history"])
    left.push((await downloadFrom(page, button(page, name))).text);
  expect(left[0]).toContain("Blocker");
  for (const text of left) expect(text).not.toMatch(/APP-|notebook|Storage/);
  const sent = requests.filter((each) => each.method() !== "GET" || each.url().includes("?"));
  expect(sent).toEqual([]);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect(headline(elsewhere)).toHaveText(await headline(page).textContent());
  await expect(sheet(elsewhere)).toContainText("3 deferred");
  await elsewhere.close();
});

test("the summary and the report carry the card", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { answer } = shipwhen("plan", ...SIX_RELEASES, ...costFlags());
  await openExample(page, "Six releases");
  await openDetails(page);
  await expect(region(page, "On the same dates table")).toBeVisible();
  await button(page, "Share").click();
  await button(page, "Copy the summary").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const summary = await page.evaluate(() => navigator.clipboard.readText());
  expect(summary).toContain(`## ${answer}`);
  expect(summary).toContain("APP-1387");

  await field(page, "Product name, for the report").fill("Atlas");
  const { path } = await downloadFrom(page, button(page, "Export the report"));
  await page.goto(pathToFileURL(path).href);
  await expect(page).toHaveTitle("Atlas 3.5");
  await expect(page.locator(".first")).toContainText(answer);
  await expect(page.getByRole("group", { name: "On the same dates" })).toContainText(
    "2 more testers",
  );
  await expectAccessible(page);
});

test("the page prints as the report's first sheet, whatever is open", async ({ page }) => {
  await openOwnProject(page);
  await openCosts(page);
  await openDetails(page);
  await settled(page);
  for (const format of ["A4", "Letter"]) expect(await printedPages(page, format), format).toBe(1);

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("body").innerText();
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator("svg.chart:visible")).toHaveCount(2);
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));

  await button(page, "Share").click();
  const { path } = await downloadFrom(page, button(page, "Export the report"));
  await page.goto(pathToFileURL(path).href);
  await page.emulateMedia({ media: "print" });
  expect(printed).toContain(TITLE);
  expect(printed).toBe(await page.locator(".first").innerText());
});
