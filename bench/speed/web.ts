import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../apps/web/e2e/chromium";
import { cli, median, report, root } from "../harness";

/** Runs in the page: types a cost, and times the headline's change and then the ranges'. */
const TYPE_AND_TIME = `(cost) => new Promise((resolve) => {
  const label = [...document.querySelectorAll("label")].find((one) => one.textContent === "Fix after testing stops");
  const [headline, facts] = [".headline", ".facts"].map((name) => document.querySelector(name));
  const before = headline.textContent;
  const start = performance.now();
  let point;
  const observer = new MutationObserver(() => {
    if (headline.textContent !== before) point ??= performance.now() - start;
    if (point === undefined || facts.getAttribute("aria-busy") === "true") return;
    observer.disconnect();
    resolve([point, performance.now() - start]);
  });
  observer.observe(document.body, { subtree: true, characterData: true, attributes: true, childList: true });
  label.control.value = cost;
  label.control.dispatchEvent(new Event("input"));
})`;

export async function web(): Promise<void> {
  if (!launchOptions.executablePath)
    return console.log("  skipped: install Chromium, or name a browser in CHROMIUM");
  const server = spawn(process.execPath, [cli, "web", "--port", "0", "--json"]);
  const browser = await chromium.launch(launchOptions);
  try {
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const scripts = new Set<string>();
    page
      .context()
      .on(
        "request",
        (request) => request.url().endsWith(".js") && scripts.add(new URL(request.url()).pathname),
      );
    await page.goto(url);
    await page.waitForSelector('main[data-busy="false"]');
    const bytes = [...scripts].reduce(
      (sum, path) => sum + gzipSync(readFileSync(`${root}apps/web/dist${path}`)).length,
      0,
    );
    report(
      `gzipped script on first load, ${scripts.size} files with the worker's`,
      bytes / 1000,
      "kB",
      { atMost: 300 },
    );

    const times: number[][] = [];
    for (let edit = 1; edit <= 21; edit++) {
      times.push(await page.evaluate<number[]>(`(${TYPE_AND_TIME})(${2000 + 100 * edit})`));
      // Short enough that the next edit lands while the slower analyses are still running.
      await page.waitForTimeout(400);
    }
    report(
      "a changed cost to the new plan, median of 21",
      median(times.map(([point]) => point)),
      "ms",
      { atMost: 100 },
    );
    report("and to its ranges", median(times.map(([, ranges]) => ranges)), "ms", { atMost: 1000 });
  } finally {
    await browser.close();
    server.kill();
  }
}
