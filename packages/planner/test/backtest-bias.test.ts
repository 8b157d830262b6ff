import { expect, it } from "vitest";
import { project, studyOf } from "./support";

const dateAt = (day) => new Date(Date.UTC(2015, 0, 1 + day)).toISOString().slice(0, 10);

/** Releases 200 days apart, each with 60 faults before its day and `after` in the 26 weeks from it. */
async function backtestOf(counts) {
  const rows = counts.flatMap((after, at) =>
    [
      ...Array.from({ length: 60 }, (_, fault) => -2 * fault),
      ...Array.from({ length: after }, (_, fault) => 1 + (fault % 182)),
    ].map((day, fault) => `T-${at}${1e4 + fault},Bug,${dateAt(200 * at + day)},${at + 1}.0`),
  );
  const table = counts.map((_, at) => `${at + 1}.0,${dateAt(200 * at)}`);
  const { history } = await project(
    {
      version: [`${counts.length}.0`],
      until: dateAt(200 * counts.length),
    },
    ["Issue key,Issue Type,Created,Affects Version/s", ...rows].join("\n"),
    ["version,date", ...table].join("\n"),
  );
  return (await studyOf(history)).backtest();
}

it.each([
  [[150, 220, 330, 500, 750, 1100], { tooLow: 6, tooHigh: 0, side: "low" }, /too low for 6 of 6/],
  [[32, 20, 12, 7, 3, 1], { tooLow: 0, tooHigh: 6, side: "high" }, /too high .* expect fewer/],
])("leads with a record of erring on one side: %j", async (counts, expected, words) => {
  const { bias, answer } = await backtestOf(counts);
  expect(bias).toEqual({ ...expected, pValue: expect.closeTo(2 / 2 ** 6, 9) });
  expect(answer.split(". ")[0]).toMatch(words);
});

it.each([
  [[150, 220, 330, 500, 750], 2 / 2 ** 5],
  [[150, 220, 330, 500, 750, 10], 14 / 2 ** 6],
])("says nothing of a record that chance explains: %j", async (counts, pValue) => {
  const { bias, answer } = await backtestOf(counts);
  expect(bias).toMatchObject({ side: null, pValue: expect.closeTo(pValue, 9) });
  expect(answer).toMatch(/^Of \d releases/);
});
