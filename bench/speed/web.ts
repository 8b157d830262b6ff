import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "@playwright/test";
import { launchOptions } from "../../apps/web/e2e/chromium";
import { cli, median, report, root } from "../harness";

const EDITS = 21;
const [DROPS, TICKETS] = [5, 5000];

/** Runs in the page: types a cost, and times the first frame whose card rests on it. */
const TYPE_AND_TIME = `(cost) => new Promise((resolve) => {
  const input = document.getElementById("figure-escapeCost");
  const notes = document.getElementById("figure-escapeCost-notes");
  const start = performance.now();
  // The figure is read back from the plan itself, so the two are drawn together.
  const observer = new MutationObserver(() => {
    if (!notes.textContent.startsWith("Read as " + cost + " ")) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now() - start));
  });
  observer.observe(document.body, { subtree: true, characterData: true, childList: true });
  input.value = cost;
  input.dispatchEvent(new Event("input"));
})`;

/** Runs in the page: drops files, picks the first version as soon as it is offered, and times the status. */
const DROP_AND_TIME = `(files) => new Promise((resolve) => {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
  const start = performance.now();
  let isChosen = false;
  const observer = new MutationObserver(() => {
    const first = document.querySelector(".which button");
    if (first && !isChosen) {
      isChosen = true;
      first.click();
    }
    if (!document.querySelector("[data-status]")) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now() - start));
  });
  observer.observe(document.body, { subtree: true, childList: true });
  document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
})`;

const settled = (page: Page): Promise<unknown> =>
  page.waitForSelector('main[data-busy="false"]', { timeout: 120_000 });

async function timeEdits(page: Page, label: string, from: number, atMost: number): Promise<void> {
  const times: number[] = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    const cost = `$${(from + 10 * edit).toLocaleString("en-US")}`;
    times.push(await page.evaluate(`(${TYPE_AND_TIME})("${cost}")`));
    // Short enough that the next edit lands while the slower parts are still being worked out.
    await page.waitForTimeout(400);
  }
  report(`${label}: a changed cost to its card, median of ${EDITS}`, median(times), "ms", {
    atMost,
  });
}

/** The six-release example, with each ticket repeated under new keys until there are enough. */
function largeExport(): [name: string, text: string][] {
  const read = (name: string): string => readFileSync(`${root}examples/${name}`, "utf8");
  const [, header, ...rows] = read("project-simulated.csv").trim().split("\n");
  const tickets = Array.from({ length: TICKETS }, (_, at) =>
    rows[Math.floor((at * rows.length) / TICKETS)].replace(/APP-\d+/, `APP-${at + 1}`),
  );
  return [
    ["export.csv", [header, ...tickets].join("\n")],
    ["releases.csv", read("project-releases.csv")],
  ];
}

async function timeDrops(browser: Browser, url: string): Promise<void> {
  const times: number[] = [];
  for (let drop = 0; drop < DROPS; drop++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(url);
    await settled(page);
    // Finding a file takes a person at least this long.
    await page.waitForTimeout(1000);
    times.push(await page.evaluate(`(${DROP_AND_TIME})(${JSON.stringify(largeExport())})`));
    await page.close();
  }
  const label = `a drop of ${TICKETS} tickets to the status, median of ${DROPS}`;
  report(label, median(times), "ms", { atMost: 1000 });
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
    reportLoad("the page before any work");
    await page.getByRole("button", { name: /Six releases/ }).click();
    await page.waitForSelector('[data-chart="lineUp"] svg', { timeout: 120_000 });
    await settled(page);
    reportLoad("all that is loaded for the card on six releases");
    await page.getByRole("button", { name: "Costs", exact: true }).click();
    await timeEdits(page, "six releases, the date kept", 5000, 100);
    await timeEdits(page, "six releases, a delay paying", 20_000, 1000);

    await page.getByRole("button", { name: "Open", exact: true }).click();
    await page.getByRole("button", { name: /Tandem/ }).click();
    await page.waitForSelector('[data-chart="outlook"] svg', { timeout: 120_000 });
    await settled(page);
    await page.getByRole("button", { name: "Costs", exact: true }).click();
    await timeEdits(page, "Tandem", 5000, 100);
    await page.close();
    await timeDrops(browser, url);
  } finally {
    await browser.close();
    server.kill();
  }
}
