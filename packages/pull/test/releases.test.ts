import { readHistory } from "@shipwhen/data";
import { describe, expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { codesIn, failure, pull, saved } from "./pull";

const datesIn = ({ file }) => file.releases.map(({ version, date }) => `${version} ${date}`);
const withPublished = (name, published) =>
  serve(name, { project: { ...inventProject(20), published } });

describe.each(["github", "gitlab"])("%s", (name) => {
  it("dates a milestone by its published release, under the name that tickets use", async () => {
    const site = await withPublished(name, [
      { tag: "v3.0.0", date: null },
      { tag: "v2.0.1", date: "2025-05-20" },
      { tag: "v2.0.0", date: "2025-05-05" },
      { tag: "v1.0.0-rc1", date: "2025-02-01", isPrerelease: true },
    ]);
    expect(datesIn(await pull(site))).toEqual([
      "1.0 2025-02-17",
      "2.0 2025-05-05",
      "v2.0.1 2025-05-20",
    ]);
  });

  it("keeps the last pull's dates, and warns, where a list is closed to the token", async () => {
    const site = await withPublished(name, [{ tag: "v2.1", date: "2025-06-02" }]);
    const first = await pull(site);
    for (const list of ["/releases", "/milestones"]) {
      site.fault = ({ path }) => path.endsWith(list) && { status: 403, body: {} };
      const second = await pull(site, { previous: saved(first.file) });
      expect([datesIn(second), codesIn(second)]).toEqual([
        datesIn(first),
        ["releases-unavailable"],
      ]);
    }
  });

  it("fails where the list of releases does", async () => {
    const site = await serve(name);
    site.fault = ({ path }) => path.endsWith("/releases") && { status: 500, body: {} };
    expect(await failure(pull(site))).toContain("HTTP 500");
  });
});

it("takes a GitHub milestone's closing as its date only if that came before it was due", async () => {
  const site = await serve("github");
  site.project.versions[1].date = "2025-12-01";
  expect(datesIn(await pull(site))).toEqual(["1.0 2025-02-17", "2.0 2025-09-01"]);
});

it("keeps 1,000 releases, with those that tickets name", async () => {
  const published = Array.from({ length: 1100 }, (_, at) => ({
    tag: `v9.${at + 1}`,
    date: "2025-07-01",
  }));
  const result = await pull(await withPublished("github", published));
  expect([result.file.releases.length, codesIn(result)]).toEqual([1000, ["many-releases"]]);
  expect(datesIn(result).slice(0, 2)).toEqual(["1.0 2025-02-17", "2.0 2025-04-28"]);
});

it.each(["github", "gitlab", "jiraCloud", "redmine"])(
  "%s warns of a past date on an unreleased version, and not of a planned one",
  async (name) => {
    const site = await serve(name);
    site.project.versions[1].isReleased = false;
    site.project.versions[2].date = "2999-01-01";
    const result = await pull(site);
    expect(datesIn(result).at(-1)).toBe("Next 2999-01-01");
    expect(result.warnings).toEqual([
      { code: "release-overdue", message: expect.stringContaining(": 2.0 (2025-04-28). ") },
    ]);
  },
);

describe("a version whose date moves", () => {
  async function pullsAt(dates, isReleased = false) {
    const site = await serve("jiraCloud", { project: inventProject(5) });
    let result;
    for (const date of dates) {
      Object.assign(site.project.versions[1], { date, isReleased });
      result = await pull(site, { previous: result && saved(result.file) });
    }
    return result;
  }

  it("keeps its first date, and says once how the move was read", async () => {
    const moved = await pullsAt(["2999-01-01", "2999-02-01", "2999-03-01"]);
    const release = { version: "2.0", date: "2999-03-01", firstPlanned: "2999-01-01" };
    expect(moved.file.releases[1]).toEqual(release);
    expect(moved.warnings).toMatchObject([
      {
        code: "release-moved",
        finding: expect.stringContaining("time for testing"),
        remedies: [{ option: "firstPlanned", value: "2999-03-01" }],
      },
    ]);
    expect((await readHistory(saved(moved.file))).history.tally.dates[1]).toEqual(release);
    const later = await pullsAt(["2999-01-01", "2999-03-01", "2999-03-01"]);
    expect([later.file.releases[1], later.warnings]).toEqual([release, []]);
  });

  it.each([
    ["earlier", ["2999-02-01", "2999-01-01"], false],
    ["back again", ["2999-01-01", "2999-02-01", "2999-01-01"], false],
    ["after its release", ["2025-04-28", "2025-05-05"], true],
  ])("has no first date where it moved %s", async (_, dates, isReleased) => {
    const { file, warnings } = await pullsAt(dates, isReleased);
    expect([file.releases[1], warnings]).toEqual([{ version: "2.0", date: dates.at(-1) }, []]);
  });
});

it("tells Azure's iterations of one name apart by their paths", async () => {
  const site = await serve("azure");
  const twin = { name: "1.0", attributes: { finishDate: "2025-01-10T00:00:00Z" } };
  site.fault = ({ path }, { body }) =>
    void (path.endsWith("/iterations") && body.children.push({ name: "App", children: [twin] }));
  const result = await pull(site);
  expect(datesIn(result)).toEqual([
    "App\\1.0 2025-01-10",
    "Releases\\1.0 2025-02-17",
    "2.0 2025-04-28",
  ]);
  expect(result.file.tickets[0].fixVersions).toEqual(["Releases\\1.0"]);
});
