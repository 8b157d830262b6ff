import { plainFigures } from "@shipwhen/planner";
import type { Card, CardList, CardPart, CardTicket } from "@shipwhen/planner/wording";
import { typed } from "../io/flags";
import { coloured, headline, linked, page, paragraph } from "./text";
import { fitted, widthOf } from "./width";

const LABEL_WIDTH = 15;
const LINE = 80;
const LONGEST = { id: 24, severity: 16, age: 9, component: 14 };
const COLOURS = { "on-track": 32, "at-risk": 33, blocked: 31, released: 36, unknown: 39 };

/** `hasLinks` spells out each ticket's address. */
export function printCard(
  { status, label, headline: sentence, parts }: Card,
  hasLinks: boolean,
): string {
  const lead = headline(sentence);
  const [note] = parts.filter(({ topic }) => topic === "note");
  if (note) return `${lead}\n${paragraph(note.text)}`;
  return page(
    status && label ? coloured(lead, label, COLOURS[status]) : lead,
    parts.flatMap((part) => partLines(part, hasLinks)).join("\n"),
  );
}

function partLines(
  { label, text, details, remedies, list }: CardPart,
  hasLinks: boolean,
): string[] {
  const examples = remedies.map((remedy) => ({ value: exampleOf(remedy.option), ...remedy }));
  return [
    paragraph([text, ...details].join(" "), { first: label.padEnd(LABEL_WIDTH) }),
    ...flagLines(examples.map(typed)),
    ...(hasLinks && list ? listLines(list) : ticketLines(list?.tickets ?? [])),
    ...(list ? [paragraph(list.note, { first: "  " })] : []),
  ];
}

/** Flags to copy, on one line. A long one starts further to the left. */
function flagLines(flags: readonly string[]): string[] {
  const line = flags.join(" ");
  const first = " ".repeat(widthOf(line) > LINE - LABEL_WIDTH ? 2 : LABEL_WIDTH);
  return line ? [paragraph(line, { first })] : [];
}

/** A cost is easier to give with an example of its form. */
function exampleOf(option: string): string | undefined {
  return Object.entries(plainFigures).find(
    ([name]) => name === option && name.endsWith("Cost"),
  )?.[1].example;
}

/** A line for each ticket, in columns, with its title cut to fit. */
function ticketLines(tickets: readonly CardTicket[]): string[] {
  const columns = (Object.keys(LONGEST) as (keyof typeof LONGEST)[])
    .map((name) => ({
      name,
      width: Math.min(Math.max(0, ...tickets.map((each) => widthOf(each[name]))), LONGEST[name]),
    }))
    .filter(({ width }) => width > 0);
  const room = columns.reduce((left, { width }) => left - width - 2, LINE - 2);
  return tickets.map((ticket) => {
    const cells = columns.map(({ name, width }) => {
      const cell = fitted(ticket[name], width);
      return (name === "id" ? linked(cell, ticket.url) : cell) + " ".repeat(width - widthOf(cell));
    });
    return `  ${[...cells, fitted(ticket.title, room)].join("  ")}`.trimEnd();
  });
}

/** The whole list, with each ticket's address where it is known. */
function listLines({ tickets }: CardList): string[] {
  return ticketLines(tickets).flatMap((line, at) => {
    const { url } = tickets[at];
    return url ? [line, paragraph(url, { first: "    ", width: Infinity })] : [line];
  });
}
