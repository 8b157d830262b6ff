/** The report's own look, after `styles`. `firstSheetOf` relies on the printed sizes of the first page. */
export const pageStyles = `
main { max-width: 880px; margin: 0 auto; padding: 24px 12px 48px; display: flex; flex-direction: column; gap: 16px; }
.sheet { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 28px 32px; display: flex; flex-direction: column; gap: 24px; }
.first { gap: 18px; }
header { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 2px 20px; padding-bottom: 8px; border-bottom: 1px solid var(--line); }
h1 { font-size: 1rem; overflow-wrap: anywhere; }
.as-of { color: var(--muted); overflow-wrap: anywhere; }
.first header > * { max-width: 100%; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.the-card { overflow-wrap: anywhere; }
.headline { --tone: var(--accent); position: relative; margin-bottom: 14px; padding: 14px 18px; border-radius: 8px; background: color-mix(in srgb, var(--tone) 11%, var(--card)); font-size: clamp(1.15rem, 2.4vw, 1.5rem); font-weight: 550; text-wrap: pretty; }
.headline.long { font-size: 1.1rem; }
.headline strong { color: color-mix(in srgb, var(--tone) 75%, var(--ink)); font-weight: 750; }
/* Each status has a shape and a sign of its own, so that none rests on colour. */
.headline[data-status] { padding-left: 70px; }
[data-status]::before { content: "?" / ""; position: absolute; left: 16px; top: calc(50% - 20px); width: 40px; height: 40px; border-radius: 50%; background: var(--tone); color: var(--card); font-size: 22px; font-weight: 700; line-height: 40px; text-align: center; forced-color-adjust: none; }
.headline[data-status="unknown"] { --tone: var(--muted); }
.headline[data-status="on-track"] { --tone: var(--green); }
.headline[data-status="at-risk"] { --tone: var(--vermilion); }
.headline[data-status="blocked"] { --tone: var(--error); }
[data-status="on-track"]::before { content: "✓" / ""; }
[data-status="at-risk"]::before { content: "!" / ""; border-radius: 0; line-height: 50px; clip-path: polygon(50% 0, 100% 95%, 0 95%); }
[data-status="blocked"]::before { content: "✕" / ""; border-radius: 0; clip-path: polygon(30% 0, 70% 0, 100% 30%, 100% 70%, 70% 100%, 30% 100%, 0 70%, 0 30%); }
[data-status="released"]::before { content: "→" / ""; border-radius: 8px; }
.part { display: grid; grid-template-columns: 8.5em minmax(0, 1fr); gap: 0 8px; padding: 9px 0; border-bottom: 1px solid var(--line); }
.part > h3 { color: var(--muted); font-size: 1em; font-weight: 600; }
.part p { color: var(--muted); } .part .lead { color: var(--ink); }
.reason > h3 { color: var(--error); } .reason .lead { font-weight: 650; }
.tickets { margin: 6px 0 4px; }
.tickets tr > * { padding: 3px 14px 3px 0; text-align: left; white-space: nowrap; }
.tickets thead th { color: var(--muted); font-weight: 400; }
.tickets tr > :last-child { width: 100%; max-width: 0; padding-right: 0; }
.tickets span { display: block; overflow: hidden; text-overflow: ellipsis; }
.tickets tr > :not(:last-child) span { max-width: 9em; }
.tickets tr > .id:not(:last-child) span { max-width: 12em; }
.row .tickets span { white-space: normal; overflow-wrap: anywhere; }
.row .tickets tr > :not(:last-child) span { width: max-content; }
.column { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
.row > h2 { font-size: 1.25rem; margin-bottom: 12px; color: var(--accent); }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 20px 28px; align-items: start; }
.block > * + * { margin-top: 6px; }
figcaption { margin-bottom: 6px; }
figure .chart { width: 100%; }
.on-narrow { display: none; }
.findings > div { display: grid; grid-template-columns: 11.5em minmax(0, 1fr); gap: 0 12px; padding: 4px 0; border-top: 1px solid var(--line); }
.findings dt { color: var(--muted); }
.warnings { overflow-wrap: anywhere; }
.terms { color: var(--muted); font-size: 0.8rem; }
.row > .terms { margin-top: 10px; }
dfn { font-style: normal; font-weight: 600; }
@media screen and (max-width: 640px) {
  main { padding: 8px 6px 24px; } .sheet { padding: 16px 12px; }
  .headline[data-status] { padding: 12px 12px 12px 60px; } [data-status]::before { left: 10px; }
  .tickets { table-layout: fixed; } .tickets thead { display: none; }
  .tickets tr { display: flex; flex-wrap: wrap; padding: 4px 0; border-bottom: 1px solid var(--line); }
  .tickets tr > *, .tickets tr > :last-child { width: auto; max-width: 100%; padding: 0 10px 0 0; border: 0; }
  .tickets tr > .title { width: 100%; }
  .pair, .part, .findings > div { grid-template-columns: minmax(0, 1fr); }
  .on-wide { display: none; } .on-narrow { display: block; }
  figure .chart { max-width: 440px; }
}
@page {
  margin: 12mm 14mm 15mm;
  @bottom-left { content: "Made with Shipwhen"; font: 9px system-ui, sans-serif; color: #566173; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 9px system-ui, sans-serif; color: #566173; }
}
@media print {
  html { font-size: 11.5px; }
  body { background: none; font-size: 10.5px; line-height: 1.4; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  main { display: block; max-width: none; padding: 0; }
  .sheet { display: block; border: 0; border-radius: 0; padding: 0; }
  .first { display: flex; gap: 12px; font-size: 12px; line-height: 17px; break-after: page; }
  .first header { flex-wrap: nowrap; } .first h1 { font-size: 14px; } .first .as-of { flex: none; max-width: 55%; }
  .headline { margin-bottom: 4px; padding-block: 12px; font-size: 20px; } .headline.long { font-size: 15px; }
  .part { grid-template-columns: 100px minmax(0, 1fr); padding: 7px 0; }
  .first .tickets, .first .counted { font-size: 11px; } .tickets tr > * { padding-block: 1px; }
  .first .column { gap: 14px; } .first figure h3 { font-size: 13px; } .first .warnings { font-size: 11px; line-height: 16px; }
  .first h3, .first figcaption p { display: inline; }
  .findings > div { padding: 2px 0; } .column { gap: 8px; }
  .warnings { padding: 5px 10px; gap: 3px; }
  .row { break-inside: avoid; margin-bottom: 16px; }
  .row:has(.tickets) { break-inside: auto; } h3 { break-after: avoid; }
  .row > h2 { margin-bottom: 6px; }
  .pair { gap: 20px; }
  tr { break-inside: avoid; } th, td { padding: 2px 5px; } .scroller { overflow: visible; }
}`;
