import { expect } from "@playwright/test";
import {
  button,
  COSTS,
  costFlags,
  expectAccessible,
  field,
  figure,
  giveCosts,
  headline,
  inRepository,
  JIRA,
  openExample,
  openFile,
  region,
  reloadOnceSaved,
  row,
  settled,
  shipwhen,
  spoken,
  TANDEM,
  test,
  unfold,
} from "./support";

const advanced = (page, label) => field(page.locator("#advanced"), label);

test("takes money, spans and dates as people write them, and shows how it read them", async ({
  page,
}) => {
  await openFile(page, JIRA);
  await unfold(page, "Two more");
  const typed = [
    ["Cost of testing", "1 000 € per day", "Read as €7,000 per week"],
    ["Cost of being late", "15k/week", "Read as €15,000 per week"],
    ["Cost of an escaped fault", "5,250", "Read as €5,250 per fault"],
    ["Promised release", "3rd of June", /^Read as 3\sJun\s2026/],
    ["Time in use", "1 year", "Read as 52.2 weeks from the release"],
  ];
  for (const [label, text] of typed) await figure(page, label).fill(text);
  for (const [label, , reading] of typed)
    await expect(figure(page, label)).toHaveAccessibleDescription(new RegExp(reading));
  const flags = costFlags({ testing: "€7000/week", late: "15000/week", escape: "5250" });
  await expect(headline(page)).toHaveText(
    spoken(shipwhen("plan", JIRA, ...flags, "--due", "2026-06-03", "--support", "1 year").answer),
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

  await figure(page, "Cost of an escaped fault").fill("lots");
  await expect(figure(page, "Cost of an escaped fault")).toHaveAccessibleDescription(
    /not an amount.*5k\. The result does without it/,
  );
  await expect(headline(page)).toHaveText(shipwhen("plan", TANDEM).answer);
  await settled(page);
  await expectAccessible(page);
  await reloadOnceSaved(page);
  await expect(figure(page, "Cost of an escaped fault")).toHaveValue("lots");
  await expect(figure(page, "Cost of testing")).toHaveValue(COSTS.testing);
});

test("does without a bad value under Advanced too, and says so at the top", async ({ page }) => {
  const without = shipwhen("plan", TANDEM, ...costFlags()).answer;
  await openFile(page, TANDEM);
  await giveCosts(page);
  await unfold(page, "Advanced");
  await page.getByText("The paper's parameters", { exact: true }).click();
  await unfold(page, "Dates and limits");
  await advanced(page, "Already released at").fill("15");
  await expect(region(page, "The release is out. What now?")).toBeVisible();
  await advanced(page, "Already released at").fill("30");
  await expect(page.locator(".message")).toContainText(
    /Already released at: It is after the data ends.*does without/,
  );
  await expect(headline(page)).toHaveText(without);
  await button(page, "Drop the value").click();
  await expect(advanced(page, "Already released at")).toHaveValue("");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("counts the same placeholders in the verdict, the table and the fields", async ({ page }) => {
  const costs = { effort: 10, delay: 100, fieldUserFix: 2000, postTestingFix: 5000 };
  await openFile(page, TANDEM, { name: "costs.json", content: JSON.stringify({ costs }) });
  const banner = page.getByText(/of the model's parameters are placeholders/);
  const count = Number.parseInt(await banner.textContent(), 10);
  expect(count).toBeGreaterThan(2);
  await page.getByRole("link", { name: "See them under Advanced" }).click();
  await expect(page.getByRole("cell", { name: "placeholder", exact: true })).toHaveCount(count);
  await page.getByText("The paper's parameters", { exact: true }).click();
  await expect(page.locator('[data-tag="placeholder"]')).toHaveCount(count);
});

test("shows the answer to the last of many quick edits", async ({ page }) => {
  await openFile(page, TANDEM);
  await giveCosts(page);
  await figure(page, "Cost of an escaped fault").clear();
  await figure(page, "Cost of an escaped fault").pressSequentially("123456", { delay: 15 });
  await settled(page);
  await expect(headline(page)).toHaveText(
    shipwhen("plan", TANDEM, ...costFlags({ ...COSTS, escape: "123456" })).answer,
  );
});

async function tapCostOnPhone(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  await openExample(page, "Tandem Computers");
  await settled(page);
  const cost = figure(page, "Cost of testing");
  await cost.click();
  return cost;
}

test("on a phone, the field stays under the finger and the verdict follows it", async ({
  page,
}) => {
  const cost = await tapCostOnPhone(page);
  const { y } = await cost.boundingBox();
  await cost.clear();
  await expect(page.locator(".echo")).toContainText("If you ship");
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
        grow(".rest");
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
  await unfold(page, "Advanced");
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

test("an error beside a field offers its remedy", async ({ page }) => {
  await openFile(page, {
    name: "counts.csv",
    content: "t,faults\n1,30\n2,22\n3,15\n4,9\n5,6\n6,3",
  });
  const remedy = "Name the history's unit…";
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
