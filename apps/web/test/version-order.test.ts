import { expect, it } from "vitest";
import { newestFirst, releasesBefore } from "../src/data/version-order";

const dates = { "2.0": "2026-01-05", 2.1: "2026-06-20", "3.0": "2026-12-01" };
const versions = ["1.0", "1.1", "1.2", "1.3", "2.0", "2.1", "3.0", "Future"].map((name) => ({
  name,
  faults: 9,
  date: dates[name] ?? null,
}));
const names = (list) => list.map(({ name }) => name).join(" ");

it("offers the next dated release, then the newest, and names with no number last", () => {
  expect(names(newestFirst(versions))).toBe("3.0 2.1 2.0 1.3 1.2 1.1 1.0 Future");
  expect(names(newestFirst(versions, "2026-05-29"))).toBe("2.1 3.0 2.0 1.3 1.2 1.1 1.0 Future");
});

it("asks for the dates of the last few releases before the chosen one", () => {
  expect(names(releasesBefore(versions, "2.1", "2026-05-29"))).toBe("2.0 1.3 1.2");
  // 2.0 has not yet been out for 13 weeks.
  expect(names(releasesBefore(versions, "2.1", "2026-03-01"))).toBe("2.0 1.3 1.2 1.1");
  expect(names(releasesBefore(versions, "1.0", "2026-05-29"))).toBe("");
});
