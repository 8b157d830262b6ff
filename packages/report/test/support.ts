import { readFileSync } from "node:fs";
import { readHistory } from "@shipwhen/data";
import { createStudy } from "@shipwhen/planner";
import { parseHTML } from "linkedom";
import { expect } from "vitest";
import { chartOf, renderReport } from "../src/index";
import { FONT_SIZE, widthOf } from "../src/svg/text";

export const { document } = parseHTML("<html></html>");
/** Milliseconds for a hook that makes analyses. */
export const PATIENCE = 300_000;
export const HOSTILE = '<img src=x onerror="1">';

const example = (name) => ({
  name,
  content: readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8"),
});
export const paper = JSON.parse(example("paper.json").content);
export const figures = {
  testingCost: "$3,000/week",
  lateCost: "$2,000/week",
  escapeCost: "$8,000",
};
export const falling = [30, 24, 20, 14, 9, 12, 7, 4, 3, 1];
export const historyOf = (faults, unit = "week") => ({
  time: faults.map((_, at) => at + 1),
  faults,
  unit,
});

export const analyze = async (input) => (await createStudy(input)).analyze();

/** The first partial result, with the verdict, the backtest and a short track. It leaves out the slow parts. */
export async function analyzeQuickly(input) {
  const study = await createStudy(input);
  const stop = new AbortController();
  const first = await new Promise((resolve, reject) => {
    const onPartial = (analysis) => {
      resolve(analysis);
      stop.abort();
    };
    study.analyze({ signal: stop.signal, onPartial }).catch(reject);
  });
  const plan = await study.plan({ ranges: false, review: true });
  return { ...first, plan, backtest: study.backtest(), track: await study.track({ steps: 3 }) };
}

/** The simulated project of six releases, as input to a study. */
export async function readProject(assumptions, options = { version: ["3.5"] }) {
  const releases = options.version && example("project-releases.csv");
  const reading = await readHistory(example("project-simulated.csv"), {
    ...options,
    releases,
  });
  return { reading, assumptions };
}

/** The simulated project whose tickets name no version. */
export const readStream = async () => ({
  reading: await readHistory(example("github-simulated.json")),
});

/** A chart, with its marks read back into the data's units. */
export function drawn(id, analysis, width = 900, marker = undefined) {
  const { svg, valuesAt } = chartOf(id, analysis, marker).draw({ width, document });
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const number = (node, name) => Number(node.getAttribute(name));
  const along = (path) =>
    [...path.getAttribute("d").matchAll(/[ML]([\d.-]+) ([\d.-]+)/g)].map(([, x, y]) =>
      valuesAt(Number(x), Number(y)),
    );
  return {
    svg,
    valuesAt,
    paths: (name) => all(`path[data-mark="${name}"]`).map(along),
    dots: (name) =>
      all(`[data-mark="${name}"] circle`).map((dot) =>
        valuesAt(number(dot, "cx"), number(dot, "cy")),
      ),
    /** Each bar's top right corner. */
    bars: (name) =>
      all(`[data-mark="${name}"] rect`).map((bar) =>
        valuesAt(number(bar, "x") + number(bar, "width"), number(bar, "y")),
      ),
    milestones: () =>
      all('[data-mark="milestone"]').map((flag) => ({
        text: [...flag.querySelectorAll("text")].map((text) => text.textContent).join(" "),
        time: flag.querySelector("path") && along(flag.querySelector("path"))[0][0],
      })),
    readouts: () => all("input").map((input) => input.getAttribute("aria-label")),
  };
}

/** Equal to within what a pixel's rounding can hide. */
export function near(points, tolerance = 0.3) {
  const within = (value) => expect.closeTo(value, -Math.log10(2 * tolerance));
  return points.map((point) => (Array.isArray(point) ? point.map(within) : within(point)));
}

function boxOf(text) {
  const width = widthOf(text.textContent, text.hasAttribute("font-weight"));
  const anchor = text.closest("[text-anchor]")?.getAttribute("text-anchor");
  const left = Number(text.getAttribute("x")) - width * ({ middle: 0.5, end: 1 }[anchor] ?? 0);
  const baseline = Number(text.getAttribute("y"));
  const [top, bottom] = [baseline - 0.8 * FONT_SIZE, baseline + 0.2 * FONT_SIZE];
  return { text: text.textContent, left, right: left + width, top, bottom };
}

/** Labels that overlap, labels and tips that leave the chart, and numbers that are none. */
export function flawsOf(id, analysis, width, options = {}) {
  const { svg } = chartOf(id, analysis).draw({ width, document, ...options });
  const [, , right, bottom] = svg.getAttribute("viewBox").split(" ").map(Number);
  const labels = [...svg.firstChild.querySelectorAll("text")].map(boxOf);
  const tips = [...svg.querySelectorAll(".tip text")].map(boxOf);
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return [
    ...labels.flatMap((a, at) =>
      labels
        .slice(0, at)
        .filter((b) => overlap(a, b))
        .map((b) => `"${a.text}" is over "${b.text}"`),
    ),
    ...[...labels, ...tips]
      .filter(
        (box) => box.left < -0.2 || box.top < 0 || box.right > right + 0.2 || box.bottom > bottom,
      )
      .map(({ text }) => `"${text}" is outside`),
    ...(svg.outerHTML.match(/NaN|Infinity|undefined|width="-/) ?? []),
  ].map((flaw) => `${id} at ${width}: ${flaw}`);
}

/** A report, with ways to read its parts. */
export function open(analysis, options) {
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

export const withAdvice = (analysis, changes) => ({
  ...analysis,
  plan: { ...analysis.plan, advice: { ...analysis.plan.advice, ...changes } },
});
