import { expect, it } from "vitest";
import { readHistory } from "../src/index";
import { FIXED, faultCode, faultsOf, OPEN, packFaults, REJECTED } from "../src/tally/faults";
import { remember } from "../src/tickets/remember";
import { repeatFinder } from "../src/tickets/repeats";

it("still knows every row once there are thousands", () => {
  const firstPlaceOf = repeatFinder([0], 1);
  const rows = Array.from({ length: 5000 }, (_, at) => [`APP-${at}`, "2026-03-02"]);
  const places = [...rows.keys()];
  expect([...rows, ...rows].map(firstPlaceOf)).toEqual([...places, ...places]);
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

it("reads equal cells once, and tells a value from the same one in another column", () => {
  const read = remember([0, 1], (cells) => [...cells]);
  expect(read(["High", "", "a title"])).toBe(read(["High", "", "another"]));
  expect(read(["", "High"])).toEqual(["", "High"]);
  expect(read([])).toEqual(["", ""]);
});

it("still reads every row once there are too many kinds to remember", () => {
  const read = remember([0, 1], (cells) => cells.join());
  const rows = Array.from({ length: 25_000 }, (_, at) => [`team ${at % 7}`, `label ${at}`]);
  expect(rows.filter((row) => read(row) !== row.join())).toEqual([]);
});

it("reads a repeated time in the order that a later ticket shows", async () => {
  const times = ["03/02/2026, 10:00", "03/02/2026, 10:00", "03/13/2026, 10:00"];
  const content = ["ID,Type,Created", ...times.map((time, at) => `${at},Bug,"${time}"`)].join("\n");
  const { history } = await readHistory({ name: "bugs.csv", content });
  expect(history).toMatchObject({ faults: [2, 1], calendar: { start: "2026-03-02" } });
});
