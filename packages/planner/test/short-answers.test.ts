import { expect, it } from "vitest";
import { describeCustomers, describeStop } from "../src/wording";

const plan = { unit: "week", calendar: null, now: 8, status: "ok" };
const range = (median) => ({ median, low: median - 2, high: median + 3 });
const afterRelease = { ...range(9), byUsers: range(5), from: 10, within: 4, bySeverity: [] };
const stopWindow = { from: 11, to: 14 };
const advice = {
  ...{ action: "wait", release: 10, stopTesting: 12.5, isReleased: false, afterRelease },
  ...{ stopWindow, escapes: { ...range(20), bySeverity: [] }, costFromNow: { total: 1 } },
};

it("counts for customers only what users find, and says what testers add", () => {
  expect(describeCustomers(plan, advice)).toEqual({
    question: "How many bugs will customers meet in the first month?",
    answer:
      "If you ship at week 10, customers will meet about 20 new bugs (18 to 23) in all, and 5 (3 to 8) of them in the first 4 weeks.",
    withTesters:
      "With those that your own team finds, expect about 9 reports (7 to 12) in the first 4 weeks.",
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
  [{}, "Stop any time from week 11 to 14. Look again when you ship."],
  [{ stopWindow: { from: 10, to: 10 } }, "Stop at the release. Look again when you ship."],
  [{ action: "need-figures" }, "That depends on your costs."],
  [{ action: "stop-testing" }, "Stop now."],
])("says when to stop, for %j", (changes, answer) => {
  expect(describeStop(plan, { ...advice, ...changes })).toBe(answer);
});
