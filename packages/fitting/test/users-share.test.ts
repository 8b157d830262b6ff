import { createRandom } from "@shipwhen/numerics";
import { expect, it } from "vitest";
import { weighUsersShare } from "../src/index";

/** Twenty faults a week from 26 weeks before the release, of which users find `shareOn(day)`. */
function release(shareOn, seenUntil = 730) {
  const days = Array.from({ length: 130 }, (_, week) => 7 * week - 178);
  const byUsers = days.map((day) => Math.round(20 * shareOn(day)));
  return { days, faults: days.map(() => 20), byUsers, seenFrom: -1000, seenUntil };
}

const steady = (share, seenUntil?) => release(() => share, seenUntil);
const unseen = steady(0, -200);
const shareAt = ({ logitAt }, day) => 1 / (1 + Math.exp(-logitAt(day)));
const times = (count, each) => Array.from({ length: count }, () => each);

it("gives 40% and a wide spread where no ticket says who found it", () => {
  const unmarked = { ...steady(0), byUsers: undefined };
  const share = weighUsersShare(unmarked, [unmarked]);
  expect(shareAt(share, 91)).toBeCloseTo(0.4, 6);
  expect([share.spread > 1.2, share.faults]).toEqual([true, 0]);
});

it.each([0.05, 0.3, 0.9])("learns a share of %d from the earlier releases", (truth) => {
  const share = weighUsersShare(unseen, times(6, steady(truth)));
  expect(Math.abs(shareAt(share, 91) - truth)).toBeLessThan(0.02);
  expect([share.spread < 0.7, share.faults]).toEqual([true, 6 * 130 * 20]);
});

it("learns the rise, which levels off", () => {
  const learnt = (shareOn) => weighUsersShare(unseen, times(8, release(shareOn)));
  const [flat, rising] = [learnt(() => 0.4), learnt((day) => 0.2 + Math.max(day, 0) / 1200)];
  expect(shareAt(flat, 365) - shareAt(flat, 0)).toBeLessThan(0.05);
  expect(shareAt(rising, 365) - shareAt(rising, 0)).toBeGreaterThan(0.2);
  expect(rising.logitAt(Infinity) - rising.logitAt(3650)).toBeLessThan(0.15);
});

it("counts later releases for more, and this release's own faults for most", () => {
  const [few, many] = [times(3, steady(0.2)), times(3, steady(0.7))];
  const of = (current, earlier) => shareAt(weighUsersShare(current, earlier), 91);
  expect(of(unseen, [...few, ...many])).toBeGreaterThan(of(unseen, [...many, ...few]) + 0.05);
  expect(of(steady(0.7, 91), few)).toBeGreaterThan(0.45);
});

it("stays finite, and rises with every fault that is marked as a user's", () => {
  const { uniform } = createRandom(1);
  for (let trial = 0; trial < 40; trial++) {
    const earlier = times(trial % 4, null).map(() => steady(Math.round(3 * uniform()) / 3));
    const now = 400 * uniform() - 100;
    const logits = [0, 0.5, 1].map((share) =>
      weighUsersShare(steady(share, now), earlier).logitAt(Math.max(now, 0)),
    );
    expect(logits.filter(Number.isFinite)).toEqual(logits.toSorted((a, b) => a - b));
  }
});

it.each([
  [{ ...unseen, byUsers: [1] }, /current\.byUsers\.length/],
  [steady(2), /current\.byUsers\[0\]/],
])("refuses marks that don't match the faults: %#", (current, message) => {
  expect(() => weighUsersShare(current, [])).toThrow(message);
});
