import fc from "fast-check";
import { expect, it } from "vitest";
import { dateAt } from "../src/index";
import { read } from "./support";
import { codesOf, dateOf, jiraExport, releaseTable, sum } from "./ticket-support";

// Each case spoils a sound export, follows the remedy that is offered, and reads it again.

const sound = fc
  .array(fc.nat(11), { minLength: 12, maxLength: 28 })
  .map((gaps) =>
    gaps.map((_, at) => ({ day: Math.floor(sum(gaps.slice(0, at)) / 3), affects: "App 2.0" })),
  )
  .map((tickets) => tickets.map((ticket) => ({ ...ticket, fixed: ticket.day })));
const lastDay = (tickets) => tickets.at(-1).day;
const gist = ({ history, rows }) => [rows.kept, dateAt(history.calendar, history.time.at(-1))];

const cases = [
  { doubt: "a date in 1970", add: () => [{ day: -20_458 }], option: "since" },
  { doubt: "a date decades ahead", add: (_, size) => [{ day: 9000 * size }], option: "until" },
  { doubt: "late-ticket", add: (_, size) => [{ day: 400 * size }], option: "until" },
  { doubt: "thin-start", add: (_, size) => [{ day: -500 * size }], option: "since", more: 1 },
  {
    doubt: "many-versions",
    add: () => [{ day: 0, affects: "Next" }],
    option: "version",
  },
  {
    doubt: "types-left-out",
    add: () => [{ day: 0, type: "Production incident" }],
    option: "type",
    more: 1,
  },
  {
    doubt: "bulk-import",
    add: (_, size) => Array(90 * size).fill({ day: -1 }),
    option: "since",
  },
  {
    doubt: "resolved-later",
    add: (last, size) => [{ day: 0, fixed: last + size }],
    option: "until",
    more: 1,
    isLonger: true,
  },
  {
    doubt: "a version that is not there",
    add: () => [],
    given: { version: ["2.1"] },
    option: "version",
  },
];

it.each(cases)(
  "gives a remedy for $doubt that works and gives the right reading",
  async ({ doubt, add, given, option, more = 0, isLonger }) => {
    await fc.assert(
      fc.asyncProperty(sound, fc.integer({ min: 1, max: 4 }), async (tickets, size) => {
        fc.pre(lastDay(tickets) > 10);
        const text = jiraExport([...tickets, ...add(lastDay(tickets), size)]);
        const { remedies } = await read(text, given).then(
          ({ warnings }) => warnings.find(({ code }) => code === doubt),
          (error) => error,
        );
        const { value } = remedies.find((remedy) => remedy.option === option && remedy.value);
        const mended = await read(text, { ...given, [option]: value });
        expect([...gist(mended), codesOf(mended)]).toEqual([
          tickets.length + more,
          dateOf(lastDay(tickets) + (isLonger ? size : 0)),
          [],
        ]);
      }),
      { numRuns: 20 },
    );
  },
);

it("gives a line for the release table that works", async () => {
  await fc.assert(
    fc.asyncProperty(
      sound,
      fc.constantFrom("2.0", "App 2.0", "app-2.0", "2.0.0", "2"),
      async (tickets, version) => {
        const [text, table] = [jiraExport(tickets), releaseTable({ "App 1.0": -90 })];
        const { advice } = await read(text, { version: [version], releases: table }).catch(
          (error) => error,
        );
        const line = advice.split(": ").at(-1).replace("YYYY-MM-DD.", "2026-09-01");
        const { history } = await read(text, {
          version: [version],
          releases: { ...table, content: table.content + line },
        });
        expect([history.releases.current.date, sum(history.releases.current.faults)]).toEqual([
          "2026-09-01",
          tickets.length,
        ]);
      },
    ),
    { numRuns: 20 },
  );
});

it("offers only versions that can be chosen, with the counts that they then give", async () => {
  const name = fc.constantFrom(
    "3",
    "3.1",
    "v3.1.4",
    "3.10-rc1",
    "4",
    "Aspen",
    "iOS 3.1",
    "2026 Q1",
    "Shop\\Sprint 7",
    "Shop",
  );
  await fc.assert(
    fc.asyncProperty(fc.array(name, { minLength: 1, maxLength: 12 }), async (names) => {
      const text = jiraExport(names.map((affects) => ({ day: 0, affects })));
      for (const { name, faults } of (await read(text)).available.versions)
        expect([name, (await read(text, { version: [name] })).rows.kept]).toEqual([name, faults]);
    }),
    { numRuns: 100 },
  );
});
