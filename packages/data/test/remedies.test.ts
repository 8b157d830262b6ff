import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { InputError } from "../src/index";
import { read, workbook } from "./support";

const running = (values) => values.map((_, at) => values.slice(0, at + 1).reduce((a, b) => a + b));
const date = (day) => new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);
const table = (header, faults, row) =>
  [header, ...faults.flatMap((count, at) => row(count, at + 1))].join("\n");
const timesheet = (from, to) => ({
  effortFile: {
    name: "effort",
    content: table(
      "date,hours",
      Array(to - from).fill(8),
      (hours, day) => `${date(from + day - 1)},${hours}`,
    ),
  },
});
const byDate = (faults) =>
  table("week starting,new faults", faults, (count, week) => `${date(7 * week - 7)},${count}`);

/** Each writes the counts so that the reader must ask, and gives what a right answer reads: [file, history, options]. */
const troubles = {
  "no header": (faults) => [table("", faults, (count, week) => `${week},${count}`), { faults }],
  "no header on one column": (faults) => [faults.join("\n"), { faults }],
  "a blank": (faults) => [
    table("week,faults", faults.with(2, ""), (count, week) => `${week},${count}`),
    { faults: faults.with(2, 0) },
  ],
  "a dash": (faults) => [
    table("week,faults", faults.with(2, "-"), (count, week) => `${week},${count}`),
    { faults: faults.with(2, 0) },
  ],
  "a total that is none": (faults) => [
    table("week,total bugs", faults, (count, week) => `${week},${count}`),
    { faults },
  ],
  "a count that is a total": (faults) => [
    table("T,FC", running(faults.map((count) => count + 60)), (total, week) => `${week},${total}`),
    { faults: faults.map((count) => count + 60) },
  ],
  "two counts": (faults) => [
    table("week,bugs (A),bugs (B)", faults, (count, week) => `${week},${week % 2},${count}`),
    { faults },
  ],
  "two counts of one name": (faults) => [
    table("week,bugs,bugs", faults, (count, week) => `${week},${week % 2},${count}`),
    { faults },
  ],
  "two efforts": (faults) => [
    table("week,bugs,CPU,hours", faults, (count, week) => `${week},${count},3,5`),
    { effort: faults.map((_, at) => 5 * at + 5) },
  ],
  "users beside a count": (faults) => [
    table("week,faults,user faults", faults, (count, week) => `${week},${count},1`),
    { faults: faults.map((count) => count + 1) },
  ],
  "a thousands mark": (faults) => [
    table(
      "week;hours;faults",
      faults,
      (count, week) => `${week};${week === 1 ? "1.000" : 900};${count}`,
    ),
    { effort: faults.map((_, at) => 1000 + 900 * at) },
  ],
  "days or months": (faults) => [
    table("date,faults", faults, (count, month) => `01/${month}/2026,${count}`),
    { faults, unit: "month" },
  ],
  "two series": (faults) => [
    table("week,test rig,faults", faults, (count, week) => [
      `${week},Rig A,${count}`,
      `${week},Rig B,1`,
    ]),
    { faults },
  ],
  "two dated series": (faults) => [
    table("date,rig,faults", faults, (count, week) => [
      `${date(7 * week)},A,${count}`,
      `${date(7 * week)},B,1`,
    ]),
    { faults },
  ],
  "a row for each failure": (faults) => {
    const days = running(faults.with(2, 0));
    return [table("Day,Defect", days, (day, number) => `${day},${number}`), { failureTimes: days }];
  },
  "lengths that mostly rise": (faults) => {
    const lengths = faults.map((_, at) => (at === 3 ? 1 : at + 10));
    return [
      table("time,faults", faults, (count, week) => `${lengths[week - 1]},${count}`),
      { time: running(lengths) },
    ];
  },
  "gaps called times": (faults) => [
    ["failure time", ...faults].join("\n"),
    { failureTimes: running(faults) },
  ],
  "two sheets": (faults) => {
    const sheet = (counts) => [["week", "faults"], ...counts.map((count, at) => [at + 1, count])];
    return [workbook({ "Build 2": sheet(faults), Other: sheet([3, 1, 1]) }), { faults }];
  },
  "a short timesheet": (faults) => [
    byDate(faults),
    { faults: faults.slice(0, 3), effort: [56, 112, 168] },
    timesheet(0, 23),
  ],
  "a late timesheet": (faults) => [byDate(faults), { faults: faults.slice(2) }, timesheet(10, 90)],
  "a doubtful encoding": (faults) => [
    iconv.encode(
      table("week,faults,note", faults, (count, week) => `${week},${count},Počet chyb`),
      "windows-1250",
    ),
    { faults },
  ],
};

/** Each remedy that needs nothing from the user, as options. */
const optionsIn = ({ remedies }) =>
  remedies
    .map((remedy) => [remedy, remedy.also ?? []].flat())
    .filter((settings) => settings.every(({ value }) => value !== undefined))
    .map((settings) => Object.fromEntries(settings.map(({ option, value }) => [option, value])));

// The second count is the lower, so that no column passes for a running total.
const counts = fc
  .array(fc.integer({ min: 2, max: 40 }), { minLength: 5, maxLength: 9 })
  .map((later) => [50, 1, ...later]);

it.each(Object.keys(troubles))(
  "offers remedies for %s that each end the trouble, and one that reads it rightly",
  async (kind) => {
    await fc.assert(
      fc.asyncProperty(counts, async (faults) => {
        const [content, expected, given] = troubles[kind](faults);
        const trouble = await read(content, given).then(
          ({ warnings }) => warnings[0],
          (error) => (error instanceof InputError ? error : Promise.reject(error)),
        );
        const readings = await Promise.all(
          optionsIn(trouble).map((remedy) => read(content, { ...given, ...remedy })),
        );
        for (const { warnings } of readings) {
          expect(warnings.map((warning) => warning.message)).not.toContain(trouble.message);
          expect(warnings.map(({ code }) => code)).not.toContain("option-unused");
        }
        expect(readings.map(({ history }) => history)).toContainEqual(
          expect.objectContaining(expected),
        );
      }),
      { numRuns: 12 },
    );
  },
);
