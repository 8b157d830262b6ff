import { readFileSync } from "node:fs";
import { readHistory } from "@shipwhen/data";
import { createRandom } from "@shipwhen/numerics";
import paperJson from "../../../examples/paper.json";
import { createStudy, setAssumption } from "../src/index";
import { describeCard } from "../src/wording";

export const paper = paperJson;

export async function example(name) {
  return (
    await readHistory({
      name,
      content: readFileSync(new URL(`../../../examples/${name}`, import.meta.url)),
    })
  ).history;
}

export const weekly = (faults) => ({
  time: faults.map((_, at) => at + 1),
  faults,
  unit: "week",
});

/** `base` with fields set by dotted path. */
export const changed = (base, changes) =>
  Object.entries(changes).reduce(
    (result, [path, value]) => setAssumption(result, path, value),
    base,
  );
export const paperStudy = (changes = {}) => createStudy({ assumptions: changed(paper, changes) });
export const studyOf = (history, changes = {}) =>
  createStudy({ history, assumptions: changed({}, changes) });
export const planOf = async (study, ranges = false) => (await study).plan({ ranges });
export const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** All that one part of a plan's card says. */
export function onCard(plan, topic) {
  const part = describeCard(plan).parts.find((each) => each.topic === topic);
  return part && [part.text, ...part.details].join(" ");
}

export const best = (plan) => plan.policies[plan.recommended];
export const tandem = await example("tandem.csv");

/** The team's figures, as changes by dotted path. */
export const figures = (changes = {}) =>
  Object.fromEntries(
    Object.entries({
      testingCost: "2000/week",
      lateCost: "1000/week",
      escapeCost: 5000,
      fixCost: 400,
      ...changes,
    }).map(([name, value]) => [`figures.${name}`, value]),
  );

/** The first `count` periods of a history of counts. */
export const firstPeriods = (history, count) => ({
  ...history,
  time: history.time.slice(0, count),
  faults: history.faults.slice(0, count),
  effort: history.effort?.slice(0, count) ?? null,
});

export const exampleText = (name) =>
  readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");

/** The simulated project, read with its release table. */
export function project(
  options = {},
  tickets = exampleText("project-simulated.csv"),
  table = exampleText("project-releases.csv"),
) {
  return readHistory(
    { name: "tickets.csv", content: tickets },
    { version: ["3.5"], releases: { name: "releases.csv", content: table }, ...options },
  );
}

export const plusDays = (date, days) =>
  new Date(Date.parse(date) + days * 864e5).toISOString().slice(0, 10);

/** When version 5.0 of `simulatedTickets` is first planned for. */
export const PLANNED = "2026-06-01";

/**
 * Five releases half a year apart, whose faults rise to the day and then die away, as they stood
 * `until` days after the last one's first date. Its own faults from day `from` on are `more` instead.
 */
export async function simulatedTickets({
  until = -14,
  date = PLANNED,
  usersShare = null,
  from = Infinity,
  more = [],
  ...options
} = {}) {
  const { uniform } = createRandom(3);
  const dates = [-4, -3, -2, -1, 0].map((age) => plusDays(PLANNED, 182 * age));
  const rows = dates.flatMap((day, at) =>
    Array.from({ length: 300 }, () => {
      const offset = Math.round(
        uniform() < 0.55 ? 60 * Math.log(uniform()) : -80 * Math.log(uniform()),
      );
      const severity = ["Blocker", "Critical", "Major", "Minor"][Math.floor(4 * uniform() ** 0.5)];
      const finder = uniform() < usersShare && offset > 0 ? "user" : "team";
      return at === 4 && offset >= from
        ? []
        : [[plusDays(day, offset), severity, `${at + 1}.0`, finder]];
    }).flat(),
  );
  const lines = [
    ...rows,
    ...more.map((day) => [plusDays(PLANNED, day), "Major", "5.0", "team"]),
  ].map(([created, severity, version, finder], at) =>
    [
      `T-${at}`,
      "Bug",
      severity,
      version,
      created,
      plusDays(created, 9),
      usersShare === null ? "" : finder,
    ].join(),
  );
  const table = dates.with(4, date).map((day, at) => `${at + 1}.0,${day}`);
  const { history } = await readHistory(
    {
      name: "tickets.csv",
      content: `Issue key,Issue Type,Priority,Affects Version/s,Created,Resolved,${usersShare === null ? "Note" : "Found by"}\n${lines.join("\n")}`,
    },
    {
      version: ["5.0"],
      releases: { name: "releases.csv", content: `version,date\n${table.join("\n")}` },
      until: plusDays(PLANNED, until),
      ...options,
    },
  );
  return history;
}

/** `count` days spread evenly after one day and up to another. */
export const evenDays = (count, after, until) =>
  Array.from(
    { length: count },
    (_, at) => after + Math.ceil(((at + 0.5) * (until - after)) / count),
  );
