import { createStudy } from "@shipwhen/planner";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import paper from "../../../examples/paper.json";
import { planCsv, sensitivityCsv } from "../src/csv";
import { chartOf, chartToSvg, renderReport } from "../src/index";

const HOSTILE = '<img src=x onerror="1">';
const { document } = parseHTML("<html></html>");
const history = (faults, unit = "week") => ({
  time: faults.map((_, at) => at + 1),
  faults,
  unit,
});
const falling = [30, 24, 20, 14, 9, 12, 7, 4, 3, 1];
const analyze = async (input) => (await createStudy(input)).analyze();

describe.each([
  ["a scenario", { assumptions: paper }, 8],
  [
    "a history",
    {
      history: history(falling),
      assumptions: { futureEffort: { pace: 2 }, costs: { effort: 2000 } },
    },
    11,
  ],
  [
    "a history after release",
    { history: history(falling), assumptions: { released: 5, costs: { effort: 2000 } } },
    8,
  ],
  ["a history with no growth", { history: history([5, 6, 5, 7, 6, 8]) }, 3],
  [
    "a scenario with no feasible plan",
    { assumptions: { ...paper, costs: { ...paper.costs, budget: 1 } } },
    4,
  ],
])("the report of %s", (_, input, charts) => {
  it("leads with the answer, has its charts, and needs nothing from outside", async () => {
    const analysis = await analyze(input);
    const html = renderReport(analysis, { document });
    const page = parseHTML(html).document;
    expect(page.querySelector("h2").textContent).toBe(analysis.plan.answer);
    expect([...page.querySelectorAll("figure h3")].map((title) => title.textContent)).toHaveLength(
      charts,
    );
    expect(html).not.toMatch(/NaN|undefined|<script|<link|src=|url\(http|href=/);
  });
});

it("keeps users' text as text in the page and in a chart", async () => {
  const analysis = await analyze({ history: history(falling, HOSTILE) });
  const reading = { summary: HOSTILE, inferences: [{ option: "time", message: HOSTILE }] };
  const page = parseHTML(
    renderReport(analysis, { document, title: `</title>${HOSTILE}`, reading }),
  ).document;
  expect([page.querySelector("img"), page.querySelector("h1").textContent]).toEqual([
    null,
    `Release plan: </title>${HOSTILE}`,
  ]);
  const svg = chartToSvg(chartOf("history", analysis), { width: 600, document });
  expect(svg).toContain("&lt;img");
  expect(svg).not.toContain("var(--");
});

it("keeps a spreadsheet from running text, and leaves negative numbers alone", async () => {
  const analysis = await analyze({
    assumptions: { ...paper, unit: "=SUM(A1:A9)", costs: { ...paper.costs, budget: 260_000 } },
  });
  expect(planCsv(analysis.plan)).toContain(`unit,"'=SUM(A1:A9)"`);
  expect(planCsv(analysis.plan)).toMatch(/\nutility,-0\.659/);
  expect(sensitivityCsv(analysis.sensitivity).trim().split("\n")).toHaveLength(
    analysis.sensitivity.influences.length + 1,
  );
});
