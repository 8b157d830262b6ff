import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../src/index";
import { historyOf, workbook } from "./support";

const monday = (week) => new Date(Date.UTC(2026, 0, 5 + 7 * week));
const spell = (week, options) =>
  monday(week).toLocaleDateString(options.locale, { timeZone: "UTC", ...options });
const weeks = [
  (week) => String(week + 1),
  (week) => `Week ${week + 1}`,
  (week) => `2026-W${String(week + 2).padStart(2, "0")}`,
  (week) => monday(week).toISOString(),
  (week) => String(46027 + 7 * week),
  ...[
    { locale: "en-US" },
    { locale: "en-GB" },
    { locale: "de-DE" },
    { locale: "en-US", dateStyle: "full" },
    { locale: "fr-FR", dateStyle: "long" },
  ].map((options) => (week) => spell(week, options)),
];
const encodings = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text.replaceAll("\u202f", "\xa0"), "latin1"),
];
const dialects = fc.record({
  week: fc.constantFrom(...weeks),
  encode: fc.constantFrom(...encodings),
  locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH"),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  ...Object.fromEntries(
    [
      "cumulative",
      "upper",
      "padded",
      "quoted",
      "title",
      "gaps",
      "totals",
      "future",
      "reversed",
    ].map((name) => [name, fc.boolean()]),
  ),
});
const periods = fc.array(fc.tuple(fc.nat(2000), fc.integer({ min: 1, max: 300_000 })), {
  minLength: 4,
  maxLength: 20,
});
const running = (values) => values.map((_, at) => values.slice(0, at + 1).reduce((a, b) => a + b));

function write(rows, dialect) {
  const { week, locale, delimiter, cumulative } = dialect;
  const [faults, cents] = [0, 1]
    .map((column) => rows.map((row) => row[column]))
    .map((values) => (cumulative ? running(values) : values));
  const body = rows.map((_, at) => [
    week(at),
    (cents[at] / 100).toLocaleString(locale, { minimumFractionDigits: 2 }),
    faults[at].toLocaleString(locale),
  ]);
  if (dialect.future) body.push([week(rows.length), "", ""]);
  if (dialect.reversed) body.reverse();
  const header = [
    "Week",
    ...["hours", "defects"].map((name) => (cumulative ? `Cumulative ${name}` : `${name} per week`)),
  ];
  const table = [
    header.map((name) => (dialect.upper ? name.toUpperCase() : name)),
    ...body,
    ...(dialect.totals ? [["Total", "1", "1"]] : []),
  ];
  const cell = (text) =>
    `${dialect.padded ? " " : ""}${dialect.quoted || text.includes(delimiter) ? `"${text}"` : text}`;
  const lines = table.map((row) =>
    dialect.order.map((column) => cell(row[column])).join(delimiter),
  );
  if (dialect.gaps) lines.splice(2, 0, "", delimiter.repeat(2));
  return dialect.encode(
    [...(dialect.title ? ["Système test: defects by week", ""] : []), ...lines].join(
      dialect.lineEnd,
    ),
  );
}

it("reads the same history back from any dialect", async () => {
  await fc.assert(
    fc.asyncProperty(periods, dialects, async (rows, dialect) => {
      expect(await historyOf(write(rows, dialect))).toMatchObject({
        time: rows.map((_, at) => at + 1),
        faults: rows.map(([count]) => count),
        effort: running(rows.map(([, cents]) => cents)).map((cents) =>
          expect.closeTo(cents / 100, 6),
        ),
      });
    }),
    { numRuns: 600 },
  );
});

const samples = [
  "week,hours,faults\n1,410.5,14\n2,620,19\n3,580,11\n4,700,2\n",
  "Week ending;tester bugs;user bugs\n09/02/2026;14;0\n16/02/2026;9;1\n23/02/2026;3;2\n",
  "time,fault,indicator\n3,0,1\n12,0,1\n0,0,1\n65,0,0\n",
  "Hours\n1 14 40.0 1\n2 19 40.0 1\n",
  'Summary,Issue Type,Created\n"a\nb",Bug,26/Mar/26 2:01 PM\nc,Bug,02/Mar/26 9:00 AM\nd,Task,03/Mar/26 9:00 AM\n',
  '[{"number":1,"createdAt":"2026-03-26T14:01:00Z","labels":[{"name":"bug"}]},{"number":2,"createdAt":"2026-03-02T14:01:00Z","labels":[]}]',
  '{"version":1,"time":[1,2],"faults":[3,1],"effort":[5,9],"calendar":{"start":"2026-01-05","step":"day","length":7}}',
  workbook({
    Data: [
      ["week", "faults"],
      [1, 5],
      [2, 3],
    ],
  }),
].map((sample) => [...Buffer.from(sample)]);

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0019,;."\n-e[]{} ')));
const edits = fc.array(
  fc.tuple(fc.nat(2000), fc.oneof(fc.nat(6), fc.nat(60)), fc.array(byte, { maxLength: 3 })),
  { minLength: 1, maxLength: 4 },
);
const damaged = (originals) =>
  fc
    .tuple(fc.constantFrom(...originals), edits)
    .map(([original, changes]) =>
      Uint8Array.from(
        changes.reduce(
          (bytes, [at, removed, added]) =>
            bytes.toSpliced(at % (bytes.length + 1), removed, ...added),
          original,
        ),
      ),
    );

async function expectSoundOrRefused(content, options) {
  const outcome = await historyOf(content, options).catch((error) => error);
  if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
  // The reader of saved histories checks every rule that a history must keep.
  else expect(await historyOf(JSON.stringify({ version: 1, ...outcome }))).toEqual(outcome);
}

it("gives a sound history or a clear error for any damaged file", async () => {
  await fc.assert(
    fc.asyncProperty(damaged(samples), (content) => expectSoundOrRefused(content)),
    { numRuns: 3000 },
  );
});

it("does the same for a damaged effort file", async () => {
  const efforts = [
    "week,hours\n1,10\n2,20\n3,5\n4,5\n",
    "date,hours\n2026-03-02,4\n2026-03-02,3\n2026-02-11,8\n2026-03-27,1\n",
  ].map((text) => [...Buffer.from(text)]);
  const histories = fc.constantFrom(...[0, 1, 4].map((at) => Uint8Array.from(samples[at])));
  await fc.assert(
    fc.asyncProperty(histories, damaged(efforts), (history, content) =>
      expectSoundOrRefused(history, { effortFile: { name: "effort", content } }),
    ),
    { numRuns: 1500, examples: [[Uint8Array.from(samples[4]), "week,hours\n"]] },
  );
});
