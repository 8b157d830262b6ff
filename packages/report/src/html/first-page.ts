import { counted } from "@shipwhen/data";
import { type Analysis, type Plan, plainFigures } from "@shipwhen/planner";
import {
  describeAdvice,
  describeInfeasible,
  describeTickets,
  type Finding,
  formatNumber,
  formatTime,
  policyTable,
  standingsTable,
  trackHeading,
  verdictIn,
  warningsBesideAdvice,
} from "@shipwhen/planner/wording";
import { type ChartId, designOf } from "../charts/design-of";
import { html, type Markup } from "../look/markup";
import { assumptionsInWords } from "./assumptions";
import { figure, textBlock } from "./blocks";
import { findings, list, table, unbroken } from "./elements";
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
export function leadChartOf(analysis: Analysis): ChartId {
  const { plan, frontier } = analysis;
  if (plan.now !== null) return designOf("readiness", analysis) ? "readiness" : "outlook";
  return plan.recommended ?? (frontier?.points.length ? "frontier" : "effort");
}

/** The answer, and what qualifies it. */
function verdict(plan: Plan): Markup {
  const kind = verdictIn(plan);
  const tickets = describeTickets(plan).map(({ text, url }) =>
    url ? html`<a href="${url}" rel="noreferrer">${text}</a>` : text,
  );
  return html`<div class="verdict"${kind && html` data-verdict="${kind}"`}><h2 class="headline">${unbroken(plan.answer)}</h2><p>${unbroken(plan.explanation)} <b>${tickets}</b></p></div>`;
}

/** The sheet that a report opens with: its heading, the verdict, and then the body. */
export function firstSheet(plan: Plan, name: string, body: Markup, explain?: Explain): Markup {
  const asOf =
    plan.now === null ? "A scenario, with no history" : `Data up to ${formatTime(plan, plan.now)}`;
  const content = html`${verdict(plan)}\n${body}`;
  return html`<div class="sheet first">
<header><h1>${name}</h1><p class="as-of">${unbroken(asOf)}</p></header>
${content}${explain?.(content)}</div>`;
}

/** All that a manager needs, on one sheet. `summary` says what data was read. */
export function firstPage(
  analysis: Analysis,
  { name, summary }: { name: string; summary?: string },
  explain: Explain,
): Markup {
  const { plan } = analysis;
  const { first, later } = splitWarnings(plan);
  const more =
    later.length > 0 ? [`The next page has ${counted(later.length, "more warning")}.`] : [];
  const body = plan.now === null ? scenarioBody(analysis) : historyBody(analysis, summary);
  return firstSheet(plan, name, html`${body}\n${list([...first, ...more], "warnings")}`, explain);
}

/** A chart whose data has a set height, so that the sheet has room for it. */
export function chart(
  id: ChartId,
  analysis: Analysis,
  height: number,
  isWide: boolean,
): Markup | null {
  const design = designOf(id, analysis);
  return design && figure(id, { ...design, height }, isWide);
}

function historyBody(analysis: Analysis, summary?: string): Markup {
  const { plan, track } = analysis;
  const advice = describeAdvice(plan);
  const about = (...topics: Finding["topic"][]): Finding[] =>
    advice.filter(({ topic }) => topics.includes(topic));
  const isMixed = plan.advice?.missing.includes("version");
  const notes = [
    { label: track ? trackHeading(track) : "", text: track?.sinceLast && track.answer },
    { label: "The data", text: summary && summary + noteOnStrays(analysis) },
    ...about("figures"),
    { label: "Costs, as given", text: detailedCosts(plan) },
  ].flatMap(({ label, text }) => (text ? [{ label, text }] : []));
  // One count of faults leads: those that users will meet.
  const said = html`${findings(about("record", "escapes", "promise", "stop", "watch", "cost", "help"))}${!isMixed && askForFigures(plan)}`;
  const lead = leadChartOf(analysis);
  if (!plan.standings) return html`${said}${chart(lead, analysis, 190, true)}${findings(notes)}`;
  const standings = table("Against earlier releases", standingsTable(plan.standings));
  return html`<div class="pair"><div class="column">${chart(lead, analysis, 100, false)}${said}</div>
<div class="column"><div class="block standings"><h3>Against earlier releases</h3>${standings}</div>${chart("lineUp", analysis, 120, false)}</div></div>
${findings(notes)}`;
}

/** A history may leave out a few early faults, which its release still has. The page then shows two counts. */
function noteOnStrays({ plan, timeline }: Analysis): string {
  const found = plan.standings?.releases.at(-1)?.found ?? 0;
  const isMore = found > (timeline.observed.at(-1)?.value ?? 0);
  return isMore && plan.warnings.some(({ code }) => code === "thin-start")
    ? ` The table above has ${formatNumber(found)}, since it also counts those reported before this start.`
    : "";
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

function scenarioBody(analysis: Analysis): Markup {
  const { plan } = analysis;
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
  return html`${chart(leadChartOf(analysis), analysis, 140, true)}<div class="${blocks.length === 2 ? "pair uneven" : "single"}">${blocks.map((block) => block.render(false))}</div>`;
}
