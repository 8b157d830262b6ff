import { describe, expect, it } from "vitest";
import { AUTHOR, inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { codesIn, failure, pull, saved } from "./pull";

const withFields = (...fields) => serve("redmine", { project: { ...inventProject(10), fields } });
const closing =
  (pattern) =>
  ({ path }) =>
    pattern.test(path) && { status: 403, text: "" };

describe("a key/value list", () => {
  const LISTS = [
    ["Severity", "enumeration", "12"],
    ["Found in", "enumeration", "13"],
    ["Risk", "enumeration", ["11", "13"]],
  ];

  it("is saved by its labels, though its ids are also those of versions", async () => {
    const { file, warnings } = await pull(await withFields(...LISTS), { column: ["labels=Risk"] });
    expect([file.tickets[6], warnings]).toMatchObject([
      { severity: 'Major, "urgent"', affects: ["4.0"], fields: { Risk: "Minor, 4.0" } },
      [],
    ]);
  });

  it("is resolved where only the export answers, unless it might hold people", async () => {
    const site = await withFields(...LISTS);
    site.fault = closing(/\.html$/);
    expect((await pull(site)).file.tickets[0].affects).toEqual(["1.0", "4.0"]);
    expect(await failure(pull(site, { column: ["labels=Risk"] }))).toContain("what they stand for");
  });

  it("is never saved as ids, and is gained once its labels can be had", async () => {
    const site = await withFields(...LISTS);
    site.fault = closing(/\.csv$/);
    expect(await failure(pull(site, { column: ["labels=Risk"] }))).toMatch(/Risk.*issues.csv/);
    const first = await pull(site);
    expect([first.file.tickets[0], codesIn(first)]).toMatchObject([
      { severity: null, affects: ["1.0"] },
      ["field-left-out", "field-left-out"],
    ]);
    site.fault = null;
    const { file } = await pull(site, { previous: saved(first.file) });
    expect(file.tickets[0].severity).toBe('Major, "urgent"');
  });
});

it.each([
  ["text", "Call back"],
  ["user", "5"],
])(
  "refuses a named field of the kind %s, and leaves out one that was not named",
  async (kind, value) => {
    const site = await withFields(["Notes", kind, value], ["Severity", kind, value]);
    expect(await failure(pull(site, { column: ["labels=Notes"] }))).toMatch(/Notes.*never saves/);
    const result = await pull(site);
    expect(codesIn(result)).toEqual(["field-left-out"]);
    expect(JSON.stringify(result)).not.toMatch(new RegExp(`Call back|${AUTHOR}`));
  },
);

it("tells prose by its looks where the kind of field can't be learnt", async () => {
  const site = await withFields(["Notes", "text", "Ring\nback"]);
  site.fault = closing(/\.html$/);
  expect(await failure(pull(site, { column: ["labels=Notes"] }))).toContain("never saves");
});

it("takes a field named Component where an issue has no category", async () => {
  const { tickets } = (await pull(await withFields(["Component", "list", "Sync"]))).file;
  expect([tickets[0].components, tickets[6].components]).toEqual([["Search"], ["Sync"]]);
});

describe("subprojects", () => {
  it("are left out, with their count", async () => {
    const site = await withFields();
    for (const ticket of site.project.tickets.slice(7)) ticket.isInSubproject = true;
    expect(await pull(site)).toMatchObject({
      added: 7,
      warnings: [{ code: "subprojects-left-out", values: { tickets: 3 } }],
    });
    for (const ticket of site.project.tickets) ticket.isInSubproject = true;
    expect(await failure(pull(site))).toMatch(/no tickets of its own.*10 tickets.*own address/);
  });

  it("do not date a release by sharing a version of the same name", async () => {
    const site = await withFields();
    const owner = { id: 2, name: "Plugin" };
    site.project.versions.push({
      id: 20,
      name: "1.0",
      date: "2025-12-01",
      isReleased: true,
      owner,
    });
    expect((await pull(site)).file.releases).toEqual([
      { version: "1.0", date: "2025-02-17" },
      { version: "2.0", date: "2025-04-28" },
    ]);
  });
});
