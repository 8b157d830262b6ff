import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { workbook } from "../../../packages/data/test/support";
import { inventedExport, releaseDay } from "./exports";
import {
  button,
  chooseVersion,
  counted,
  enter,
  expectAccessible,
  field,
  headline,
  inRepository,
  notice,
  openExample,
  openFile,
  openGroup,
  PROJECT,
  RELEASES,
  reloadOnceSaved,
  SIX_RELEASES,
  settled,
  sheet,
  shipwhen,
  source,
  TANDEM,
  test,
} from "./support";

const withReleases = () => shipwhen("plan", ...SIX_RELEASES).answer;

test("a drop, a version and a date give the status, and the bugs show before the date", async ({
  page,
}) => {
  await openFile(page, inventedExport({ versions: 19 }));
  await expect(headline(page)).toHaveText("Which version are you about to ship?");
  await expect(page.locator(".options button:visible strong")).toHaveText([
    "1.18",
    "1.17",
    "1.16",
    "1.15",
    "1.14",
  ]);
  await expectAccessible(page);

  await chooseVersion(page, "1.18");
  await expect(page.locator(".tickets li").first()).toBeInViewport();
  await expect(page.locator('[data-chart="open-bugs"] svg')).toBeInViewport();
  await expect(page.locator('input[type="date"]')).toHaveCount(4);
  await settled(page);
  await expectAccessible(page);

  // Typed key by key, a date passes through the years 2, 20 and 202.
  const [year, month, day] = releaseDay(18).split("-");
  await field(page, "Release date of 1.18").pressSequentially(month + day + year, { delay: 50 });
  await expect(headline(page)).toHaveText(/^(On track|At risk): .*in 21 days/);
  await expect(field(page, "Release date of 1.18")).toBeFocused();
});

test("the dates of the last few releases give the comparison, and are kept", async ({ page }) => {
  await openFile(page, PROJECT);
  await chooseVersion(page, "3.5");
  for (const [, version, date] of readFileSync(RELEASES, "utf8").matchAll(/^(3\.[2-5]),(.*)$/gm))
    await field(page, `Release date of ${version}`).fill(date);
  await expect(sheet(page)).toContainText(/Usually \d+/);
  await button(page, "Done").click();
  await expect(page.locator('[data-chart="lineUp"] svg')).toBeVisible();
  await settled(page);
  const answer = await headline(page).textContent();
  await reloadOnceSaved(page);
  await expect(headline(page)).toHaveText(answer);
  await field(page, "Version").selectOption("3.4");
  await expect(sheet(page)).toHaveAttribute("data-status", "released");
});

test("a table that lacks the coming date still shows the bugs, and keeps its other dates", async ({
  page,
}) => {
  const content = readFileSync(RELEASES, "utf8").replace(/^3\.5,.*$/m, "");
  await openFile(page, PROJECT, { name: "dates.csv", content });
  await chooseVersion(page, "3.5");
  await expect(page.locator(".tickets")).toContainText("APP-1387");
  await field(page, "Release date of 3.5").fill("2026-05-15");
  await expect(headline(page)).toHaveText(withReleases());
  await expect(sheet(page)).toContainText(/Usually \d+/);
});

test("takes a release table before its export, and names the line of a bad one", async ({
  page,
}) => {
  await openFile(page, RELEASES);
  await expect(notice(page)).toContainText("Now open the tracker's export");
  await openFile(page, PROJECT);
  await page.getByRole("button", { name: /^3\.5/ }).click();
  const answer = withReleases();
  await expect(headline(page)).toHaveText(answer);
  await openFile(page, { name: "dates.csv", content: "version,date\n3.4,2025-11-28\n3.5,soon\n" });
  await expect(page.getByRole("alert")).toContainText("dates.csv, line 3");
  await button(page, "Undo this change").click();
  await expect(headline(page)).toHaveText(answer);
});

test("opens a pulled file, with the release dates in it", async ({ page }) => {
  const pulled = inRepository("test/released/formats/pull-v1.json");
  await openFile(page, pulled);
  await page.getByRole("button", { name: /^2\.0.*28 Apr/ }).click();
  await expect(headline(page)).toHaveText(shipwhen("plan", pulled, "--version", "2.0").answer);
});

test("asks which sheet, with no error and no earlier status", async ({ page }) => {
  const rowsOf = (...faults) => [["Week", "Bugs"], ...faults.map((count, at) => [at + 1, count])];
  const content = workbook({ Alpha: rowsOf(9, 8, 7), Beta: rowsOf(30, 21, 12, 9, 4, 2) });
  await openExample(page, "Tandem Computers");
  await openFile(page, { name: "bugs.xlsx", content });
  await expect(headline(page)).toHaveText("Which sheet holds the bugs?");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(
    /promised date|Tandem Computers\s*Real|--sheet/,
  );
  await expectAccessible(page);
  await button(page, 'Read "Beta"').click();
  await expect(counted(page)).toHaveText("78 bugs, up to week 6");
  await openFile(page, { name: "bugs-next-week.xlsx", content });
  await expect(notice(page)).toContainText("Sheet: Beta");
  await expect(counted(page)).toHaveText("78 bugs, up to week 6");
});

test("asks about unclear dates in the same way", async ({ page }) => {
  await openFile(page, {
    name: "a.csv",
    content: "ID,Created\n1,02/03/2026\n2,04/03/2026\n3,11/03/2026",
  });
  await expect(headline(page)).toHaveText("Which comes first in its dates?");
  await button(page, "Read the day first").click();
  await expect(counted(page)).toHaveText("3 bugs, up to 11 Mar 2026");
});

test("applies a remedy at a click, and can undo it", async ({ page }) => {
  await openFile(page, { name: "a.csv", content: "week,faults\n23,9\n24,\n25,4\n26,2" });
  await expectAccessible(page);
  await button(page, "Read a blank as none").click();
  await expect(counted(page)).toHaveText("15 bugs, up to week 4");
  await page.locator(".doubts summary").click();
  const remedy = button(page, "Let the first row cover all testing since period 1");
  await remedy.click();
  await expect(remedy).toHaveCount(0);
  await expect(notice(page)).toContainText("“Times are” was changed");
  await button(page, "Undo").click();
  await page.locator(".doubts summary").click();
  await expect(remedy).toBeVisible();
  await settled(page);
  await expectAccessible(page);
});

test("leads to an assumption's control, in a part that was not yet drawn", async ({ page }) => {
  const faults = [40, 34, 30, 25, 22, 18, 16, 13, 70, 60, 52, 44, 38, 33, 28, 24];
  const content = ["week,faults", ...faults.map((count, at) => `${at + 1},${count}`)].join("\n");
  await openFile(page, { name: "a.csv", content });
  await page.locator(".doubts summary").click();
  await page
    .locator(".remedies")
    .getByRole("button", { name: /a release.*…$/ })
    .click();
  await expect(field(page, "Already released at")).toBeFocused();
});

test("explains a bad file once, in place of the status, and loses nothing", async ({ page }) => {
  await openFile(page, TANDEM);
  await expect(sheet(page)).toBeVisible();
  await settled(page);
  const before = await headline(page).textContent();
  await openFile(page, { name: "bad.csv", content: "week,faults\n1,5\n2,tbd\n" });
  await expect(page.getByRole("alert")).toContainText('bad.csv, line 3: "tbd"');
  await expect(page.locator("main")).not.toContainText(before);
  await expectAccessible(page);
  await reloadOnceSaved(page);
  await expect(headline(page)).toHaveText(before);

  await openFile(page, {
    name: "odd.csv",
    content: "week,alpha,beta\n1,30,4\n2,21,9\n3,12,1\n4,9,7\n5,4,3\n6,2,8\n",
  });
  await button(page, "Name the column of bugs…").click();
  await expect(field(page, "Bugs")).toBeFocused();
  await field(page, "Bugs").selectOption("alpha");
  await expect(counted(page)).toHaveText("78 bugs, up to week 6");
  await enter(field(page, "Until"), "5");
  await expect(counted(page)).toHaveText("76 bugs, up to week 5");
});

test("puts doubts about a file above the status, in its own words, and into a share link", async ({
  page,
  browser,
}) => {
  const tickets = Array.from(
    { length: 40 },
    (_, at) => `${at + 1},2026-03-${String(1 + (at % 28)).padStart(2, "0")},Open`,
  );
  const doubts = (within) => within.locator(".doubts");
  await openExample(page, "Tandem Computers");
  await page.locator("footer").scrollIntoViewIfNeeded();
  await openFile(page, { name: "open.csv", content: `ID,Created,Status\n${tickets.join("\n")}` });
  await expect(doubts(page)).toBeInViewport();
  await expect(doubts(page)).toContainText(/open/);
  expect((await doubts(page).boundingBox()).y).toBeLessThan((await headline(page).boundingBox()).y);
  await doubts(page).locator("summary").click();
  await settled(page);
  await expectAccessible(page);

  // A link has no file to read in another way, so the buttons stay behind.
  const said = await doubts(page)
    .locator("li")
    .evaluateAll((items) =>
      items.map((item) =>
        item.textContent.replace(item.querySelector(".remedies")?.textContent ?? "", ""),
      ),
    );
  await button(page, "Share").click();
  await button(page, "Make a share link").click();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(await page.getByLabel("Share link").inputValue());
  await expect(doubts(elsewhere).locator("li")).toHaveText(said);
  await elsewhere.close();
});

test("takes pasted and dropped data, and keeps its text as text", async ({ page }) => {
  await button(page, "Paste").click();
  await page.getByRole("dialog").getByRole("textbox").fill("week\tfaults\n1\t5\n2\t4");
  await expectAccessible(page);
  await button(page, "Use this data").click();
  await expect(headline(page)).toContainText("too short");

  const name = "<img src=x onerror=alert(1)>.csv";
  const dataTransfer = await page.evaluateHandle((fileName) => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(["week,<script>1</script> faults\n1,5\n2,6\n3,5\n4,7\n5,6\n6,8"], fileName),
    );
    return transfer;
  }, name);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(headline(page)).toContainText("not yet coming more slowly");
  await openGroup(page, "How the file was read");
  await expect(source(page)).toContainText(name);
  await expect(page.locator("#data")).toContainText("<script>1</script> faults");
  await expect(page.locator("main img, main script")).toHaveCount(0);
});
