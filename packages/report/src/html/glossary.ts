import { terms } from "@shipwhen/planner/wording";
import { html, type Markup } from "../look/markup";

/** Gives a note of the terms that this content is the first to use. */
export type Explain = (content: Markup) => Markup | null;

const OWN_TERMS: Record<string, string> = {
  "90% range":
    "The truth should lie inside it 9 times in 10. Two numbers in brackets, such as (4 to 19), are this range.",
  "Escaped bug": "A bug that a user finds.",
  "Reliability growth": "Bugs coming ever more slowly as testing goes on.",
  Placeholder: "A value that Shipwhen assumed, because none was given.",
  Prior: "What is assumed before this product's own data is seen.",
  Policy: "A rule for when testing stops: at the release, or some time after it.",
  Feasible: "Within the budget and every other limit that was set.",
  Held: "A forecast held if what happened lay inside its 90% range.",
  "Failure-free windows": "Short stretches just after the release and just after testing stops.",
  Family: "One shape of curve for the running total of bugs.",
  SE: "The standard error: how far an estimate is typically off.",
  "AIC and BIC": "Scores of a fit that charge for each parameter. Lower is better.",
  RMSE: "The typical gap between a curve and the running total, in bugs.",
  "R²": "The share of the running total's variation that a curve explains.",
  "Change-point":
    "A time at which the rate of finding bugs jumped or dropped. Its p is how often chance alone would show as clear a one.",
};

/** How a term appears, where that is not just as it is named. */
const FORMS: Record<string, RegExp> = {
  "90% range": /90% range|\([\d,]+ to [\d,]+\)/,
  Reliability: /reliability(?! growth| is growing)/i,
  Policy: /\bpolic(y|ies)\b/i,
  Prior: /\bprior\b/,
  Held: /\bHeld\b|\b[Ii]t (held|missed)\b/,
  Family: /\bfamil(y|ies)\b/i,
  SE: /± SE/,
  "AIC and BIC": /\bAIC\b/,
  RMSE: /\bRMSE\b/,
};

/** A chart's hidden values and its attributes are not read from the page, so they use no term. */
const visibleText = ({ source }: Markup): string =>
  source.replace(/<g class="readouts".*?<\/svg>/gs, "").replace(/<[^>]*>/g, " ");

/** Call the result on each piece of a report, in the order in which they are read. */
export function createGlossary(): Explain {
  const left = new Map(Object.entries({ ...OWN_TERMS, ...terms }));
  return (content) => {
    const text = visibleText(content);
    const lower = text.toLowerCase();
    const used = [...left].filter(
      ([term]) => FORMS[term]?.test(text) ?? lower.includes(term.toLowerCase()),
    );
    for (const [term] of used) left.delete(term);
    return used.length > 0
      ? html`<p class="terms">${used.map(([term, meaning]) => html`<dfn>${term}</dfn>: ${meaning} `)}</p>`
      : null;
  };
}
