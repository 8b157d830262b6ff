import { expect } from "@playwright/test";
import {
  button,
  expectAccessible,
  field,
  openFile,
  openGroup,
  reloadOnceSaved,
  settled,
  test,
} from "./support";

const STATES = ["Shipped to prod", "Shipped to prod", "Open", "Not ours"];
const rows = Array.from({ length: 40 }, (_, at) => {
  const day = new Date(Date.UTC(2026, 0, 5 + Math.floor(at ** 1.3))).toISOString().slice(0, 10);
  return [at + 1, day, STATES[at % 4], at % 5 ? "Minor" : "Blocker"].join();
});
const log = (header) => ({ name: "log.csv", content: [header, ...rows].join("\n") });

test("a team says what its own states and columns mean", async ({ page }) => {
  await openFile(page, log("Bug ID,Created,Status,Harm"));
  await page.locator(".doubts summary").click();
  await button(page, "Say which states are closed…").click();
  const [shipped, notOurs] = [field(page, "Shipped to prod (20)"), field(page, "Not ours (10)")];
  await expect(shipped).toBeFocused();
  await expect(shipped.locator(":checked")).toHaveText("Automatic: open");
  await expect(field(page, "Severity").locator(":checked")).toHaveText("Automatic: none found");

  await shipped.selectOption("Closed");
  await notOurs.selectOption("Rejected");
  await field(page, "Severity").selectOption("Harm");
  const account = page.locator("#data");
  await expect(account).toContainText("Dropped, resolved as not ours: 10.");
  await expect(account).toContainText('Bugs are split by "Harm".');
  await expect(button(page, "Say which states are closed…")).toHaveCount(0);
  await settled(page);
  await expectAccessible(page);

  await reloadOnceSaved(page);
  await openGroup(page, "How the file was read");
  await expect(notOurs).toHaveValue("rejected");
  await notOurs.selectOption("");
  await expect(account).toContainText("Rows kept: 40.");
});

test("a file with no known header is read once its columns are named", async ({ page }) => {
  await openFile(page, log("Zork,Frob,Quux,Harm"));
  await button(page, "Change how it is read").click();
  await field(page, "Reported on").selectOption("Frob");
  await field(page, "Status").selectOption("Quux");
  await expect(field(page, "Open (10)")).toBeVisible();
  await expect(page.locator("#data")).toContainText("Rows kept: 40.");
});
