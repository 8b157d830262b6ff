import fc from "fast-check";
import { expect, it } from "vitest";
import { countWords, fitCard } from "../src/sheet/fit-card";

const TOPICS = ["in-the-way", "after-release", "delay", "testers", "track-record"];
const ticket = {
  id: "A-1",
  severity: "Blocker",
  age: "3 days",
  component: "",
  title: "A long title",
};

/** Each part takes 5 words and its detail 3, each ticket 4, the note 1 and the headline 3. */
const cardWith = (reason) => (tickets) => ({
  headline: "At risk: why.",
  parts: TOPICS.map((topic, at) => ({
    topic,
    label: "Label",
    text: "Four words of text.",
    details: ["One more thing.", "Never shown."],
    remedies: [],
    isReason: topic === reason,
    list: at === 0 ? { tickets: Array(tickets).fill(ticket), note: "Counted." } : undefined,
  })),
});
const topicsOf = ({ parts }) => parts.map(({ topic }) => topic);

it("keeps within any room that holds the status and its reasons", () => {
  fc.assert(
    fc.property(fc.integer({ min: 23, max: 120 }), fc.constantFrom(...TOPICS), (room, reason) => {
      const card = fitCard(cardWith(reason), room);
      const said = card.parts.flatMap(({ label, text, details }) => [label, text, ...details]);
      expect(4 + countWords(said) + 4 * card.parts[0].list.tickets.length).toBeLessThanOrEqual(
        room,
      );
      expect(topicsOf(card)).toContain(reason);
    }),
    { seed: 1 },
  );
});

it("has every part where there is room, and what the costs decide while they are open", () => {
  expect(topicsOf(fitCard(cardWith(), 120))).toEqual(TOPICS);
  expect(topicsOf(fitCard(cardWith(), 0))).toEqual(TOPICS.slice(0, 2));
  expect(topicsOf(fitCard(cardWith(), 0, true))).toEqual(TOPICS.slice(0, 4));
});
