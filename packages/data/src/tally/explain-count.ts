import { type Context, HELD_APART } from "../basics/account";
import { isoDate } from "../basics/calendar";
import { InputError, quote, quoteAll } from "../basics/input-error";
import { sum } from "../basics/lists";
import type { Remedy } from "../basics/remedy";
import type { Tally } from "../basics/types";
import { counted, formatDate } from "../basics/wording";
import { assignVersions, type Line, narrowingVersions } from "../releases/assign-versions";
import { prefixChoices, warnOfPackages } from "../releases/tag-prefixes";
import { compareVersions } from "../releases/version-name";
import type { Counted } from "./count-tally";
import { warnOfCut } from "./coverage";
import { mixedVersionsOf } from "./mixed-versions";
import { offerCurrent, offerVersions } from "./offer-versions";
import { startOfPeriod } from "./periods";

const MOST_LISTED = 12;
const ALL_VERSIONS = { aim: "count all versions together", option: "version", value: ["any"] };
const GIVE_DATES = { aim: "give the dates of the releases", option: "releases" };

const SHALLOW =
  "The tags come from a shallow clone, which may lack the earlier ones. Fetch its whole history with its tags, or in GitHub Actions set fetch-depth: 0.";

interface Sized extends Line {
  faults: number;
}

/** Says what counting a tally left out, and what is missing. `planned` holds the dates after the data's end too. */
export function explainCount(
  name: string,
  tally: Tally,
  count: Counted,
  planned: Tally["dates"],
  context: Context,
): void {
  const { account } = context;
  const sizeOf = (groups: readonly number[]): number => sum(groups.map((at) => count.sizes[at]));
  const lines = count.lines.map((line) => ({ ...line, faults: sizeOf(line.groups) }));
  offerVersions({ ...tally, dates: planned }, count.isStream, sizeOf, context);
  if (count.isStream) explainStream(tally, context);
  else checkChoice(name, tally, count, lines, context);
  if (count.isStream || !lines.some(({ day, faults }) => day !== null && faults > 0))
    warnOfPackages(planned ?? [], context);
  warnOfCut(tally, count, context);

  const { history, thinStart, isInQuestion, sizes } = count;
  const outside = [...sizes.keys()].filter((at) => !isInQuestion[at]);
  const unversioned = sizeOf(outside.filter((at) => tally.groups[at].versions.length === 0));
  const inside = sum(sizes) - sizeOf(outside);
  account.kept = sum(history.faults);
  account.drop(HELD_APART.version, sizeOf(outside) - unversioned);
  account.drop("with no version", unversioned);
  account.drop("outside the dates", inside - account.kept - thinStart.length);
  account.drop(HELD_APART.early, thinStart.length);
  if (count.current) offerCurrent(count.current, account.kept + thinStart.length, context);
  if (thinStart.length > 0) {
    const [first, last] = [thinStart[0], thinStart[thinStart.length - 1]].map(isoDate);
    account.early = { count: thinStart.length, from: first };
    account.warn(
      "thin-start",
      `The counts by ${tally.period} start on ${formatDate(history.calendar?.start ?? first)}, after ${counted(thinStart.length, "bug")} reported long before the rest, ${first === last ? `on ${formatDate(first)}` : `from ${formatDate(first)} to ${formatDate(last)}`}.`,
      [
        {
          aim: "start earlier",
          option: "since",
          value: isoDate(startOfPeriod(tally.period, thinStart[0])),
        },
      ],
    );
  }
  if (count.isStream) return;
  if (tally.isByFixVersion) {
    const message =
      "No bug names an affected version, so the fix version or milestone serves instead. It says where a bug was fixed, which may be later than where it was found.";
    if (narrowingVersions(tally.chosen).length > 0) account.warn("fix-version-used", message);
    else account.infer("version", message);
  }
  if (unversioned > sum(sizes) / 2)
    account.warn(
      "mostly-unversioned",
      `${unversioned} of ${counted(sum(sizes), "bug")} name no version and are left out, so the counts may be too low. Fill in their versions.`,
      [ALL_VERSIONS],
    );
  if (tally.since && history.releases?.current && history.releases.others.length > 0)
    account.infer("since", "Only the version in question starts late. Other releases count whole.");
  const dated = assignVersions({ ...tally, dates: planned, end: "9999" })
    .lines.filter(({ day }) => day !== null)
    .map(({ name }) => name);
  warnOfVersions(
    tally,
    count,
    lines.filter(({ faults }) => faults > 0),
    new Set(dated),
    context,
  );
}

function listed(lines: readonly Sized[]): string {
  const shown = lines.slice(-MOST_LISTED).map(({ name, faults }) => `${quote(name)} (${faults})`);
  return `${lines.length > MOST_LISTED ? `${lines.length - MOST_LISTED} earlier ones, ` : ""}${shown.join(", ")}`;
}

function checkDated(line: Line | null, { dates }: Tally, { options, account }: Context): void {
  const { releases } = options;
  if (!releases || !line || line.day !== null) return;
  throw new InputError(releases.name, `It has no release date for version ${quote(line.name)}.`, [
    account.hasShallowTags
      ? SHALLOW
      : `Add a line with its date, past or planned: ${line.name},YYYY-MM-DD.`,
    ...prefixChoices(dates ?? []),
    { aim: "give its planned date without that", option: "firstPlanned" },
  ]);
}

function explainStream(tally: Tally, context: Context): void {
  const { account } = context;
  const current = tally.chosen.length > 0 ? assignVersions(tally).current : null;
  checkDated(current, tally, context);
  if (account.hasShallowTags) account.warn("shallow-clone", SHALLOW);
  account.infer(
    "version",
    "Too few bugs name the version that they were found in, so all are counted, as one stream of reports.",
  );
  if (current?.day === null)
    account.warn("release-dates-missing", `No release date is known for ${quote(current.name)}.`, [
      GIVE_DATES,
    ]);
}

function checkChoice(
  name: string,
  tally: Tally,
  { current, isInQuestion }: Counted,
  lines: readonly Sized[],
  context: Context,
): void {
  const { options, account } = context;
  const asked = narrowingVersions(tally.chosen);
  const filled = lines.filter(({ faults }) => faults > 0);
  if (asked.length > 0 && !isInQuestion.includes(true) && (current?.day ?? null) === null) {
    throw new InputError(
      name,
      `No bug belongs to version ${quoteAll(asked)}. ${filled.length > 0 ? `The versions, with their bugs, are ${listed(filled)}.` : "No bug names a version."}`,
      filled.length > 0
        ? ["A new version needs a release date.", choosing(filled)]
        : ["Export the affected version too.", { ...ALL_VERSIONS, value: false }],
      "no-faults",
    );
  }
  if (options.releases && asked.length > 1)
    throw new InputError(
      { option: "version" },
      "With release dates, one version is in question.",
      "Give only one.",
    );
  checkDated(current, tally, context);
  if (current && !isInQuestion.includes(true))
    account.warn("no-faults-yet", `No bug belongs to version ${quote(current.name)} yet.`);
  for (const version of asked.length > 1 ? asked : []) {
    if (!assignVersions({ ...tally, chosen: [version] }).isInQuestion.includes(true))
      account.warn("option-unused", `No bug belongs to version ${quote(version)}.`);
  }
}

/** Offers the latest version that has a number or a date. */
function choosing(lines: readonly Sized[]): Remedy {
  const { name } =
    lines.findLast(({ version, day }) => version.numbers.length > 0 || day !== null) ??
    lines[lines.length - 1];
  return { aim: `choose ${quote(name)}`, option: "version", value: [name] };
}

function warnOfVersions(
  tally: Tally,
  { current, history }: Counted,
  lines: readonly Sized[],
  dated: ReadonlySet<string>,
  { options, account }: Context,
): void {
  if (mixedVersionsOf(history).length > 0) {
    account.warn(
      "many-versions",
      `The bugs of ${lines.length} versions are counted together: ${listed(lines)}.`,
      [
        choosing(lines),
        ALL_VERSIONS,
        ...(tally.dates
          ? []
          : [{ ...GIVE_DATES, aim: "learn from the earlier ones by their dates" }]),
      ],
    );
  } else if (options.releases && !current) {
    account.warn(
      "option-unused",
      lines.length > 0
        ? "No forecast uses the release dates until a version is chosen."
        : "No bug names a version, so the release dates are not used. Export the affected version too.",
      lines.length > 0 ? [choosing(lines)] : [],
    );
  }
  if (!current) return;
  // A date would not help a release from before the tickets were cut.
  const from = tally.fetchedSince ? lines.findIndex(({ name }) => dated.has(name)) : 0;
  const earlier = lines
    .slice(Math.max(from, 0))
    .filter(
      ({ name, version, isChosen }) =>
        !dated.has(name) &&
        !isChosen &&
        compareVersions(version, current.version) < 0 &&
        (version.prefix === current.version.prefix || current.version.numbers.length === 0),
    );
  const undated = [...earlier, ...(current.day === null ? [current] : [])].map(({ name }) => name);
  if (undated.length === 0 || (!tally.dates && earlier.length === 0)) return;
  const missing = `No release date is known for ${quoteAll(undated.toReversed())}`;
  account.warn(
    "release-dates-missing",
    options.releases
      ? `${missing}, so nothing is learnt from ${undated.length === 1 ? "it" : "them"}. ${account.hasShallowTags ? SHALLOW : `Add a line for each to ${options.releases.name}, such as ${undated.at(-1)},YYYY-MM-DD.`}`
      : `${missing}, so ${current.day === null ? "earlier releases are not used" : "not every earlier release is used"}. A table of dates has the header version,date and lines such as ${undated.at(-1)},YYYY-MM-DD.`,
    options.releases ? [] : [GIVE_DATES],
  );
}
