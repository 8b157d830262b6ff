import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { historyAsOf } from "../src/index";
import { historyOf, read, refusal } from "./support";
import { anyProject, codesOf, dateOf, jiraExport, optionsOf, sum } from "./ticket-support";

const save = (history) => JSON.stringify({ version: 1, ...history });
const released = (name) =>
  readFileSync(new URL(`../../../test/released/formats/${name}`, import.meta.url), "utf8");
const { version, ...recorded } = JSON.parse(released("history-v1-releases.json"));

it.each([
  "history-v1.json",
  "history-v1-releases.json",
  "history-v1-finders.json",
  "history-v1-stream.json",
])("opens the released %s whole", async (name) => {
  const reading = await read(released(name));
  expect([{ version: 1, ...reading.history }, reading.warnings]).toMatchObject([
    JSON.parse(released(name)),
    [],
  ]);
});

it("opens the released pull-v1.json", async () => {
  const { rows, layout } = await read(released("pull-v1.json"));
  const { tickets } = JSON.parse(released("pull-v1.json"));
  expect([layout, rows.kept + sum(rows.dropped.map(({ count }) => count))]).toEqual([
    "tickets",
    tickets.length,
  ]);
});

it("means the same by a released tally", async () => {
  const earlier = historyAsOf(await historyOf(save(recorded)), 2);
  expect([earlier.faults, earlier.backlog.fixed, earlier.releases.others[0].faults]).toEqual([
    [3, 1],
    [0, 1],
    [1, 1],
  ]);
});

it("opens any saved history as it was, and cuts it as the export would be cut", async () => {
  await fc.assert(
    fc.asyncProperty(anyProject, fc.nat(119), async (project, day) => {
      const text = jiraExport([...project.tickets, { day: 120, type: "Story" }]);
      const history = await historyOf(text, optionsOf(project));
      expect(await historyOf(save(history))).toEqual(history);
      const until = dateOf(day);
      expect(await historyOf(save(history), { until })).toEqual(
        await historyOf(text, { ...optionsOf(project), until }),
      );
    }),
    { numRuns: 60 },
  );
});

it("chooses another version from a saved history, as from the export", async () => {
  await fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      fc.pre(project.dates !== null);
      const [text, options] = [jiraExport(project.tickets), optionsOf(project)];
      const saved = save(await historyOf(text, options));
      expect(await historyOf(saved, { version: ["1.1"] })).toEqual(
        await historyOf(text, { ...options, version: ["1.1"] }),
      );
    }),
    { numRuns: 40 },
  );
});

it("keeps counts that were changed by hand, and drops the tally that would undo them", async () => {
  const reading = await read(save({ ...recorded, faults: recorded.faults.map(() => 9) }));
  expect([sum(reading.history.faults), reading.history.tally, codesOf(reading)]).toEqual([
    27,
    undefined,
    ["changed-history"],
  ]);
});

it.each([
  ["releases.others[0].date", (saved) => Object.assign(saved.releases.others[0], { date: "soon" })],
  ["releases.current.days", (saved) => saved.releases.current.days.reverse()],
  ["releases.current.faults", (saved) => saved.releases.current.faults.pop()],
  ["severities[0].faults", (saved) => Object.assign(saved.severities[0], { faults: -1 })],
  ["backlog.fixed", (saved) => saved.backlog.fixed.push(0)],
  ["tally.period", (saved) => Object.assign(saved.tally, { period: "year" })],
  ["tally.groups[0]", (saved) => saved.tally.groups[0].gaps.fill(99_999)],
  ["calendar", (saved) => Object.assign(saved, { calendar: null })],
])("refuses a damaged %s by name", async (field, damage) => {
  const saved = structuredClone(recorded);
  damage(saved);
  expect(await refusal(save(saved))).toContain(`field ${field}:`);
});

it("refuses the filters that need the tickets themselves", async () => {
  expect(await refusal(save(recorded), { label: ["ui"] })).toMatch(
    /label:.*Read the export itself/,
  );
});
