import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dateAt, readGroups } from "../src/index";
import { historyOf, lines } from "./support";

const split = (content, by, options) => readGroups({ name: "file", content }, by, options);
const each = ({ groups }, of) =>
  Object.fromEntries(groups.map(({ name, reading }) => [name, reading && of(reading.history)]));
const totals = (grouping) => each(grouping, ({ faults }) => faults.reduce((a, b) => a + b));
const counts = (grouping) => each(grouping, ({ faults }) => faults);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const example = (name) =>
  readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");
const tickets = (header, ...rows) =>
  [
    `Issue key,Issue Type,Created,${header}`,
    ...rows.map((row, at) => `A-${at},Bug,2026-01-${10 + 3 * at},${row}`),
  ].join("\n");

describe("an export", () => {
  it("gives each group the history that where gives it, all ending on one day", async () => {
    const content = example("components-simulated.csv");
    const { column, groups } = await split(content, "component");
    expect(column).toBe("Component/s");
    expect(groups).toHaveLength(5);
    for (const { name, reading } of groups)
      expect(reading.history).toEqual(await historyOf(content, { where: [`Component/s=${name}`] }));
    const ends = each({ groups }, ({ calendar, time }) => dateAt(calendar, time.at(-1)));
    expect(new Set(Object.values(ends)).size).toBe(1);
  });

  it("gives each group its own earlier releases, as of any day", async () => {
    const content = example("project-simulated.csv");
    const releases = { name: "releases", content: example("project-releases.csv") };
    const options = { version: ["3.5"], releases, until: "2026-03-31" };
    const { groups } = await split(content, "severity", options);
    const { history } = groups.find(({ name }) => name === "Major").reading;
    expect(history.releases.others).toHaveLength(5);
    expect(history).toEqual(await historyOf(content, { ...options, where: ["Priority=Major"] }));
  });

  it("counts a ticket under each of its values, and one with none under (blank)", async () => {
    const listed = await split(tickets("Area", "UI", '"ui, Core"', "", "Core"), "area");
    expect(totals(listed)).toEqual({ "(blank)": 1, Core: 2, UI: 2 });
    expect(codes(listed)).toContain("groups-overlap");
    const repeated = await split(
      tickets("Component/s,Component/s", "a,b", "b,", "a,A"),
      "component",
    );
    expect(totals(repeated)).toEqual({ a: 2, b: 2 });
  });

  it("takes a word for none as a blank, and slips in spelling as one name", async () => {
    const grouping = await split(tickets("Team", "Web UI", "web  ui.", "---", ""), "team");
    expect(totals(grouping)).toEqual({ "(blank)": 2, "Web UI": 2 });
  });

  it("keeps a name with a comma in it whole", async () => {
    const grouping = await split(tickets("Owner", '"Smith, Jo"', '"Smith, Al"'), "owner");
    expect(totals(grouping)).toEqual({ "Smith, Al": 1, "Smith, Jo": 1 });
  });

  it("finds components and severities in a pulled file's labels", async () => {
    const labels = [["component: api", "severity: high"], ["component/ui"], ["component::api"]];
    const pulled = JSON.stringify({
      ...{ format: "shipwhen-pull", version: 1, tracker: "github", pulledAt: "2026-01-13" },
      tickets: labels.map((own, id) => ({
        ...{ id, created: `2026-01-1${id}T10:00:00Z`, open: id > 0, labels: ["bug", ...own] },
      })),
    });
    expect(totals(await split(pulled, "component"))).toEqual({ api: 2, ui: 1 });
    expect(totals(await split(pulled, "severity"))).toEqual({ "(blank)": 2, high: 1 });
  });

  it("says why a group has no history, and reads the others", async () => {
    const content = tickets("Team,Affects Version/s", "old,1.0", "new,2.0", "new,2.0");
    const { groups } = await split(content, "team", { version: ["2.0"] });
    expect(groups).toMatchObject([
      { name: "new", problem: null },
      { name: "old", reading: null, problem: "It has no bugs in this version or span." },
    ]);
  });
});

describe("a long table of counts", () => {
  it("gives back the counts from which it was made, whatever the order and with zeros left out", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(fc.nat(3), { minLength: 6, maxLength: 6 }), { maxLength: 3 }),
        fc.boolean(),
        async (others, isNewestFirst) => {
          const series = [...others, [9, 4, 7, 1, 2, 1]];
          const rows = series.flatMap((faults, team) =>
            faults.flatMap((count, at) => (count > 0 ? `${at + 1},t${team},${count}` : [])),
          );
          const content = ["week,team,faults", ...(isNewestFirst ? rows.reverse() : rows)].join(
            "\n",
          );
          const expected = series.flatMap((own, team) =>
            own.some(Boolean) ? [[`t${team}`, own]] : [],
          );
          expect(counts(await split(content, "team"))).toEqual(Object.fromEntries(expected));
        },
      ),
      { numRuns: 40 },
    ));

  it("carries a running total over a missing period, and leaves out periods still to come", async () => {
    const content = lines(
      "date,team,faults / 2026-01-05,a,4 / 2026-01-05,b,1 / 2026-01-12,a,7 / 2026-01-19,a,9 / 2026-01-19,b,3 / 2026-01-26,a,",
    );
    const grouping = await split(content, "team");
    expect(counts(grouping)).toEqual({ a: [4, 3, 2], b: [1, 0, 2] });
    expect(codes(grouping)).toEqual(["maybe-cumulative", "periods-filled"]);
  });

  it("adds up rows that a further column tells apart, and passes over totals", async () => {
    const content = lines(
      "week,team,severity,faults / 1,a,high,4 / 1,a,low,3 / 1,Total,,7 / 2,a,low,2 / 2,Total,,2",
    );
    expect(counts(await split(content, "team"))).toEqual({ a: [7, 2] });
  });

  it("keeps each group's effort and covariates, and cuts all at until", async () => {
    const content = lines(
      "week,team,faults,hours,x / 1,a,5,8,1 / 1,b,3,4,2 / 2,a,2,6,3 / 2,b,4,2,4 / 3,a,1,7,5 / 3,b,1,3,6",
    );
    const grouping = await split(content, "team", { covariate: ["x"], until: "2" });
    expect(each(grouping, ({ effort, covariates }) => [effort, covariates.x]).b).toEqual([
      [4, 6],
      [2, 4],
    ]);
  });
});

it.each([
  ["week,team,faults / 1,a,4 / 2,a,x / 1,b,2 / 2,b,1", "team", /line 3: "x" in column "faults"/],
  ["week,team,faults / 1,a,4 / 1,a,3 / 2,a,1", "team", /line 3: It repeats the period .* line 2/],
  ["week,team,faults / 1,a,4 / 2,a,1", "week", /holds the times/],
  ["week,team,faults / 1,a,4 / 2,a,1", "squad", /no column "squad"/],
  ["FN,IF,team / 1,4,a / 2,9,b", "team", /rank a file for each group/],
  ["Issue key,Issue Type,Created,Team / A-1,Bug,2026-01-05,", "team", /blank for every bug/],
])("refuses %s by %s", async (content, by, message) => {
  await expect(split(lines(content), by)).rejects.toThrow(message);
});
