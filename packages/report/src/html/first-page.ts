import { counted } from "@shipwhen/data";
import { type Analysis, type Plan, plainFigures } from "@shipwhen/planner";
import {
  describeAdvice,
  describeInfeasible,
  describeTrack,
  type Finding,
  formatTime,
  policyTable,
  trackHeading,
  warningsBesideAdvice,
} from "@shipwhen/planner/wording";
import { type ChartId, designOf } from "../charts/design-of";
import { type Content, html, type Markup } from "../look/markup";
import { assumptionsInWords } from "./assumptions";
import { figure, textBlock } from "./blocks";
import { findings, list, paragraph, table, unbroken } from "./elements";
import type { Explain } from "./glossary";

/** In characters. More would push the page's end onto a second sheet. */
const ROOM_FOR_WARNINGS = 420;

/** The warnings that the first page has room for, and the rest. */
export function splitWarnings(plan: Plan): { first: string[]; later: string[] } {
  // The reader never ran the command, so remedies and remarks on an option are of no use.
  const messages = warningsBesideAdvice(plan)
    .filter(({ about }) => !about)
    .map(({ message, finding = message }) => finding);
  let used = 0;
  const first = messages.filter((message, at) => {
    used += message.length + 40;
    return at === 0 || used <= ROOM_FOR_WARNINGS;
  });
  return { first, later: messages.slice(first.length) };
}

/** A scenario has no history, so its chart is of the policy that it recommends, or else of what stands in the way. */
export function leadChartOf({ plan, frontier }: Analysis): ChartId {
  if (plan.now !== null) return "outlook";
  return plan.recommended ?? (frontier?.points.length ? "frontier" : "effort");
}

const section = (heading: string, content: Content): Markup | null =>
  content ? html`<section><h2>${unbroken(heading)}</h2>${content}</section>` : null;

/** All that a manager needs, on one sheet. `summary` says what data was read. */
export function firstPage(
  analysis: Analysis,
  { name, summary }: { name: string; summary?: string },
  explain: Explain,
): Markup {
  const { plan } = analysis;
  const id = leadChartOf(analysis);
  const design = designOf(id, analysis);
  const chart =
    design && figure(id, { ...design, height: () => (plan.now === null ? 140 : 190) }, true);
  const { first, later } = splitWarnings(plan);
  const more =
    later.length > 0 ? [`The next page has ${counted(later.length, "more warning")}.`] : [];
  const version = plan.evidence?.releases?.version;
  const asOf =
    plan.now === null ? "A scenario, with no history" : `Data up to ${formatTime(plan, plan.now)}`;

  const body = html`<div class="verdict"><h2 class="headline">${unbroken(plan.answer)}</h2>${paragraph(plan.explanation)}</div>
${list([...first, ...more], "warnings")}
${plan.now === null ? scenarioBody(plan, chart) : historyBody(analysis, chart, summary)}`;
  return html`<div class="sheet first">
<header><h1>${name}</h1><p class="as-of">${version && html`Version ${version}. `}${unbroken(asOf)}</p></header>
${body}${explain(body)}</div>`;
}

function historyBody({ plan, track }: Analysis, chart: Markup | null, summary?: string): Markup {
  const advice = describeAdvice(plan);
  const about = (...topics: Finding["topic"][]): Finding[] =>
    advice.filter(({ topic }) => topics.includes(topic));
  const since = track && findings(describeTrack(track));
  const isMixed = plan.advice?.missing.includes("version");
  const used = [
    { label: "The data", text: summary },
    ...about("figures"),
    { label: "Costs, as given", text: detailedCosts(plan) },
  ].flatMap(({ label, text }) => (text ? [{ label, text }] : []));
  return html`${findings(about("promise", "outlook", "escapes", "cost", "watch", "help"))}
${!isMixed && askForFigures(plan)}
${chart}
${
  track &&
  !isMixed &&
  section(trackHeading(track), since ?? paragraph("The history is too short to look back on."))
}
${section("The figures used", findings(used))}`;
}

/** Costs that were given in the paper's form, and not as plain figures. */
function detailedCosts(plan: Plan): string {
  const { rows } = assumptionsInWords(
    plan,
    (path) => path.startsWith("costs.") && plan.assumptions[path].source === "given",
  );
  return rows.map(([label, value]) => `${label}: ${value}.`).join(" ");
}

function askForFigures({ advice, status }: Plan): Markup | null {
  const wanted = (advice?.missing ?? []).flatMap((name) =>
    name === "version" ? [] : [plainFigures[name]],
  );
  if (wanted.length === 0) return null;
  const count = ["one figure", "two figures", "three figures"][wanted.length - 1];
  const [goal, why] =
    status === "no-growth" || status === "too-short"
      ? [
          "advice",
          "This history allows no date yet, but your costs would say whether more testing pays.",
        ]
      : ["a date", "A date from invented costs would mean nothing, so this report gives none."];
  return html`<section class="ask"><h2>For ${goal}, give ${count}</h2>
<ul class="sentences">${wanted.map(({ label, question }) => html`<li><b>${label}.</b> ${question}</li>`)}</ul>
<p>${why}</p></section>`;
}

function scenarioBody(plan: Plan, chart: Markup | null): Markup {
  const policies = policyTable(plan);
  const given = assumptionsInWords(plan, (path) => plan.assumptions[path].source === "given");
  const blocks = [
    policies &&
      textBlock("The policies", table("The policies", policies), list(describeInfeasible(plan))),
    textBlock(
      "The figures used",
      table("The figures used", {
        headers: given.headers.slice(0, 2),
        rows: given.rows.map((row) => row.slice(0, 2)),
        textColumns: 1,
      }),
    ),
  ].filter((block) => block !== null);
  return html`${chart}<div class="${blocks.length === 2 ? "pair uneven" : "single"}">${blocks.map((block) => block.render(false))}</div>`;
}
