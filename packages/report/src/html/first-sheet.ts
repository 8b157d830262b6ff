import type { Analysis, Plan } from "@shipwhen/planner";
import { type Card, describeCard } from "@shipwhen/planner/wording";
import type { ChartId } from "../charts/design-of";
import { leadChartsOf } from "../charts/lead-charts";
import { clamp, FONT_SIZE, widthOf } from "../svg/text";
import { isLongHeadline } from "./card";
import { warningsOf } from "./warnings";

/** What goes on the first page. With no script to measure it, that is settled from its text. */
export interface FirstSheet {
  card: Card;
  warnings: { first: string[]; later: string[] };
  charts: ChartId[];
  /** Whether each chart has the page's whole width. Otherwise they are side by side, and brief. */
  isStacked: boolean;
  /** Of each chart's data, in pixels. */
  chartHeight: number;
}

// In printed pixels, as `pageStyles` has them. Letter is the shorter sheet, and A4 the narrower.
const PAGE = { height: 940, width: 685 };
/** The heading, the footnote and the gaps between the page's blocks. */
const FRAME = 85;
/** The terms that are explained under a card with no status. */
const TERMS = 50;
const TEXT = { size: 12, line: 17, width: 575 };
const PART_PADDING = 15;
const TICKET = 20;
const TICKETS = { least: 3, most: 10 };
/** The least and the most for a chart's data, and what its title and labels add. */
const PAIRED = { least: 130, most: 230, labels: 100 };
const STACKED = { least: 150, most: 220, labels: 135 };
const ROOM_FOR_WARNINGS = 110;

/** A line rarely ends at the very edge. */
const linesOf = (text: string, size: number, width: number, isBold = false): number =>
  Math.ceil((widthOf(text, isBold) * size) / FONT_SIZE / (0.97 * width));

function heightOf({ headline, parts }: Card): number {
  const size = isLongHeadline(headline) ? 15 : 20;
  const top = 1.25 * size * Math.max(linesOf(headline, size, PAGE.width - 85, true), 2) + 24;
  return parts.reduce((sum, { text, details, list, isReason }) => {
    const lines =
      linesOf([text, ...details].join(" "), TEXT.size, TEXT.width, isReason) +
      linesOf(list?.note ?? "", TEXT.size, TEXT.width);
    const rows = list?.tickets.length ? list.tickets.length + 1.5 : 0;
    return sum + lines * TEXT.line + rows * TICKET + PART_PADDING;
  }, top);
}

const heightOfWarning = (text: string): number =>
  16 * linesOf(text, FONT_SIZE, PAGE.width - 30) + 3;

/** On the card, brackets mean a range. */
const hasOtherBrackets = (text: string): boolean => /\((?![\d,]+ to [\d,]+\))/.test(text);

function splitWarnings(plan: Plan, card: Card, room: number): FirstSheet["warnings"] {
  const [first, later]: string[][] = [[], []];
  let left = room;
  for (const message of warningsOf(plan)) {
    const fits = heightOfWarning(message) <= left && !(card.status && hasOtherBrackets(message));
    (fits ? first : later).push(message);
    if (fits) left -= heightOfWarning(message);
  }
  return { first, later };
}

/** The card's sentences have the first claim on the sheet, then the charts, the warnings and the tickets. */
export function firstSheetOf(analysis: Analysis): FirstSheet {
  const { plan } = analysis;
  const charts = leadChartsOf(analysis);
  const forCharts = charts.length > 0 ? PAIRED.least + PAIRED.labels : 0;
  const spareWith = (card: Card): number =>
    PAGE.height - FRAME - forCharts - heightOf(card) - (card.status ? 0 : TERMS);
  const pointer = heightOfWarning("") + 45;

  const full = describeCard(plan, { tickets: TICKETS.least });
  const words = spareWith(full) < pointer ? 0 : undefined;
  const least = words === undefined ? full : describeCard(plan, { words });
  const warnings = splitWarnings(
    plan,
    least,
    Math.min(spareWith(least) - pointer, ROOM_FOR_WARNINGS),
  );
  const forWarnings =
    warnings.first.length + warnings.later.length > 0
      ? warnings.first.reduce((sum, text) => sum + heightOfWarning(text), pointer)
      : 0;
  const more = Math.floor((spareWith(least) - forWarnings) / TICKET);
  const tickets = clamp(TICKETS.least + more, TICKETS.least, TICKETS.most);
  const card = describeCard(plan, { tickets, words });

  const room = spareWith(card) - forWarnings + forCharts;
  const each = room / Math.max(charts.length, 1);
  const isStacked = charts.length < 2 || each >= STACKED.least + STACKED.labels;
  const size = isStacked ? STACKED : PAIRED;
  const chartHeight = clamp((isStacked ? each : room) - size.labels, 0.7 * size.least, size.most);
  return { card, warnings, charts, isStacked, chartHeight };
}
