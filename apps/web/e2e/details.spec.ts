import { expect } from "@playwright/test";
import {
  button,
  costFlags,
  expectAccessible,
  field,
  figure,
  giveCosts,
  headline,
  openBlockedRelease,
  openCosts,
  openDetails,
  openExample,
  openFile,
  openGroup,
  PROJECT,
  RELEASES,
  region,
  row,
  SIX_RELEASES,
  settled,
  sheet,
  shipwhen,
  source,
  test,
  unfold,
  wordsOf,
} from "./support";

const follow = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();
const dayAndMonth = (date) =>
  `${Number(date.slice(8))} ${new Date(date).toLocaleString("en-US", { month: "short", timeZone: "UTC" })}`;
const money = (value) => `$${Number(value.toPrecision(3)).toLocaleString("en-US")}`;

/** The question's answer, which must be on the screen without scrolling. */
async function replyTo(page, question) {
  const reply = region(page, question).locator(".reply").first();
  await expect(reply).toBeInViewport();
  return reply;
}

test("the details answer each further question a click away, as the command line answers it", async ({
  page,
}) => {
  const { advice } = shipwhen("plan", ...SIX_RELEASES, ...costFlags());
  await openExample(page, "Six releases");
  await expect(source(page)).toContainText("Simulated, invented costs");
  await settled(page);

  await openDetails(page);
  await expect(region(page, "The card in full").locator(".tickets li")).toHaveCount(
    advice.inTheWay.severe.open,
  );
  await expect(region(page, "What does it rest on?")).toContainText(
    money(advice.costFromNow.total),
  );

  await test.step("How many bugs? One step.", async () => {
    await follow(page, "How many bugs?");
    const { median, low, high } = advice.afterRelease.byUsers;
    await expect(
      await replyTo(page, "How many bugs will customers meet in the first month?"),
    ).toContainText(`${median} (${low} to ${high}) of them in the first 4 weeks`);
    const critical = advice.escapes.bySeverity.find(({ name }) => name === "Critical");
    await expect(row(region(page, "Bugs by severity table"), "Critical")).toContainText(
      `${critical.median} (${critical.low} to ${critical.high})`,
    );
  });

  await test.step("What if we add two testers? Two steps, with the team's size.", async () => {
    await follow(page, "More testers?");
    await field(page, "Testers now").fill("6");
    const [option] = shipwhen(
      "compare",
      ...SIX_RELEASES,
      ...costFlags(),
      "--testers",
      "6",
      "--add-testers",
      "2",
    ).options;
    await expect(await replyTo(page, "What if we add two testers?")).toHaveText(
      `2 more testers: ${option.answer[0].toLowerCase()}${option.answer.slice(1)}`,
    );
    await expect(region(page, "What if we add two testers?")).toContainText(option.explanation);
    await expect(row(region(page, "On the same dates table"), "Cost from now on")).toContainText(
      money(advice.costFromNow.total),
    );
  });

  await test.step("What changed since last week? One step.", async () => {
    await follow(page, "What changed?");
    const track = shipwhen("track", ...SIX_RELEASES, ...costFlags(), "--steps", "2");
    const changes = region(page, "What changed since last week?");
    await expect(await replyTo(page, "What changed since last week?")).toHaveText(track.answer);
    await expect(changes).toContainText("APP-1395, APP-1397 and APP-1399");
    await expect(changes.locator('[data-chart="backlog"] svg')).toBeVisible();
  });

  await test.step("When should the testers stop? One step.", async () => {
    await follow(page, "When to stop?");
    await expect(await replyTo(page, "When should the testers stop?")).toContainText(
      `to ${dayAndMonth(advice.stopWindow.toDate)}`,
    );
  });

  await test.step("The earlier releases are replayed, and lined up.", async () => {
    const [first] = shipwhen("backtest", ...SIX_RELEASES).releases;
    await expect(region(page, "Release replay table").getByRole("rowheader")).toHaveText([
      "3.0",
      "3.1",
      "3.2",
      "3.3",
      "3.4",
    ]);
    await expect(row(region(page, "Release replay table"), "3.0")).toContainText(
      `${first.forecast.low} to ${first.forecast.high}${first.actual}`,
    );
    await expect(region(page, "Bugs open on the day table")).toBeVisible();
    await expect(page.locator('#details [data-chart="lineUp"] svg')).toBeVisible();
  });
  await expectAccessible(page);
});

test("no date is advised anywhere until the three figures are in, nor once one is taken out", async ({
  page,
}) => {
  const advised = shipwhen("plan", ...SIX_RELEASES, ...costFlags());
  async function expectNoDate() {
    await expect(sheet(page)).toContainText(/Give .*cost/);
    await settled(page);
    const text = await wordsOf(page);
    expect(text).not.toContain(`to ${dayAndMonth(advised.advice.stopWindow.toDate)}`);
    expect(text).not.toMatch(
      /Keep them on|Release on|Stop on|Stop testing|, stop testing|Test until|The two policies/,
    );
  }
  await openFile(page, PROJECT, RELEASES);
  await page.getByRole("button", { name: /^3\.5/ }).click();
  await openDetails(page);
  await field(page, "Testers now").fill("4");
  await openGroup(page, "Advanced");
  await expect(region(page, "Assumptions table")).toBeVisible();
  await expectNoDate();

  await page.getByRole("link", { name: "Fill them in" }).click();
  await expect(figure(page, "Cost of testing")).toBeFocused();
  await giveCosts(page);
  await expect(headline(page)).toHaveText(advised.answer);
  await expect(page.locator('[data-chart="outlook"]')).toContainText("Stop testing");
  await figure(page, "Cost of being late").clear();
  await expectNoDate();
});

test("testers, a date and costs are compared side by side, and a bad one shows no answer", async ({
  page,
}) => {
  await openExample(page, "Tandem Computers");
  await openCosts(page);
  await openDetails(page);
  const table = page.locator("#testers table").first();
  await expect(region(page, "What if we add two testers?")).toContainText(
    "How many testers do you have now?",
  );
  await figure(page, "Promised release").fill("22");
  await field(page, "Testers now").fill("4");
  await field(page, "Testers to add").fill("-1");
  await field(page, "Starting").fill("24");
  await field(page, "Another release").fill("2 weeks later");
  await unfold(page, "Try other costs");
  await field(page, "Other cost of an escaped bug").fill("$20k");
  await expect(table.getByRole("columnheader")).toHaveText([
    /^On the/,
    "As it stands",
    "1 fewer tester from week 24",
    "Release at week 24",
    "Cost of an escaped bug $20k",
  ]);
  await field(page, "Starting").fill("3");
  await expect(field(page, "Starting")).toHaveAccessibleDescription(/before the data ends/);
  await expect(table).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test(`every part is accessible and fits, in ${colorScheme} at ${width} pixels`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await expectAccessible(page);
    await openExample(page, "Tandem Computers");
    await settled(page);
    await openCosts(page);
    await openDetails(page);
    // Dear enough that the plan lies ahead, where each assumption moves it.
    await figure(page, "Cost of an escaped bug").fill("$30,000");
    await expect(page.locator('[data-chart="readiness"] svg')).toBeVisible();
    await field(page, "Testers now").fill("4");
    await openGroup(page, "Advanced");
    await expect(region(page, "Assumptions table")).toBeVisible();
    const closed = page.locator("details:not([open]) > summary");
    while ((await closed.count()) > 0) await closed.first().click();
    await expect(page.locator('[data-chart="sensitivity"] svg')).toBeVisible({ timeout: 90_000 });
    await settled(page);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const broken = await page
      .locator(".unbroken")
      .evaluateAll((all) =>
        all.filter((each) => each.getClientRects().length > 1).map((each) => each.textContent),
      );
    expect(broken).toEqual([]);
    await button(page, "Share").click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page);
  });
}

test("nothing says that a blocked release keeps its date", async ({ page }) => {
  await openBlockedRelease(page);
  await openDetails(page);
  await expect(row(region(page, "On the same dates table"), "Cost from now on")).toBeVisible();
  await settled(page);
  await expect(page.locator("#testers")).toContainText(await headline(page).textContent());
  await expect(page.locator('[data-chart="readiness"], [data-chart="chanceTrack"]')).toHaveCount(0);
  expect(await wordsOf(page)).not.toMatch(
    /Keep the promised|Promise kept|By the promised date|being ready|date holds/,
  );
});

test("the page says bugs, and not faults", async ({ page }) => {
  expect(await wordsOf(page)).not.toMatch(/\bfaults?\b/i);
  await openExample(page, "Six releases");
  await openCosts(page);
  await openGroup(page, "How the file was read");
  await expect(region(page, "On the same dates table")).toBeVisible();
  await settled(page);
  expect((await wordsOf(page)).match(/.{0,40}\bfaults?\b/gi)).toBeNull();
});
