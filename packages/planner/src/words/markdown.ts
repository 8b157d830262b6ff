import { formatTime } from "../assumptions/format";
import type { Plan } from "../questions/plan/plan";
import type { Track } from "../questions/track/track";
import { describeAdvice, warningsBesideAdvice } from "./briefing";
import { describeTickets } from "./open-faults";
import { joined, present } from "./sentences";
import { describeTrack, trackHeading } from "./track";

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

function linked({ text, url }: { text: string; url?: string }): string {
  const address = url?.replace(/[^\w:/?#@!$&=.%+,;~-]/gu, (mark) =>
    /[()'*]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURIComponent(mark),
  );
  return address ? `[${escaped(text)}](${address})` : escaped(text);
}

/**
 * A plan for a CI summary or a chat, in at most 30 lines. With a track, it says what changed since last week.
 * @example
 * toMarkdown(await study.plan(), await study.track({ steps: 2 }));
 */
export function toMarkdown(plan: Plan, track?: Track | null): string {
  const item = ({ label, text }: { label: string; text: string }): string =>
    `- **${escaped(label)}:** ${escaped(text)}`;
  const version = plan.evidence?.releases?.version;
  const about = present(
    version && `version ${version}`,
    plan.now !== null && `data to ${formatTime(plan, plan.now)}`,
  ).join(", ");
  const changes = track ? describeTrack(track) : [];
  const blocks = [
    [`## ${escaped(plan.answer)}`],
    [joined(escaped(plan.explanation), describeTickets(plan).map(linked).join(""))],
    // One count of faults leads, so the first weeks' reports are left to the terminal.
    describeAdvice(plan)
      .filter(({ topic }) => topic !== "outlook")
      .map(item),
    ...(track && changes.length > 0
      ? [[`### ${escaped(trackHeading(track))}`], changes.map(item)]
      : []),
  ].filter((block) => block.length > 0);
  const footer = [`Shipwhen${about && `: ${escaped(about)}`}. Ranges are 90%.`];

  const warnings = warningsBesideAdvice(plan)
    .filter(({ about }) => !about)
    .map(
      ({ message, finding = message }) =>
        `- ${escaped(finding.slice(0, LONGEST_WARNING))}${finding.length > LONGEST_WARNING ? "…" : ""}`,
    );
  // Each block is followed by a blank line. The warnings' heading, their own blank line and the footer take 4.
  const room = Math.max(
    MOST_LINES - 4 - blocks.reduce((sum, block) => sum + block.length + 1, 0),
    1,
  );
  const kept =
    warnings.length > room
      ? [
          ...warnings.slice(0, room - 1),
          `- ${warnings.length - room + 1} more: see \`shipwhen plan\`.`,
        ]
      : warnings;
  return [...blocks, ...(kept.length > 0 ? [["### Warnings"], kept] : []), footer]
    .map((block) => block.join("\n"))
    .join("\n\n");
}
