import { writeFileSync } from "node:fs";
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
  inRepository,
  JIRA,
  openCosts,
  openDetails,
  openExample,
  openFile,
  openGroup,
  region,
  reloadOnceSaved,
  row,
  SIX_RELEASES,
  settled,
  sheet,
  shipwhen,
  TANDEM,
  test,
  unfold,
} from "./support";

const advanced = (page, label) => field(page.locator("#advanced"), label);

test("takes money, spans and dates as people write them, and shows how it read them", async ({
  page,
}) => {
  await openFile(page, JIRA);
  await openCosts(page);
  await unfold(page, "Two more");
  const typed = [
    ["Cost of testing", "1 000 € per day", "Read as €7,000 per week"],
    ["Cost of being late", "15k/week", "Read as €15,000 per week"],
    ["Cost of an escaped bug", "5,250", "Read as €5,250 per bug"],
    ["Promised release", "3rd of June", "Read as 3 Jun"],
    ["Time in use", "1 year", "Read as 52.2 weeks from the release"],
  ];
  for (const [label, text] of typed) await figure(page, label).fill(text);
  for (const [label, , reading] of typed)
    await expect(figure(page, label)).toHaveAccessibleDescription(new RegExp(reading));
  const flags = costFlags({ testing: "€7000/week", late: "15000/week", escape: "5250" });
  await expect(headline(page)).toHaveText(
    shipwhen("plan", JIRA, ...flags, "--due", "2026-06-03", "--support", "1 year").answer,
  );
});

test("does without a bad figure, as it says, and uses neither the one before nor its good start", async ({
  page,
}) => {
  await openFile(page, TANDEM);
  await giveCosts(page);
  await figure(page, "Promised release").fill("26");
  await expect(headline(page)).toContainText("week 26");
  await figure(page, "Promised release").pressSequentially("ish", { delay: 100 });
  await expect(figure(page, "Promised release")).toHaveAccessibleDescription(
    /not a number.*does without it/,
  );
  await expect(headline(page)).toHaveText(shipwhen("plan", TANDEM, ...costFlags()).answer);

  await figure(page, "Cost of an escaped bug").fill("lots");
  await expect(figure(page, "Cost of an escaped bug")).toHaveAccessibleDescription(
    /not an amount.*5k\. The result does without it/,
  );
  await expect(headline(page)).toHaveText(shipwhen("plan", TANDEM).answer);
  await settled(page);
  await expectAccessible(page);
  await reloadOnceSaved(page);
  await openCosts(page);
  await expect(figure(page, "Cost of an escaped bug")).toHaveValue("lots");
  await expect(figure(page, "Cost of testing")).toHaveValue(COSTS.testing);
});

test("does without a bad value under Advanced too, and says so at the top", async ({ page }) => {
  const without = shipwhen("plan", TANDEM, ...costFlags()).answer;
  await openFile(page, TANDEM);
  await giveCosts(page);
  await openGroup(page, "Advanced");
  await page.getByText("The paper's parameters", { exact: true }).click();
  await unfold(page, "Dates and limits");
  await advanced(page, "Already released at").fill("15");
  await expect(sheet(page)).toHaveAttribute("data-status", "released");
  await advanced(page, "Already released at").fill("30");
  await expect(page.locator(".message")).toContainText(
    /Already released at: It is after the data ends.*does without/,
  );
  await expect(headline(page)).toHaveText(without);
  await button(page, "Drop the value").click();
  await expect(advanced(page, "Already released at")).toHaveValue("");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("counts the same placeholders in the plan, the table and the fields", async ({ page }) => {
  const costs = { effort: 10, delay: 100, fieldUserFix: 2000, postTestingFix: 5000 };
  const path = test.info().outputPath("costs.json");
  writeFileSync(path, JSON.stringify({ costs }));
  const count = shipwhen("plan", TANDEM, "--with", path).placeholders.length;
  expect(count).toBeGreaterThan(2);
  await openFile(page, TANDEM, path);
  await page.locator(".doubts summary").click();
  await page.getByRole("link", { name: "See the placeholders under Advanced" }).click();
  await expect(page.getByRole("cell", { name: "placeholder", exact: true })).toHaveCount(count);
  await page.getByText("The paper's parameters", { exact: true }).click();
  await expect(page.locator('[data-tag="placeholder"]')).toHaveCount(count);
});

test("shows the answer to the last of many quick edits", async ({ page }) => {
  await openFile(page, TANDEM);
  await giveCosts(page);
  await figure(page, "Cost of an escaped bug").clear();
  await figure(page, "Cost of an escaped bug").pressSequentially("123456", { delay: 15 });
  await settled(page);
  await expect(sheet(page)).toContainText("You said $123,500");
  await expect(headline(page)).toHaveText(
    shipwhen("plan", TANDEM, ...costFlags({ ...COSTS, escape: "123456" })).answer,
  );
});

async function tapCostOnPhone(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  await openExample(page, "Tandem Computers");
  await settled(page);
  await openCosts(page);
  const cost = figure(page, "Cost of testing");
  await cost.click();
  return cost;
}

test("on a phone, the field stays under the finger and the status follows it", async ({ page }) => {
  const cost = await tapCostOnPhone(page);
  const { y } = await cost.boundingBox();
  await cost.clear();
  await expect(page.locator(".echo")).toContainText("No status yet");
  await expect(page.locator(".echo")).toBeInViewport();
  await settled(page);
  expect(Math.abs((await cost.boundingBox()).y - y)).toBeLessThan(3);
});

test("the field stays put when the page grows twice running, and still scrolls away", async ({
  page,
}) => {
  const cost = await tapCostOnPhone(page);
  const moves = await cost.evaluate(async (input) => {
    // Safari has no scroll anchoring of its own to fall back on.
    document.body.style.overflowAnchor = "none";
    const afterFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const grow = (selector) => {
      const { style } = document.querySelector(selector);
      style.paddingTop = `${Number.parseInt(style.paddingTop || "0", 10) + 80}px`;
    };
    const moveAfter = async (change) => {
      await afterFrame();
      const { top } = input.getBoundingClientRect();
      await change();
      await afterFrame();
      return Math.round(input.getBoundingClientRect().top) - Math.round(top);
    };
    return [
      await moveAfter(async () => {
        grow(".first");
        await afterFrame();
        grow(".first");
      }),
      await moveAfter(() => {
        grow(".first");
        input.dispatchEvent(new Event("scroll"));
      }),
      await moveAfter(() => {
        grow("footer");
        scrollBy(0, 50);
      }),
    ];
  });
  expect(moves).toEqual([0, 0, -50]);
});

test("a complaint is brought into view while a field is being typed in", async ({ page }) => {
  await tapCostOnPhone(page);
  await page.evaluate(() => {
    location.hash = "#v1.cut-short";
  });
  await expect(page.getByRole("alert")).toBeVisible();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await expect(page.getByRole("alert")).toBeInViewport();
});

test("keeps a formula's variables while it is retyped", async ({ page }) => {
  await openFile(page, inRepository("examples/jira-assumptions.json"), JIRA);
  await openGroup(page, "Advanced");
  await page.getByText("The paper's parameters", { exact: true }).click();
  const delay = advanced(page, "Cost of a late release");
  await delay.fill("9 * relase");
  await expect(delay).toHaveAccessibleDescription(/Did you mean "release"/);
  await delay.clear();
  await delay.pressSequentially("9 * promised");
  await settled(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("shows the paper's tables, prices a schedule, and shows no result without a needed value", async ({
  page,
}) => {
  await openExample(page, "The paper's scenario");
  await expect(row(region(page, "Policies table"), "Release (week)")).toContainText(
    /9\.584.*48\.362/,
  );

  await unfold(page, "Price your own schedule");
  await field(page, "Stop testing").fill("30");
  await field(page, "Release").fill("22");
  await expect(page.locator("#advanced .reply")).toHaveText(
    shipwhen("evaluate", inRepository("examples/paper.json"), "--release", "22", "--stop", "30")
      .answer,
  );
  await page.locator('[data-chart="surface"]').click({ position: { x: 320, y: 80 } });
  await expect(field(page, "Release")).not.toHaveValue("22");
  await settled(page);
  await expectAccessible(page);

  await field(page, "Fix before release").fill("lots");
  await expect(headline(page)).toHaveText("There is no plan with this value.");
  await button(page, "Undo this change").click();
  await expect(headline(page)).toContainText("week 9.58");
});

test("undoing a bad value keeps what was entered after it", async ({ page }) => {
  await openExample(page, "The paper's scenario");
  await field(page, "Fix before release").fill("lots");
  await expect(headline(page)).toHaveText("There is no plan with this value.");
  await field(page, "Budget").fill("123456");
  await button(page, "Undo this change").click();
  await expect(sheet(page)).toBeVisible();
  await expect(field(page, "Budget")).toHaveValue("123456");
});

test("an error beside a field offers its remedy", async ({ page }) => {
  await openFile(page, {
    name: "counts.csv",
    content: "t,faults\n1,30\n2,22\n3,15\n4,9\n5,6\n6,3",
  });
  const remedy = "Name the history's unit…";
  await openCosts(page);
  await openDetails(page);
  await field(page, "Another release").fill("2 weeks later");
  await expect(button(page.locator("#testers"), remedy)).toBeVisible();
  await figure(page, "Cost of testing").fill("900/week");
  await button(page.getByRole("complementary"), remedy).click();
  await expect(field(page, "Unit of time")).toBeFocused();
  await page.keyboard.type("week");
  await page.keyboard.press("Enter");
  await expect(figure(page, "Cost of testing")).toHaveAccessibleDescription(
    /^Read as 900 per week/,
  );
  await expect(button(page, remedy)).toHaveCount(0);
});

test("the slider marks the escape cost at which the advice turns, and the status turns there", async ({
  page,
}) => {
  const tip = shipwhen("plan", ...SIX_RELEASES, ...costFlags()).advice.due.tipsAt.escapeCost;
  await openExample(page, "Six releases");
  await expect(page.getByRole("slider")).toHaveCount(0);
  await openCosts(page);
  const slider = page.getByRole("slider");
  await expect(slider).toHaveAccessibleDescription(
    `A delay pays above $${Number(tip.toPrecision(2)).toLocaleString("en-US")}`,
  );
  await expect(headline(page)).toBeInViewport();
  await settled(page);
  await expectAccessible(page);

  const mark = await page
    .locator(".slider")
    .evaluate(({ style }) => Number(style.getPropertyValue("--tip")));
  const under = Math.floor(mark * Number(await slider.getAttribute("max")));
  const delay = sheet(page).locator('[data-topic="delay"]');
  await slider.fill(String(under));
  await settled(page);
  await expect(delay).toContainText("does not pay");
  await slider.press("ArrowRight");
  await expect(delay).not.toContainText("does not pay");
  await slider.press("End");
  await expect(sheet(page)).toHaveAttribute("data-status", "at-risk");
  await settled(page);
  await expect(figure(page, "Cost of an escaped bug")).toHaveValue(
    await slider.getAttribute("aria-valuetext"),
  );
});

test("one click records a move, and one takes it back", async ({ page }) => {
  const dear = { ...COSTS, escape: "$50,000" };
  const { holdUntil } = shipwhen("plan", ...SIX_RELEASES, ...costFlags(dear)).advice.due;
  await openExample(page, "Six releases");
  await giveCosts(page, dear);
  await settled(page);
  const before = await headline(page).textContent();
  await button(page, "Record the move").click();
  await expect(headline(page)).not.toHaveText(before);
  await settled(page);
  await button(page, "Share").click();
  const { text } = await downloadFrom(page, button(page, "Save release-dates.csv"));
  expect(text).toContain(`"3.5",${holdUntil},2026-05-15`);
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await expect(headline(page)).toHaveText(before);
});
