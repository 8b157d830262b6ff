import { describe, expect, it } from "vitest";
import { streamOf } from "../src/index";
import { historyOf, read, refusal } from "./support";
import { codesOf, dateOf, jiraExport, releaseTable, warningOf } from "./ticket-support";

const tickets = jiraExport(["1.0", "2.0", "2.0"].map((affects, day) => ({ day, affects })));
const tags = (days, more = "") => ({
  name: "tags",
  content: `${Object.entries(days)
    .map(([tag, day]) => `${dateOf(day)} (tag: ${tag})\n`)
    .join("")}${more}`,
});
const dateBy = async (releases, options) =>
  (await historyOf(tickets, { version: ["2.0"], releases, ...options })).releases.current.date;

it.each(["s3-client@", "@acme/i18n@", "log4j-", "k8s-operator-v", "vue3/"])(
  "takes no digit in %s for a version",
  async (prefix) => {
    expect(await dateBy(tags({ [`${prefix}1.0.0`]: 0, [`${prefix}2.0.0`]: 9 }))).toBe(dateOf(9));
  },
);

it.each([
  releaseTable({ "2.0.0-0": 1, "2.0.0-1": 2, "2.0.0": 9 }),
  releaseTable({ "2.0.0-1": 2, "2.0.0": 9 }),
  releaseTable({ "2.0.0-1": 9, "2.0.0-2": 12 }),
  { name: "log", content: `## 2.0.0 (${dateOf(9)})\n## 2.0.0-0 (${dateOf(1)})\n` },
])("tells a numbered preview from a package's revision in $content", async (releases) => {
  expect(await dateBy(releases)).toBe(dateOf(9));
});

describe("a monorepo's tags", () => {
  const releases = tags({ "app@1.0.0": 0, "app-ui@1.0.0": 1, "app-ui@2.0.0": 2, "app@2.0.0": 9 });

  it("are chosen by their prefix", async () => {
    for (const tagPrefix of ["app@", "app"])
      expect(await dateBy(releases, { tagPrefix })).toBe(dateOf(9));
  });

  it("are not guessed at", async () => {
    const options = { version: ["2.0"], releases };
    expect(await refusal(tickets, options)).toMatch(/"tagPrefix" to "app@"/);
    expect(await refusal(tickets, { ...options, tagPrefix: "web@" })).toMatch(/"app@", "app-ui@"/);
    const stream = jiraExport([{ day: 0, fixed: 1 }, { day: 3 }]);
    expect(codesOf(await read(stream, { releases }))).toEqual(["several-packages"]);
  });
});

it("names a shallow clone as the cause of a missing date", async () => {
  const releases = tags({ "v2.0": 9 }, "(grafted)\n");
  const reading = await read(tickets, { version: ["2.0"], releases });
  expect(warningOf(reading, "release-dates-missing")).toMatch(/"1.0".*shallow clone/);
  expect(await refusal(tickets, { version: ["1.0"], releases })).toMatch(/shallow clone/);
});

describe("a pull that was cut", () => {
  const dates = { "0.9": -50, "1.0": 10, 1.1: 40, 1.2: 140, 1.3: 240 };
  const found = { "0.9": [1], "1.0": [2, 8], 1.1: [5, 30], 1.2: [60, 130], 1.3: [200] };
  const pull = (choices, hasVersions = true) =>
    JSON.stringify({
      format: "shipwhen-pull",
      version: 1,
      tracker: "jira",
      choices,
      tickets: Object.entries(found).flatMap(([version, days]) =>
        days.map((day) => ({
          id: `A-${day}`,
          created: dateOf(day),
          open: false,
          type: "Bug",
          affects: hasVersions ? [version] : [],
        })),
      ),
    });
  const [cut, releases] = [{ fetchSince: dateOf(0) }, releaseTable(dates)];
  const teachers = ({ history }) => history.releases.others.map(({ version }) => version);

  it("teaches only from the releases that it wholly covers, saved or not", async () => {
    const options = { version: ["1.3"], releases };
    const reading = await read(pull(cut), options);
    const saved = await read(JSON.stringify({ version: 1, ...reading.history }));
    for (const each of [reading, saved]) {
      expect(teachers(each)).toEqual(["1.2"]);
      expect(warningOf(each, "fetched-since")).toMatch(/from 5 Jan 2026 on.*"0.9", "1.0", "1.1"/);
    }
    expect(teachers(await read(pull({}), options))).toHaveLength(4);
  });

  it("says so of the version in question", async () => {
    const reading = await read(pull(cut), { version: ["1.0"], releases });
    expect(warningOf(reading, "fetched-since")).toMatch(/count for "1.0" may be too low/);
  });

  it("has no earlier release in its stream", async () => {
    const stream = streamOf(await historyOf(pull(cut, false), { releases }));
    expect(stream.releases.map(({ version }) => version)).toEqual(["1.0", "1.1", "1.2", "1.3"]);
  });
});
