import fc from "fast-check";
import { expect, it } from "vitest";
import { historyAsOf, streamOf, timeAt } from "../src/index";
import { historyOf, read, refusal } from "./support";
import { codesOf, dateOf, jiraExport, releaseTable, sum } from "./ticket-support";

const weekly = (weeks: number, more: (week: number) => object = () => ({})) =>
  Array.from({ length: weeks }, (_, week) => ({ day: 7 * week, ...more(week) }));
const releases = releaseTable({ "1.0": 30, "1.0.1": 40, "1.1.0": 90, "1.2-rc1": 140, 1.2: 150 });
const isStream = async (tickets: object[], options = {}) =>
  streamOf(await historyOf(jiraExport(tickets), options)) !== null;

it.each([
  ["with release dates", true, weekly(20), { releases }],
  ["for over a year", true, weekly(54), {}],
  ["for a year", false, weekly(53), {}],
  ["for months after two stray ones", false, [{ day: -500 }, { day: -400 }, ...weekly(30)], {}],
  ["for over a year, with a start", false, weekly(60), { since: dateOf(0) }],
  ["from a start before a release", true, weekly(20), { releases, since: dateOf(70) }],
  ["from a start after the latest release", false, weekly(20), { releases, since: dateOf(91) }],
  ["with fix versions", true, weekly(20, () => ({ fix: "1.1" })), { releases }],
  ["with few versions", true, weekly(60, (at) => ({ affects: at % 10 ? "" : "1.1" })), {}],
  ["with enough versions", false, weekly(60, (at) => ({ affects: at % 4 ? "" : "1.1" })), {}],
  ["with versions of late", false, weekly(99, (at) => ({ affects: at > 90 ? "1.1" : "" })), {}],
])("takes tickets %s for a stream: %s", async (_, expected, tickets, options) => {
  expect(await isStream(tickets, options)).toBe(expected);
});

it("drops no ticket for a version, and counts what is open for it by fix version", async () => {
  const text = jiraExport(
    weekly(20, (week) => ({
      affects: week === 0 ? "1.0" : "",
      fix: week > 16 ? "1.2.0" : "",
      fixed: week === 17 ? 120 : null,
      priority: week === 19 ? "Blocker" : "Low",
    })),
  );
  const reading = await read(text, { releases, version: ["1.2"] });
  const stream = streamOf(reading.history);
  expect([sum(stream.faults), stream.faults.length, codesOf(reading)]).toEqual([20, 134, []]);
  expect(stream.releases.map(({ version }) => version)).toEqual(["1.0", "1.1.0", "1.2"]);
  expect(stream.current).toEqual({
    version: "1.2",
    date: dateOf(150),
    open: [
      { name: "Blocker", faults: 1 },
      { name: "Low", faults: 1 },
    ],
  });
  const saved = await read(JSON.stringify({ version: 1, ...reading.history }));
  expect([streamOf(saved.history), saved.warnings]).toEqual([stream, []]);
});

it("is about the next release, or else the latest, and a patch only where it is next", async () => {
  const currentOn = async (day: number) =>
    streamOf(await historyOf(jiraExport(weekly(30)), { releases, until: dateOf(day) })).current
      .version;
  expect(await Promise.all([35, 50, 100, 160].map(currentOn))).toEqual([
    "1.0.1",
    "1.1.0",
    "1.2",
    "1.2",
  ]);
});

it("never takes a version that no ticket names for a release with no faults", async () => {
  const text = jiraExport(weekly(20));
  expect(sum((await historyOf(text, { releases, version: ["1.2"] })).faults)).toBe(20);
  expect(await refusal(text, { version: ["1.2"] })).toMatch(/No bug names a version/);
  expect(await refusal(text, { releases, version: ["7"] })).toMatch(/no release date/);
});

it("knows nothing after a day, whether read or taken back to it", async () => {
  const text = jiraExport(weekly(70, (week) => ({ fixed: 7 * week + 20, fix: "1.2" })));
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 21, max: 480 }), fc.boolean(), async (day, isDated) => {
      const options = isDated ? { releases } : {};
      const whole = await historyOf(text, options);
      expect(historyAsOf(whole, timeAt(whole.calendar, dateOf(day)))).toEqual(
        await historyOf(text, { ...options, until: dateOf(day) }),
      );
    }),
    { numRuns: 25, seed: 1 },
  );
});

it("opens a stream that was saved with its faults split by version", async () => {
  const versioned = await historyOf(jiraExport(weekly(20, () => ({ affects: "1.1" }))), {
    releases,
    version: ["1.2"],
  });
  const tally = { ...versioned.tally, isByFixVersion: true };
  const { history, warnings } = await read(JSON.stringify({ version: 1, ...versioned, tally }));
  expect([sum(streamOf(history).faults), warnings]).toEqual([20, []]);
});
