import { formatNumber } from "../../assumptions/format";
import { cutTo, joined } from "../basics/sentences";
import { READ_BACK } from "./costs";
import type { Card, CardPart } from "./types";

/** How much room there is for a card. Without a limit, it has all its sentences and tickets. */
export interface CardLimits {
  /** The most words, less those of `source`. The least weighty sentences and tickets give way, and never a reason. */
  words?: number;
  tickets?: number;
  /** The most characters in a ticket's title. */
  title?: number;
}

type Cut = (part: CardPart) => CardPart[];

const keepDetails =
  (topic: CardPart["topic"], count: number): Cut =>
  (part) => [
    part.topic === topic && !part.isReason && part.remedies.length === 0
      ? { ...part, details: part.details.slice(0, count) }
      : part,
  ];

function keepTickets(count: number, title = Infinity): Cut {
  return (part) => {
    const tickets = part.list?.tickets
      .slice(0, count)
      .map((ticket) => ({ ...ticket, title: cutTo(ticket.title, title) }));
    return [part.list && tickets ? { ...part, list: { ...part.list, tickets } } : part];
  };
}

/** What is given up first. */
const CUTS: Cut[] = [
  keepDetails("after-release", 0),
  (part) => keepDetails("testers", Number(part.details[0]?.startsWith(READ_BACK)))(part),
  keepTickets(2),
  keepDetails("in-the-way", 1),
  (part) => (part.topic === "track-record" && part.details.length === 0 ? [] : [part]),
  keepDetails("delay", 1),
  keepDetails("in-the-way", 0),
  keepTickets(1),
];

export function shortened(
  card: Card,
  { words = Infinity, tickets = Infinity, title }: CardLimits,
): Card {
  let parts = card.parts.flatMap(keepTickets(tickets, title));
  const laidOut = (): Card => ({ ...card, parts: parts.map(withTheRest) });
  for (const cut of CUTS)
    if (words < Infinity && wordsIn(laidOut()) > words) parts = parts.flatMap(cut);
  return laidOut();
}

function withTheRest(part: CardPart): CardPart {
  const { list } = part;
  const more = list?.tickets.length ? list.count - list.tickets.length : 0;
  return list && more > 0
    ? { ...part, list: { ...list, note: joined(`And ${formatNumber(more)} more.`, list.note) } }
    : part;
}

function wordsIn({ headline, parts }: Card): number {
  const texts = parts.flatMap(({ label, text, details, list, remedies }) => [
    label,
    text,
    ...details,
    ...remedies.map(({ option }) => `${option} value`),
    list?.note,
    ...(list?.tickets.flatMap(({ url, ...cells }) => Object.values(cells)) ?? []),
  ]);
  return [headline, ...texts].join(" ").match(/\S+/g)?.length ?? 0;
}
