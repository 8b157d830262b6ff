import fc from "fast-check";
import { expect, it } from "vitest";
import { isSameProject } from "../src/engine/same-project";

const iso = (day) => new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10);
const file = (content) => ({ name: "export.csv", content });

/** A project's tickets over 300 days, as the days on which they were reported. */
const projectOf = (seed, tickets) =>
  fc
    .sample(fc.noBias(fc.integer({ min: 0, max: 299 })), { seed, numRuns: tickets })
    .sort((a, b) => a - b);
const exportOf = (days, { key = "APP", from = 0, to = 300 } = {}) =>
  file(
    [
      "Issue key,Issue Type,Status,Affects Version/s,Created",
      ...days
        .map((day, at) => `${key}-${at},Bug,${at % 3 ? "Closed" : "Open"},1.${at % 2},${iso(day)}`)
        .filter((_, at) => days[at] >= from && days[at] < to),
    ].join("\n"),
  );
const isSame = (earlier, later, options = {}) => isSameProject({ file: earlier, options }, later);

it("knows a project's later export from another's, under the same name, columns and keys", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(1e6), fc.integer({ min: 40, max: 1500 }), async (seed, tickets) => {
      const [own, other] = [projectOf(seed, tickets), projectOf(seed + 1, tickets)];
      const earlier = exportOf(own, { to: 280 });
      expect(await isSame(earlier, exportOf(own, { from: 30 }), { version: ["1.1"] })).toBe(true);
      expect(await isSame(earlier, exportOf(other))).toBe(false);
    }),
    { seed: 1, numRuns: 10 },
  ));

it("allows for tickets that were deleted, but not for another project's keys", async () => {
  const days = projectOf(3, 400);
  const thinned = days.filter((_, at) => at % 20 > 0);
  expect(await isSame(exportOf(days), exportOf(thinned))).toBe(true);
  expect(await isSame(exportOf(days), exportOf(days, { key: "WEB" }))).toBe(false);
});

it("knows a table of counts by its earlier rows", async () => {
  const table = (...counts) =>
    file(["week,bugs", ...counts.map((count, at) => `${at + 1},${count}`)].join("\n"));
  expect(await isSame(table(30, 21, 25, 9, 2), table(30, 21, 25, 9, 6, 3))).toBe(true);
  expect(await isSame(table(30, 21, 25, 9, 2), table(14, 21, 8, 11, 6, 3))).toBe(false);
});
