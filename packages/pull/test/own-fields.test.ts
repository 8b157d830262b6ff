import { readHistory } from "@shipwhen/data";
import { describe, expect, it } from "vitest";
import { AUTHOR, inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { codesIn, failure, pull, saved } from "./pull";

const withFields = (name) => serve(name, { project: { ...inventProject(40), hasOwnFields: true } });
const column = ["severity=impact", "version=Seen in"];

describe.each(["jiraCloud", "jiraDataCenter", "azure", "redmine"])("%s", (name) => {
  it("saves the fields that are named, and fetches them again unasked", async () => {
    const site = await withFields(name);
    const { file } = await pull(site, { column });
    expect(file.tickets[1].fields).toEqual({
      impact: "12",
      "Seen in": "1.0",
      "Found by": "Customer",
    });
    const next = await pull(site, { previous: saved(file) });
    expect(next).toMatchObject({ full: false, changed: 0, file: { choices: { column } } });
  });

  it("fetches everything for a new field, but not for a new way to read", async () => {
    const site = await withFields(name);
    const previous = saved((await pull(site)).file);
    const reading = { column: ["severity=Priority"], closed: ["Done"], foundByUsers: ["customer"] };
    expect((await pull(site, { previous, ...reading })).full).toBe(false);
    expect((await pull(site, { previous, column })).full).toBe(true);
  });

  it("saves a finder only as a kind of finder, or as the user wrote it", async () => {
    const site = await withFields(name);
    for (const [at, finder] of [AUTHOR, `QA (${AUTHOR})`, "Pilot site", "End user"].entries())
      site.project.tickets[at].finder = finder;
    const result = await pull(site, { foundByUsers: ["Found by=pilot site"] });
    expect(result.file.tickets.slice(0, 4).map(({ fields }) => fields["Found by"])).toEqual([
      "(withheld)",
      "(withheld)",
      "Pilot site",
      "End user",
    ]);
    expect(codesIn(result)).toEqual(["finders-masked"]);
  });

  it("refuses a field that it lacks before any ticket, and lists those that it has", async () => {
    const site = await withFields(name);
    expect(await failure(pull(site, { column: ["severity=Impakt"] }))).toMatch(/Impakt.*Impact/);
    expect(site.ticketsSent()).toBe(0);
  });
});

it.each(["jiraCloud", "azure"])("%s refuses a field for a person or a title", async (name) => {
  const site = await withFields(name);
  for (const choice of ["finder=Reporter", "severity=Title"])
    expect(await failure(pull(site, { column: [choice] }))).toContain("never saves");
  expect(await failure(pull(site, { column: ["title=Summary"] }))).toContain('"titles"');
});

it("saves a file that can be read where a chosen field is always empty", async () => {
  const site = await withFields("jiraCloud");
  site.fault = ({ page }, { body }) => {
    for (const { fields } of page > 0 ? body.issues : []) fields.customfield_4 = null;
  };
  const { available } = await readHistory(saved((await pull(site, { column })).file));
  expect(available.roles).toMatchObject({ severity: "impact", version: "Seen in" });
});

it("refuses a field of a team's own on a tracker that has none", async () => {
  const site = await serve("github");
  expect([await failure(pull(site, { column })), site.requests]).toEqual([
    expect.stringContaining("no field of that name"),
    [],
  ]);
});

it("marks a ticket that a customer of Jira's service desk reported", async () => {
  const site = await serve("jiraCloud", { project: inventProject(2) });
  site.project.tickets[1].isCustomer = true;
  const { tickets } = (await pull(site)).file;
  expect(tickets.map(({ fields }) => fields)).toEqual([undefined, { reporter_type: "customer" }]);
});

it("gives marks to every ticket of a file from before there were marks", async () => {
  const site = await serve("gitlab");
  const { hasMarks, holds, tickets, ...file } = (await pull(site)).file;
  const previous = saved({ ...file, tickets: tickets.map(({ fields, ...ticket }) => ticket) });
  expect((await pull(site, { previous })).file.tickets).toEqual(tickets);
});

describe.each([
  ["jiraDataCenter", "/field"],
  ["jiraCloud", "/field"],
  ["azure", "/fields"],
])("where %s refuses its list of fields", (name, ending) => {
  async function refusing(status) {
    const site = await withFields(name);
    const previous = saved((await pull(site)).file);
    site.fault = ({ path }) => path.endsWith(ending) && { status, body: {} };
    return { site, previous };
  }

  it.each([
    [401, "did not accept the token"],
    [403, "refused access"],
  ])("a %i is not reported as a missing field", async (status, message) => {
    const said = await failure(pull((await refusing(status)).site, { column }));
    expect([said.includes(message), said.includes("no field")]).toEqual([true, false]);
  });

  it("a first pull says what it lacks, and gains it once it can", async () => {
    const { site, previous } = await refusing(403);
    const first = await pull(site);
    expect(codesIn(first)).toEqual(["list-unavailable"]);
    site.fault = null;
    const { file } = await pull(site, { previous: saved(first.file) });
    expect(file.tickets).toEqual(JSON.parse(previous.content).tickets);
  });

  it("a file that has those fields is not updated without them", async () => {
    const { site, previous } = await refusing(403);
    expect(await failure(pull(site, { previous }))).toContain("Without its list of fields");
  });
});
