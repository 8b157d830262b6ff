import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import {
  button,
  COSTS,
  costFlags,
  downloadFrom,
  expectAccessible,
  field,
  figure,
  giveCosts,
  headline,
  openExample,
  openFile,
  PROJECT,
  RELEASES,
  region,
  row,
  settled,
  shipwhen,
  spoken,
  test,
} from "./support";

const SIX_RELEASES = [PROJECT, "--releases", RELEASES, "--version", "3.5"];
const verdict = (page) => page.locator(".verdict");
const CLOSE = { ...COSTS, late: "$7,000/week" };
const DEAR = { ...COSTS, escape: "$50,000" };

async function openSixReleases(page) {
  await openExample(page, "A project of six releases");
  await settled(page);
}

test("each of the four verdicts has the command line's words, and a shape and a sign of its own", async ({
  page,
}) => {
  await openSixReleases(page);
  const looks = [];
  for (const [kind, start, costs, rule] of [
    ["keep", /^Keep the promised date: .* chance/, COSTS],
    ["close-call", /^Close call: .* chance/, CLOSE],
    ["move", /^Move the promised date: .* chance/, DEAR],
    ["blocked", /^Blocked by your rule/, COSTS, "blocker=0"],
  ]) {
    const flags = [...costFlags(costs), ...(rule ? ["--max-open", rule] : [])];
    const plan = shipwhen("plan", ...SIX_RELEASES, ...flags);
    await giveCosts(page, costs);
    await figure(page, "Most open faults").fill(rule ?? "");
    await expect(verdict(page)).toHaveAttribute("data-verdict", kind);
    await settled(page);
    await expect(headline(page)).toHaveText(start);
    await expect(headline(page)).toHaveText(spoken(plan.answer));
    await expect(verdict(page)).toContainText(spoken(plan.explanation));
    await expect(verdict(page)).toContainText("Severe and open: APP-1387, APP-1308.");
    await expect(page.locator('[data-chart="readiness"] svg')).toBeVisible();
    const { escapes } = kind === "close-call" ? (plan.advice.due.kept ?? plan.advice) : plan.advice;
    for (const part of ["#ship .escapes", "#bugs .reply"])
      await expect(page.locator(part)).toContainText(`(${escapes.low} to ${escapes.high})`);
    looks.push(
      await headline(page).evaluate((text) => {
        const { content, clipPath } = getComputedStyle(text, "::before");
        return [content, clipPath];
      }),
    );
    await expectAccessible(page);
  }
  expect(new Set(looks.flat()).size).toBe(8);

  await figure(page, "Most open faults").fill("dire=0");
  await expect(figure(page, "Most open faults")).toHaveAccessibleDescription(
    /severities are: Blocker, Critical/,
  );
});

test("a changed figure takes the old verdict away with it, and nothing below jumps", async ({
  page,
}) => {
  await openSixReleases(page);
  await page.evaluate(() => {
    window.seen = [];
    const look = () => {
      if (!document.querySelector("#figure-lateCost-notes").textContent.includes("$16,000")) return;
      window.seen.push({
        verdict: document.querySelector(".verdict").dataset.verdict ?? null,
        hasChance: Boolean(document.querySelector('[data-chart="readiness"]')),
        top: document.querySelector("#ship .findings").getBoundingClientRect().top,
      });
    };
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(look).observe(document.body, changes);
  });
  const { y } = await page.locator("#ship .findings").boundingBox();
  await figure(page, "Cost of being late").fill("$16,000/week");
  await expect(figure(page, "Cost of being late")).toHaveAccessibleDescription(/16,000/);
  await settled(page);
  const seen = await page.evaluate(() => window.seen);
  expect(seen[0]).toMatchObject({ verdict: null, hasChance: false });
  expect(seen.at(-1)).toMatchObject({ verdict: "keep", hasChance: true });
  expect(seen.filter(({ top }) => Math.abs(top - y) > 1)).toEqual([]);
});

test("one click records a move, which then calls for no other", async ({ page }) => {
  const { releaseDate } = shipwhen("plan", ...SIX_RELEASES, ...costFlags(DEAR)).advice;
  await openSixReleases(page);
  await giveCosts(page, DEAR);
  await button(page, spoken(`Move it to ${releaseDate}`)).click();
  await expect(headline(page)).toContainText(spoken(`${releaseDate} holds`));
  await expect(verdict(page)).toHaveAttribute("data-verdict", /keep|close-call/);
  await settled(page);
  await button(page, "Save or share").click();
  const { text } = await downloadFrom(page, button(page, "Save release-dates.csv"));
  expect(text).toContain(`"3.5",${releaseDate},2026-05-15`);
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "move");
});

test("earlier releases stand beside the answer with no figures, under names shown whole", async ({
  page,
}) => {
  const name = "<b>3.5</b> & co";
  const renamed = (path, as) => ({
    name: as,
    content: readFileSync(path, "utf8").replace(/(?<=^|,)3\.5(?=,|\r?$)/gm, name),
  });
  const [tickets, dates] = [renamed(PROJECT, "app.csv"), renamed(RELEASES, "dates.csv")];
  // A stray early ticket earns a harmless note.
  tickets.content += `APP-0,Bug,Minor,Open,,2024-01-02,,${name},\n`;
  await openFile(page, tickets, dates);
  await page.getByRole("button", { name }).click();
  await expect(headline(page)).toContainText("If you ship as promised");
  await settled(page);
  const table = region(page, "Against earlier releases table");
  await expect(row(table, `${name} (this one)`)).toContainText("137");
  await expect(page.locator('[data-chart="lineUp"] svg')).toBeInViewport();
  const [answer, evidence, note] = await Promise.all(
    [headline(page), table, page.getByText(/reported long before/).first()].map((part) =>
      part.boundingBox(),
    ),
  );
  expect(evidence.x).toBeGreaterThan(answer.x + answer.width);
  expect(note.y).toBeGreaterThan(answer.y);
  await page.getByRole("button", { name: /^Say how many of the reports come from users/ }).click();
  await expect(figure(page, "Users' share of faults")).toBeFocused();
  await expect(page.getByText(/^Of the faults reported after a release/)).toBeInViewport();
});

test("a history that gives no date gets no verdict", async ({ page }) => {
  await openFile(page, { name: "flat.csv", content: "week,faults\n1,5\n2,6\n3,5\n4,7\n5,6\n6,8" });
  await figure(page, "Promised release").fill("8");
  await giveCosts(page, { ...COSTS, escape: "$10" });
  await settled(page);
  await expect(verdict(page)).toContainText("any date would be a guess");
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/(Keep|Move) the promised|Stop now/);
});

test("the summary and the report carry the verdict, and a share link no ticket's id", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { answer } = shipwhen("plan", ...SIX_RELEASES, ...costFlags());
  await openSixReleases(page);
  await button(page, "Save or share").click();
  await button(page, "Copy the summary").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const summary = await page.evaluate(() => navigator.clipboard.readText());
  expect(summary).toContain(`## ${answer}`);
  expect(summary).toContain("APP-1387");

  await button(page, "Make a share link").click();
  const [, packed] = (await field(page, "Share link").inputValue()).split("#v1.");
  const shared = inflateSync(Buffer.from(packed, "base64url")).toString();
  expect(shared).toContain("Blocker");
  expect(shared).not.toContain("APP-");

  await field(page, "Product name, for the report").fill("Atlas");
  const { path } = await downloadFrom(page, button(page, "Export the report"));
  await page.goto(pathToFileURL(path).href);
  await expect(page).toHaveTitle("Atlas 3.5");
  await expect(page.locator('.first [data-verdict="keep"]')).toContainText(answer);
  await expect(page.getByRole("group", { name: "On the same dates" })).toContainText(
    "2 more testers",
  );
  await expectAccessible(page);
});
