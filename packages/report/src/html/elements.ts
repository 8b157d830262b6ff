import type { Table } from "@shipwhen/planner/wording";
import { html, type Markup } from "../look/markup";

const UNITS =
  /(\d{4}-\d\d-\d\d|\b\d\d? (?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b(?: \d{4}\b)?|\([\d,]+ to [\d,]+\)|\b(?:day|week|month|period|hour|time) \d+(?:[.,]\d+)*)/;

/** Text in which no date, no time such as "week 22" and no range in brackets breaks across lines. */
export function unbroken(text: string): Markup {
  return html`${text.split(UNITS).map((part, at) => (at % 2 ? html`<span class="unbroken">${part}</span>` : part))}`;
}

export function paragraph(message: string, kind?: "muted"): Markup {
  return html`<p${kind && html` class="${kind}"`}>${unbroken(message)}</p>`;
}

export function list(messages: readonly string[], kind = "sentences"): Markup | null {
  return messages.length > 0
    ? html`<ul class="${kind}">${messages.map((message) => html`<li>${unbroken(message)}</li>`)}</ul>`
    : null;
}

/** Labels down the left, and what is said under each on the right. */
export function findings(items: readonly { label: string; text: string }[]): Markup | null {
  return items.length > 0
    ? html`<dl class="findings">${items.map(({ label, text }) => html`<div><dt>${label}</dt><dd>${unbroken(text)}</dd></div>`)}</dl>`
    : null;
}

export function table(
  label: string,
  { headers, rows, textColumns, details = [], chosen }: Table,
): Markup | null {
  if (rows.length === 0) return null;
  const kind = (column: number, text?: string): string =>
    [column < textColumns && "text", column === chosen && "chosen", text === "placeholder" && text]
      .filter(Boolean)
      .join(" ");
  const head = headers.map((text, column) =>
    text ? html`<th scope="col" class="${kind(column)}">${text}</th>` : html`<td></td>`,
  );
  const body = rows.map(
    ([name, ...cells], row) =>
      html`<tr class="${details.includes(row) && "detail"}"><th scope="row" class="text">${unbroken(name)}</th>${cells.map((text, at) => html`<td class="${kind(at + 1, text)}">${unbroken(text)}</td>`)}</tr>`,
  );
  return html`<div class="scroller" tabindex="0" role="group" aria-label="${label}"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}
