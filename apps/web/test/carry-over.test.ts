import { expect, it } from "vitest";
import { costsTypedIn, describeCarryOver, optionsForNext } from "../src/state/carry-over";
import { borrowed } from "../src/state/work";

const file = { name: "a.csv", content: "" };
const options = { version: ["3.5"], period: "day", until: "2026-03-01" };

it("keeps all for a later export, except the end date that would hide its new tickets", () => {
  const source = { file, options: optionsForNext(options) };
  expect(describeCarryOver(options, { source, assumptions: { figures: { due: "May 15" } } })).toBe(
    "Kept from before: your figures, Version: 3.5 and Count by: Day. Left out, as they don't fit this file: Until: 2026-03-01.",
  );
});

it("says nothing where there was nothing", () => {
  expect(describeCarryOver({}, { source: { file, options: {} }, assumptions: {} })).toBe("");
});

it("offers another project only the costs that were typed, and no date, rule or invented cost", () => {
  const example = borrowed("Tandem", {
    source: { file, options: {} },
    assumptions: { figures: { testingCost: 1, lateCost: 2 } },
  });
  const figures = { testingCost: 1, lateCost: 20, due: 9, maxOpen: "blocker=0" };
  expect(costsTypedIn({ ...example, assumptions: { figures } })).toEqual({ lateCost: 20 });
  expect(costsTypedIn({ assumptions: { figures } })).toEqual({ testingCost: 1, lateCost: 20 });
  expect(costsTypedIn(example)).toEqual({});
});
