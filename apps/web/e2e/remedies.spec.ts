import { expect } from "@playwright/test";
import { dayOf, inventedExport } from "./exports";
import {
  button,
  chooseVersion,
  field,
  headline,
  openDetails,
  openFile,
  settled,
  test,
} from "./support";

/** Two years of reports that name no version. */
function stream(header, cellsOf) {
  const rows = Array.from(
    { length: 240 },
    (_, at) => `${at},Bug,Open,${dayOf(3 * at)}${cellsOf(at)}`,
  );
  return { name: "reports.csv", content: [`ID,Type,Status,Created${header}`, ...rows].join("\n") };
}
const fromLabels = (page) => page.getByRole("button", { name: /version.* from the labels/ });

for (const [name, file] of [
  ["no labels", stream("", () => "")],
  ["labels that name no version", stream(",Labels", () => ",ui")],
]) {
  test(`a file with ${name} is offered only the remedies that work`, async ({ page }) => {
    await openFile(page, file);
    await openDetails(page);
    await settled(page);
    await expect(fromLabels(page)).toHaveCount(0);
    await button(page, "Learn what your releases add…").click();
    await expect(page.getByLabel("Choose a release table")).toBeFocused();
  });
}

test("labels that do name versions are read at a click", async ({ page }) => {
  await openFile(
    page,
    stream(",Labels", (at) => `,affects-1.${Math.floor(at / 60)}`),
  );
  await page.locator(".doubts summary").click();
  await fromLabels(page).first().click();
  await expect(headline(page)).toHaveText(/^Which version/);
});

test("a note that changes the count of open bugs stands above the status", async ({ page }) => {
  await openFile(page, inventedExport({ seesLaterFixes: true }));
  await chooseVersion(page, "1.5");
  const doubts = page.locator(".doubts");
  expect((await doubts.boundingBox()).y).toBeLessThan((await headline(page).boundingBox()).y);
  await doubts.locator("summary").click();
  await expect(doubts).toContainText(/resolved since then still counts? as open/);
  await button(page, "Count up to the last fix").click();
  await expect(doubts).toHaveCount(0);

  await test.step("So does a filter that matched nothing.", async () => {
    await openDetails(page);
    await page.getByRole("link", { name: "How it was read" }).click();
    await field(page, "Priorities").fill("Blocker, Critcal");
    await page.keyboard.press("Enter");
    await expect(doubts).toContainText(/Critcal/i);
  });
});
