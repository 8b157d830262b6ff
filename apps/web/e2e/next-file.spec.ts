import { expect } from "@playwright/test";
import { inventedExport, releaseDay } from "./exports";
import {
  button,
  COSTS,
  chooseVersion,
  field,
  figure,
  giveCosts,
  headline,
  notice,
  openCosts,
  openFile,
  reloadOnceSaved,
  settled,
  source,
  TANDEM,
  test,
} from "./support";

async function setUpProject(page) {
  await openFile(page, inventedExport());
  await chooseVersion(page, "1.5");
  await field(page, "Release date of 1.5").fill(releaseDay(5));
  await giveCosts(page);
  await settled(page);
}

test("another project from the same tracker inherits nothing, and is offered the costs", async ({
  page,
}) => {
  await setUpProject(page);
  await reloadOnceSaved(page);
  await settled(page);
  await openFile(page, inventedExport({ seed: 2 }));
  await expect(notice(page)).toContainText("It is not the same project");
  await chooseVersion(page, "1.5");
  await expect(field(page, "Release date of 1.5")).toHaveValue("");
  await openCosts(page);
  await expect(figure(page, "Cost of testing")).toHaveValue("");
  await button(page, "Use the same costs").click();
  await expect(figure(page, "Cost of testing")).toHaveValue(COSTS.testing);
  await expect(field(page, "Version")).toHaveValue("1.5");
});

test("the same project's next export keeps the version, the dates and the costs", async ({
  page,
}) => {
  await setUpProject(page);
  await openFile(page, { ...inventedExport({ later: 7 }), name: "Jira (1).csv" });
  await expect(notice(page)).toContainText(
    "Kept from before: your figures, Version: 1.5 and the release dates.",
  );
  await expect(field(page, "Release date of 1.5")).toHaveValue(releaseDay(5));
  await openCosts(page);
  await expect(figure(page, "Cost of testing")).toHaveValue(COSTS.testing);
});

test("an Undo is withdrawn once it would take later work with it", async ({ page }) => {
  await openFile(page, TANDEM);
  await settled(page);
  await openFile(page, inventedExport({ seesLaterFixes: true }));
  await expect(button(page, "Undo")).toBeVisible();
  await chooseVersion(page, "1.5");
  await expect(button(page, "Undo")).toHaveCount(0);

  await page.locator(".doubts summary").click();
  await button(page, "Count up to the last fix").click();
  await expect(button(page, "Undo")).toBeVisible();
  await giveCosts(page);
  await expect(button(page, "Undo")).toHaveCount(0);

  await test.step("The earlier file is still within reach.", async () => {
    await button(page, "Open").click();
    await button(page, "Go back to tandem.csv").click();
    await expect(source(page)).toContainText("tandem.csv");
    await expect(headline(page)).toBeVisible();
  });
});
