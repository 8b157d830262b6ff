import { expect, it } from "vitest";
import { withRemedy } from "../src/state/apply-remedy";
import { findingOf, labelOfOption } from "../src/words/finding-of";

const work = { source: { file: {}, options: { faults: "bugs" } }, assumptions: {} };

it("sets a way of reading, and leaves out the one that it replaces", () => {
  const remedy = {
    option: "testerFaults",
    value: "bugs",
    also: { option: "faults", value: false },
  };
  expect(withRemedy(work, remedy).source.options).toEqual({ testerFaults: "bugs" });
});

it("names one role's column, and keeps the user's choices for the others", () => {
  const chosen = { ...work, source: { options: { column: ["severity=Harm", "version=Build"] } } };
  const { source } = withRemedy(chosen, { option: "column", value: ["version=Labels"] });
  expect(source.options.column).toEqual(["severity=Harm", "version=Labels"]);
});

it.each([
  ["due", "2026-05-15", { figures: { due: "2026-05-15" } }],
  ["minReliability", "0.9", { constraints: { minReliability: 0.9 } }],
  ["afterRelease", "pool", { detection: { afterRelease: "pool" } }],
  ["model", "weibull", { fit: { model: "weibull" } }],
])("sets the assumption that %s means", (option, value, assumptions) => {
  expect(withRemedy(work, { option, value }).assumptions).toEqual(assumptions);
});

it("names an option by its control, and has none for the terminal's own", () => {
  expect(findingOf({ about: "since", finding: "It is no date." })).toBe("From: It is no date.");
  expect(labelOfOption("json")).toBeUndefined();
});
