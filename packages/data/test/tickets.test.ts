import { describe, expect, it } from "vitest";
import { historyOf, read, refusal } from "./support";

// Every export here is made up, in the tracker's layout.
const jira = `Summary,Issue key,Issue Type,Priority,Resolution,Created,Affects Version/s,Labels,Labels,Custom field (Found by)
"Total is wrong,
on two lines",A-1,Bug,High,Fixed,05/Jan/26 10:38 AM,1.0,ui,bug-bash,QA
#2 fails,A-2,Bug,Low,,11/Jan/26 23:59,1.0,,,QA
Idea,A-3,Story,Low,,12/Jan/26 9:00 AM,1.0,,,QA
Again,A-4,Bug,Low,Duplicate,13/Jan/26 9:00 AM,1.0,,,QA
Crash,A-5,Defect,High,Fixed,21/Jan/26 9:00 AM,2.0,api,ui,Customer
`;
const issue = (number, day, more) => ({
  number,
  created_at: `2026-01-${day}T23:30:00-08:00`,
  state: "closed",
  labels: [{ name: "bug" }],
  ...more,
});

it("counts bugs by week from Monday, empty weeks included, and accounts for the rest", async () => {
  const { history, rows } = await read(jira);
  expect(history).toMatchObject({
    time: [1, 2, 17 / 7],
    faults: [2, 0, 1],
    userFaults: [0, 0, 1],
    calendar: { start: "2026-01-05" },
  });
  expect(rows).toEqual({
    kept: 3,
    dropped: [
      { reason: "not bugs", count: 1 },
      { reason: "resolved as duplicate", count: 1 },
    ],
  });
});

it.each([
  [{ priority: ["high"] }, { faults: [1, 0, 1] }],
  [{ label: ["ui"] }, { faults: [1, 0, 1] }],
  [{ version: ["1.0"] }, { faults: [2, 0, 0] }],
  [{ type: ["Story", "Defect"] }, { faults: [1, 1] }],
  [{ type: ["any"], keepRejected: true }, { faults: [2, 2, 1] }],
  [{ where: ["Found by!=Customer"] }, { faults: [2, 0, 0] }],
  [{ foundByUsers: ["Priority=Low"] }, { userFaults: [1, 0, 0] }],
  [{ period: "month" }, { faults: [3], unit: "month" }],
  [
    { since: "2026-01-07", until: "2026-01-27" },
    { faults: [1, 0, 1, 0], time: [5 / 7, 12 / 7, 19 / 7, 3] },
  ],
])("obeys %j", async (options, expected) => {
  expect(await historyOf(jira, options)).toMatchObject(expected);
});

it.each([
  [
    "Bugzilla",
    "bug_id,bug_status,resolution,short_desc,opendate\n1,NEW,---,a,2026-01-05 10:00:00\n2,RESOLVED,WORKSFORME,b,2026-01-06 10:00:00\n3,RESOLVED,FIXED,c,2026-01-13 10:00:00",
  ],
  [
    "Bugzilla's long headers",
    '"Bug ID","Summary","Changed","Opened"\n1,"a","2026-03-01","2026-01-05"\n3,"c","2026-03-01","2026-01-13"',
  ],
  [
    "Redmine",
    "#,Tracker,Status,Subject,Created\n1,Bug,Closed,a,01/05/2026 10:00 AM\n2,Feature,New,b,01/14/2026 10:00 AM\n3,Bug,New,c,01/12/2026 10:00 AM",
  ],
  [
    "Azure DevOps",
    "ID,Work Item Type,Title,Reason,Created Date\n1,Bug,a,Fixed,1/5/2026 2:01:00 PM\n2,Bug,b,Cannot Reproduce,1/6/2026 2:01:00 PM\n3,Ｂｕｇ,c,New,1/13/2026 2:01:00 PM",
  ],
  [
    "GitLab CSV",
    'Title,State,Labels,Created At (UTC)\na,Closed,"ui,type::bug",2026-01-05 10:00:00\nb,Open,debugger,2026-01-06 10:00:00\nc,Open,bug,2026-01-13 10:00:00',
  ],
  [
    "GitLab JSON",
    JSON.stringify([
      issue(1, "05", { labels: ["bug"], issue_type: "issue" }),
      issue(2, "06", { labels: [], issue_type: "issue" }),
      issue(3, "13"),
    ]),
  ],
  [
    "GitHub pages that overlap",
    JSON.stringify([issue(1, "11"), issue(2, "06", { pull_request: { url: "x" } })]) +
      JSON.stringify([issue(1, "11"), issue(3, "13")]),
  ],
  [
    "GitHub with types on newer issues",
    JSON.stringify([
      issue(1, "05"),
      issue(2, "06", { state_reason: "duplicate" }),
      issue(3, "13", { labels: [], type: { name: "Bug" } }),
    ]),
  ],
  [
    "Jira's API",
    JSON.stringify({
      issues: ["05", "13"].map((day) => ({
        key: day,
        fields: { issuetype: { name: "Bug" }, created: `2026-01-${day}T10:00:00.000+0100` },
      })),
    }),
  ],
])("reads %s", async (_, text) => {
  expect((await historyOf(text)).faults).toEqual([1, 1]);
});

it("sees through the spellings of labels and priorities", async () => {
  const text = `ID,Labels,Severity,Created
1,"bug,priority::high",,2026-01-05
2,"bug,status: duplicate,priority::high",,2026-01-05
3,"non-bug",2 - High,2026-01-05
4,bug,enhancement,2026-01-05
5,bug,2 - High,2026-01-05`;
  expect([
    (await historyOf(text)).faults,
    (await historyOf(text, { priority: ["high"] })).faults,
  ]).toEqual([[2], [2]]);
});

it("warns of gh's default export", async () => {
  const { warnings } = await read(
    JSON.stringify(
      Array.from({ length: 30 }, (_, number) => issue(number, "05", { state: "OPEN" })),
    ),
  );
  expect(warnings.map(({ code }) => code)).toEqual(["export-cut-short", "only-open-tickets"]);
});

it.each([
  [
    "no creation date",
    "bug_id,short_desc,changeddate\n1,a,2026-01-05",
    {},
    /no creation date.*Opened/,
  ],
  ["a date in 1970", jira.replace("11/Jan/26", "01/Jan/70"), {}, /line 4.*years before.*"since"/],
  ["a date in 2205", jira.replace("21/Jan/26", "21/Jan/2205"), {}, /line 7.*years after.*"until"/],
  ["types that are not bugs", "ID,Type,Created\n1,Hata,2026-01-05", {}, /"Hata".*"type"/],
  [
    "filters that leave nothing",
    jira,
    { priority: ["P0"] },
    /No rows are left.*4 of another priority/,
  ],
  ["a column that is not there", jira, { where: ["Team=A"] }, /no column "Team"/],
  ["too many periods", jira, { period: "day", until: "2400-01-01" }, /100,000 periods/],
])("refuses %s", async (_, text, options, message) => {
  expect(await refusal(text, options)).toMatch(message);
});

describe("effort from a second file", () => {
  const effortOf = async (content) =>
    (await historyOf(jira, { effortFile: { name: "effort", content } })).effort;

  it.each([
    ["numbered weeks", "week,hours\n1,10\n2,20\n3,5"],
    [
      "a timesheet",
      "date,who,hours\n2026-01-19,a,5\n2026-01-11,a,4\n2026-01-11,b,6\n2026-01-12,a,20",
    ],
  ])("joins %s", async (_, content) => {
    expect(await effortOf(content)).toEqual([10, 30, 35].map((total) => expect.closeTo(total, 9)));
  });

  it("joins dated weeks that start earlier, and takes the observed part of the last", async () => {
    const weeks = "week of,hours\n2025-12-29,99\n2026-01-05,10\n2026-01-12,20\n2026-01-19,7";
    expect(await effortOf(weeks)).toEqual([10, 30, 33].map((total) => expect.closeTo(total, 9)));
  });

  it("is refused where it ends too soon", async () => {
    await expect(effortOf("week,hours\n1,10\n2,20")).rejects.toThrow(/ends before.*"until"/);
  });
});
