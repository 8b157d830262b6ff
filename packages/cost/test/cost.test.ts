import { expect, it } from "vitest";
import { itemizeCost } from "../src/index";

const rates = {
  effort: 2,
  delay: 3,
  inHouseFix: 5,
  fieldTesterFix: 7,
  fieldUserFix: 11,
  postTestingFix: 13,
};
const activity = {
  release: 10,
  stopTesting: 20,
  effort: 100,
  faults: { inHouse: 1, fieldTesters: 2, fieldUsers: 3, postTesting: 4 },
};

it("prices each component, with delay growing as the square of the release time", () => {
  expect(itemizeCost(rates, activity)).toEqual({
    total: 604,
    components: {
      effort: 200,
      delay: 300,
      inHouseFix: 5,
      fieldTesterFix: 14,
      fieldUserFix: 33,
      postTestingFix: 52,
      extra: 0,
    },
  });
});

it("takes functions for the delay and for an extra term", () => {
  expect(
    itemizeCost(
      { ...rates, delay: ({ release }) => release, extra: ({ stopTesting }) => -stopTesting },
      activity,
    ).total,
  ).toBe(294);
});

it("names a component that is not finite", () => {
  expect(() => itemizeCost({ ...rates, fieldUserFix: Number.NaN }, activity)).toThrow(
    /fieldUserFix/,
  );
});
