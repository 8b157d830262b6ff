import fc from "fast-check";
import { expect, it } from "vitest";
import { historyOf, read, refusal } from "./support";

const numbered = (first, faults) =>
  `week,new faults\n${faults.map((count, at) => `${first + at},${count}`).join("\n")}`;
const weeks = numbered(1, [9, 7, 4, 2]);
const dated = "week starting,faults\n2026-01-05,9\n2026-01-12,7\n2026-01-19,4\n2026-01-26,2";

it.each([
  [weeks, "3.1", /ends at 3\./],
  [dated, "2026-01-28", /ends at 2026-01-25\./],
])("leaves out the period that `until` cuts through, and says so", async (text, until, message) => {
  const { history, warnings, rows } = await read(text, { until });
  expect(history).toMatchObject({ time: [1, 2, 3], faults: [9, 7, 4] });
  expect(warnings).toEqual([{ code: "period-not-split", message: expect.stringMatching(message) }]);
  expect(rows).toEqual({ kept: 3, dropped: [{ reason: "outside the range", count: 1 }] });
});

it("keeps the period that `since` cuts through, and names the cut after it", async () => {
  const { history, warnings } = await read(dated, { since: "2026-01-14" });
  expect(history).toMatchObject({ faults: [7, 4, 2], calendar: { start: "2026-01-12" } });
  expect(warnings).toMatchObject([
    { code: "period-not-split", message: expect.stringContaining('"since" to "2026-01-19"') },
  ]);
});

it.each([
  [weeks, { until: "20" }, "until-past-end", /ends at 4,/],
  [dated, { until: "2026-02-02" }, "until-past-end", /ends at 2026-02-01,/],
  [dated, { since: "2026-01-04" }, "since-before-start", /starts at 2026-01-05,/],
])("warns of a bound outside the table", async (text, options, code, message) => {
  const { history, warnings } = await read(text, options);
  expect(history).toEqual(await historyOf(text));
  expect(warnings).toEqual([{ code, message: expect.stringMatching(message) }]);
});

it("says nothing of bounds at the table's very ends", async () => {
  expect(await read(dated, { since: "2026-01-05", until: "2026-02-01" })).toEqual(
    await read(dated),
  );
});

it("explains the numbering where a bound is in the file's own numbers", async () => {
  expect(await refusal(numbered(23, [9, 7, 4]), { since: "24" })).toMatch(
    /from 0 to 3\..*take 22 from/,
  );
});

it("cuts failure times exactly, and counts them from the cut", async () => {
  expect(await historyOf("FT\n3\n9\n12\n20\n31", { since: "9", until: "20" })).toMatchObject({
    failureTimes: [3, 11],
    end: 11,
    origin: 9,
  });
});

it("gives the origin by which any later time becomes the `since` that keeps just what follows it", async () => {
  const faults = [12, 11, 10, 9, 8, 7, 6, 5, 4, 3];
  await fc.assert(
    fc.asyncProperty(
      fc.nat(30),
      fc.nat(4),
      fc.integer({ min: 1, max: 4 }),
      async (first, since, change) => {
        const text = numbered(first, faults);
        const { origin } = await historyOf(text, { since: String(since) });
        expect(origin).toBe(since || undefined);
        const later = await historyOf(text, { since: String(change + (origin ?? 0)) });
        expect(later.faults).toEqual(faults.slice(since + change));
      },
    ),
  );
});

it("says that testing went on where `until` follows the last failure", async () => {
  const said = async (until) =>
    (await read("FT\n3\n9", { until })).inferences.filter(({ option }) => option === "until");
  expect(await said("50")).toEqual([
    { option: "until", message: expect.stringContaining("from 9 to 50") },
  ]);
  expect(await said("9")).toEqual([]);
});
