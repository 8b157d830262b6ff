import { describe, expect, it } from "vitest";
import { historyOf, read, refusal, workbook } from "./support";
import { codesOf, dateOf, jiraExport, releaseTable, sum, warningOf } from "./ticket-support";

const affecting = (...versions) =>
  jiraExport(versions.map((affects, day) => ({ day, affects, fixed: day })));
const countOf = async (text, version, releases) =>
  sum((await historyOf(text, { version: [version], releases })).faults);
const sizes = ({ releases }) =>
  releases.others.map(({ version, date, faults }) => [version, date, sum(faults)]);

describe("--version", () => {
  const text = affecting(
    "3.2",
    "3.2.1",
    "3.2.0-rc1",
    "v3.2",
    "Release 3.2.0",
    "3.2.x",
    "3.20",
    "3.1",
    "13.2",
    "3",
  );

  it.each([
    ["3.2", 6],
    ["V3.2", 6],
    ["3.2.0", 4],
    ["3.2.1", 1],
    ["3.2.0-RC1", 1],
    ["3.20", 1],
    ["3.0", 1],
    ["3", 9],
    ["any", 10],
  ])("%s takes in %i of them", async (version, count) => {
    expect(await countOf(text, version)).toBe(count);
  });

  it("gives a fault to the earliest version that it affects, by number and not by spelling", async () => {
    const text = affecting("3.10, 3.9", "3.10", "trunk, 3.10");
    expect([await countOf(text, "3.9"), await countOf(text, "3.10")]).toEqual([1, 2]);
  });

  it("tells the earliest of named releases by their dates", async () => {
    const releases = releaseTable({ Willow: 0, Aspen: 50 });
    expect(await countOf(affecting("Aspen, Willow", "aspen"), "Aspen", releases)).toBe(1);
  });

  it("does without a product's name where all tickets share it, and keeps two products apart", async () => {
    expect(await countOf(affecting("App 3.2", "app-3.2.1", "App 3.1"), "3.2")).toBe(2);
    expect(await countOf(affecting("iOS 3.2", "Android 3.2", "3.2"), "iOS 3.2")).toBe(1);
    expect(await countOf(affecting("2026 Q1", "2026 Q2", "2026-Q2"), "2026 Q2")).toBe(2);
  });

  it("uses the fix version only where no fault has an affected one, and says so", async () => {
    const fixes = [
      { day: 0, fix: "1.0" },
      { day: 1, fix: "2.0" },
      { day: 2, fix: "2.0" },
    ];
    const byFix = await read(jiraExport(fixes), { version: ["2.0"] });
    expect([byFix.rows.kept, warningOf(byFix, "fix-version-used")]).toEqual([
      2,
      expect.stringMatching(/fix version or milestone serves/),
    ]);
    const byAffected = await read(jiraExport([...fixes, { day: 3, affects: "2.0", fix: "3.0" }]), {
      version: ["2.0"],
    });
    expect(byAffected.rows.kept).toBe(1);
    expect(warningOf(byAffected, "mostly-unversioned")).toMatch(/3 of 4 bugs/);
  });

  it("lists the versions where none was chosen, unless the mix is meant", async () => {
    const text = affecting("1.0", "1.0.1", "1.10", "1.9");
    const reading = await read(text, { releases: releaseTable({ "1.0": 1, "2.0": 90 }) });
    expect(warningOf(reading, "many-versions")).toMatch(
      /"1.0" \(2\), "1.9" \(1\), "1.10" \(1\).*"version" to \["1.10"\]/,
    );
    expect(reading.available.versions).toEqual([
      { name: "1.0", faults: 2, date: dateOf(1) },
      { name: "1.9", faults: 1, date: null },
      { name: "1.10", faults: 1, date: null },
      { name: "2.0", faults: 0, date: dateOf(90) },
    ]);
    expect(codesOf(await read(text, { version: ["any"] }))).toEqual([]);
    expect(codesOf(await read(affecting("1.0", "1.0.1")))).toEqual([]);
  });

  it("refuses a version that no fault has, and lists those that there are", async () => {
    expect(await refusal(affecting("1.0", "1.1"), { version: ["1.2"] })).toMatch(
      /"1.0" \(1\), "1.1" \(1\).*"version" to \["1.1"\]/,
    );
  });
});

describe("releases", () => {
  const text = jiraExport([
    { day: 0, affects: "1.0", priority: "Minor" },
    { day: 10, affects: "1.0", priority: "Blocker" },
    { day: 10, affects: "1.0.1", priority: "Minor" },
    { day: 11, affects: "1.0", priority: "" },
    { day: 12, affects: "1.1", priority: "Minor", fixed: 12 },
    { day: 20, affects: "1.2" },
  ]);
  const releases = releaseTable({ 0.9: -300, "1.0": 10, "1.0.1": 15, 1.1: 30, 1.2: 60 });

  it("hold each version's faults by day from its date, and leave out later and empty ones", async () => {
    const reading = await read(text, { version: ["1.1"], releases });
    expect(reading.history.releases).toEqual({
      current: {
        version: "1.1",
        date: dateOf(30),
        days: [-18],
        faults: [1],
        severities: [{ name: "Minor", before: 1, after: 0 }],
      },
      others: [
        {
          version: "1.0",
          date: dateOf(10),
          days: [-10, 0, 1],
          faults: [1, 2, 1],
          severities: [
            { name: "Blocker", before: 1, after: 0 },
            { name: "Minor", before: 2, after: 0 },
            { name: "unset", before: 0, after: 1 },
          ],
        },
      ],
    });
    expect(codesOf(reading)).toEqual([]);
  });

  it("are told apart by patch only where the version in question names one", async () => {
    expect(sizes(await historyOf(text, { version: ["1.1.0"], releases }))).toEqual([
      ["1.0.0", dateOf(10), 3],
      ["1.0.1", dateOf(15), 1],
    ]);
  });

  it("take their date from x.y.0, and never from a preview", async () => {
    const tags = releaseTable({ "v1.0.0-rc1": 2, "v1.0.0": 10, "v1.0.1": 15, "v1.1.0": 30 });
    expect(sizes(await historyOf(text, { version: ["1.1"], releases: tags }))).toEqual([
      ["1.0", dateOf(10), 4],
    ]);
  });

  it("include a version with no fault yet, quiet since the release before", async () => {
    const reading = await read(text, {
      version: ["2.0"],
      releases: releaseTable({ "1.0": 10, "2.0": 90 }),
    });
    expect(reading.history).toMatchObject({
      faults: [0, 0],
      releases: { current: { version: "2.0", days: [] } },
    });
    expect(codesOf(reading)).toContain("no-faults-yet");
  });

  it("keep a thin start, which is never cut past the release", async () => {
    const tickets = [-400, ...Array(30).keys()].map((day) => ({ day, affects: "1.0" }));
    const history = await historyOf(jiraExport(tickets), {
      version: ["1.0"],
      releases: releaseTable({ "1.0": -14 }),
    });
    expect([
      history.calendar.start,
      sum(history.faults),
      sum(history.releases.current.faults),
    ]).toEqual([dateOf(-14), 30, 31]);
  });

  it("say what to supply where dates are missing", async () => {
    expect(warningOf(await read(text, { version: ["1.1"] }), "release-dates-missing")).toMatch(
      /"1.1", "1.0".*version,date.*1.1,YYYY-MM-DD.*"releases"/,
    );
    expect(
      warningOf(
        await read(text, { version: ["1.1"], releases: releaseTable({ 1.1: 30 }) }),
        "release-dates-missing",
      ),
    ).toMatch(/"1.0".*releases.csv.*1.0,YYYY-MM-DD/);
    expect(
      await refusal(text, { version: ["1.1"], releases: releaseTable({ "1.0": 10 }) }),
    ).toMatch(/^releases.csv:.*Add a line.*1.1,YYYY-MM-DD/);
  });

  it("are refused with several versions, or with a table of counts", async () => {
    expect(await refusal(text, { version: ["1.0", "1.1"], releases })).toMatch(
      /version: .*only one/,
    );
    expect(await refusal("week,faults\n1,3\n2,1", { releases })).toMatch(
      /releases: It applies to a tracker export/,
    );
  });
});

describe("the release table", () => {
  const text = jiraExport([
    { day: 0, affects: "3.2" },
    { day: 40, affects: "3.10" },
  ]);
  const options = (content) => ({ version: ["3.10"], releases: { name: "table", content } });

  it.each([
    ["no header", "3.2,2026-01-15\n3.10,2026-03-20"],
    ["no header and patches that look like dates", "3.2.10,2026-01-15\n3.10.11,2026-03-20"],
    ["columns the other way round", "Release date;Release\n20.03.2026;3.10\n15.01.2026;3.2"],
    [
      "Jira's columns",
      'Version,Status,Start date,Release date\n3.2,Released,01/Dec/25,15/Jan/26\n3.10,Unreleased,16/Jan/26,"March 20, 2026"',
    ],
    [
      "a title, tabs and UTF-16",
      Buffer.from(
        "\uFEFFOur releases\n\nVersión\tFecha\nv3.2\t15/01/2026\nv3.10\t20/03/2026",
        "utf16le",
      ),
    ],
    ["decimal commas", "Version;Datum\n3,2;15.01.2026\n3,10;20.03.2026"],
    ["a line twice", "version,date\n3.2,2026-01-15\n3.2.0,2026-01-15\n3.10,2026-03-20"],
    [
      "gh's JSON",
      '[{"tagName":"v3.10.0","publishedAt":"2026-03-20T09:00:00Z"},{"tagName":"v3.2.0","publishedAt":"2026-01-15T09:00:00Z"}]',
    ],
    ["JSON with a comment", '// Ours\n{"3.2":"2026-01-15","3.10":"2026-03-20",}'],
    ["a JSON object", '{"3.2":"2026-01-15","3.10":"2026-03-20"}'],
    [
      "a workbook",
      workbook({
        Plan: [
          ["Version", "Date"],
          [3.2, { date: 46037 }],
          ["3.10", { date: 46101 }],
        ],
      }),
    ],
  ])("may have %s", async (_, content) => {
    const { current, others } = (await historyOf(text, options(content))).releases;
    expect([others[0].date, current.date]).toEqual(["2026-01-15", "2026-03-20"]);
  });

  it.each([
    ["3.10,soon", /table, line 3.*"soon".*not a day/],
    ["3.10,March 2026", /line 3.*not a day/],
    ["3.10,2026-02-30", /line 3.*not a day/],
    ["3.10,", /line 3.*"3.10" has no date/],
    ["3.10", /line 3.*"3.10" has no date/],
    ["3.10,1970-01-01", /line 3.*can't be a release date/],
    ["3.10,03/04/2026", /line 3.*"dateOrder"/],
    ["3.10,2026-03-20,extra", /line 3.*3 cells/],
    ["v3.2.0,2026-03-20", /line 3.*on line 2.*one release date/],
    ["3.2.1,2026-01-14", /line 3.*on line 2.*patch/],
  ])("is refused at the line %s", async (line, message) => {
    expect(await refusal(text, options(`version,date\n3.2,2026-01-15\n${line}`))).toMatch(message);
  });

  it.each(["", "version,date", "version\n3.2\n3.10", "week,faults,hours\n1,2,3"])(
    "is refused as %j, with the form to use",
    async (content) => {
      expect(await refusal(text, options(content))).toMatch(/^table.*version,date/);
    },
  );
});
