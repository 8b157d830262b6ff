import { readHistory } from "@shipwhen/data";
import { expect, it } from "vitest";
import { fromFragment, toFragment } from "../src/state/share-link";
import { fromText } from "../src/views/assumption-text";

const history = {
  time: [0.5, 1.5],
  faults: [1, 2],
  effort: [4, 9],
  userFaults: [0, 1],
  unit: "week",
  calendar: { start: "2026-01-08", step: "day", length: 7 },
};

it("carries a history and assumptions whole", async () => {
  const assumptions = { name: "Größe ✓", costs: { budget: 5 } };
  const work = await fromFragment(await toFragment("a.csv", history, assumptions));
  expect([work.assumptions, (await readHistory(work.source.file)).history]).toEqual([
    assumptions,
    history,
  ]);
});

it("explains a link that is cut short, from a later release, or wrong inside", async () => {
  await expect(fromFragment((await toFragment(null, history, {})).slice(0, -9))).rejects.toThrow(
    /cut short/,
  );
  await expect(fromFragment("#v2.abc")).rejects.toThrow(/later release/);
  await expect(fromFragment(await toFragment(null, null, { cost: {} }))).rejects.toThrow(
    /Did you mean "costs"/,
  );
});

it("reads numbers as managers type them, and does not guess at a decimal comma", () => {
  expect(["400,000", "90%", " 1.5 ", ""].map((text) => fromText(text, "number"))).toEqual([
    400_000,
    0.9,
    1.5,
    undefined,
  ]);
  expect(() => fromText("1,5", "number")).toThrow(/not a number/);
});
