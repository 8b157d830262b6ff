import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { chartOf, leadChartsOf } from "../src/index";
import {
  analyzeQuickly,
  document,
  drawn,
  flawsOf,
  near,
  PATIENCE,
  readProject,
  readStream,
} from "./support";

let project;
let data;
beforeAll(async () => {
  project = await analyzeQuickly(await readProject({}));
  data = project.timeline.openByWeek;
}, PATIENCE);

const dayOf = (date) => Date.parse(date) / 86_400_000;
const changed = (changes) => ({
  ...project,
  timeline: { ...project.timeline, openByWeek: { ...data, ...changes } },
});
const namesIn = (analysis) =>
  [...drawn("open-bugs", analysis).svg.querySelectorAll('[data-mark="name"]')]
    .map((name) => name.textContent)
    .join(" ");

it("draws the open bugs by week, and their forecast up to the promised day", () => {
  const chart = drawn("open-bugs", project);
  const { median, low, high } = project.plan.advice.inTheWay.severe.onTheDay;
  const [today, due] = ["2026-04-24", "2026-05-15"].map(dayOf);
  const [forecast] = chart.paths("forecast");
  const onTheDay = chart.paths("range")[0].filter(([day]) => day > due - 0.1);
  expect(chart.paths("found")).toEqual([
    near(
      data.weeks.map(({ date, open }) => [dayOf(date), open]),
      0.05,
    ),
  ]);
  expect([forecast[0], forecast.at(-1)]).toEqual(
    near(
      [
        [today, 5],
        [due, median],
      ],
      0.05,
    ),
  );
  expect(onTheDay).toEqual(
    near(
      [
        [due, high],
        [due, low],
      ],
      0.05,
    ),
  );
  expect(chart.milestones().map(({ text }) => text)).toEqual(["Now 24 Apr", "Due 15 May"]);
  expect(chart.readouts()).toContain("Week to 24 Apr. Open: 5. Opened: 3. Closed: 1");
});

it("draws those opened and closed to one scale", () => {
  const { svg } = drawn("open-bugs", project);
  const heights = [
    ...svg.querySelectorAll('[data-mark="opened"] rect, [data-mark="closed"] rect'),
  ].map((bar) => Number(bar.getAttribute("height")));
  const counts = ["opened", "closed"].flatMap((name) => data.weeks.map((week) => week[name]));
  const each = Math.max(...heights) / Math.max(...counts);
  expect(heights.map((height) => Math.round(height / each))).toEqual(counts);
});

it.each([
  ["Critical", "Limit 3", null],
  ["Blocker", "Blocker limit 3", "counts only those that are Blocker, and 1 is open"],
  [null, "All-severity limit 3", "counts bugs of every severity"],
])("says what a limit on %s counts", (severity, name, caption) => {
  const analysis = changed({ limits: [{ severity, limit: 3, open: 1 }] });
  const chart = drawn("open-bugs", analysis);
  const isDotted = chart.svg.querySelector('[data-mark="limit"]').hasAttribute("stroke-dasharray");
  expect(chart.paths("limit")[0].map(([, count]) => count)).toEqual(near([3, 3], 0.05));
  expect(namesIn(analysis)).toContain(name);
  expect(isDotted).toBe(caption !== null);
  expect(chartOf("open-bugs", analysis).caption).toContain(caption ?? "90% range. The past");
});

it("only names a limit that would flatten the line", () => {
  const analysis = changed({ limits: [{ severity: "Critical", limit: 500, open: 5 }] });
  expect(drawn("open-bugs", analysis).paths("limit")).toEqual([]);
  expect(namesIn(analysis)).toContain("Limit 500 ↑");
});

it(
  "ends on today's count where no date is ahead, as after the release",
  async () => {
    const released = await analyzeQuickly(await readProject({}, { version: ["3.4"] }));
    const chart = drawn("open-bugs", released);
    expect(chart.paths("forecast")).toEqual([]);
    expect(chart.milestones().map(({ text }) => text)).toEqual(["Now 24 Apr"]);
    expect(namesIn(released)).toContain(`${released.plan.advice.inTheWay.severe.open} open`);
  },
  PATIENCE,
);

it("does not call bugs severe where there are no severities", () => {
  expect(chartOf("open-bugs", project).title).toBe("Severe bugs open");
  expect(chartOf("open-bugs", changed({ severities: [] })).title).toBe("Bugs open");
});

it("says so where every week is zero", () => {
  const weeks = data.weeks.map(({ date }) => ({ date, open: 0, opened: 0, closed: 0 }));
  const { svg } = drawn("open-bugs", changed({ weeks, forecast: [] }));
  expect(svg.textContent).toContain("None in 12 weeks");
});

it(
  "has a brief form, like each chart that goes beside the card",
  async () => {
    for (const analysis of [project, await analyzeQuickly(await readStream())])
      for (const id of [...leadChartsOf(analysis), "backlog", "outlook"]) {
        const chart = chartOf(id, analysis);
        const { svg } = chart.draw({ width: 900, document, brief: true });
        const labels = [...svg.firstChild.querySelectorAll("text")].map((text) => text.textContent);
        expect([chart.title, ...labels].join(" ").split(" ").length, id).toBeLessThan(25);
      }
  },
  PATIENCE,
);

it("keeps its labels apart, whatever the counts, the limits and the days left", () => {
  const severities = ["1", "A very long name for a severity", "Major"];
  const limit = fc.record({
    severity: fc.constantFrom(null, ...severities),
    limit: fc.constantFrom(0, 2, 40, 1e6),
    open: fc.constant(1),
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 240, max: 1000 }),
      fc.constantFrom(0, 1, 30, 4000),
      fc.constantFrom(0, 1, 21, 900),
      fc.array(limit, { maxLength: 5 }),
      fc.boolean(),
      fc.constantFrom(undefined, 90),
      (width, size, days, limits, brief, height) => {
        const weeks = data.weeks.map(({ date, open, opened, closed }) => ({
          date,
          open: size * open,
          opened: size * opened,
          closed: size * closed,
        }));
        const { date, open } = weeks.at(-1);
        const due = new Date((dayOf(date) + days) * 86_400_000).toISOString().slice(0, 10);
        const forecast = [
          { date, median: open, low: open, high: open },
          { date: due, median: size, low: 0, high: 9 * size },
        ].filter(() => days > 0);
        const analysis = changed({ severities, weeks, forecast, limits });
        expect(flawsOf("open-bugs", analysis, width, { brief, height })).toEqual([]);
      },
    ),
    { numRuns: 150, seed: 1 },
  );
});
