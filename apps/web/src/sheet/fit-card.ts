import type { Card, CardPart, CardTicket } from "@shipwhen/planner/wording";

const [FEWEST_TICKETS, MOST_TICKETS] = [1, 8];
const ALWAYS: CardPart["topic"][] = ["in-the-way", "after-release", "note"];

/** How much of a card is on show. */
interface Choice {
  tickets: number;
  topics: CardPart["topic"][];
  /** A part has one of its details for each time that it is named here. */
  detailed: CardPart["topic"][];
}

const shownOf = ({ id, severity, age, component }: CardTicket): string[] => [
  id,
  severity,
  age,
  component,
];

export function countWords(texts: (string | undefined)[]): number {
  return texts.join(" ").match(/\S+/g)?.length ?? 0;
}

function wordsIn({ headline, parts }: Card): number {
  const texts = parts.flatMap(({ label, text, details, remedies, list }) => [
    ...[label, text, ...details, list?.note],
    // An ask for the costs is its own link, and any other remedy is a button.
    remedies.find(({ option }) => !option.endsWith("Cost"))?.aim,
    ...(list?.tickets.flatMap(shownOf) ?? []),
  ]);
  return countWords([headline, ...texts]);
}

const withPart =
  (topic: CardPart["topic"]) =>
  (choice: Choice): Choice => ({ ...choice, topics: [...choice.topics, topic] });
const withDetail =
  (topic: CardPart["topic"]) =>
  (choice: Choice): Choice => ({ ...choice, detailed: [...choice.detailed, topic] });
const withTickets =
  (tickets: number) =>
  (choice: Choice): Choice => ({ ...choice, tickets });

/** What is added while there is room, weightiest first. */
const ADDITIONS = [
  withTickets(2),
  withPart("delay"),
  withTickets(3),
  withPart("testers"),
  withTickets(4),
  withTickets(5),
  withPart("track-record"),
  withDetail("in-the-way"),
  withDetail("delay"),
  withDetail("testers"),
  withDetail("after-release"),
  withTickets(MOST_TICKETS),
];

const OF_COSTS = [withPart("delay"), withDetail("delay"), withDetail("delay"), withPart("testers")];

/**
 * As much of a card as fits in so many words, not counting the tickets' titles. The status, its
 * reasons and the worst ticket are always kept. `cardWith` gives the card with so many tickets.
 * `withCosts` adds all that the costs decide, whatever room there is.
 */
export function fitCard(
  cardWith: (tickets: number) => Card,
  words: number,
  withCosts = false,
): Card {
  function cardOf({ tickets, topics, detailed }: Choice): Card {
    const card = cardWith(tickets);
    const parts = card.parts
      .filter(({ topic, isReason }) => isReason || topics.includes(topic))
      .map((part) => ({
        ...part,
        details: part.details.slice(0, detailed.filter((topic) => topic === part.topic).length),
      }));
    return { ...card, parts };
  }
  let choice: Choice = { tickets: FEWEST_TICKETS, topics: ALWAYS, detailed: [] };
  for (const add of ADDITIONS) if (wordsIn(cardOf(add(choice))) <= words) choice = add(choice);
  return cardOf(withCosts ? OF_COSTS.reduce((sofar, add) => add(sofar), choice) : choice);
}
