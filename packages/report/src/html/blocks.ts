import type { Analysis } from "@shipwhen/planner";
import { type ChartId, designOf } from "../charts/design-of";
import { type Content, html, Markup } from "../look/markup";
import { type Design, layOut } from "../svg/lay-out";
import { toSource } from "../svg/shape";
import type { Explain } from "./glossary";

/** A chart, or some text and tables under a title. It takes half a row, unless it is wide or has no neighbour. */
export interface Block {
  isWide?: boolean;
  render(isWide: boolean): Markup;
}

/** A part of the report, under a heading. It is left out where it has no blocks. */
export interface Part {
  heading: string;
  blocks: (Block | null | false | undefined)[];
}

/** In pixels: a printed page's whole width, and half of it, which is also a phone's. */
const [WIDE, NARROW] = [720, 350];

/** With no script to draw it again, a wide chart comes with a narrow one for phones. */
export function figure(id: ChartId, design: Design, isWide: boolean): Markup {
  const drawn = (width: number): Markup =>
    new Markup(toSource(layOut(design, width, `${id}-${width}`).svg));
  const drawings = isWide
    ? html`<div class="on-wide">${drawn(WIDE)}</div><div class="on-narrow">${drawn(NARROW)}</div>`
    : drawn(NARROW);
  return html`<figure data-chart="${id}"><figcaption><h3>${design.title}</h3> ${design.caption && html`<p class="muted">${design.caption}</p>`}</figcaption>${drawings}</figure>`;
}

export function chartBlock(id: ChartId, analysis: Analysis): Block | null {
  const design = designOf(id, analysis);
  return design && { render: (isWide) => figure(id, design, isWide) };
}

/** Null where it would be empty. */
export function textBlock(title: string, ...contents: Content[]): Block | null {
  return html`${contents}`.source === ""
    ? null
    : { render: () => html`<div class="block"><h3>${title}</h3>${contents}</div>` };
}

export function wideBlock(title: string, ...contents: Content[]): Block | null {
  const block = textBlock(title, ...contents);
  return block && { ...block, isWide: true };
}

/** The blocks in rows of one or two. Under each row are the terms that it is the first to use. */
export function renderPart({ heading, blocks }: Part, explain: Explain): Markup | null {
  const rows: Block[][] = [];
  for (const block of blocks) {
    if (!block) continue;
    const row = rows.at(-1);
    if (row?.length === 1 && !row[0].isWide && !block.isWide) row.push(block);
    else rows.push([block]);
  }
  if (rows.length === 0) return null;
  const drawn = rows.map((row, at) => {
    const content = html`${row.map((block) => block.render(row.length === 1))}`;
    // The heading goes in with the first row, so that a page never ends on it.
    return html`<div class="row">${at === 0 && html`<h2>${heading}</h2>`}<div class="${row.length === 2 ? "pair" : "single"}">${content}</div>${explain(content)}</div>`;
  });
  return html`<section class="sheet">${drawn}</section>`;
}
