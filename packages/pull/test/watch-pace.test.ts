import { expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { pull } from "./pull";

/** Pulls 1,000 tickets in 2030, by a clock that only waits and `prepare` move. */
async function eventsOf(name, prepare, options = {}) {
  const site = await serve(name, { project: inventProject(1000), isPublic: true });
  const events = [];
  let now = Date.UTC(2030, 5, 1);
  const sleep = async (time) => {
    now += time;
  };
  site.fault = prepare(sleep);
  await pull(site, {
    clock: { now: () => now, sleep },
    onNotice: (notice) => events.push(notice),
    onProgress: ({ step }) => step === "rate-limit" && events.push(step),
    ...options,
  });
  return events;
}

const hourlyLimit =
  () =>
  ({ page }, reply) =>
    page % 4 === 0 && page > 0 && { ...reply, headers: { ...reply.headers, "retry-after": 3600 } };

it("says before a long wait how long the pull should take, and what would avoid it", async () => {
  const events = await eventsOf("github", hourlyLimit, { variables: {} });
  // Its 11 pages come four to the hour.
  expect(events).toMatchObject([
    {
      code: "long-wait",
      finding: expect.stringMatching(/about 2 hours more.*Put one in GH_ENTERPRISE_TOKEN/),
      remedies: [{ option: "fetchSince", value: "2027-01-01" }],
    },
    "rate-limit",
    { finding: expect.stringContaining("about 60 minutes more") },
    "rate-limit",
  ]);
});

it("offers no token to one who has it", async () => {
  const [{ message }] = await eventsOf("githubGraph", hourlyLimit);
  expect(message).not.toMatch(/token/i);
});

it.each([
  [60, [{ code: "long-pull", values: { seconds: expect.closeTo(480, -2) } }]],
  [10, []],
])("says once how long a pull will take at %i s a page, if that is long", async (seconds, told) => {
  const slow =
    (sleep) =>
    ({ page }) =>
      void (page > 0 && sleep(1000 * seconds));
  expect(await eventsOf("redmine", slow)).toMatchObject(told);
});
