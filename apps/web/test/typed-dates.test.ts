import { expect, it } from "vitest";
import { typedDatesOf, withReleaseDates } from "../src/state/work";

const work = { source: { file: {}, options: {} }, assumptions: {} };

it("gives back the dates that were typed, whatever the versions are called", () => {
  const rows = [
    { version: 'The "big", one', date: "2026-01-05" },
    { version: "3.5", date: "2026-06-12", firstPlanned: "2026-05-15" },
  ];
  expect(typedDatesOf(withReleaseDates(work, rows))).toEqual(rows);
  expect(typedDatesOf(work)).toBeNull();
});
