import { expect, it } from "vitest";
import { historyOf, read, refusal } from "./support";

const date = (day) => new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);
const weeks = (faults) =>
  `week starting,new faults\n${faults.map((count, at) => `${date(7 * at)},${count}`).join("\n")}`;
const history = weeks([9, 7, 6, 4, 3, 1]);
const file = (content) => ({ effortFile: { name: "effort", content } });
/** Eight hours on each working day that `isLogged`, counted from the history's first Monday. */
const timesheet = (isLogged) =>
  file(
    `date,hours\n${[...Array(60).keys()]
      .filter((day) => day % 7 < 5 && isLogged(day))
      .map((day) => `${date(day)},8`)
      .join("\n")}`,
  );

it.each([
  ["ends on the last Friday", (day) => day < 40, 240],
  ["ends two working days early", (day) => day < 38, 224],
  ["starts late in the first week", (day) => day > 3, 208],
  ["is filled in on Mondays and Tuesdays", (day) => day % 7 < 2 && day < 42, 96],
])("takes a timesheet that %s", async (_, isLogged, hours) => {
  const reading = await read(history, timesheet(isLogged));
  expect([reading.history.effort.at(-1), reading.warnings]).toEqual([hours, []]);
});

it.each([
  ["ends early", (day) => day < 25, /ends before.*2026-02-15.*"until" to "2026-02-01"/],
  ["lacks the last week", (day) => day < 35, /ends before.*"until" to "2026-02-08"/],
  ["starts late", (day) => day >= 14, /starts after.*2026-01-05.*"since" to "2026-01-19"/],
  [
    "lacks weeks in which faults were found",
    (day) => day < 14 || day >= 28,
    /no entry from 17 Jan 2026 to 1 Feb 2026/,
  ],
])("refuses a timesheet that %s", async (_, isLogged, message) => {
  expect(await refusal(history, timesheet(isLogged))).toMatch(message);
});

it.each([
  ["a week off", history, (day) => day < 14 || day >= 21],
  ["a fortnight off with no faults", weeks([9, 7, 0, 0, 3, 1]), (day) => day < 14 || day >= 28],
])("warns of %s", async (_, text, isLogged) => {
  expect((await read(text, timesheet(isLogged))).warnings).toEqual([
    { code: "effort-gap", message: expect.stringContaining("no entry from 17 Jan 2026") },
  ]);
});

it("warns of a timesheet that stops early in the last week", async () => {
  expect(
    (
      await read(
        history,
        timesheet((day) => day < 37),
      )
    ).warnings,
  ).toEqual([
    { code: "effort-gap", message: expect.stringContaining("last entry is on 10 Feb 2026") },
  ]);
});

it("takes a timesheet up to Friday for a history that ends on Monday, with a warning", async () => {
  const calendar = { start: date(0), step: "day", length: 7 };
  const saved = JSON.stringify({
    version: 1,
    time: [1, 2, 2 + 1 / 7],
    faults: [5, 3, 0],
    calendar,
  });
  const short = await read(
    saved,
    timesheet((day) => day < 14),
  );
  expect([short.history.effort, short.warnings]).toMatchObject([
    [40, 80, 80],
    [{ code: "effort-gap" }],
  ]);
  const whole = await read(
    saved,
    timesheet(() => true),
  );
  expect([whole.history.effort, whole.warnings]).toEqual([[40, 80, 88], []]);
});

it.each([
  ["week,new hours\n1,10\n2,20\n3,30\n4,40", /ends before.*\(6\).*"until" to "4"\./],
  ["week,new hours\n3,30\n4,40\n5,50\n6,60", /starts after.*"since" to "2"\./],
])("refuses effort by period that does not cover the history", async (content, message) => {
  expect(await refusal("week,faults\n1,9\n2,7\n3,6\n4,4\n5,3\n6,1", file(content))).toMatch(
    message,
  );
});

it("keeps numbered effort beside its own weeks after `since`", async () => {
  const options = {
    ...file("week,new hours\n1,10\n2,20\n3,30\n4,40\n5,50\n6,60"),
    since: date(28),
  };
  expect((await historyOf(history, options)).effort).toEqual([50, 110]);
});

it("suggests no flag that would not reach the effort file", async () => {
  const message = await refusal("week,faults\n1,9\n2,7", file("week;hours\n1;1.030\n2;900"));
  expect(message).toMatch(/^effort, line 2.*thousands.*plain CSV/);
  expect(message).not.toContain('"decimal"');
});

it("asks what a blank in a timesheet means, unless it is a day still to come", async () => {
  const sheet = (tuesday) =>
    file(
      `date,hours\n${date(0)},8\n${date(1)},${tuesday}\n${date(4)},8\n${date(11)},4\n${date(12)},`,
    );
  expect((await historyOf(weeks([9, 1]), sheet(2))).effort).toEqual([18, 22]);
  expect(await refusal(weeks([9, 1]), sheet(""))).toMatch(/line 3.*"blanks" to "zero"/);
  expect((await historyOf(weeks([9, 1]), { ...sheet(""), blanks: "zero" })).effort).toEqual([
    16, 20,
  ]);
});

it("does not take a short timesheet's one gap for its habit", async () => {
  const { warnings } = await read(
    weeks([9, 0, 1]),
    timesheet((day) => day < 5 || day === 18),
  );
  expect(warnings).toMatchObject([{ code: "effort-gap" }]);
});

it("leaves the flags in an error about the main file", async () => {
  expect(await refusal("week,total bugs\n1,9\n2,7", file("week,hours\n1,4\n2,3"))).toContain(
    '"faultsAre" to "new"',
  );
});
