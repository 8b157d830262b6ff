import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { pull, saved } from "./pull";

// A mock that misnames a field would hide the same mistake in the code. So what the two exchange is
// checked against the APIs' types on npm. Bugzilla, Redmine and Jira Data Center publish none.

const file = fileURLToPath(new URL("api-descriptions.ts", import.meta.url));
const program = ts.createProgram([file], {
  strict: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(file)),
);
const membersOf = (type) =>
  new Map(type.getProperties().map((member) => [member.name, checker.getTypeOfSymbol(member)]));
const endpointsOf = (name) =>
  membersOf(checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)));

/** The places at which a JSON value has a field, or a kind of value, that the type does not. */
function mismatches(value, type, path) {
  const { Any, Unknown, Never, Null, Undefined } = ts.TypeFlags;
  if (value === null || type.flags & (Any | Unknown)) return [];
  if (type.isUnion()) {
    const given = type.types.filter(({ flags }) => !(flags & (Null | Undefined)));
    const each = given.map((member) => mismatches(value, member, path));
    return each.toSorted((a, b) => a.length - b.length)[0];
  }
  if (Array.isArray(value)) {
    const item = type.getNumberIndexType();
    return item ? value.flatMap((each) => mismatches(each, item, `${path}[]`)) : [path];
  }
  if (typeof value !== "object") {
    const name = checker.typeToString(type);
    const fits = [typeof value, JSON.stringify(value)].includes(name);
    return fits || (name === "Date" && Date.parse(value)) ? [] : [path];
  }
  const members = membersOf(type);
  if (type.flags & Never || (members.size === 0 && !type.getStringIndexType())) return [path];
  return Object.entries(value).flatMap(([key, inner]) => {
    const member = members.size > 0 ? members.get(key) : type.getStringIndexType();
    return member ? mismatches(inner, member, `${path}.${key}`) : [`${path}.${key}`];
  });
}

it.each([
  ["github", []],
  // GitLab's own source has these, in lib/api/entities/issue.rb and issue_basic.rb.
  [
    "gitlab",
    ["_links.closed_as_duplicate_of", "issue_type", "severity"].map((name) => `issues[].${name}`),
  ],
  // The type lists only some fields: the site's own, and the affected versions, are left to its index.
  [
    "jiraCloud",
    [
      "jql.isLast",
      "jql.issues[].fields.customfield_1",
      "jql.issues[].fields.customfield_6",
      "jql.issues[].fields.versions",
    ],
  ],
  ["azure", []],
])("%s is asked, and answers, as its API is described", async (name, undescribed) => {
  const project = { ...inventProject(120), published: [{ tag: "v1.0", date: "2025-02-18" }] };
  const site = await serve(name, { project });
  await pull(site, { previous: saved((await pull(site)).file) });

  const found = [...endpointsOf(name)].flatMap(([ending, type]) => {
    const { query, body, reply } = Object.fromEntries(membersOf(type));
    const requests = site.requests.filter(({ path }) => path.endsWith(ending));
    const place = ending.split("/").at(-1);
    expect(requests.length, ending).toBeGreaterThan(0);
    return requests.flatMap((request) => [
      ...mismatches(request.reply.body, reply, place),
      ...(body ? mismatches(request.body, body, `${place} request`) : []),
      ...Object.keys(query ? request.query : {})
        .filter((key) => !membersOf(checker.getNonNullableType(query)).has(key))
        .map((key) => `${place}?${key}`),
    ]);
  });
  expect([...new Set(found)].sort()).toEqual(undescribed);
});

it("would notice a misnamed field, a wrong kind and an unknown word", () => {
  const reply = membersOf(endpointsOf("github").get("/shop/issues")).get("reply");
  expect(mismatches([{ createdAt: "", number: "1", state_reason: "wontfix" }], reply, "")).toEqual([
    "[].createdAt",
    "[].number",
    "[].state_reason",
  ]);
});
