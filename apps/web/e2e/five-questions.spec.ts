import { expect } from "@playwright/test";
import {
  button,
  costFlags,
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
  source,
  spoken,
  test,
  unfold,
  wordsOf,
} from "./support";

const SIX_RELEASES = [PROJECT, "--releases", RELEASES, "--version", "3.5"];
const follow = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();
const money = (value) => `$${Number(value.toPrecision(3)).toLocaleString("en-US")}`;

/** The question's answer, which must be on the screen without scrolling. */
async function replyTo(page, question) {
  const reply = region(page, question).locator(".reply, .headline").first();
  await expect(reply).toBeInViewport();
  return reply;
}

test("the first screen says what Shipwhen does, and offers a file or an example", async ({
  page,
}) => {
  await expect(page.getByRole("heading", { name: /When do we ship/ })).toBeInViewport();
  await expect(page.getByText("Open a file")).toBeInViewport();
  await expect(page.getByRole("button", { name: /six releases.*Simulated/ })).toBeInViewport();
  await expect(page.getByRole("button", { name: /Tandem.*invented costs/ })).toBeInViewport();
  await expect(headline(page)).toHaveCount(0);
  await expectAccessible(page);
});

test("each of the five questions is answered in at most two steps, as the command line answers it", async ({
  page,
}) => {
  const { answer, advice, evidence } = shipwhen("plan", ...SIX_RELEASES, ...costFlags());
  await openExample(page, "A project of six releases");
  await expect(source(page)).toContainText("Simulated, invented costs");
  await settled(page);

  await test.step("Can we ship on the promised date? No step.", async () => {
    const reply = await replyTo(page, "Can we ship on the promised date?");
    await expect(reply).toHaveText(spoken(answer));
    await expect(reply).toContainText(
      /^Keep the promised date: .* chance that 15\sMay\s2026 holds/,
    );
    await expect(page.locator("#ship")).toContainText(money(advice.costFromNow.total));
    await expect(page.locator('[data-chart="readiness"] svg')).toBeInViewport();
    await expect(figure(page, "Cost of an escaped fault")).toBeInViewport();
  });

  await test.step("How many bugs? One step.", async () => {
    await follow(page, "How many bugs?");
    const { median, low, high } = advice.afterRelease.byUsers;
    await expect(
      await replyTo(page, "How many bugs will customers meet in the first month?"),
    ).toContainText(`${median} (${low} to ${high}) of them in the first 4 weeks`);
    const critical = advice.escapes.bySeverity.find(({ name }) => name === "Critical");
    await expect(row(region(page, "Faults by severity table"), "Critical")).toContainText(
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
      spoken(`2 more testers: ${option.answer[0].toLowerCase()}${option.answer.slice(1)}`),
    );
    await expect(region(page, "What if we add two testers?")).toContainText(
      spoken(option.explanation),
    );
    await expect(row(region(page, "On the same dates table"), "Cost from now on")).toContainText(
      money(advice.costFromNow.total),
    );
  });

  await test.step("What changed since last week? One step.", async () => {
    await follow(page, "What changed?");
    const track = shipwhen("track", ...SIX_RELEASES, ...costFlags(), "--steps", "2");
    const changes = region(page, "What changed since last week?");
    await expect(await replyTo(page, "What changed since last week?")).toHaveText(
      spoken(track.answer),
    );
    const { held, found } = track.sinceLast.newFaults;
    await expect(changes).toContainText(`It ${held ? "held" : "missed"}: ${found} new faults came`);
    await expect(changes.getByRole("term").filter({ hasText: "Why" })).toBeInViewport();
    await expect(changes).toContainText(`${evidence.backlog.open} faults: 1 Blocker`);
    await expect(changes).toContainText(`In the last 7 days, ${found} found`);
    await expect(changes).toContainText("The latest week has only 5 days so far.");
    await expect(changes.locator('[data-chart="chanceTrack"] svg')).toBeVisible();
  });

  await test.step("When should the testers stop? One step.", async () => {
    await follow(page, "When to stop?");
    await expect(await replyTo(page, "When should the testers stop?")).toContainText(
      spoken(`to ${advice.stopWindow.toDate}. Look again`),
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
    await expect(page.locator('[data-chart="lineUp"] svg')).toBeVisible();
  });
  await expectAccessible(page);
});

test("no date is advised anywhere until the three figures are in, nor once one is taken out", async ({
  page,
}) => {
  const invented = shipwhen("plan", ...SIX_RELEASES).policies.fieldTesting;
  const advised = shipwhen("plan", ...SIX_RELEASES, ...costFlags());
  async function expectNoDate() {
    await expect(headline(page)).toContainText("If you ship as promised");
    await settled(page);
    const text = await wordsOf(page);
    for (const date of [invented.stopTestingDate, advised.advice.stopWindow.toDate])
      for (const form of [date, spoken(date)]) expect(text).not.toContain(form);
    expect(text).not.toMatch(
      /Release on|Stop on|Stop testing|, stop testing|Test until|The two policies/,
    );
  }
  await openFile(page, PROJECT, RELEASES);
  await page.getByRole("button", { name: /^3\.5/ }).click();
  await field(page, "Testers now").fill("4");
  await unfold(page, "Advanced");
  await expect(region(page, "Assumptions table")).toBeVisible();
  await expectNoDate();

  await page.getByRole("link", { name: "Fill them in" }).click();
  await expect(figure(page, "Cost of testing")).toBeFocused();
  await giveCosts(page);
  await expect(headline(page)).toHaveText(spoken(advised.answer));
  await expect(page.locator('[data-chart="outlook"]')).toContainText("Stop testing");
  await figure(page, "Cost of being late").clear();
  await expectNoDate();
});

test("testers, a date and costs are compared side by side, and a bad one shows no answer", async ({
  page,
}) => {
  await openExample(page, "Tandem Computers");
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
  await field(page, "Other cost of an escaped fault").fill("$20k");
  await expect(table.getByRole("columnheader")).toHaveText([
    /^On the/,
    "As it stands",
    "1 fewer tester from week 24",
    "Release at week 24",
    "Cost of an escaped fault $20k",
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
    // The screen, and a swipe or two.
    for (const part of [
      page.locator('[data-chart="outlook"]'),
      figure(page, "Cost of an escaped fault"),
    ]) {
      const { y, height } = await part.boundingBox();
      expect(y + height).toBeLessThan(3 * 740);
    }
    // Dear enough that the plan lies ahead, where each assumption moves it.
    await figure(page, "Cost of an escaped fault").fill("$30,000");
    await expect(page.locator('[data-chart="readiness"] svg')).toBeVisible();
    await field(page, "Testers now").fill("4");
    await unfold(page, "Advanced");
    await expect(region(page, "Assumptions table")).toBeVisible();
    const closed = page.locator("details:not([open]) > summary");
    while ((await closed.count()) > 0) await closed.first().click();
    await expect(page.locator('[data-chart="sensitivity"] svg')).toBeVisible({ timeout: 90_000 });
    await settled(page);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const broken = await page
      .locator("time, .unbroken")
      .evaluateAll((all) =>
        all.filter((each) => each.getClientRects().length > 1).map((each) => each.textContent),
      );
    expect(broken).toEqual([]);
    await button(page, "Save or share").click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page);
  });
}
