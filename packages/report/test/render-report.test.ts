import { readFileSync } from "node:fs";
import { createWarning } from "@shipwhen/data";
import { createStudy } from "@shipwhen/planner";
import { describeAdvice, describeTrack, formatNumber } from "@shipwhen/planner/wording";
import { parseHTML } from "linkedom";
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
  PATIENCE,
  paper,
  readProject,
} from "./support";

function open(analysis, options) {
  const html = renderReport(analysis, options);
  const page = parseHTML(html).document;
  const cellsOf = (row) => [...row.children].map((cell) => cell.textContent);
  const rows = (label) =>
    [...page.querySelectorAll(`[aria-label="${label}"] tbody tr`)].map(cellsOf);
  return {
    html,
    page,
    text: page.querySelector("main").textContent,
    first: page.querySelector(".first").textContent,
    charts: (within = "main") =>
      [...page.querySelectorAll(`${within} figure`)].map((figure) =>
        figure.getAttribute("data-chart"),
      ),
    rows,
    row: (label, name) =>
      rows(label)
        .find(([first]) => first === name)
        ?.slice(1),
  };
}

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
    expect(charts(".first")).toHaveLength(analyses[name].plan.standings ? 2 : 1);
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

  it("explains each term once, in the part that first uses it", () => {
    const { page } = open(analyses[name]);
    const terms = [...page.querySelectorAll("dfn")].map((term) => term.textContent);
    expect(terms).toEqual([...new Set(terms)]);
    for (const term of ["90% range", "Utility", "Laplace factor", "Escaped fault", "RMSE"]) {
      const uses = (part) => part.textContent.toLowerCase().includes(term.toLowerCase());
      const part = [...page.querySelectorAll(".first, .row")].find(uses);
      if (part && !(term === "90% range" && !part.matches(".first")))
        expect(part.querySelector(".terms").textContent).toContain(`${term}: `);
    }
  });
});

describe("with the team's figures", () => {
  it("the first page has the date, the outlook, what changed and the figures", () => {
    const { plan, track } = analyses.costed;
    const { first, text: all } = open(analyses.costed, {
      reading: { summary: "124 faults in 10 weeks.", inferences: [] },
    });
    const { escapes } = plan.advice;
    expect(escapes.median).toBeGreaterThan(0);
    for (const text of [
      "Data up to week 10",
      `About ${escapes.median} new faults in all (${escapes.low} to ${escapes.high})`,
      "Since last week",
      "124 faults in 10 weeks.",
      "Testing $3,000 per week, lateness $2,000 per week, an escaped fault $8,000",
      track.answer,
    ])
      expect(first).toContain(text);
    // One count of faults leads.
    for (const { topic, text } of describeAdvice(plan))
      expect(first.includes(text), topic).toBe(topic !== "outlook");
    for (const { text } of describeTrack(track)) expect(all).toContain(text);
  });

  it("the mean time to a failure is the inverse of the rate of faults", () => {
    const { row } = open(analyses.costed);
    const [rate, gap] = ["Faults per week now", "Mean weeks to a failure"].map((name) =>
      Number(row("Forecast", name)[0]),
    );
    expect(rate).toBe(Number(analyses.costed.forecast.intensity.median.toPrecision(2)));
    expect(rate).toBeGreaterThan(1.3);
    expect(rate * gap).toBeCloseTo(1, 1);
  });

  it("the faults left, and those that users will meet, each have one value", () => {
    const { text, row, rows } = open(analyses.costed);
    const { median, low, high } = analyses.costed.plan.evidence.remaining;
    expect(row("Forecast", "Faults left now")).toEqual([`${median}`, `${low} to ${high}`]);
    expect(text).toContain(`about ${median} left (90% range ${low} to ${high})`);
    expect(text).not.toMatch(/Faults that users find|Users, after testing|Faults at the start/);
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
      "readiness",
      "outlook",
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
    "the %s report asks for the three, and gives no date",
    (name) => {
      const { page, text } = open(analyses[name]);
      expect([...page.querySelectorAll(".first .ask b")].map((label) => label.textContent)).toEqual(
        ["Cost of testing.", "Cost of being late.", "Cost of an escaped fault."],
      );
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
    expect(first).toMatch(/^\s*Version 3.5Data up to 2026-04-24/);
    expect(charts().slice(0, 4)).toEqual(["readiness", "lineUp", "outlook", "backlog"]);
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

  it("the verdict's paragraph names the severe tickets, and links only web addresses", () => {
    const { plan } = analyses.project;
    const tickets = [
      { id: HOSTILE, severity: "Blocker", url: 'https://example.com/"1' },
      { id: "B-2", severity: "Critical", url: "javascript:alert(1)" },
    ];
    const advice = { ...plan.advice, openFaults: { ...plan.advice.openFaults, tickets } };
    const { page } = open({ ...analyses.project, plan: { ...plan, advice } }, { title: "Atlas" });
    expect(page.querySelector("title").textContent).toBe("Atlas 3.5");
    expect(page.querySelector("[data-verdict] p").textContent).toBe(
      `${plan.explanation} Severe and open: ${HOSTILE}, B-2 and 5 more.`,
    );
    expect([...page.querySelectorAll("a, img")].map((link) => link.getAttribute("href"))).toEqual([
      tickets[0].url,
    ]);
  });

  it("the data's note says why the table counts more, where early strays are left out", () => {
    const { plan, timeline } = analyses.project;
    const reading = { summary: "134 faults.", inferences: [] };
    const observed = timeline.observed.map((point) => ({ ...point, value: point.value - 2 }));
    const warnings = [createWarning("thin-start", "Two faults are left out.")];
    const thinned = { plan: { ...plan, warnings }, timeline: { ...timeline, observed } };
    expect(open({ ...analyses.project, ...thinned }, { reading }).first).toContain(
      "134 faults. The table above has 136, since",
    );
    expect(open(analyses.project, { reading }).first).not.toContain("The table above");
  });

  it("a mix of versions gets no forecast, and lists the versions", () => {
    const { text } = open(analyses.mixed);
    expect(text).toContain('"3.5" (136)');
    expect(text).not.toMatch(/Forecast|faults in the first/);
  });
});

it("an analysis that the last release saved keeps its count and its cost", () => {
  expect(open(analyses["last release's"]).first).toMatch(
    /77 new faults in all \(19 to 342\).*\$592,000/s,
  );
});

it("the comparisons made follow the first page", async () => {
  const study = await createStudy({ history: historyOf(falling), assumptions: { figures } });
  const comparison = await study.compare({ options: [{ testers: { now: 4, change: 2 } }] });
  const { text, row } = open(analyses.costed, { comparison });
  expect(text).toContain(comparison.options[0].answer);
  expect(row("On the same dates", "Cost from now on")).toHaveLength(2);
});

it("a scenario's first page has the paper's tables", () => {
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
  expect(first).toContain("9.584");
  expect(row("The figures used", "Budget")).toEqual(["450,000"]);
});

it("every warning is shown once, with its finding and without its remedies", () => {
  const remedies = [{ aim: "compare with that part alone", option: "since", value: "5" }];
  const messages = [
    "Most tickets have no label. The cell holds --since.",
    ...["first", "second", "third"].map(
      (name) => `The ${name} long warning ${"goes on and on ".repeat(12)}to its end.`,
    ),
  ];
  const plan = {
    ...analyses.costed.plan,
    warnings: [
      createWarning("doubt", "The rate jumped.", remedies),
      createWarning("option-unused", { about: "keepRejected", finding: "It has no effect." }),
      ...messages.map((message) => ({ code: "doubt", message })),
    ],
  };
  const { page } = open({ ...analyses.costed, plan });
  expect([...page.querySelectorAll(".warnings li")].map((item) => item.textContent)).toEqual([
    "The rate jumped.",
    ...messages.slice(0, 2),
    "The next page has 2 more warnings.",
    ...messages.slice(2),
  ]);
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
