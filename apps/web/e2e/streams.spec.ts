import { expect } from "@playwright/test";
import {
  costFlags,
  expectAccessible,
  figure,
  headline,
  inRepository,
  openExample,
  region,
  settled,
  shipwhen,
  source,
  spoken,
  test,
  wordsOf,
} from "./support";

test("a team whose tickets name no version gets its questions answered, as the command line answers them", async ({
  page,
}) => {
  const example = inRepository("examples/github-simulated.json");
  const { answer, advice, stream } = shipwhen("plan", example, ...costFlags());
  await openExample(page, "A project on GitHub");
  await expect(source(page)).toContainText("Simulated");
  await settled(page);

  await expect(headline(page)).toHaveText(spoken(answer));
  await expect(headline(page)).toContainText("a delay can't pay");
  await expect(headline(page)).toBeInViewport();
  await expect(page.locator('[data-chart="outlook"] [data-mark="release"]')).toHaveCount(6);
  const reports = region(page, "How many reports will follow the release?");
  await expect(reports).toContainText(`about ${advice.afterRelease.median} reports`);
  await expect(reports).toContainText(`About ${stream.added.median} of them`);
  await expect(region(page, "Is the latest release worse than usual?")).toContainText(
    `Version 2.13 is going as usual: ${stream.latest.found} reports`,
  );
  await expect(region(page, "When should it settle?")).toContainText(spoken(stream.settles));
  await expect(region(page, "What is still open?")).toContainText(
    "with version 2.14 as the milestone",
  );
  await expect(region(page, "How far can we trust this?")).toContainText("Of 12 releases");
  expect(await wordsOf(page)).not.toMatch(/Cost from now on|Not yet found|Stop testing/);
  await expectAccessible(page);

  await figure(page, "Cost of an escaped fault").fill("$50,000");
  await expect(region(page, "Could a delay pay?")).toContainText("can't rule out");
  await expect(headline(page)).toContainText("Expect about");
  await expect(region(page, "How many reports will follow the release?")).toContainText(
    "no cheapest date",
  );
});
