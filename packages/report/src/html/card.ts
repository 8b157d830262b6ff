import type { Card, CardList, CardPart, CardTicket } from "@shipwhen/planner/wording";
import { html, type Markup } from "../look/markup";
import { unbroken } from "./elements";

/** A longer headline is set smaller, so that it stays within a few lines. */
export const isLongHeadline = (headline: string): boolean => headline.length > 150;

export function renderCard({ status, label, headline, parts }: Card): Markup {
  const rest = label ? headline.slice(label.length + 1) : headline;
  return html`<h2 class="headline${isLongHeadline(headline) && " long"}"${status && html` data-status="${status}"`}>${label && html`<strong>${label}:</strong>`}${unbroken(rest)}</h2>
${parts.map(renderPart)}`;
}

function renderPart({ topic, label, text, details, isReason, list }: CardPart): Markup {
  const said = html`<p><span class="lead">${unbroken(text)}</span> ${unbroken(details.join(" "))}</p>`;
  return label
    ? html`<div class="part${isReason && " reason"}" data-topic="${topic}"><h3>${label}</h3><div>${said}${list && renderList(list)}</div></div>`
    : said;
}

const COLUMNS = [
  ["id", "Ticket"],
  ["severity", "Severity"],
  ["age", "Age"],
  ["component", "Component"],
  ["title", "Title"],
] as const;

/** Control characters have no shape, and those that set the direction of writing could disguise a title. */
const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ");

function renderCell(ticket: CardTicket, name: (typeof COLUMNS)[number][0]): Markup {
  const text = printable(ticket[name]);
  if (name !== "id") return html`<td class="${name}"><span>${text}</span></td>`;
  const id = ticket.url ? html`<a href="${ticket.url}" rel="noreferrer">${text}</a>` : text;
  return html`<th scope="row" class="id"><span>${id}</span></th>`;
}

/** The tickets, less the columns that none of them fills, and what was counted. */
export function renderList({ tickets, note }: CardList): Markup {
  const columns = COLUMNS.filter(([name]) => tickets.some((ticket) => ticket[name]));
  const head = columns.map(([name, label]) => html`<th scope="col" class="${name}">${label}</th>`);
  const rows = tickets.map(
    (ticket) => html`<tr>${columns.map(([name]) => renderCell(ticket, name))}</tr>`,
  );
  return html`${rows.length > 0 && html`<table class="tickets"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`}<p class="muted counted">${note}</p>`;
}
