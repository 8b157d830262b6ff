import { createWarning } from "@shipwhen/data";
import { describeCard } from "@shipwhen/planner/wording";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { chartOf, leadChartsOf } from "../src/index";
import {
  analyzeQuickly,
  figures,
  HOSTILE,
  open,
  PATIENCE,
  readProject,
  readStream,
  withAdvice,
} from "./support";

let project;
let blocked;
let stream;
beforeAll(async () => {
  project = await analyzeQuickly(await readProject({}));
  blocked = await analyzeQuickly(
    await readProject({ figures: { ...figures, maxOpen: "critical=0", due: "2026-04-25" } }),
  );
  stream = await analyzeQuickly(await readStream());
}, PATIENCE);

const textsOf = (page, selector) =>
  [...page.querySelectorAll(selector)].map((node) => node.textContent);

function withTickets(tickets) {
  const { inTheWay } = project.plan.advice;
  const severe = { ...inTheWay.severe, open: tickets.length };
  const filled = tickets.map((ticket) => ({ ...inTheWay.tickets[0], ...ticket }));
  return withAdvice(project, { inTheWay: { ...inTheWay, severe, tickets: filled } });
}

const withWarnings = (warnings) => ({ ...project, plan: { ...project.plan, warnings } });

it("has the card, word for word, and its two charts", () => {
  for (const [analysis, second] of [
    [project, "lineUp"],
    [blocked, "lineUp"],
    [stream, "outlook"],
  ]) {
    const { headline, status, parts, source } = describeCard(analysis.plan);
    const { page, charts } = open(analysis);
    expect(textsOf(page, `.first [data-status="${status}"]`)).toEqual([headline]);
    expect(textsOf(page, ".part > h3")).toEqual(parts.map(({ label }) => label));
    expect(textsOf(page, ".part p:first-child").map((text) => text.trim())).toEqual(
      parts.map(({ text, details }) => [text, ...details].join(" ")),
    );
    expect(textsOf(page, ".first .counted")).toEqual([parts[0].list.note]);
    expect(textsOf(page, ".as-of")).toEqual([source]);
    expect(charts(".first")).toEqual(["open-bugs", second]);
    expect(page.querySelector(".first figure").textContent).toMatch(/rebuilt from today's labels/);
  }
});

it("speaks of bugs, in one date format, with nothing but ranges in brackets", () => {
  const warnings = [
    createWarning("thin-start", 'The counts start on 6 Oct 2025, after "build 2025-01-02 b".'),
    createWarning("doubt", "Some tickets (6%) have no label."),
  ];
  const { first, text } = open(withWarnings(warnings));
  const quoted = '"build 2025-01-02 b"';
  expect(first).toContain(`start on 6 Oct 2025, after ${quoted}.`);
  expect(text).toContain("Some tickets (6%)");
  for (const sheet of [first.replace(quoted, ""), open(blocked).first, open(stream).first])
    expect(sheet).not.toMatch(/fault|\d{4}-\d\d-\d\d|\((?![\d,]+ to [\d,]+\))/i);
});

it("gives each ticket its link, severity, age, component and title, as text", () => {
  const { page } = open(
    withTickets([
      { id: "A-1", url: 'https://example.com/"1', age: 3, component: "Sync", title: HOSTILE },
      { id: HOSTILE, url: "javascript:alert(1)", age: 0, component: "", title: "a\u001b\u202eb" },
    ]),
  );
  expect(textsOf(page, ".first .tickets tbody tr > *")).toEqual([
    ...["A-1", "Blocker", "3 days", "Sync", HOSTILE],
    ...[HOSTILE, "Blocker", "today", "", "a b"],
  ]);
  expect(page.querySelector("img")).toBeNull();
  expect([...page.querySelectorAll(".first a")].map((link) => link.getAttribute("href"))).toEqual([
    'https://example.com/"1',
  ]);
});

it("counts the tickets that it has no room for, and the later pages have them all", () => {
  const ids = Array.from({ length: 60 }, (_, at) => `A-${at}`);
  const { page } = open(withTickets(ids.map((id) => ({ id }))));
  const shown = textsOf(page, ".first tbody .id");
  expect(shown).toEqual(ids.slice(0, 10));
  expect(textsOf(page, ".first .counted")[0]).toMatch(/^And 50 more\. Counts /);
  expect(textsOf(page, ".row tbody .id")).toEqual(ids);
});

it("shows every warning once, or points to the page that does", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 150 }), { maxLength: 8 }), (lengths) => {
      const messages = lengths.map((length, at) => `Warning ${at}${" goes on".repeat(length)}.`);
      const { page } = open(withWarnings(messages.map((message) => ({ code: "doubt", message }))));
      const [first, later] = [".first", ".row"].map((part) =>
        textsOf(page, `${part} .warnings li`),
      );
      if (later.length > 0) expect(first.pop()).toContain(`The next page has ${later.length} `);
      expect([...first, ...later].sort()).toEqual(messages);
      expect(first.join("").length).toBeLessThan(800);
    }),
    { numRuns: 8, seed: 1, examples: [[[150]], [[1, 150, 1]]] },
  );
});

it("gives a warning without its remedies, and names the option that it is about", () => {
  const { page } = open(
    withWarnings([
      createWarning("doubt", "The rate jumped.", [{ aim: "compare", option: "since" }]),
      createWarning("option-unused", { about: "keepRejected", finding: "It has no effect." }),
      createWarning("no-user-faults", { about: "foundByUsers", finding: "No bug matches it." }),
    ]),
  );
  expect(textsOf(page, ".warnings li")).toEqual([
    "The rate jumped.",
    'The option "found by users": No bug matches it.',
  ]);
});

it("moves a crowded card's lesser sentences to the next page", () => {
  const { inTheWay } = project.plan.advice;
  const crowded = withAdvice(project, { inTheWay: { ...inTheWay, version: "long ".repeat(600) } });
  const [detail] = describeCard(crowded.plan).parts[1].details;
  const { first, text } = open(crowded);
  expect(open(project).first).toContain(detail);
  expect(first).not.toContain(detail);
  expect(text).toContain(detail);
});

it("leads with no chart that is a flat line", () => {
  const { openByWeek } = project.timeline;
  for (const count of [0, 3]) {
    const weeks = openByWeek.weeks.map((week) => ({ ...week, open: count }));
    const timeline = { ...project.timeline, openByWeek: { ...openByWeek, weeks, forecast: [] } };
    expect(leadChartsOf({ ...project, timeline })).toEqual(["lineUp", "backlog"]);
  }
});

it("never suggests that a blocked release can ship", () => {
  const { page, text } = open(blocked);
  const unheld = withAdvice(blocked, { summary: { status: "on-track", reasons: [] } });
  const flagsOf = (analysis) =>
    chartOf("outlook", analysis).draw({ width: 900, document: page }).svg.textContent;
  expect(blocked.plan.advice.summary.status).toBe("blocked");
  expect(textsOf(page, ".reason > h3")).toContain("In the way");
  expect(text).not.toMatch(/\bready\b|\bkeep the\b|date holds/i);
  expect(text).toContain("These figures are on cost alone");
  expect(flagsOf(unheld)).toMatch(/release|look again/i);
  expect(flagsOf(blocked)).not.toMatch(/release|look again/i);
});

it("an analysis that was saved before there was a status keeps its answer and its tickets", () => {
  const later = ["summary", "inTheWay", "usual", "earlierReleases", "daysBetweenReleases", "mean"];
  const last = ["holdUntil", "holdUntilTime", "tipsAt", "sooner", "sinceRelease", "trackRecord"];
  const dropped = [...later, ...last, "openByWeek", "lastWeek"];
  const saved = JSON.parse(JSON.stringify(blocked), (key, value) =>
    dropped.includes(key) ? undefined : value,
  );
  const { page, html, text, first, charts } = open(saved);
  expect(textsOf(page, ".headline:not([data-status])")).toEqual([saved.plan.answer]);
  expect(first).toContain("saved before Shipwhen gave a status");
  expect(text).toContain(saved.plan.advice.openFaults.tickets[0].id);
  expect(charts(".first")).toEqual(["lineUp", "backlog"]);
  expect(html).not.toMatch(/NaN|undefined/);
});
