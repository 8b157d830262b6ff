import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  historyAsOf,
  placedFaultsOf,
  readGroups,
  releaseAsOf,
  streamOf,
  timeAt,
} from "../src/index";
import { historyOf, lines, read } from "./support";
import { anyProject, dateOf, jiraExport, optionsOf, releaseTable, sum } from "./ticket-support";

const openIn = (history, place, options) =>
  placedFaultsOf(history, options)
    .groups.filter((group) => group.place === place)
    .flatMap(({ severity, closed }) =>
      closed.filter((day) => day === Infinity).map(() => severity),
    );
const PLACES = ["in-the-way", "deferred", "elsewhere"];
const countsOf = (history, options) =>
  PLACES.map((place) => openIn(history, place, options).length);
const savedFrom = ({ history, ...account }) =>
  JSON.stringify({ version: 1, ...history, ...account });

/** The place of one open bug, beside closed ones that were found in the release. The data ends on day 20. */
async function placeOf(affects, fix, version, dates) {
  const closed = [0, 20].map((day) => ({ day, fixed: day, affects: version }));
  const history = await historyOf(jiraExport([...closed, { day: 5, affects, fix: `"${fix}"` }]), {
    version: [version],
    releases: dates && releaseTable(dates),
  });
  return PLACES[countsOf(history).indexOf(1)];
}

describe("an open bug", () => {
  it.each([
    ["2.0", "2.1", "in-the-way"],
    ["", "v2.1.0", "in-the-way"],
    ["2.0", "2.1.0-rc1", "in-the-way"],
    ["2.0", "2.1 M7", "in-the-way"],
    ["2.0", "2.1.0-0", "in-the-way"],
    ["2.0", "2.1.0-3", "in-the-way"],
    ["2.0", "App 2.1", "in-the-way"],
    ["2.0", "2.1, 2.2", "in-the-way"],
    ["2.0, 2.1", "", "in-the-way"],
    ["2.1", "---", "in-the-way"],
    ["2.1", "TBD", "in-the-way"],
    ["2.1", "2.0.3", "in-the-way"],
    ["2.1", "Sprint 40", "in-the-way"],
    ["2.1", "2026 Q3", "in-the-way"],
    ["2.1", "Needs triage", "in-the-way"],
    ["2.1", "Next", "in-the-way"],
    ["2.1", "2.2", "deferred"],
    ["2.1", "2.10", "deferred"],
    ["2.1", "2.1.1", "deferred"],
    ["2.1", "2.1.x", "deferred"],
    ["2.1", "2.x", "deferred"],
    ["2.1", "2.1 SP1", "deferred"],
    ["2.1", "Future", "deferred"],
    ["2.1", "Product Backlog", "deferred"],
    ["2.1", "Später", "deferred"],
    ["2.0", "", "elsewhere"],
    ["2.0", "2.1.1", "elsewhere"],
    ["2.0", "Future", "elsewhere"],
    ["", "", "elsewhere"],
  ])("found in '%s' and aimed at '%s' is %s for a coming 2.1", async (affects, fix, place) => {
    expect(await placeOf(affects, fix, "2.1", { 2.1: 30 })).toBe(place);
  });

  it.each([
    ["2.0", "2.1.1", "2.1", { 2.1: 19 }, "in-the-way"],
    ["2.0", "2.1.1", "2.1.0", { 2.1: 19 }, "in-the-way"],
    ["2.1", "2.1.1", "2.1", { 2.1: 20 }, "deferred"],
    ["2.1", "Next", "2.1", { 2.1: 19 }, "deferred"],
    ["2.1.1", "2.1.2", "2.1", null, "in-the-way"],
    ["2.1.2", "2.1.3", "2.1.3", { "2.1.3": 30 }, "in-the-way"],
    ["2.1.3", "2.1.4", "2.1.3", { "2.1.3": 10 }, "deferred"],
    ["2.1.2", "2.1", "2.1.3", { "2.1.3": 30 }, "elsewhere"],
    ["2.1-rc1", "2.1", "2.1-rc1", null, "deferred"],
    ["Aurora", "borealis", "Borealis", null, "in-the-way"],
    ["Aurora", "Borealis", "Aurora", { Aurora: 30, Borealis: 60 }, "deferred"],
    ["Borealis", "Aurora", "Borealis", { Aurora: 3, Borealis: 60 }, "in-the-way"],
    ["Sprint 7", "Sprint 8", "Sprint 7", null, "deferred"],
    ["2.1", "Sprint 9", "2.1", { 2.1: 30, "Sprint 9": 44 }, "deferred"],
  ])("found in %s and aimed at %s, for %s with %j, is %s", async (...row) => {
    expect(await placeOf(...row.slice(0, 4))).toBe(row[4]);
  });
});

describe("the release's bugs", () => {
  const tickets = [
    { day: 0, affects: "1.0", fix: "1.1", priority: "Low" },
    { day: 8, affects: "1.1", fix: "1.2", priority: "High" },
    { day: 9, affects: "1.1", fixed: 12, verdict: "Duplicate" },
    { day: 14, affects: "1.2", priority: "High" },
  ];
  const text = jiraExport(tickets);

  it("count their days from the data's last", async () => {
    expect(placedFaultsOf(await historyOf(text, { version: ["1.1"] }))).toEqual({
      version: "1.1",
      basis: "aimed-or-found",
      lacksFixVersions: false,
      nearestVersions: null,
      severities: ["High", "Low", "unset"],
      hasClosingDates: true,
      groups: [
        { place: "in-the-way", severity: "Low", reported: [-14], closed: [Infinity] },
        { place: "in-the-way", severity: "unset", reported: [-5], closed: [-2] },
        { place: "deferred", severity: "High", reported: [-6], closed: [Infinity] },
        { place: "elsewhere", severity: "High", reported: [0], closed: [Infinity] },
      ],
    });
  });

  it.each([
    [{ version: ["1.1"], since: dateOf(7), keepRejected: true }, "aimed-or-found", [1, 1, 1]],
    [{ version: ["1.1", "1.2"] }, "aimed-or-found", [3, 0, 0]],
    [{ version: ["any"] }, "all", [3, 0, 0]],
    [{ since: dateOf(7) }, "all", [2, 0, 1]],
  ])("with %j are %s", async (options, basis, counts) => {
    const history = await historyOf(text, options);
    expect([placedFaultsOf(history).basis, countsOf(history)]).toEqual([basis, counts]);
  });

  it("can go by the version found in alone", async () => {
    const history = await historyOf(text, { version: ["1.2"] });
    expect([countsOf(history), countsOf(history, { byFoundIn: true })]).toEqual([
      [2, 0, 1],
      [1, 0, 2],
    ]);
  });

  it("offer the nearest names for a version that no ticket names", async () => {
    const history = await historyOf(text, {
      version: ["1.3"],
      releases: releaseTable({ 1.3: 30 }),
    });
    expect(placedFaultsOf(history).nearestVersions).toEqual(["1.2", "1.1", "1.0"]);
  });

  it("are those of an earlier day, or of another release", async () => {
    const releases = releaseTable({ 1.1: 30, 1.2: 60 });
    const history = await historyOf(text, { version: ["1.1"], releases });
    const earlier = historyAsOf(history, timeAt(history.calendar, dateOf(10)));
    expect([countsOf(earlier), countsOf(releaseAsOf(history, "1.2", dateOf(10)))]).toEqual([
      [2, 1, 0],
      [1, 0, 2],
    ]);
  });

  it("are not known without states", async () => {
    const files = ["week,bugs / 1,4 / 2,3", "Issue key,Created / A-1,2026-01-05"];
    for (const file of files) expect(placedFaultsOf(await historyOf(lines(file)))).toBeNull();
  });

  it("in a stream and its groups take in its few found-in versions", async () => {
    const rest = Array.from({ length: 30 }, (_, day) => ({ day, fixed: day, by: "Team" }));
    const open = [{ affects: "1.1" }, { fix: "1.1" }, { affects: "1.1", fix: "1.2" }, {}];
    const content = jiraExport([...rest, ...open.map((each) => ({ ...each, day: 9, by: "Few" }))]);
    const options = { releases: releaseTable({ "1.0": 3, 1.1: 40 }) };
    const history = await historyOf(content, options);
    const { groups } = await readGroups({ name: "t.csv", content }, "Found by", options);
    expect([streamOf(history).current.open, countsOf(history)]).toEqual([
      [{ name: "unset", faults: 2 }],
      [2, 1, 1],
    ]);
    expect(countsOf(groups[0].reading.history)).toEqual([2, 1, 1]);
  });
});

it("changes no count by what bugs are aimed at, and lists and saves what is in the way", async () => {
  const aims = fc.array(fc.constantFrom("", "1.2", "1.2.1", "1.3", "Future"), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(anyProject, aims, fc.option(fc.nat(150)), async (project, fixes, day) => {
      const options = { ...optionsOf(project), until: day === null ? null : dateOf(day) };
      const aimed = project.tickets.map((each, at) => ({ ...each, fix: fixes[at % fixes.length] }));
      const reading = await read(jiraExport(aimed), options);
      const { history, openTickets, closedTickets } = reading;
      const plain = await historyOf(jiraExport(project.tickets), options);
      expect({ ...history, tally: null }).toEqual({ ...plain, tally: null });
      expect(openTickets.map(({ severity }) => severity)).toEqual(openIn(history, "in-the-way"));
      const own = placedFaultsOf(history).groups.filter(({ place }) => place === "in-the-way");
      expect(closedTickets.length).toBe(
        sum(own.map(({ closed }) => closed.filter((on) => on > -7 && on <= 0).length)),
      );
      expect(JSON.stringify(history)).not.toContain("A-");
      const saved = await read(savedFrom(reading));
      expect([placedFaultsOf(saved.history), saved.openTickets, saved.closedTickets]).toEqual([
        placedFaultsOf(history),
        openTickets,
        closedTickets,
      ]);
    }),
    { numRuns: 40 },
  );
});

describe("a listed ticket", () => {
  const text = [
    "Issue key,Issue Type,Created,Resolved,Description,Summary,Component/s,Component/s,Affects Version/s,Fix Version/s,Custom field (Target Version/s)",
    `A-1,Bug,2026-01-05,,Steps,"Hangs\u0007\r\non\u202esave ${"x".repeat(300)}",Storage,Sync,1.0,1.0.1,1.1`,
    "A-2,Bug,2026-01-20,2026-01-20,Steps,A secret,Sync,,1.1,,",
    "A-3,Bug,2026-01-06,2026-01-13,Steps,A secret,Sync,,1.1,,",
  ].join("\n");
  const options = { version: ["1.1"] };

  it("has its day, its first component and a plain title, unless it is closed", async () => {
    const reading = await read(text, options);
    const common = { severity: "all", url: null };
    const title = expect.stringMatching(/^Hangs on save x{150,186}$/);
    expect([reading.openTickets, reading.closedTickets]).toEqual([
      [{ ...common, id: "A-1", created: "2026-01-05", title, component: "Storage" }],
      [{ ...common, id: "A-2", created: "2026-01-20", component: "Sync" }],
    ]);
    expect(JSON.stringify(reading)).not.toContain("secret");
  });

  it("takes its title and component from the columns that are named", async () => {
    const column = ["title=Description", "component=Issue Type"];
    expect((await read(text, { ...options, column })).openTickets).toMatchObject([
      { title: "Steps", component: "Bug" },
    ]);
  });

  it("is not offered by a saved history for another version or day", async () => {
    const saved = savedFrom(await read(text, options));
    const others = [{ period: "day" }, { version: ["1.0"] }, { until: "2026-01-10" }];
    const readings = await Promise.all(others.map((each) => read(saved, each)));
    expect(readings.map(({ openTickets }) => openTickets?.length)).toEqual([
      1,
      undefined,
      undefined,
    ]);
  });

  it("is made plain again when a saved history is opened", async () => {
    const ticket = { id: "A-1", severity: "all", url: "javascript:alert(1)", title: "a\u001bb" };
    const lists = { openTickets: [ticket], closedTickets: [ticket] };
    const saved = await read(savedFrom({ ...(await read(text, options)), ...lists }));
    expect([saved.openTickets, saved.closedTickets]).toEqual([
      [{ id: "A-1", severity: "all", url: null, title: "a b" }],
      [{ id: "A-1", severity: "all", url: null }],
    ]);
  });

  const pulled = { id: "7", created: "2026-01-05", open: true, type: "Bug", fixVersions: ["1.0"] };
  it.each([
    "bug_id,short_desc,component,target_milestone,opendate,bug_status / 7,Hangs,Sync,1.1,2026-01-05,NEW",
    "#,Tracker,Subject,Category,Target version,Created,Status / 7,Bug,Hangs,Sync,1.1,2026-01-05,New",
    "ID,Work Item Type,Title,Area Path,Iteration Path,Created Date,State / 7,Bug,Hangs,Sync,Shop\\1.1,2026-01-05,Active",
    "Vorgangsschlüssel,Vorgangstyp,Zusammenfassung,Komponente(n),Lösungsversion(en),Erstellt,Status / 7,Bug,Hangs,Sync,1.1,2026-01-05,Offen",
    "Issue key,Issue Type,Summary,Components,Target Version/s,Created,Status / 7,Bug,Hangs,Sync,1.1,2026-01-05,Open",
    JSON.stringify({
      format: "shipwhen-pull",
      version: 1,
      tracker: "jira",
      tickets: [{ ...pulled, title: "Hangs", components: ["Sync", "UI"], targetVersions: ["1.1"] }],
    }),
  ])("is read from %s", async (file) => {
    const releases = releaseTable({ 1.1: 30 });
    const { history, openTickets } = await read(lines(file), { ...options, releases });
    expect([placedFaultsOf(history).basis, openTickets]).toMatchObject([
      "aimed",
      [{ id: "7", title: "Hangs", component: "Sync" }],
    ]);
  });
});

describe("a history that a release saved", () => {
  const open = (name) =>
    read(readFileSync(new URL(`../../../test/released/formats/${name}`, import.meta.url)));

  it("without fix versions keeps the list that it had, and says so", async () => {
    const { history } = await open("history-v1-releases.json");
    expect(placedFaultsOf(history)).toMatchObject({ basis: "found", lacksFixVersions: true });
    expect(countsOf(history)[0]).toBe(sum(history.backlog.open.map(({ faults }) => faults)));
  });

  it("with them opens whole", async () => {
    const reading = await open("history-v1-aims.json");
    expect([countsOf(reading.history), reading.warnings.map(({ code }) => code)]).toEqual([
      [1, 1, 1],
      ["fetched-since"],
    ]);
    expect([reading.openTickets, reading.closedTickets]).toMatchObject([
      [{ id: "A-1", created: "2026-03-02", title: "Saving hangs", component: "Storage" }],
      [{ id: "A-4" }],
    ]);
  });
});
