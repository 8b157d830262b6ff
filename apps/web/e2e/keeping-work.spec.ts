import { expect } from "@playwright/test";
import {
  button,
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

const tandemWith = (...flags) => shipwhen("plan", "examples/tandem.csv", ...flags).answer;

test("looking at examples never loses the user's own work, and Undo can be undone", async ({
  page,
}) => {
  await openFile(page, JIRA);
  // Opening a file replaces the form, and text sent to the old one would go nowhere.
  await expect(page.locator(".source")).toContainText("jira-simulated.csv");
  await field(page, "Budget").fill("900000");
  await settled(page);
  for (const name of ["Tandem", "The paper"]) {
    await button(page, name).click();
    await settled(page);
  }
  await page.reload();
  await expect(headline(page)).toContainText("week 9.58");
  await button(page, "Undo").click();
  await expect(field(page, "Budget")).toHaveValue("900000");
  await settled(page);
  await button(page, "Undo").click();
  await expect(headline(page)).toContainText("week 9.58");
});

test("does not keep the good start of a bad value", async ({ page }) => {
  await field(page, "Budget").pressSequentially("250k", { delay: 150 });
  await expect(field(page, "Budget")).toHaveAccessibleDescription(/not a number/);
  await settled(page);
  await expect(headline(page)).toHaveText(tandemWith());
});

test("goes on with the other fields while one is wrong, and keeps saying so", async ({ page }) => {
  await page.getByText("Dates and limits").click();
  await field(page, "Already released at").fill("30");
  await field(page, "Budget").fill("900000");
  await expect(headline(page)).toHaveText(tandemWith("--budget", "900000"));
  await openFile(page, { name: "a.json", content: '{"costs":{"budgte":5}}' });
  await page.getByRole("alert").getByRole("button", { name: "Dismiss" }).click();
  await expect(page.locator("main").getByRole("alert")).toContainText(
    "Already released at: It is after the data ends",
  );
  await page.reload();
  await expect(field(page, "Budget")).toHaveValue("900000");
});

test("keeps filters for a newer copy of the file, and variables for a retyped formula", async ({
  page,
}) => {
  await page
    .getByLabel("Open a file")
    .setInputFiles([JIRA, inRepository("examples/jira-assumptions.json")]);
  await expect(field(page, "Budget")).toHaveValue("1200000");
  await field(page, "Cost of a late release").clear();
  await field(page, "Cost of a late release").pressSequentially("9 * promised");
  await settled(page);
  await expect(page.getByRole("alert")).toHaveCount(0);

  const { summary } = shipwhen("inspect", JIRA, "--priority", "High");
  await openTab(page, "Data");
  await page.getByLabel(/^Priorities/).fill("High");
  await page.keyboard.press("Enter");
  await expect(page.locator(".source")).toContainText(summary);
  await openFile(page, JIRA);
  await expect(page.getByRole("status")).toContainText("filters were kept");
  await settled(page);
  await expect(page.locator(".source")).toContainText(summary);
});

test("goes to the control that settles an unclear file", async ({ page }) => {
  await openFile(page, {
    name: "a.csv",
    content: "ID,Created\n1,02/03/2026\n2,04/03/2026\n3,11/03/2026",
  });
  await expect(page.getByLabel(/^Date order/)).toBeFocused();
  await page.getByLabel(/^Date order/).selectOption("dmy");
  await expect(page.locator(".source")).toContainText("3 faults in 2 weeks");
});
