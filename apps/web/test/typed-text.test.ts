import { expect, it } from "vitest";
import { fromText as figureFrom, toText } from "../src/figures/figure-text";
import { optionsOf } from "../src/questions/options-of";
import { fromText as parameterFrom } from "../src/words/assumption-text";

it("reads parameters as people type them, and does not guess at a decimal comma", () => {
  const texts = ["400,000", "90%", " 1.5 ", "", "1,5"];
  expect(texts.map((text) => parameterFrom(text, "number"))).toEqual([
    400_000,
    0.9,
    1.5,
    undefined,
    "1,5",
  ]);
});

it("leaves a figure to the planner, unless it is a plain whole number", () => {
  expect([" 5000 ", "5.000", "$5k", " "].map(figureFrom)).toEqual([
    5000,
    "5.000",
    "$5k",
    undefined,
  ]);
  expect(toText({ critical: "20k", other: 2000 })).toBe("critical=20k, other=2000");
});

const blank = {
  now: "",
  change: "2",
  from: "",
  release: "",
  testingCost: "",
  lateCost: "",
  escapeCost: "",
};

it.each([
  [{}, []],
  [
    { now: "6", change: "−1", from: "June 1" },
    [{ testers: { now: 6, change: -1, from: "June 1" } }],
  ],
  [{ release: "2 weeks later" }, [{ slip: "2 weeks" }]],
  [{ release: "week 30" }, [{ release: "week 30" }]],
  [{ lateCost: "0" }, [{ assumptions: { figures: { lateCost: 0 } } }]],
])("makes options of %j", (typed, options) => {
  expect(optionsOf({ ...blank, ...typed })).toEqual({ options, errors: {} });
});

it("says which of the testers' fields is no number", () => {
  const { options, errors } = optionsOf({ ...blank, now: "a few", change: "more" });
  expect([options, Object.keys(errors)]).toEqual([[], ["now", "change"]]);
});
