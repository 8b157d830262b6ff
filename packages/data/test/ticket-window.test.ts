import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dateAt } from "../src/index";
import { historyOf, read, refusal } from "./support";
import {
  anyProject,
  anyTicket,
  codesOf,
  dateOf,
  jiraExport,
  optionsOf,
  sum,
  warningOf,
} from "./ticket-support";

const onDays = (...days) => days.map((day) => ({ day }));
const daily = (length) => Array.from({ length }, (_, day) => ({ day }));

describe("the end of observation", () => {
  it("is the day of the latest ticket, so an export made on a Monday ends a seventh into its week", async () => {
    expect(await historyOf(jiraExport(daily(15)))).toMatchObject({
      time: [1, 2, 15 / 7],
      faults: [7, 7, 1],
    });
  });

  it.each([
    ["another type", { type: "Story" }, {}],
    ["a duplicate", { fixed: 17, verdict: "Duplicate" }, {}],
    ["another priority", { priority: "Low" }, { priority: ["High"] }],
    ["another version", { affects: "2.0" }, { version: ["1.0"] }],
  ])("is set by a ticket of %s too", async (_, last, options) => {
    const kept = { priority: "High", affects: "1.0" };
    const text = jiraExport([
      { ...kept, day: 0 },
      { ...kept, ...last, day: 17 },
    ]);
    expect(await historyOf(text, options)).toMatchObject({
      time: [1, 2, 18 / 7],
      faults: [1, 0, 0],
    });
  });

  it("warns where one late ticket adds a long quiet stretch", async () => {
    const reading = await read(jiraExport([...daily(30), { day: 390, type: "Story" }]));
    expect(warningOf(reading, "late-ticket")).toMatch(
      /1 ticket \(see line 32\).*"until" to "2026-02-03"/,
    );
  });

  it.each([13_200, 65_000])("refuses a ticket of any kind that lies %i days ahead", async (day) => {
    expect(await refusal(jiraExport([...daily(30), { day, type: "Story" }]))).toMatch(
      /line 32.*years after.*"until" to "2026-02-03"/,
    );
  });
});

describe("early dates", () => {
  const early = jiraExport([...onDays(-1400, -700, -300), ...daily(60)]);

  it("are cut from the history with a warning, and stay in the backlog", async () => {
    const reading = await read(early);
    expect(reading.history).toMatchObject({
      calendar: { start: "2026-01-05" },
      backlog: { open: [{ name: "all", faults: 63 }] },
    });
    expect(reading.rows).toEqual({
      kept: 60,
      dropped: [{ reason: "long before the rest", count: 3 }],
    });
    expect(warningOf(reading, "thin-start")).toMatch(/after 3 bugs.*7 Mar 2022 to 11 Mar 2025/);
  });

  it("count from an explicit --since", async () => {
    const reading = await read(early, { since: dateOf(-700) });
    expect([sum(reading.history.faults), codesOf(reading)]).toEqual([62, ["only-open-tickets"]]);
  });

  it("leave a slow but steady start alone", async () => {
    const slow = Array.from({ length: 12 }, (_, at) => ({ day: -10 * (at + 1) }));
    expect(
      sum(
        (await historyOf(jiraExport([...slow, ...daily(60), ...daily(60), ...daily(60)]))).faults,
      ),
    ).toBe(192);
  });

  it.each(["1970-01-01", "1969-12-31", "1899-12-30", "1980-01-01", "1926-01-05"])(
    "are refused as %s",
    async (date) => {
      const text = jiraExport(onDays(-7, -7, 0, 1, 2)).replaceAll(dateOf(-7), date);
      expect(await refusal(text)).toMatch(/line 2.*too early to be true.*"since" to "2026-01-05"/);
    },
  );

  it("are no fault in a history that lies wholly in the 1970s", async () => {
    expect((await historyOf("Bug ID,Date\n1,1975-03-03\n2,1975-03-11")).faults).toEqual([1, 1]);
  });
});

it("counts the same faults to the same day by day and by week", async () => {
  await fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      const [byDay, byWeek] = await Promise.all(
        ["day", "week"].map((period) =>
          historyOf(jiraExport(project.tickets), { ...optionsOf(project), period }),
        ),
      );
      const gist = ({ faults, calendar, time, releases, backlog }) => [
        sum(faults),
        dateAt(calendar, time.at(-1)),
        releases,
        backlog.open,
      ];
      expect(gist(byDay)).toEqual(gist(byWeek));
    }),
    { numRuns: 60 },
  );
});

it("reads the same history whatever the order of the rows", async () => {
  await fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      const [forwards, backwards] = [project.tickets, project.tickets.toReversed()].map(jiraExport);
      expect(await historyOf(backwards, optionsOf(project))).toEqual(
        await historyOf(forwards, optionsOf(project)),
      );
    }),
    { numRuns: 40 },
  );
});

it("lets nothing dated after --until change the reading", async () => {
  const later = fc.record({
    tickets: fc.array(anyTicket(fc.integer({ min: 1, max: 40_000 })), { maxLength: 10 }),
    type: fc.constantFrom("Bug", "Defect", "Incident"),
    verdict: fc.constantFrom("Fixed", "Duplicate"),
    delay: fc.option(fc.integer({ min: 1, max: 99 }), { freq: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(
      anyProject,
      fc.integer({ min: 1, max: 120 }),
      later,
      async (project, until, other) => {
        const postponed = other.delay === null ? null : until + other.delay;
        const tickets = [
          ...project.tickets
            .filter(({ day }) => day <= until)
            .map((ticket) =>
              (ticket.fixed ?? Infinity) > until
                ? { ...ticket, fixed: postponed, verdict: other.verdict }
                : ticket,
            ),
          ...other.tickets.map((ticket) => ({
            ...ticket,
            type: other.type,
            day: until + ticket.day,
            fixed: null,
          })),
        ];
        const isInQuestion = (version) => project.options.version?.[0] === version;
        const dates =
          project.dates &&
          Object.fromEntries(
            Object.entries({ ...project.dates, 9.9: until + 1 }).map(([version, day]) => [
              version,
              day > until && !isInQuestion(version) ? until + (other.delay ?? 500) : day,
            ]),
          );
        const [before, after] = await Promise.all(
          [project, { ...project, tickets, dates }].map(async (each) => {
            // Planned releases are offered for choosing, which is no answer.
            const { available, openTickets, closedTickets, ...rest } = await read(
              jiraExport(each.tickets),
              {
                ...optionsOf(each),
                until: dateOf(until),
              },
            );
            // These exports number their tickets by row.
            return [rest, [...openTickets, ...closedTickets].map(({ id, ...ticket }) => ticket)];
          }),
        );
        expect(after).toEqual(before);
      },
    ),
    { numRuns: 150 },
  );
});

it("counts a ticket as a fault until the day on which it was rejected", async () => {
  const text = jiraExport([{ day: 0 }, { day: 1, fixed: 9, verdict: "Duplicate" }]);
  const totals = [{ until: dateOf(8) }, { until: dateOf(9) }, {}].map(async (options) =>
    sum((await historyOf(text, options)).faults),
  );
  expect(await Promise.all(totals)).toEqual([2, 1, 1]);
});
