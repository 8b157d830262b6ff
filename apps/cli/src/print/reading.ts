import type { FaultHistory, Reading, Warning } from "@shipwhen/data";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import { flagOf } from "../io/flags";
import type { Opened } from "../study/open-study";
import {
  bullet,
  headline,
  indented,
  listing,
  page,
  paragraph,
  section,
  table,
  warningSection,
} from "./text";

const CHART = { columns: 60, rows: 6 };
/** Bugs that the history holds, though not among its periods. */
const HELD_APART: Record<string, string | undefined> = {
  "of another version": "In other versions",
  "long before the rest": "Kept, but reported long before the rest",
};
const EIGHTHS = " ▁▂▃▄▅▆▇█";

export function readingLine({ file, reading }: Pick<Opened, "file" | "reading">): string {
  return reading ? `Read ${file === "-" ? "standard input" : file}: ${reading.summary}` : "";
}

/** What ends an answer: what was read, and any warnings. */
export function closing(opened: Opened, warnings: readonly Warning[]): string {
  return page(paragraph(readingLine(opened)), warningSection(warnings));
}

export function printReading(file: string, reading: Reading): string {
  const { columns, inferences, rows, available, format, layout, history, warnings } = reading;
  const used = [
    ...Object.entries(available.roles ?? {}).map(([role, header]) => [role, header ?? "(none)"]),
    ...Object.entries(columns)
      .filter(([role]) => role !== "time" || !available.roles)
      .map(([role, header]) => [flagOf(role), header]),
    ...Object.keys(("time" in history && history.covariates) || {}).map((name) => [
      "--covariate",
      name,
    ]),
  ];
  const unused = available.columns.filter((header) => !used.some(([, name]) => name === header));
  const shown =
    unused.length > 12 ? [...unused.slice(0, 12), `and ${unused.length - 12} more`] : unused;
  const layouts = {
    counts: "counts by period",
    "failure-times": "failure times",
    tickets: "one row per ticket",
  };
  const formats = {
    text: "Delimited text",
    json: "JSON",
    xlsx: "A workbook",
    casre: "A CASRE file",
  };
  return page(
    headline(
      readingLine({ file, reading }),
      `${formats[format]}, with ${layouts[layout]} (--layout).`,
    ),
    section(available.roles ? "Columns (--column ROLE=HEADER)" : "Columns", [
      listing(used),
      unused.length > 0 && indented(`Others: ${shown.join(", ")}`),
    ]),
    section(
      "Inferred, and the flag that overrides it",
      inferences.map(({ message, option }) => bullet(`${message} (${flagOf(option)})`)),
    ),
    section("Rows", [
      indented(`Kept: ${formatNumber(rows.kept)}`),
      ...rows.dropped.map(({ reason, count }) =>
        indented(`${HELD_APART[reason] ?? `Dropped, ${reason}`}: ${formatNumber(count)}`),
      ),
    ]),
    stateSection(reading),
    versionSection(reading),
    backlogSection(history),
    chart(history),
    warningSection(warnings),
  );
}

function stateSection({ available: { states } }: Reading): string {
  if (!states) return "";
  const rows = states.map(({ name, role, open, closed, rejected }) => [
    role,
    name,
    ...[open, closed, rejected].map((count) => (count > 0 ? formatNumber(count) : "")),
  ]);
  return section("States, and how their tickets were taken (--closed, --rejected)", [
    table({ headers: ["", "", "Open", "Closed", "Rejected"], rows, textColumns: 2 }),
  ]);
}

const MOST_VERSIONS = 12;

function versionSection({ available: { versions = [] }, history }: Reading): string {
  const current = "time" in history ? history.releases?.current?.version : undefined;
  if (versions.length < 2 && current === undefined) return "";
  const hidden = versions.length - MOST_VERSIONS;
  const rows = versions
    .filter(({ name }, at) => at >= hidden || name === current)
    .map(({ name, date, faults }) => [
      name === current ? `${name} (chosen)` : name,
      date ?? "not known",
      formatNumber(faults),
    ]);
  return section("Versions (--version, --releases)", [
    table({ headers: ["Version", "Release date", "Bugs"], rows, textColumns: 2 }),
    rows.length < versions.length &&
      indented(`And ${versions.length - rows.length} earlier ones, which --json lists.`),
  ]);
}

function backlogSection(history: FaultHistory): string {
  if (!("time" in history)) return "";
  const { severities, backlog } = history;
  const columns = [
    { header: "Found", counts: severities },
    { header: "Open at the end", counts: backlog?.open },
  ].flatMap(({ header, counts }) => (counts ? [{ header, counts }] : []));
  const names = new Set(
    columns.toReversed().flatMap(({ counts }) => counts.map(({ name }) => name)),
  );
  if (names.size === 0) return "";
  const rows = [...names].map((name) => [
    name,
    ...columns.map(({ counts }) =>
      formatNumber(counts.find((row) => row.name === name)?.faults ?? 0),
    ),
  ]);
  return section("Bugs by severity", [
    table({ headers: ["", ...columns.map(({ header }) => header)], rows, textColumns: 1 }),
  ]);
}

function bars(history: FaultHistory): { title: string; heights: number[] } {
  if ("time" in history) {
    const group = Math.ceil(history.faults.length / CHART.columns);
    const heights = Array<number>(Math.ceil(history.faults.length / group)).fill(0);
    for (const [period, count] of history.faults.entries())
      heights[Math.floor(period / group)] += count;
    return { title: group === 1 ? "Bugs per period" : `Bugs per ${group} periods`, heights };
  }
  const heights = Array<number>(20).fill(0);
  for (const time of history.failureTimes)
    heights[Math.min(Math.floor((20 * time) / history.end), 19)]++;
  return { title: "Failures per twentieth of the history", heights };
}

function chart(history: FaultHistory): string {
  const { title, heights } = bars(history);
  const top = Math.max(...heights, 1);
  const thickness = Math.min(Math.floor(CHART.columns / heights.length), 4);
  const margin = formatNumber(top).length;
  const lines = Array.from({ length: CHART.rows }, (_, line) => {
    const cells = heights.map((height) => {
      const eighths = Math.ceil((8 * CHART.rows * height) / top) - 8 * (CHART.rows - 1 - line);
      return EIGHTHS[Math.min(Math.max(eighths, 0), 8)]
        .repeat(Math.max(thickness - 1, 1))
        .padEnd(thickness);
    });
    return `  ${(line === 0 ? formatNumber(top) : "").padStart(margin)} │${cells.join("")}`.trimEnd();
  });
  const end = "time" in history ? history.time[history.time.length - 1] : history.end;
  const [first, last] = [0, end].map((time) => formatTime({ ...history, now: end }, time));
  const width = thickness * heights.length;
  return section(title, [
    ...lines,
    `  ${"0".padStart(margin)} └${"─".repeat(width)}`,
    paragraph(`${first.padEnd(width - last.length - 1)} ${last}`, {
      first: " ".repeat(margin + 4),
    }),
  ]);
}
