import { readFileSync } from "node:fs";
import { createWarning } from "@shipwhen/data";
import { createStudy } from "@shipwhen/planner";
import { describeAdvice, describeTrack, formatNumber } from "@shipwhen/planner/wording";
import { beforeAll, describe, expect, it } from "vitest";
import { renderReport } from "../src/index";
import {
  analyze,
  analyzeQuickly,
  document,
  falling,
  figures,
  HOSTILE,
  historyOf,
  open,
  PATIENCE,
  paper,
  readProject,
} from "./support";

const inputs = {
  costed: () => analyze({ history: historyOf(falling), assumptions: { figures } }),
  uncosted: () => analyzeQuickly({ history: historyOf(falling) }),
  released: () =>
    analyzeQuickly({ history: historyOf(falling), assumptions: { released: 5, figures } }),
  flat: () => analyze({ history: historyOf([5, 6, 5, 7, 6, 8]) }),
  short: () => analyze({ history: historyOf([3, 1]) }),
  project: async () => analyzeQuickly(await readProject({ figures })),
  mixed: async () => analyzeQuickly(await readProject({}, {})),
  "last release's": () =>
    JSON.parse(
      readFileSync(
        new URL("../../../test/released/formats/analysis-v1.json", import.meta.url),
        "utf8",
      ),
    ),
  scenario: () => analyze({ assumptions: paper }),
  infeasible: () => analyze({ assumptions: { ...paper, costs: { ...paper.costs, budget: 1 } } }),
};
const analyses = {};
beforeAll(async () => {
  for (const [name, make] of Object.entries(inputs)) analyses[name] = await make();
}, PATIENCE);

describe.each(Object.keys(inputs))("the %s report", (name) => {
  it("leads with the answer and its charts, and needs nothing from outside", () => {
    const { html, page, charts } = open(analyses[name]);
    expect(page.querySelector("h2").textContent).toBe(analyses[name].plan.answer);
    expect(charts(".first")).toHaveLength(2);
    expect(html).not.toMatch(/NaN|undefined|<script|<link|src=|url\(|href=/);
    expect(renderReport(analyses[name], { document })).toBe(html);
  });

  it("names no flag or field, and lets no date break", () => {
    const { page } = open(analyses[name]);
    for (const kept of page.querySelectorAll(".unbroken, svg")) kept.replaceWith(" ");
    const text = page.querySelector("main").innerHTML.replace(/<[^>]*>/g, " ");
    expect(
      text.match(/--[a-z]+|\b[a-z]+[A-Z]\w*|\b[a-z]{3,}\.[a-z]+|need-figures|\d{4}-\d\d-\d\d/g),
    ).toBeNull();
  });

  it("says bugs, and never faults", () => {
    const { page, text } = open(analyses[name]);
    // A saved plan keeps the sentences that it was saved with, and a scenario's tables are the paper's.
    const isOthers = name === "last release's" || analyses[name].plan.now === null;
    const own = isOthers
      ? [...page.querySelectorAll("figcaption")].map((each) => each.textContent).join(" ")
      : text;
    expect(own.match(/.{0,30}\bfaults?\b/gi)).toBeNull();
  });

  it("explains each term once, in the part that first uses it", () => {
    const { page } = open(analyses[name]);
    const terms = [...page.querySelectorAll("dfn")].map((term) => term.textContent);
    expect(terms).toEqual([...new Set(terms)]);
    for (const term of ["Utility", "Laplace factor", "Escaped bug", "RMSE"]) {
      const uses = (part) => part.textContent.toLowerCase().includes(term.toLowerCase());
      const part = [...page.querySelectorAll(".first, .row")].find(uses);
      if (part)
        expect(part.querySelector(".terms").textContent).toMatch(
          new RegExp(`${term}(:| is) `, "i"),
        );
    }
  });
});

describe("with the team's figures", () => {
  it("the details, what changed and the data follow the first page", () => {
    const { plan, track } = analyses.costed;
    const summary = "124 bugs in 10 weeks.";
    const { first, text } = open(analyses.costed, { reading: { summary, inferences: [] } });
    const later = text.replace(first, "");
    expect(first).toContain("124 bugs, up to week 10");
    expect(later).toContain(summary);
    for (const finding of [...describeAdvice(plan), ...describeTrack(track)])
      expect(later).toContain(finding.text);
  });

  it("the escapes' cost is their mean, as shown, times the cost of one", () => {
    const { escapes, costFromNow } = analyses.costed.plan.advice;
    const [, count] = /for ([\d.]+) escaped bugs at \$8,000 each/.exec(open(analyses.costed).text);
    expect(count / escapes.mean).toBeCloseTo(1, 2);
    expect((count * 8000) / costFromNow.escapes).toBeCloseTo(1, 2);
  });

  it("the mean time to a failure is the inverse of the rate of faults", () => {
    const { row } = open(analyses.costed);
    const [rate, gap] = ["Bugs per week now", "Mean weeks to a failure"].map((name) =>
      Number(row("Forecast", name)[0]),
    );
    expect(rate).toBe(Number(analyses.costed.forecast.intensity.median.toPrecision(2)));
    expect(rate).toBeGreaterThan(1.3);
    expect(rate * gap).toBeCloseTo(1, 1);
  });

  it("the faults left, and those that users will meet, each have one value", () => {
    const { text, row, rows } = open(analyses.costed);
    const { median, low, high } = analyses.costed.plan.evidence.remaining;
    expect(row("Forecast", "Bugs left now")).toEqual([`${median}`, `${low} to ${high}`]);
    expect(text).toContain(`about ${median} left (90% range ${low} to ${high})`);
    expect(text).not.toMatch(/Bugs that users find|Users, after testing|Bugs at the start/);
    expect(rows("Assumptions").filter(([name]) => name === "Cost of testing")).toEqual([
      ["Cost of testing", "$3,000/week", "given"],
    ]);
  });

  it("the details have the plan's own times and cost", () => {
    const { row, charts } = open(analyses.costed);
    const policies = Object.values(analyses.costed.plan.policies);
    expect(row("The policies", "Stop testing (week)")).toEqual(
      policies.map(({ stopTesting }) => formatNumber(stopTesting)),
    );
    expect(row("The policies", "Cost from now on")).toEqual(
      policies.map(({ costFromNow }) => formatNumber(Math.round(costFromNow))),
    );
    expect(charts()).toEqual([
      "outlook",
      "pace",
      "readiness",
      "forecastTrack",
      "adviceTrack",
      "cost",
      "surface",
      "utility",
      "sensitivity",
      "frontier",
      "history",
      "trend",
      "backtest",
    ]);
  });
});

describe("with no cost figures", () => {
  it.each(["uncosted", "flat", "short"])(
    "the %s report asks for them, and gives no date",
    (name) => {
      const { first, text } = open(analyses[name]);
      expect(first).toMatch(/Give your costs/);
      expect(text).not.toMatch(
        /Release (at|on|now)|Stop testing|Best release|Test until|Utility|Budget/,
      );
    },
  );

  it("nothing in the report depends on the placeholders' plan", () => {
    const { plan } = analyses.uncosted;
    const other = analyses.costed;
    const swapped = {
      ...analyses.uncosted,
      plan: {
        ...plan,
        policies: other.plan.policies,
        uncertainty: other.plan.uncertainty,
        nearlyAsGood: other.plan.nearlyAsGood,
      },
      timeline: { ...analyses.uncosted.timeline, phases: other.timeline.phases },
      surface: other.surface,
      frontier: other.frontier,
      sensitivity: other.sensitivity,
    };
    expect(other.plan.policies).not.toEqual(plan.policies);
    expect(renderReport(swapped)).toBe(renderReport(analyses.uncosted));
  });
});

describe("with several releases", () => {
  it("the replay, the severities and the backlog follow the first page", () => {
    const { plan, backtest } = analyses.project;
    const { first, rows, row, charts } = open(analyses.project);
    const shown = (parts) => {
      const { median, low, high } = parts.find(({ name }) => name === "Major");
      return `${median} (${low} to ${high})`;
    };
    expect(first).toMatch(/^\s*Version 3.5136 bugs for 3.5, up to 24 Apr 2026/);
    expect(charts().slice(0, 4)).toEqual(["open-bugs", "lineUp", "outlook", "backlog"]);
    expect(charts()).toContain("statusTrack");
    expect(row("Against earlier releases", "3.5 (this one)")).toEqual(["136", "17", "7"]);
    expect(rows("Earlier releases").map((cells) => [cells[0], cells[4], cells[6]])).toEqual(
      backtest.releases.map(({ version, forecast, actual }) => [
        version,
        `${forecast.median}`,
        `${actual}`,
      ]),
    );
    expect(row("Severity", "Major")).toEqual([shown(plan.advice.escapes.bySeverity), "8"]);
  });

  it("the data's note says why the first page counts more, where early strays are left out", () => {
    const { plan, timeline } = analyses.project;
    const reading = { summary: "134 bugs.", inferences: [] };
    const observed = timeline.observed.map((point) => ({ ...point, value: point.value - 2 }));
    const warnings = [createWarning("thin-start", "Two faults are left out.")];
    const thinned = { plan: { ...plan, warnings }, timeline: { ...timeline, observed } };
    expect(open({ ...analyses.project, ...thinned }, { reading }).text).toContain(
      "134 bugs. The first page has 136, since",
    );
    expect(open(analyses.project, { reading }).text).not.toContain("The first page has");
  });

  it("a mix of versions gets no forecast, and lists the versions", () => {
    const { text } = open(analyses.mixed);
    expect(text).toContain('"3.5" (136)');
    expect(text).not.toMatch(/Forecast|bugs in the first/);
  });
});

it("an analysis that the last release saved keeps its count and its cost", () => {
  expect(open(analyses["last release's"]).text).toMatch(
    /77 new \w+ in all \(19 to 342\).*\$592,000/s,
  );
});

it("the comparisons made follow the first page", async () => {
  const study = await createStudy({ history: historyOf(falling), assumptions: { figures } });
  const comparison = await study.compare({ options: [{ testers: { now: 4, change: 2 } }] });
  const { text, row } = open(analyses.costed, { comparison });
  expect(text).toContain(comparison.options[0].answer);
  expect(row("On the same dates", "Cost from now on")).toHaveLength(2);
});

it("a scenario's report has the paper's answer, and then its tables", () => {
  const { row, first } = open(analyses.scenario);
  expect(
    ["Release (week)", "Stop testing (week)", "Utility", "Users, after testing"].map((name) =>
      row("The policies", name),
    ),
  ).toEqual([
    ["9.584", "48.362"],
    ["47.182", "48.362"],
    ["0.759", "0.727"],
    ["48", "49"],
  ]);
  expect(first).toContain("Release at week 9.58");
  expect(row("Assumptions", "Budget")).toEqual(["450,000", "given"]);
});

it("users' text stays text", async () => {
  const analysis = await analyzeQuickly({ history: historyOf(falling, HOSTILE) });
  const reading = { summary: HOSTILE, inferences: [{ option: "time", message: HOSTILE }] };
  const { page } = open(analysis, { title: `</title>${HOSTILE}`, reading });
  expect(page.querySelector("img")).toBeNull();
  expect(page.querySelector("h1").textContent).toBe(`</title>${HOSTILE}`);
});

it("refuses what is not an analysis, and a misspelt option", () => {
  expect(() => renderReport(analyses.costed.plan)).toThrow(/analysis\.plan/);
  expect(() => renderReport(analyses.costed, { titel: "x" })).toThrow(/title/);
});
