import { expect } from "@playwright/test";
import {
  costFlags,
  expectAccessible,
  figure,
  headline,
  inRepository,
  openCosts,
  openDetails,
  openExample,
  region,
  settled,
  sheet,
  shipwhen,
  source,
  test,
  wordsOf,
} from "./support";

test("a team whose tickets name no version gets its questions answered, as the command line answers them", async ({
  page,
}) => {
  const example = inRepository("examples/github-simulated.json");
  const { answer, advice, stream } = shipwhen("plan", example, ...costFlags());
  await openExample(page, "GitHub project");
  await expect(source(page)).toContainText("Simulated");
  await settled(page);

  await expect(headline(page)).toHaveText(answer);
  await expect(
    sheet(page).locator('[data-chart="outlook"] [data-mark="release"]').first(),
  ).toBeAttached();
  await expect(sheet(page)).toContainText(`About ${advice.afterRelease.median} bugs`);
  await expectAccessible(page);

  await openDetails(page);
  const reports = region(page, "How many reports will follow the release?");
  await expect(reports).toContainText(`About ${stream.added.median} of them`);
  await expect(region(page, "Is the latest release worse than usual?")).toContainText(
    new RegExp(`Version 2.13 is going .*: ${stream.latest.found} reports`),
  );
  await expect(region(page, "How far can we trust this?")).toContainText("Of 12 releases");
  expect(await wordsOf(page)).not.toMatch(/Cost from now on|Not yet found|Stop testing/);
  await settled(page);
  await expectAccessible(page);

  await openCosts(page);
  const delay = sheet(page).locator('[data-topic="delay"]');
  await figure(page, "Cost of an escaped bug").fill("$50,000");
  await expect(delay).toContainText("Can't be ruled out");
  await figure(page, "Cost of an escaped bug").fill("$100");
  await expect(delay).toContainText("Can't pay");
});
