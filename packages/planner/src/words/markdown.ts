import type { Plan } from "../questions/plan/plan";
import type { Track } from "../questions/track/track";
import { joined, present } from "./basics/sentences";
import { warningsBesideAdvice } from "./briefing";
import { describeCard } from "./card/card";
import type { CardPart, CardTicket } from "./card/types";
import { trackHeading } from "./track";
import { describeChange } from "./track-status";

const MOST_LINES = 30;
const LONGEST_WARNING = 600;
/** It shows as nothing, and stops a forge or a chat from seeing a mention or a link, as a backslash would not. */
const BREAK = "\u200b";
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Any sentence may hold a version, a severity or a file's name, so all of them are escaped. */
function escaped(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .replace(/[\\`*_[\]|~]|\$(?!\d)/g, "\\$&")
    .replace(/[&<>]/g, (mark) => ENTITIES[mark])
    .replace(/[@#]|!(?=\d)|:(?=\S)|\.(?=\p{L})|(?<=www)\.|(?<=\bGH)-/giu, `$&${BREAK}`);
}

function linked(text: string, url: string | null): string {
  const address = url?.replace(/[^\w:/?#@!$&=.%+,;~-]/gu, (mark) =>
    /[()'*]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURIComponent(mark),
  );
  return address ? `[${escaped(text)}](${address})` : escaped(text);
}

/** With the week's change and the footer, that is under 190 words. */
const ROOM = { words: 164, tickets: 3, title: 60 };

function ticketLine({ id, url, severity, age, component, title }: CardTicket): string {
  const facts = present(severity, age, component).map(escaped).join(", ");
  return `  - ${present(linked(id, url), facts, escaped(title)).join(" · ")}`;
}

function partLines({ label, text, details, list }: CardPart): string[] {
  const said = escaped(joined(text, ...details));
  if (!label) return [said];
  return [
    `- **${escaped(label)}:** ${said}`,
    ...(list?.tickets.map(ticketLine) ?? []),
    ...(list ? [`  - ${escaped(list.note)}`] : []),
  ];
}

/**
 * A plan's card for a CI summary or a chat, in at most 30 lines. With a track, it says what changed since last week.
 * @example
 * toMarkdown(await study.plan(), await study.track({ steps: 2 }));
 */
export function toMarkdown(plan: Plan, track?: Track | null): string {
  const { headline, parts, source } = describeCard(plan, ROOM);
  const change =
    track?.sinceLast && `- **${escaped(trackHeading(track))}:** ${escaped(describeChange(track))}`;
  const blocks = [
    [`## ${escaped(headline)}`],
    [...parts.flatMap(partLines), ...present(change)],
    present(source && `${escaped(source)}. Brackets are 90% ranges.`),
  ].filter((block) => block.length > 0);

  const warnings = warningsBesideAdvice(plan)
    .filter(({ about }) => !about)
    .map(
      ({ message, finding = message }) =>
        `- ${escaped(finding.slice(0, LONGEST_WARNING))}${finding.length > LONGEST_WARNING ? "…" : ""}`,
    );
  // Each block is followed by a blank line. The warnings' heading and its blank line take 2.
  const room = Math.max(
    MOST_LINES - 2 - blocks.reduce((sum, block) => sum + block.length + 1, 0),
    1,
  );
  const kept =
    warnings.length > room
      ? [
          ...warnings.slice(0, room - 1),
          `- ${warnings.length - room + 1} more: see \`shipwhen plan\`.`,
        ]
      : warnings;
  return [...blocks, ...(kept.length > 0 ? [["### Warnings"], kept] : [])]
    .map((block) => block.join("\n"))
    .join("\n\n");
}
