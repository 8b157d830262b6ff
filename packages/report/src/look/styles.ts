import { themeStyles } from "./theme";

/** A chart's values show with no script: see `drawReadouts`. */
const chartStyles = `
.chart { -webkit-tap-highlight-color: transparent; }
.chart .readouts { display: inline; }
.chart .readout input { all: unset; display: block; width: 100%; height: 100%; cursor: crosshair; }
.chart .tip { display: none; pointer-events: none; fill: var(--card); }
.chart .tip circle { stroke: var(--ink); stroke-width: 2; }
.chart .tip rect { fill: var(--ink); }
.chart .tip text:first-of-type { font-weight: 600; }
.chart .readout:hover .tip, .chart .readouts:not(:hover) .readout:focus-within .tip { display: inline; }
.chart .readout:has(:focus-visible) .tip { display: inline; }
.chart:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 4px; border-radius: 2px; }
@media print { .chart .readouts { display: none; } }`;

/** The style sheet that the report and the web app share, in light and dark. Charts need it to show their values. */
export const styles = `${themeStyles}${chartStyles}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; overflow-wrap: break-word; }
h1, h2, h3, p, ul, dl, dd, figure { margin: 0; }
h2 { font-size: 1.1rem; } h3 { font-size: 1rem; }
time, .unbroken { white-space: nowrap; }
a { color: var(--accent); }
code { font: 0.85em ui-monospace, Menlo, Consolas, monospace; }
.muted { color: var(--muted); font-size: 0.875rem; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 18px 20px; min-width: 0; display: flex; flex-direction: column; gap: 10px; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); gap: 16px; }
.wide { grid-column: 1 / -1; }
.tall { grid-row: span 2; }
.answer { border-top: 4px solid var(--accent); }
.headline { font-size: clamp(1.3rem, 2.4vw, 1.75rem); line-height: 1.25; font-weight: 650; letter-spacing: -0.01em; }
.warnings { list-style: none; padding: 8px 12px; display: grid; gap: 6px; background: var(--cautionTint); border-left: 3px solid var(--orange); border-radius: 4px; font-size: 0.9rem; }
.sentences { padding-left: 1.2em; display: grid; gap: 4px; }
.scroller { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 8px; text-align: right; vertical-align: top; border-bottom: 1px solid var(--line); }
th { font-weight: 500; } thead th { font-weight: 650; vertical-align: bottom; }
th:first-child { padding-left: 0; }
.text { text-align: left; }
.detail > * { color: var(--muted); border-bottom-color: transparent; padding-block: 1px; font-weight: 400; }
.detail > th:first-child { padding-left: 14px; }
.detail + :not(.detail) > * { border-top: 1px solid var(--line); }
.standings tbody tr:first-child > * { background: var(--tint); font-weight: 650; }
.chosen { background: var(--tint); }
.placeholder { color: var(--caution); font-style: italic; }
figure svg { display: block; max-width: 100%; height: auto; }
@media (max-width: 520px) { .card { padding: 14px; } th, td { padding-inline: 5px; } }
`;
