import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { inventedExport } from "./exports";
import { countFirstScreen } from "./first-screen";
import {
  button,
  COSTS,
  chooseVersion,
  expectAccessible,
  field,
  figure,
  giveCosts,
  headline,
  openBlockedRelease,
  openCosts,
  openExample,
  openFile,
  PROJECT,
  RELEASES,
  region,
  SIX_RELEASES,
  settled,
  sheet,
  shipwhen,
  TANDEM,
  test,
} from "./support";

async function openWithoutCosts(page, tickets = PROJECT) {
  await openFile(page, tickets, RELEASES);
  await chooseVersion(page, "3.5");
}

async function closeCosts(page) {
  await button(page, "Costs").click();
  await page.evaluate(() => scrollTo(0, 0));
}

const BOTH_CHARTS = ["open-bugs", "lineUp"];
const SCREENS = {
  "a release with costs": [(page) => openExample(page, "Six releases"), BOTH_CHARTS],
  "a release without costs": [openWithoutCosts, BOTH_CHARTS],
  "a blocked release": [
    (page) => openBlockedRelease(page).then(() => closeCosts(page)),
    BOTH_CHARTS,
  ],
  "a release that should be held": [
    async (page) => {
      await openExample(page, "Six releases");
      await giveCosts(page, { ...COSTS, escape: "$50,000" });
      await closeCosts(page);
    },
    BOTH_CHARTS,
  ],
  "a release with no dates": [
    (page) => openFile(page, inventedExport()).then(() => chooseVersion(page, "1.5")),
    ["open-bugs"],
  ],
  "a stream": [(page) => openExample(page, "GitHub project"), ["open-bugs", "outlook"]],
  "a table of counts": [(page) => openExample(page, "Tandem Computers"), ["outlook"]],
};

for (const [name, [open, charts]] of Object.entries(SCREENS)) {
  test(`the first screen of ${name} has at most 170 words and 10 controls`, async ({ page }) => {
    await open(page);
    await settled(page);
    for (const chart of charts)
      await expect(page.locator(`[data-chart="${chart}"] svg`)).toBeInViewport({ ratio: 1 });
    // Nothing escapes the count by lying below the window.
    await expect(button(page, "Details")).toBeInViewport({ ratio: 1 });
    const { words, controls } = await page.evaluate(countFirstScreen);
    expect(words).toEqual(expect.arrayContaining(["Shipwhen", "Details"]));
    expect(words.length, words.join(" ")).toBeLessThanOrEqual(170);
    expect(controls.length, controls.join(", ")).toBeLessThanOrEqual(10);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page);
    }
  });
}

test("before there is work, the page says what it does, and offers a file or an example", async ({
  page,
}) => {
  await expect(page.getByRole("heading", { name: /When do we ship/ })).toBeInViewport();
  await expect(page.getByText("Open a file")).toBeInViewport();
  await expect(page.getByRole("button", { name: /Six releases.*Simulated/ })).toBeInViewport();
  await expect(headline(page)).toHaveCount(0);
  await expectAccessible(page);
});

test("each status has the command line's words, and a shape and a sign of its own", async ({
  page,
}) => {
  const shapes = new Set();
  async function expectStatus(status, ...flags) {
    await expect(sheet(page)).toHaveAttribute("data-status", status);
    await expect(headline(page)).toHaveText(shipwhen("plan", ...flags).answer);
    for (const path of await page.locator(".status path").all())
      shapes.add(await path.getAttribute("d"));
    await settled(page);
    await expectAccessible(page);
  }
  const rule = ["--max-open", "critical=0"];
  await openWithoutCosts(page);
  await expectStatus("on-track", ...SIX_RELEASES);
  await openCosts(page);
  await figure(page, "Most open bugs").fill("critical=0");
  await expectStatus("at-risk", ...SIX_RELEASES, ...rule);
  await figure(page, "Promised release").fill("25 Apr");
  await expectStatus("blocked", ...SIX_RELEASES, ...rule, "--due", "25 Apr");
  await figure(page, "Promised release").clear();
  await field(page, "Version").selectOption("3.4");
  await expectStatus("released", ...SIX_RELEASES.with(-1, "3.4"), ...rule);
  await openFile(page, TANDEM);
  await expectStatus("unknown", TANDEM);
  expect(shapes.size).toBe(10);
});

test("on a phone the status and the list come first, and nothing scrolls sideways", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openExample(page, "Six releases");
  await settled(page);
  await expect(headline(page)).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".tickets")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test("the keyboard reaches the rest of the list, the costs and the details", async ({ page }) => {
  async function tabTo(control) {
    for (let stop = 0; stop < 12; stop++) {
      if (await control.evaluate((each) => each === document.activeElement)) return;
      await page.keyboard.press("Tab");
    }
    await expect(control).toBeFocused();
  }
  await openExample(page, "Six releases");
  await settled(page);
  await tabTo(button(page, "Costs"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("complementary")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(figure(page, "Cost of testing")).toBeFocused();

  await button(page, "Share").focus();
  await tabTo(page.getByRole("link", { name: /^And \d more/ }));
  await page.keyboard.press("Enter");
  await expect(region(page, "The card in full")).toBeFocused();
  await expect(page.getByText("APP-1399", { exact: true })).toBeInViewport();
});

test("a title stays text, and a long one is cut to its line", async ({ page }) => {
  const title = `<img src=x onerror=alert(1)> ${"very ".repeat(30)}long`;
  const content = readFileSync(PROJECT, "utf8").replaceAll(
    "Moving a notebook fails on a network drive",
    title,
  );
  await openWithoutCosts(page, { name: "app.csv", content });
  const [first, second] = [0, 1].map((at) => page.locator(".tickets li").nth(at));
  await expect(first).toContainText(title);
  await expect(page.locator("main img")).toHaveCount(0);
  expect((await first.boundingBox()).height).toBe((await second.boundingBox()).height);
});
