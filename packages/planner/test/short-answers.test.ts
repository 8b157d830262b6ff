import { expect, it } from "vitest";
import { describeCustomers, describeStop } from "../src/wording";

const plan = { unit: "week", calendar: null, now: 8, status: "ok" };
const range = (median) => ({ median, low: median - 2, high: median + 3 });
const afterRelease = { ...range(9), byUsers: range(5), from: 10, within: 4, bySeverity: [] };
const advice = { action: "wait", release: 10, stopTesting: 12.5, isReleased: false, afterRelease };

it("counts for customers only what users find, and says what testers add", () => {
  expect(describeCustomers(plan, advice)).toEqual({
    stretch: "first 4 weeks",
    question: "How many bugs will customers meet in the first month?",
    answer:
      "Customers will meet about 5 faults (3 to 8) in the first 4 weeks, if you ship at week 10.",
    withTesters:
      "Testers who stay on find more, which makes about 9 faults (7 to 12) in the first 4 weeks.",
    table: null,
  });
});

it.each([
  [4, true, "next month"],
  [14, false, "first 14 weeks"],
])("asks about %d weeks by their own name", (within, isReleased, stretch) => {
  const asked = { ...advice, isReleased, afterRelease: { ...afterRelease, within } };
  expect(describeCustomers(plan, asked).question).toContain(`in the ${stretch}?`);
});

it.each([
  [{}, "Stop at week 12.5, 2.5 weeks after the release."],
  [{ stopTesting: 10 }, "Stop with the release, at week 10."],
  [{ action: "need-figures" }, "That depends on your costs."],
  [{ action: "stop-testing" }, "Stop now."],
])("says when to stop, for %j", (changes, answer) => {
  expect(describeStop(plan, { ...advice, ...changes })).toBe(answer);
});
