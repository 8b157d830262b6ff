import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { historyOf, read, refusal } from "./support";
import { codesOf, dateOf, jiraExport, releaseTable, warningOf } from "./ticket-support";

const tickets = jiraExport([
  { day: 0, affects: "3.2" },
  { day: 40, affects: "3.10" },
]);
const options = (content) => ({ version: ["3.10"], releases: { name: "list", content } });

const inEnglish = (date, parts) =>
  new Date(date).toLocaleDateString("en-US", { timeZone: "UTC", ...parts });
const long = (date) => inEnglish(date, { dateStyle: "long" });
const mailed = (date) => new Date(date).toUTCString();
const asGit = (date) => {
  const [weekday, day, month, year] = mailed(date).replace(",", "").split(" ");
  return `${weekday} ${month} ${Number(day)} 09:00:00 ${year} +0100`;
};
const NOTE = "- Needs libfoo 9.1, as of 2020-02-02";

/** How each kind of list writes one release, after what it starts with. */
const KINDS = {
  "gh release list": [
    "Next\tDraft\tv9.9\t0001-01-01T00:00:00Z\n",
    (v, d) => `Kettle, again\t\tv${v}\t${d}T09:00:00Z`,
  ],
  "git for-each-ref": ["", (v, d) => `refs/tags/v${v} ${asGit(d)}`],
  "git tag with dates": ["", (v, d) => `v${v} ${d} 09:00:00 +0100`],
  "git tag with dates first": ["", (v, d) => `${asGit(d)} release-${v}`],
  "git log on one line": [
    "2031-01-01 09:00:00 +0000  (HEAD -> main)\n",
    (v, d) => `${d} 09:00:00 +0000  (tag: latest, tag: v${v}, origin/main)`,
  ],
  "git log in full": [
    "",
    (v, d) =>
      `commit 1a2b (tag: v${v})\nAuthor: A <a@example.org>\nDate:   ${asGit(d)}\n\n    Bump to 9.9\n`,
  ],
  "Keep a Changelog": [
    "# Changelog\n\n## [Unreleased]\n",
    (v, d) => `## [${v}] - ${d}\n### Fixed\n${NOTE}`,
  ],
  "linked headings": [
    "",
    (v, d) => `### [${v}](https://example.org/compare/v0.1.0...v${v}) (${d})\n${NOTE}`,
  ],
  "headings that start with the date": ["", (v, d) => `## ${d}, Version ${v} (Current)\n${NOTE}`],
  "underlined headings": [
    "History\n=======\n\n",
    (v, d) => `${v} (${long(d)})\n-----\n\n${NOTE}\n`,
  ],
  "a date under each heading": [
    "Version 9.9\n-----\n\nUnreleased\n\n",
    (v, d) => `Version ${v}\n-----\n\nReleased ${d}\n\n${NOTE}\n`,
  ],
  "a plain changelog": [
    "Changes\n\n",
    (v, d) => `Version ${v}, ${long(d)}\n  * Faster, and smaller\n${NOTE}\n`,
  ],
  "a changelog of bullets": [
    "# Changes\n",
    (v, d) => ` - ${v} (${d.replaceAll("-", "/")})\n  ${NOTE}`,
  ],
  "Debian's changelog": [
    "",
    (v, d) =>
      `kettle (${v}-1) unstable; urgency=low\n\n  * a\n  * b\n  * c\n  * d\n\n -- A <a@example.org>  ${mailed(d)}\n`,
  ],
};
const KEYED = {
  "a registry's times": (all) => ({
    name: "k",
    time: { created: "2001-01-01", ...Object.fromEntries(all) },
  }),
  "records by version": (all) => ({
    versions: Object.fromEntries(all.map(([v, date]) => [v, { name: "k", date }])),
  }),
  "files by version": (all) => ({
    releases: Object.fromEntries(
      all.map(([v, d]) => [v, [{ size: 1, upload_time: `${d}T09:00:00` }]]),
    ),
  }),
};
const writers = [
  ...Object.entries(KINDS).map(([kind, [start, entry]]) => [
    kind,
    (all) => `${start}${all.map(([v, d]) => entry(v, d)).join("\n")}\n`,
  ]),
  ...Object.entries(KEYED).map(([kind, shape]) => [kind, (all) => JSON.stringify(shape(all))]),
];

it.each(writers)("reads the same dates from %s as from a table", async (_, write) => {
  const gaps = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(gaps, fc.constantFrom("", ".0"), async (steps, patch) => {
      const all = steps.map((step, at) => [`3.${10 - at}${patch}`, dateOf(40 - 90 * at - step)]);
      const reading = await read(tickets, options(write(all)));
      expect(reading.history.tally.dates.map(({ date }) => date).reverse()).toEqual(
        all.map(([, date]) => date),
      );
      expect(reading.history.releases.current.date).toBe(all[0][1]);
      expect(codesOf(reading)).not.toContain("odd-release");
    }),
    { numRuns: 12 },
  );
});

it("tells a version that looks like a date from its date", async () => {
  const text = jiraExport([{ day: 0, affects: "2026.1.2" }]);
  const content = "## 2026.1.2 - 2026-01-20\n## 2025.12.1 - 2025-12-24\n";
  const { releases } = await historyOf(text, { ...options(content), version: ["2026.1"] });
  expect(releases.current.date).toBe("2026-01-20");
});

it("says that a changelog has no dates", async () => {
  const text = `# Kettle\n## 3.10.0\n${NOTE}\n## 3.2.0\n- First`;
  expect(await refusal(tickets, options(text))).toMatch(/^list: Its headings.*no day.*tags/);
});

describe("an odd entry", () => {
  const table = (line) => options(`version,date\n3.2,2026-01-15\n${line}\n3.10,2026-03-20`);

  it.each([
    "4.0,",
    "4.0,soon",
    "1.0,1970-01-01",
    "3.2.5,",
    ",2026-02-01",
    "3.2-rc1,2026-01-16",
    "1.0,2020-01-01\n1.0.0,2020-02-02",
  ])("is only warned of as %j", async (line) => {
    const reading = await read(tickets, table(line));
    expect(warningOf(reading, "odd-release")).toMatch(/^list, line [34]: /);
    const { current, others } = reading.history.releases;
    expect([others[0].date, current.date]).toEqual(["2026-01-15", "2026-03-20"]);
  });

  it("is never refused in git's tags, where the first date holds", async () => {
    const tags = "2026-03-20 (tag: v3.10.0)\n2026-04-01 (tag: v3.10, tag: v3.10.1)";
    const reading = await read(tickets, options(tags));
    expect(reading.history.releases.current.date).toBe("2026-03-20");
    expect(warningOf(reading, "odd-release")).toMatch(/line 2.*earliest/);
  });
});

it("dates a version with no tag yet by its first plan, and reads a later tag as a slip", async () => {
  const [before, firstPlanned] = ["2026-01-15 (tag: v3.2.0)\n", "3.10=2026-03-01"];
  expect(await refusal(tickets, options(before))).toMatch(/no release date.*"firstPlanned"/);
  const firstOf = async (tags) =>
    (await historyOf(tickets, { ...options(tags), firstPlanned })).tally.dates.at(-1);
  expect(await firstOf(before)).toEqual({ version: "3.10", date: "2026-03-01" });
  expect(await firstOf(`${before}2026-03-20 (tag: v3.10.0)`)).toMatchObject({
    date: "2026-03-20",
    firstPlanned: "2026-03-01",
  });
});

it.each([1000, 1001])("keeps the latest 1,000 of %i releases", async (length) => {
  const days = Array.from({ length }, (_, at) => [`3.${1100 - at}`, 30 - at]);
  const text = jiraExport([{ day: 40, affects: "3.1100" }]);
  const reading = await read(text, {
    version: ["3.1100"],
    releases: releaseTable(Object.fromEntries(days)),
  });
  const { dates } = reading.history.tally;
  expect([dates.length, dates[0].version]).toEqual([1000, "3.101"]);
  expect(codesOf(reading).includes("releases-cut")).toBe(length > 1000);
});
