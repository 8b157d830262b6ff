import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../../apps/web/e2e/chromium";
import { cli, median, report, root } from "../harness";

const EDITS = 21;

/** Runs in the page: types a cost, and times the first frame that has its dates, and the first with its chance. */
const TYPE_AND_TIME = `(cost, untilChance) => new Promise((resolve) => {
  const input = document.getElementById("figure-escapeCost");
  const notes = document.getElementById("figure-escapeCost-notes");
  const start = performance.now();
  // The figure is read back from the plan itself, so the two are drawn together.
  const observer = new MutationObserver(() => {
    if (!notes.textContent.startsWith("Read as " + cost + " ")) return;
    if (untilChance && !/% chance/.test(document.querySelector(".headline").textContent)) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now() - start));
  });
  observer.observe(document.body, { subtree: true, characterData: true, childList: true });
  input.value = cost;
  input.dispatchEvent(new Event("input"));
})`;

const settled = (page: Page): Promise<unknown> =>
  page.waitForSelector('main[data-busy="false"]', { timeout: 120_000 });

async function timeEdits(page: Page, example: string): Promise<void> {
  let cost = 5000;
  function type(untilChance = false): Promise<number> {
    cost += 100;
    return page.evaluate(`(${TYPE_AND_TIME})("$${cost.toLocaleString("en-US")}", ${untilChance})`);
  }
  for (const [what, atMost] of Object.entries({ dates: 100, chance: 1000 })) {
    const times: number[] = [];
    for (let edit = 0; edit < EDITS; edit++) {
      times.push(await type(what === "chance"));
      // Short enough that the next edit lands while the slower parts are still being worked out.
      await page.waitForTimeout(400);
    }
    const label = `${example}: a changed cost to its ${what}, median of ${EDITS}`;
    report(label, median(times), "ms", { atMost });
  }
  const start = performance.now();
  await type();
  await settled(page);
  report(`${example}: and to all five answers`, performance.now() - start, "ms");
}

export async function web(): Promise<void> {
  if (!launchOptions.executablePath)
    return console.log("  skipped: install Chromium, or name a browser in CHROMIUM");
  const server = spawn(process.execPath, [cli, "web", "--port", "0", "--json"]);
  const browser = await chromium.launch(launchOptions);
  try {
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const paths = new Set<string>();
    page.context().on("response", (response) => {
      if (response.ok()) paths.add(new URL(response.url()).pathname.replace(/^\/$/, "/index.html"));
    });
    function reportLoad(label: string): void {
      const sizes = [...paths].map(
        (path) => gzipSync(readFileSync(`${root}apps/web/dist${path}`)).length,
      );
      const bytes = sizes.reduce((sum, size) => sum + size, 0);
      report(`${label}, ${paths.size} files gzipped`, bytes / 1000, "kB", { atMost: 300 });
    }

    await page.goto(url);
    await settled(page);
    reportLoad("the first screen");
    await page.getByRole("button", { name: /six releases/ }).click();
    await page.waitForSelector('[data-chart="lineUp"] svg', { timeout: 120_000 });
    await settled(page);
    reportLoad("all that is loaded for the five answers on six releases");
    await timeEdits(page, "six releases");

    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("button", { name: /Tandem/ }).click();
    await page.waitForSelector('[data-chart="backtest"] svg', { timeout: 120_000 });
    // Only a promised date has a chance of holding.
    await page.fill("#figure-due", "24");
    await page.waitForSelector("[data-verdict]", { timeout: 120_000 });
    await settled(page);
    await timeEdits(page, "Tandem");
  } finally {
    await browser.close();
    server.kill();
  }
}
