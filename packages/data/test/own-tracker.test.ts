import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { historyOf, lines, read, refusal } from "./support";
import {
  anyProject,
  codesOf,
  dateOf,
  jiraExport,
  optionsOf,
  sum,
  warningOf,
} from "./ticket-support";

const said = ({ inferences }) => inferences.map(({ message }) => message).join(" ");
const remedyOf = ({ warnings }, code) => {
  const [{ option, value }] = warnings.find((each) => each.code === code).remedies;
  return { [option]: value };
};
const issues = (...each) =>
  JSON.stringify(
    each.map((issue, at) => ({
      id: 900 + at,
      number: at + 1,
      html_url: `https://example.org/o/r/issues/${at + 1}`,
      created_at: dateOf(at),
      state: at === 0 ? "closed" : "open",
      ...issue,
      labels: ["bug", ...(issue.labels ?? [])].slice(issue.isOther ? 1 : 0),
    })),
  );
const pulled = (tracker, url, tickets) =>
  JSON.stringify({ format: "shipwhen-pull", version: 1, tracker, url, tickets });

describe("a team's own columns", () => {
  it("give the same history under any headers", async () => {
    const roles =
      "id type severity status verdict created resolved version fix-version finder".split(" ");
    await fc.assert(
      fc.asyncProperty(anyProject, async (project) => {
        const text = jiraExport(project.tickets);
        const renamed = text.replace(/.*/, roles.map((_, at) => `zork${"abcdefghij"[at]}`).join());
        const column = roles.map((role, at) => `${role}=zork${"abcdefghij"[at]}`);
        expect(await historyOf(renamed, { ...optionsOf(project), column })).toEqual(
          await historyOf(text, optionsOf(project)),
        );
      }),
      { numRuns: 15 },
    );
  });

  const log = lines(
    "Bug ID,Created,Version,Priority,Impact / 1,2026-01-05,1.0,Low,High / 2,2026-01-06,1.0,Low,",
  );

  it("replace a guess, and are listed", async () => {
    const reading = await read(log, { column: ["severity=Impact", "fix-version=Version"] });
    expect(reading.available.roles).toMatchObject({
      severity: "Impact",
      version: null,
      "fix-version": "Version",
    });
    expect(reading.history.severities.map(({ name }) => name)).toEqual(["High", "unset"]);
    expect(said(reading)).toMatch(
      /No column was found for the version found in, or for the resolution/,
    );
    expect((await historyOf(log, { column: ["severity=none"] })).severities).toBeUndefined();
  });

  it.each([
    ["colour=Impact", /"colour=Impact".*roles are created, /],
    ["severity", /does not give a role and its column/],
    ["severity=Harm", /no column "Harm".*"Impact"/],
  ])("are refused as %s", async (choice, message) => {
    expect(await refusal(log, { column: [choice] })).toMatch(message);
  });
});

describe("a team's own states", () => {
  const states = ["Open", "Live", "Live", "Nope", "Rejected"];
  const text = `Bug ID,Created,Status\n${states.map((state, at) => `${at},${dateOf(at)},${state}`).join("\n")}`;
  const gist = ({ history }) => [sum(history.faults), history.backlog.open[0].faults];

  it("count as open until the team says otherwise", async () => {
    const before = await read(text);
    expect([gist(before), codesOf(before)]).toEqual([[4, 4], ["unknown-states"]]);
    const after = await read(text, { closed: ["live", "Rejected"], rejected: ["Nope"] });
    expect([gist(after), codesOf(after)]).toEqual([[4, 1], []]);
    expect(after.available.states.slice(0, 2)).toEqual([
      { name: "Live", role: "status", open: 0, closed: 2, rejected: 0 },
      { name: "Nope", role: "status", open: 0, closed: 0, rejected: 1 },
    ]);
  });

  it("go before what a pull says is open", async () => {
    const tickets = states.map((status, id) => ({
      id,
      status,
      created: dateOf(id),
      open: true,
      type: "Bug",
    }));
    expect(gist(await read(pulled("jira", "", tickets), { closed: ["Live"] }))).toEqual([4, 2]);
  });

  it("are checked", async () => {
    expect(warningOf(await read(text, { closed: ["Lvie"] }), "option-unused")).toMatch(
      /"Lvie".*"Live", "Nope"/,
    );
    expect(await refusal(text, { closed: ["Live"], rejected: ["live"] })).toMatch(/rejected too/);
  });
});

it.each([
  [{ type: ["Defekt"] }, /"Defekt".*values are "Bug", "Story"/],
  [{ priority: ["P1"] }, /"P1".*values are "High"/],
  [{ where: ["Found by=Ops"] }, /"Ops".*values are "QA"/],
])("lists the values where %j matches nothing", async (options, message) => {
  const text = jiraExport([
    { day: 0, priority: "High", by: "QA" },
    { day: 1 },
    { day: 2, type: "Story" },
  ]);
  expect(await refusal(text, options)).toMatch(message);
});

it("offers to count the crashes that have no bug label", async () => {
  const text = issues(
    {},
    { isOther: true, labels: ["crash"] },
    { isOther: true, labels: ["regression-test"] },
  );
  const mended = await read(text, remedyOf(await read(text), "labels-left-out"));
  expect([mended.rows.kept, codesOf(mended)]).toEqual([2, []]);
});

it.each([
  "Issue Type,Summary,Created / Bug,a,2026-01-05",
  '[{"issueKey":"A-1","issueType":"Bug","created":"2026-01-05"}]',
  '[{"identifier":"A-1","title":"a","createdAt":"2026-01-05"}]',
  '[{"id":1,"priority_label":"low","created":"2026-01-05"}]',
])("names no tracker for %s", async (text) => {
  expect(said(await read(lines(text)))).not.toMatch(/come from/);
});

it("names Linear's priorities, and filters by name or by number", async () => {
  const text = JSON.stringify(
    [4, 1, 0].map((priority, at) => ({
      identifier: `E-${at}`,
      createdAt: dateOf(at),
      priority,
      labels: ["Bug"],
    })),
  );
  expect((await historyOf(text)).severities.map(({ name }) => name)).toEqual([
    "Urgent",
    "Low",
    "unset",
  ]);
  for (const name of ["urgent", "1"])
    expect((await read(text, { priority: [name] })).rows.kept).toBe(1);
});

describe("a version", () => {
  const namesOf = async (affects) =>
    (await read(jiraExport([{ day: 0, affects }]))).available.versions?.map(({ name }) => name);

  it.each([
    "Unknown",
    "No fix version",
    "Неизвестно",
    "Нет версии",
    "Sin versión",
    "Non défini",
    "未指定",
    "미정",
  ])("is not %s", async (name) => expect(await namesOf(name)).toBeUndefined());

  it.each([
    "Nova",
    "<b>3.2</b>",
    "<img src=x onerror=alert(1,2)>",
    "R&amp;D 3.2",
    "Beta (3.2)",
    "**3.2**",
  ])("is matched and shown whole as %s", async (name) => {
    expect(await namesOf(name)).toEqual([name]);
    const releases = { name: "table", content: `version,date\n"${name}",2026-02-01` };
    const text = jiraExport([{ day: 0, affects: name }]);
    const { current } = (await historyOf(text, { version: [name], releases })).releases;
    expect(current).toMatchObject({ version: name, faults: [1] });
  });

  it("is noticed in labels, and read from them when asked", async () => {
    const text = issues(
      { labels: ["affects-3.1", "affects-3.2", "P1"] },
      { labels: ["found in: v3.2", "backport-3.0"] },
      { labels: ["3.3"] },
    );
    const { available, warnings } = await read(text, remedyOf(await read(text), "version-labels"));
    expect(available.versions.map(({ name, faults }) => [name, faults])).toEqual([
      ["3.1", 1],
      ["3.2", 1],
    ]);
    expect(codesOf({ warnings })).not.toContain("version-labels");
  });

  it("is read from bare labels or a milestone when asked", async () => {
    const text = issues(
      { labels: ["v1.0", "fixed-in-1.1"], milestone: "2.0" },
      { labels: ["v1.0", "os 10.4"] },
    );
    const nameBy = async (header) =>
      (await read(text, { column: [`version=${header}`] })).available.versions.map(
        ({ name }) => name,
      );
    expect([await nameBy("Labels"), await nameBy("Milestone")]).toEqual([["1.0"], ["2.0"]]);
    expect(await refusal(issues({}), { column: ["version=labels"] })).toMatch(
      /No label names a version/,
    );
  });
});

describe("users' finds", () => {
  it.each(["from support", "label=from support", "labels=From Support"])(
    "are marked by %s",
    async (mark) => {
      const text = issues({}, { labels: ["from support"] });
      expect((await historyOf(text, { foundByUsers: [mark] })).userFaults).toEqual([1]);
    },
  );

  it("are those from outside on GitHub, unless nearly all reporters are members", async () => {
    const by = (...all) =>
      all.map((author_association) => ({ author_association, user: { login: "zaphod" } }));
    const open = await read(issues(...by("OWNER", "NONE", "CONTRIBUTOR", "COLLABORATOR")));
    expect(open.history.userFaults).toEqual([2]);
    expect(JSON.stringify(open)).not.toContain("zaphod");
    const closed = await read(issues(...by("NONE", ...Array(12).fill("MEMBER"))));
    expect([closed.history.userFaults, said(closed)]).toEqual([
      null,
      expect.stringMatching(/Nearly every reporter/),
    ]);
  });
});

describe("the open tickets", () => {
  it("are capped, with the most severe kept", async () => {
    const many = Array.from({ length: 1050 }, (_, day) => ({
      day,
      priority: day < 1049 ? "Low" : "Blocker",
    }));
    const { openTickets } = await read(jiraExport(many));
    expect([openTickets.length, openTickets[0].id, openTickets[1].id]).toEqual([
      1000,
      "A-1049",
      "A-0",
    ]);
  });

  it.each([
    ["github", "https://example.org/o/r", "https://example.org/o/r/issues/7"],
    ["gitlab", "https://example.org/o/r", "https://example.org/o/r/-/issues/7"],
    ["jira", "https://example.org/j/browse/K", "https://example.org/j/browse/7"],
    ["azure", "https://example.org/o/p", "https://example.org/o/p/_workitems/edit/7"],
    [
      "bugzilla",
      "https://example.org/buglist.cgi?product=P",
      "https://example.org/show_bug.cgi?id=7",
    ],
    ["redmine", "http://example.org/r/projects/p", "http://example.org/r/issues/7"],
    ["github", "javascript:alert(1)//", null],
    ["github", "https://me:secret@example.org/o/r", null],
  ])("of a pull from %s at %s are linked as %s", async (tracker, project, url) => {
    const text = pulled(tracker, project, [{ id: 7, created: dateOf(0), open: true, type: "Bug" }]);
    expect((await read(text)).openTickets).toEqual([
      { id: "7", severity: "all", url, created: dateOf(0) },
    ]);
  });

  it("of an export are linked only by an address that names them", async () => {
    expect((await read(issues({}, {}))).openTickets).toMatchObject([
      { id: "2", url: "https://example.org/o/r/issues/2" },
    ]);
    const log = "Bug ID,Created,Status,URL\n7,2026-01-05,Open,https://example.org/cart";
    expect((await read(log)).openTickets[0].url).toBeNull();
  });
});
