import { expect } from "@playwright/test";
import { button, openExample, settled, test } from "./support";

test.use({ hasTouch: true });

test("a chart shows its values on focus, touch and hover", async ({ page }) => {
  await openExample(page, "Tandem Computers");
  await settled(page);
  await page.mouse.move(0, 0);
  const chart = page.locator('[data-chart="outlook"]');
  const tip = chart.locator(".tip:visible");
  await expect(tip).toHaveCount(0);

  await button(page, "Costs").focus();
  await page.keyboard.press("Shift+Tab");
  await expect(tip).toContainText(/Week \d/);
  const first = await tip.textContent();
  await page.keyboard.press("ArrowRight");
  await expect(tip).not.toHaveText(first);

  const { width } = await chart.boundingBox();
  await chart.tap({ position: { x: 0.85 * width, y: 150 } });
  await expect(tip).toContainText("Forecast");
  await chart.hover({ position: { x: 0.15 * width, y: 150 } });
  await expect(tip).toContainText("Found");
});
