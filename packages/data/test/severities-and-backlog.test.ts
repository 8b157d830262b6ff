import { expect, it } from "vitest";
import { historyOf, read } from "./support";
import { dateOf, jiraExport, warningOf } from "./ticket-support";

it.each([
  [["Blocker", "Critical", "Major", "Minor", "Trivial"]],
  [["Highest", "High", "Medium", "Low", "Lowest"]],
  [["blocker", "critical", "major", "normal", "minor", "trivial"]],
  [["Immediate", "Urgent", "High", "Normal", "Low"]],
  [["1 - Critical", "2 - High", "3 - Medium", "4 - Low"]],
  [["5-Urgent", "4-Very High", "3-High", "2-Medium", "1-Low"]],
  [["block", "crash", "major", "minor", "tweak", "text", "trivial"]],
  [["P0", "P1", "P2", "P9", "P10", "Odd"]],
  [["Sofort", "Dringend", "Hoch", "Normal", "Niedrig"]],
  [["今すぐ", "急いで", "高め", "通常", "低め"]],
  [["致命", "严重", "一般", "轻微"]],
  [["Неотложная", "Критическая", "Серьезная", "Обычная", "Незначительная"]],
])("ranks %j, with blanks last", async (scale) => {
  const { severities } = await historyOf(
    jiraExport(["", ...scale.toSorted()].map((priority) => ({ day: 0, priority }))),
  );
  expect(severities.map(({ name }) => name)).toEqual([...scale, "unset"]);
});

it.each([
  [
    "a severity before a priority",
    "Priority,Severity",
    ["P1,Low", "P2,low", "P2,High"],
    { High: 1, Low: 2 },
  ],
  [
    "a priority where few have a severity",
    "Priority,Severity",
    ["P1,Low", "P2,", "P2,"],
    { P1: 1, P2: 2 },
  ],
  [
    "labels",
    "Labels",
    ["bug;priority::low", "bug;high priority", "bug"],
    { high: 1, low: 1, unset: 1 },
  ],
])("splits by %s", async (_, headers, rows, expected) => {
  const { severities } = await historyOf(
    [`ID,Created,${headers}`, ...rows.map((row, at) => `${at},2026-01-05,${row}`)].join("\n"),
  );
  expect(severities).toEqual(Object.entries(expected).map(([name, faults]) => ({ name, faults })));
});

const tickets = jiraExport([
  { day: 0, priority: "Low", fixed: 2 },
  { day: 1, priority: "High", fixed: 9 },
  { day: 2, priority: "Low" },
  { day: 3, priority: "Low", fixed: 4, verdict: "Duplicate" },
  { day: 10, priority: "High", fixed: 30 },
]);

it("gives the faults open at the data's end, and those fixed in each period", async () => {
  const reading = await read(tickets);
  expect(reading.history.backlog).toEqual({
    open: [
      { name: "High", faults: 1 },
      { name: "Low", faults: 1 },
    ],
    fixed: [1, 1],
  });
  expect(warningOf(reading, "resolved-later")).toContain(`"until" to "${dateOf(30)}"`);
  expect((await historyOf(tickets, { until: dateOf(2) })).backlog).toEqual({
    open: [
      { name: "High", faults: 1 },
      { name: "Low", faults: 1 },
    ],
    fixed: [1],
  });
});

it.each([
  [
    "states alone",
    "Status",
    ["Open", "Done", "In Progress"],
    { open: [{ name: "all", faults: 2 }], fixed: null },
  ],
  [
    "dates alone",
    "Resolved",
    ["", "2026-01-05", "-"],
    { open: [{ name: "all", faults: 2 }], fixed: [1] },
  ],
  [
    "a ticket that was reopened",
    "Status,Closed",
    ["Reopened,2026-01-05", "Closed,2026-01-05"],
    { open: [{ name: "all", faults: 1 }], fixed: [1] },
  ],
  [
    "a team's own states",
    "Status,Resolution",
    ["In QA,", "Shipped,Fixed"],
    { open: [{ name: "all", faults: 1 }], fixed: null },
  ],
  [
    "a yes or a no",
    "Closed",
    ["true", "false"],
    { open: [{ name: "all", faults: 1 }], fixed: null },
  ],
  [
    "stand-ins for no date",
    "Resolved",
    ["1900-01-01", "9999-12-31", "2026-01-05"],
    { open: [{ name: "all", faults: 2 }], fixed: [1] },
  ],
  ["dates that nobody filled in", "Resolved", ["", ""], undefined],
])("reads the backlog from %s", async (_, headers, rows, backlog) => {
  const text = [
    `Bug ID,Created,${headers}`,
    ...rows.map((row, at) => `${at},2026-01-05,${row}`),
  ].join("\n");
  expect((await historyOf(text)).backlog).toEqual(backlog);
});

it("counts as open the faults of a version with no fix yet, where others have dates", async () => {
  const text = [
    "Bug ID,Created,Resolved,Affects Version",
    "1,2026-01-05,2026-01-06,1.0",
    "2,2026-01-05,,2.0",
    "3,2026-01-06,,2.0",
  ].join("\n");
  expect((await historyOf(text, { version: ["2.0"] })).backlog).toEqual({
    open: [{ name: "all", faults: 2 }],
    fixed: [0],
  });
});

it("names the states that it had to take as open", async () => {
  const reading = await read("Bug ID,Created,Status\n1,2026-01-05,Closed\n2,2026-01-05,Shipped");
  expect(warningOf(reading, "unknown-states")).toMatch(/"Shipped"/);
});
