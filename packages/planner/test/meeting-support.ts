import { readHistory } from "@shipwhen/data";
import { createStudy } from "../src/index";
import { describeCard } from "../src/wording";
import { plusDays } from "./support";

/** When version 5.0 is planned for. The four before it came out half a year apart. */
export const DUE = "2026-06-01";
export const COSTS = { testingCost: "2000/week", lateCost: "15000/week", escapeCost: 3000 };

/** An open bug of version 5.0, a few days old unless it says otherwise. */
export const bug = (severity, fields = {}) => ({ severity, found: "5.0", age: 3, ...fields });

/** Earlier blockers, which show that the team closes one within days. */
export const QUICK_FIXES = Array.from({ length: 12 }, (_, at) =>
  bug("Blocker", { found: "4.0", age: 200 + at, closedAgo: 200 - at }),
);

/** A release's own bugs, all closed in two days: `size` in the 13 weeks after its date, and as many before. */
function ordinary(version, date, size) {
  return [-1, 1].flatMap((side) =>
    Array.from({ length: size }, (_, at) => {
      const created = plusDays(date, side * Math.ceil(91 * ((at + 0.5) / size) ** 1.5));
      const severity =
        version === "1.0" && at < 2 ? ["Blocker", "Critical"][at] : ["Major", "Minor"][at % 2];
      return { severity, found: version, created, resolved: plusDays(created, 2) };
    }),
  );
}

/** The tracker as it stood `days` from the date of 5.0, with these `bugs` beside the ordinary ones. */
export function tracker({
  bugs = [],
  days = -14,
  sizes = [40, 40, 40, 40, 30],
  date = DUE,
  rename = (name) => name,
  ...options
} = {}) {
  const until = plusDays(DUE, days);
  const releases = sizes.map((size, at) => ({
    version: `${6 - sizes.length + at}.0`,
    date: plusDays(DUE, 182 * (at + 1 - sizes.length)),
    size,
  }));
  const own = bugs.map(({ age, closedAgo, ...rest }, at) => ({
    id: `OWN-${at}`,
    created: plusDays(until, -age),
    resolved: closedAgo === undefined ? "" : plusDays(until, -closedAgo),
    ...rest,
  }));
  const rows = [
    ...releases.flatMap((each) => ordinary(each.version, each.date, each.size)),
    ...own,
  ].map(({ id, severity, found, aimed, created, resolved, title = "", component }, at) =>
    [
      id ?? `T-${at}`,
      "Bug",
      rename(severity),
      found,
      aimed,
      created,
      resolved,
      `"${title}"`,
      component,
    ].join(),
  );
  const header =
    "Issue key,Issue Type,Priority,Affects Version/s,Fix Version/s,Created,Resolved,Summary,Component/s";
  const table = releases.map(
    (each) => `${each.version},${each.version === "5.0" ? date : each.date}`,
  );
  return readHistory(
    { name: "tickets.csv", content: [header, ...rows].join("\n") },
    {
      version: ["5.0"],
      releases: { name: "releases.csv", content: ["version,date", ...table].join("\n") },
      until,
      ...options,
    },
  );
}

export async function studyOf(setting = {}, figures = {}, more = {}) {
  const reading = await tracker(setting);
  return createStudy({ reading, assumptions: { figures, ...more }, illustrate: false });
}

export async function planOf(...input) {
  return (await studyOf(...input)).plan({ ranges: false, review: true });
}

export const adviceOf = async (...input) => (await planOf(...input)).advice;
export const cardOf = async (...input) => describeCard(await planOf(...input));

/** All that one part of a card says. */
export function said({ parts }, topic) {
  const part = parts.find((each) => each.topic === topic);
  return part && [part.text, ...part.details, part.list?.note ?? []].flat().join(" ");
}
