/**
 * The report's own look, after `styles`. In print, the first page is as tall as Letter, which is shorter
 * than A4, and its chart takes whatever room the text leaves.
 */
export const pageStyles = `
main { max-width: 880px; margin: 0 auto; padding: 24px 12px 48px; display: flex; flex-direction: column; gap: 16px; }
.sheet { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 28px 32px; display: flex; flex-direction: column; gap: 24px; }
.first { gap: 18px; border-top: 4px solid var(--accent); }
header { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 2px 20px; padding-bottom: 8px; border-bottom: 1px solid var(--line); }
h1 { font-size: 1rem; overflow-wrap: anywhere; }
.as-of { color: var(--muted); overflow-wrap: anywhere; }
.headline { text-wrap: pretty; }
.verdict p { margin-top: 6px; }
.ask > h2, .first h3 { font-size: 1rem; }
.ask > h2 { margin-bottom: 4px; }
.column { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
.row > h2 { font-size: 1.25rem; margin-bottom: 12px; color: var(--accent); }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 20px 28px; align-items: start; }
.uneven { grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); }
.block > * + * { margin-top: 6px; }
figcaption { margin-bottom: 6px; }
figure .chart { width: 100%; }
.on-narrow { display: none; }
.findings > div { display: grid; grid-template-columns: 11.5em minmax(0, 1fr); gap: 0 12px; padding: 4px 0; border-top: 1px solid var(--line); }
.column .findings > div { grid-template-columns: 7.5em minmax(0, 1fr); }
.findings dt { color: var(--muted); }
.ask { background: var(--tint); border-radius: 6px; padding: 10px 14px; }
.ask p { margin-top: 4px; }
.warnings { overflow-wrap: anywhere; }
.terms { color: var(--muted); font-size: 0.8rem; }
.row > .terms { margin-top: 10px; }
dfn { font-style: normal; font-weight: 600; }
@media screen and (max-width: 640px) {
  main { padding: 8px 6px 24px; } .sheet { padding: 16px 12px; }
  .pair, .findings > div, .column .findings > div { grid-template-columns: minmax(0, 1fr); }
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
  .first { display: flex; gap: 11px; font-size: 11px; min-height: 250mm; break-after: page; }
  .headline { font-size: 19px; } .first table { font-size: 9.5px; }
  .first > figure { flex: 1 0 auto; max-height: 86mm; display: flex; flex-direction: column; }
  .first .on-wide { flex: 1 0 46mm; position: relative; }
  .first .on-wide .chart { position: absolute; height: 100%; }
  .first h3, .first figcaption p { display: inline; }
  .first th, .first td { padding-block: 1px; }
  .findings > div { padding: 2px 0; } .column { gap: 8px; }
  .warnings { padding: 5px 10px; gap: 3px; }
  .row { break-inside: avoid; margin-bottom: 16px; }
  .row > h2 { margin-bottom: 6px; }
  .pair { gap: 20px; }
  tr { break-inside: avoid; } th, td { padding: 2px 5px; } .scroller { overflow: visible; }
}`;
