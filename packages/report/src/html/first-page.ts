import { counted } from "@shipwhen/data";
import type { Analysis } from "@shipwhen/planner";
import { designOf } from "../charts/design-of";
import { html, type Markup } from "../look/markup";
import { figure } from "./blocks";
import { renderCard } from "./card";
import { list, unbroken } from "./elements";
import type { FirstSheet } from "./first-sheet";
import type { Explain } from "./glossary";

/** The card and its charts, which stand alone on one sheet. */
export function firstPage(
  analysis: Analysis,
  sheet: FirstSheet,
  name: string,
  explain: Explain,
): Markup {
  const { card, warnings, charts, isStacked, chartHeight } = sheet;
  const source = card.source || (analysis.plan.now === null && "A scenario, with no history");
  const figures = charts.map((id) => {
    const design = designOf(id, analysis, { isBrief: !isStacked });
    const caption = isStacked ? (design?.caption ?? "") : "";
    return design && figure(id, { ...design, caption, height: chartHeight }, isStacked);
  });
  const body = html`<div class="the-card">${renderCard(card)}</div>
${list([...warnings.first, ...pointerTo(warnings)], "warnings")}
${charts.length > 0 && html`<div class="${isStacked ? "column" : "pair"}">${figures}</div>`}`;
  // A card with a status is in a team's own words. Any other may use the model's.
  return html`<div class="sheet first">
<header><h1>${name}</h1>${source && html`<p class="as-of">${unbroken(source)}</p>`}</header>
${body}
${footnoteOf(analysis, sheet)}${!card.status && explain(body)}
</div>`;
}

function footnoteOf({ plan: { advice } }: Analysis, { card }: FirstSheet): Markup | null {
  const isPriced = card.parts.some(({ text, details }) =>
    [text, ...details].join().includes("escaped bug"),
  );
  const note = card.status
    ? `Brackets and shaded bands are 90% ranges, right 9 times in 10.${isPriced ? " An escaped bug is one that a user finds." : ""}`
    : advice &&
      !advice.summary &&
      "This analysis was saved before Shipwhen gave a status. A chance in its headline is that a delay won't pay, and not that of shipping on time.";
  return note ? html`<p class="terms">${note}</p>` : null;
}

function pointerTo({ first, later }: FirstSheet["warnings"]): string[] {
  if (later.length === 0) return [];
  const what = counted(later.length, first.length > 0 ? "more warning" : "warning");
  return [`The next page has ${what}, which may bear on what was counted, or on the answer.`];
}
