import { readFileSync } from "node:fs";
import { InputError } from "@shipwhen/data";
import fc from "fast-check";
import { expect, it } from "vitest";
import { openInput, parseProject, projectJsonSchema } from "../src/index";

const saved = readFileSync(
  new URL("../../../test/released/formats/project-v1.json", import.meta.url),
  "utf8",
);
const least = { format: "shipwhen-project", version: 1, source: "faults.csv" };
const messageOf = (fields) => {
  try {
    return parseProject({ ...least, ...fields }, "shipwhen.json");
  } catch (error) {
    return error.message;
  }
};

it("opens a saved version 1 project whole", async () => {
  const project = JSON.parse(saved);
  expect(await openInput({ name: "any name", content: saved })).toEqual({
    kind: "project",
    project,
    assumptions: project.assumptions,
  });
});

it("opens one with comments, or in UTF-16", async () => {
  const text = `// Ours\n${JSON.stringify(least)}`;
  for (const content of [text, Buffer.from(`\ufeff${text}`, "utf16le")])
    expect((await openInput({ name: "shipwhen.json", content })).project).toEqual(least);
});

it("takes a null field as left out", () => {
  expect(
    parseProject({
      ...least,
      releases: null,
      read: { since: null },
      assumptions: { figures: { due: null } },
    }),
  ).toEqual({
    ...least,
    read: {},
    assumptions: { figures: {} },
  });
});

it.each([
  [{ version: 2 }, /field version.*version 2.*Upgrade/s],
  [{ version: "3.5" }, /read\.version/],
  [{ source: undefined }, /field source.*missing/s],
  [{ source: "-" }, /field source.*path/s],
  [{ source: "a\u0000b" }, /field source.*path/s],
  [{ sorce: "x" }, /Did you mean "source"/],
  [{ figures: {} }, /Did you mean "assumptions.figures"/],
  [{ escapeCost: 1 }, /Did you mean "assumptions.figures.escapeCost"/],
  [{ read: { version: "3.5" } }, /field read.version.*a list/s],
  [{ read: [] }, /field read/],
  [{ read: { period: "year" } }, /field read.period.*"week"/s],
  [
    { assumptions: { figures: { escapCost: 1 } } },
    /field assumptions.figures.escapCost.*escapeCost/s,
  ],
  [{ assumptions: 4 }, /field assumptions/],
  [{ testers: 0 }, /field testers/],
  [{ tracker: { url: "file:///etc/passwd" } }, /not a web address/],
])("names the field and the remedy for %j", (fields, message) => {
  expect(messageOf(fields)).toMatch(message);
});

it.each([
  { url: "https://me:SECRET@example.com/a/b" },
  { url: "https://SECRET@example.com/a/b" },
  { url: "https://example.com/a/b?private_token=SECRET" },
  { url: "https://example.com/buglist.cgi?product=A&Bugzilla_api_key=SECRET" },
  { url: "https://example.com/projects/a?%6bey=SECRET" },
  { url: "https://example.com/a/b#access_token=SECRET" },
  { url: "https://example.com/a/b", token: "SECRET" },
])("refuses credentials without showing them: %j", (tracker) => {
  expect(messageOf({ tracker })).toMatch(/environment variable/);
  expect(messageOf({ tracker })).not.toContain("SECRET");
});

it("takes an address whose query only names the project", () => {
  for (const url of [
    "https://example.com/buglist.cgi?product=Key",
    "https://example.com/secure/RapidBoard.jspa?projectKey=APP",
  ])
    expect(messageOf({ tracker: { url } })).toEqual({ ...least, tracker: { url } });
});

it("gives a project or an InputError for any value in any field", () => {
  const fields = fc.constantFrom(...Object.keys(JSON.parse(saved)));
  fc.assert(
    fc.property(fields, fc.jsonValue(), (field, value) => {
      let project;
      try {
        project = parseProject({ ...least, [field]: value });
      } catch (error) {
        return error instanceof InputError;
      }
      expect(parseProject(project)).toEqual(project);
    }),
  );
});

it("has a JSON Schema that describes every field", async () => {
  const { properties, required } = await projectJsonSchema();
  expect(Object.keys(properties).sort()).toEqual(
    ["titles", ...Object.keys(JSON.parse(saved))].sort(),
  );
  expect(required).toEqual(Object.keys(least));
  expect(Object.values(properties).filter(({ description }) => !description)).toEqual([]);
  expect(properties.assumptions.properties.figures.properties).toHaveProperty("escapeCost");
});

it("opens a saved project with a team's own columns, states and first date whole", () => {
  const path = new URL("../../../test/released/formats/project-v1-choices.json", import.meta.url);
  const text = readFileSync(path, "utf8");
  expect(parseProject(JSON.parse(text), "shipwhen.json")).toEqual(JSON.parse(text));
});
