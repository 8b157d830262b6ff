import { expect, it } from "vitest";
import { FIXED, faultCode, faultsOf, OPEN, packFaults, REJECTED } from "../src/tally/faults";
import { repeatTest } from "../src/tickets/repeats";

it("still knows every row once there are thousands", () => {
  const isRepeat = repeatTest([0], 1);
  const rows = Array.from({ length: 5000 }, (_, at) => [`APP-${at}`, "2026-03-02"]);
  expect(rows.filter(isRepeat)).toHaveLength(0);
  expect(rows.filter(isRepeat)).toHaveLength(5000);
});

it("packs faults in order, from before 1970 to the longest wait", () => {
  const faults = [
    { found: -683_000, outcome: REJECTED, wait: 3_615_000 },
    { found: -1, outcome: FIXED, wait: 0 },
    { found: 0, outcome: FIXED, wait: 2 },
    { found: 0, outcome: FIXED, wait: 10 },
    { found: 0, outcome: OPEN, wait: 0 },
    { found: 2_932_000, outcome: OPEN, wait: 0 },
  ];
  const codes = faults.map(({ found, outcome, wait }) => faultCode(found, outcome, wait)).reverse();
  const group = { versions: [], severity: "", isByUser: false, ...packFaults(codes) };
  expect(faultsOf(group)).toEqual(faults);
});
