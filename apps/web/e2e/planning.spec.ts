import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import {
  button,
  downloadFrom,
  expectAccessible,
  field,
  headline,
  inRepository,
  JIRA,
  openFile,
  openTab,
  settled,
  shipwhen,
  test,
} from "./support";

const money = (value) => Math.round(value).toLocaleString("en-US");
const row = (page, name) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

test("opens on a worked result, with the other examples a click away", async ({ page }) => {
  await expect(headline(page)).toHaveText(shipwhen("plan", "examples/tandem.csv").answer);
  await button(page, "The paper").click();
  await expect(row(page, "Release (week)")).toContainText(/9\.584.*48\.362/);
  await button(page, "After release").click();
  await expect(headline(page)).toHaveText(
    shipwhen("plan", "examples/post-release-simulated.csv", "--released", "20").answer,
  );
  await button(page, "Undo").click();
  await expect(headline(page)).toContainText("week 9.58");
});

test("gives the CLI's numbers for a Jira export, and keeps them over a reload and a share link", async ({
  page,
  browser,
}) => {
  const plan = shipwhen("plan", JIRA, "--effort-cost", "3000");
  await openFile(page, JIRA);
  await expect(page.locator(".source")).toContainText(plan.input);
  await field(page, "Cost of testing").fill("3,000");
  await expect(headline(page)).toHaveText(plan.answer);
  await expect(row(page, "Cost")).toContainText(money(plan.policies.fieldTesting.cost));
  await expect(page.locator(".facts")).toContainText(plan.uncertainty.stopTesting.dates.high);

  await page.reload();
  await expect(headline(page)).toHaveText(plan.answer);
  await expect(field(page, "Cost of testing")).toHaveValue("3000");

  await button(page, "Save or share").click();
  await button(page, "Make a share link").click();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(await page.getByLabel("Share link").inputValue());
  await expect(headline(elsewhere)).toHaveText(plan.answer);
  await expect(row(elsewhere, "Cost")).toContainText(money(plan.policies.fieldTesting.cost));
  await elsewhere.close();
});

test("opens and saves the CLI's files, and exports a report, CSV and SVG", async ({ page }) => {
  const assumptions = inRepository("examples/jira-assumptions.json");
  const plan = shipwhen("plan", JIRA, "--with", assumptions);
  await page.getByLabel("Open a file").setInputFiles([assumptions, JIRA]);
  await expect(headline(page)).toHaveText(plan.answer);
  await settled(page);
  expect((await downloadFrom(page, button(page, "CSV of The two policies"))).text).toContain(
    `stopTestingDate,${plan.policies.fieldTesting.stopTestingDate}`,
  );
  const svg = await downloadFrom(page, button(page, "SVG of Where the cost lies"));

  await button(page, "Save or share").click();
  const saved = [
    await downloadFrom(page, button(page, "Save the history")),
    await downloadFrom(page, button(page, "Save the assumptions")),
  ];
  expect(JSON.parse(saved[1].text)).toEqual(JSON.parse(readFileSync(assumptions, "utf8")));
  expect(shipwhen("plan", saved[0].path, "--with", saved[1].path).policies).toEqual(plan.policies);

  const report = await downloadFrom(page, button(page, "Export the report"));
  await page.goto(pathToFileURL(report.path).href);
  await expect(headline(page)).toHaveText(plan.answer);
  await expectAccessible(page);
  await page.goto(pathToFileURL(svg.path).href);
  await expect(page.locator("svg:root")).toContainText("Test effort");
});

test("explains a bad value beside its field, and keeps the last good result", async ({ page }) => {
  const before = await headline(page).textContent();
  await field(page, "Budget").fill("lots");
  await expect(field(page, "Budget")).toHaveAccessibleDescription(/not a number/);
  await field(page, "Cost of a late release").fill("9 * relase");
  await expect(field(page, "Cost of a late release")).toHaveAccessibleDescription(
    /Did you mean "release"/,
  );
  await expect(headline(page)).toHaveText(before);
  await expectAccessible(page);
  await button(page, "Drop the value").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("explains a bad file, loses nothing, and lets the reading be corrected in place", async ({
  page,
}) => {
  const before = await headline(page).textContent();
  await openFile(page, { name: "bad.csv", content: "week,faults\n1,5\n2,tbd\n" });
  await expect(page.getByRole("alert")).toContainText('bad.csv, line 3: "tbd"');
  await expect(headline(page)).toHaveText(before);
  await expectAccessible(page);
  await page.reload();
  await expect(headline(page)).toHaveText(before);

  await openFile(page, {
    name: "de.csv",
    content: "Woche;Fehler\n1;30\n2;21\n3;12\n4;9\n5;4\n6;2\n",
  });
  await page.getByLabel(/^Faults --faults/).selectOption("Fehler");
  await expect(page.locator(".source")).toContainText("78 faults in 6 periods");
  await page.getByLabel(/^Until/).fill("5");
  await page.keyboard.press("Enter");
  await expect(page.locator(".source")).toContainText("76 faults in 5 periods");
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
  await expect(headline(page)).toContainText("no reliability growth");
  await openTab(page, "Data");
  await expect(page.locator(".source")).toContainText(name);
  await expect(page.getByRole("tabpanel")).toContainText("<script>1</script> faults");
  await expect(page.locator("main img, main script")).toHaveCount(0);
});

test("prices a schedule picked by keyboard or on the surface", async ({ page }) => {
  await page.getByRole("tab", { name: "Decision" }).press("ArrowRight");
  await page.getByLabel("Stop testing", { exact: true }).fill("30");
  await page.getByLabel("Release", { exact: true }).fill("22");
  await expect(page.locator(".verdict")).toHaveText(
    shipwhen("evaluate", "examples/tandem.csv", "--release", "22", "--stop", "30").answer,
  );
  await page.getByLabel("Release slider").press("ArrowRight");
  await expect(page.getByLabel("Release", { exact: true })).toHaveValue("22.1");
  await page.locator('[data-chart="surface"]').click({ position: { x: 220, y: 60 } });
  await expect
    .poll(async () => Number(await page.getByLabel("Release", { exact: true }).inputValue()))
    .toBeGreaterThan(24);
  await expect(page.locator(".verdict")).toContainText("more than the best plan");
});

test("shows the answer to the last of many quick edits", async ({ page }) => {
  await field(page, "Fix after testing stops").pressSequentially("12345", { delay: 15 });
  await settled(page);
  await expect(headline(page)).toHaveText(
    shipwhen("plan", "examples/tandem.csv", "--set", "costs.postTestingFix=12345").answer,
  );
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test(`every view is accessible and fits, in ${colorScheme} at ${width} pixels`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const name of await page.getByRole("tab").allTextContents()) {
      await openTab(page, name);
      await expect(
        page
          .getByRole("tabpanel")
          .locator(name === "Data" ? "table" : "figure svg")
          .first(),
      ).toBeVisible();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}
