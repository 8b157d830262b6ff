import { readFileSync } from "node:fs";
import { readHistory } from "@shipwhen/data";
import { createStudy } from "@shipwhen/planner";
import { fitTunedStream, type StreamFit } from "../../packages/fitting/src/stream/fit-stream";
import { TUNING, type Tuning } from "../../packages/fitting/src/stream/level";
import { mean, referenceFolder } from "../harness";
import { casesOf, readProducts } from "./real-releases";

/** Days count from the first report. */
interface Project {
  name: string;
  faults: number[];
  /** The first of each series, such as 3.2.0. */
  releases: number[];
  /** Whether the forecast must do without them. */
  isUndated?: boolean;
}

type Score = Record<"error" | "width" | "held" | "loss", number>;

const dayOf = (date: string): number => Date.parse(date) / 86_400_000;
const seriesOf = (version: string): string => version.split(".").slice(0, 2).join(".");

/** Only the reports' dates are read, so a product with versions becomes a stream. */
function readProjects(folder: string, list: string): Project[] {
  const listed: {
    file: string;
    observedUntil: string;
    releases: Record<"version" | "date", string>[];
  }[] = JSON.parse(readFileSync(`${folder}/${list}.json`, "utf8"));
  return listed.map(({ file, observedUntil, releases }) => {
    const lines = readFileSync(`${folder}/${file}`, "utf8").trim().split("\n").slice(1);
    const days = lines.map((line) => dayOf(line.slice(0, 10)));
    const first = Math.min(...days);
    const faults = Array<number>(dayOf(observedUntil) - first + 1).fill(0);
    for (const day of days) if (day - first < faults.length) faults[day - first]++;
    const series = releases.map(({ version }) => seriesOf(version));
    return {
      name: file.replace(/^.*\/|\.csv$/g, ""),
      faults,
      releases: releases
        .filter((_, at) => series.indexOf(series[at]) === at)
        .map(({ date }) => dayOf(date) - first),
    };
  });
}

function count({ faults }: Project, from: number, to: number): number {
  return faults.slice(from, to).reduce((sum, each) => sum + each, 0);
}

/** The releases with half a year of reports before them, and four weeks after. */
function judged(project: Project): number[] {
  return project.releases.filter(
    (day) =>
      day >= 196 && day + 28 < project.faults.length && count(project, day - 195, day - 13) >= 15,
  );
}

function fitOn(project: Project, now: number, release: number, tuning = TUNING): StreamFit {
  const releases = project.releases.filter((day) => day < now || day === release);
  return fitTunedStream(
    { faults: project.faults.slice(0, now), releases: project.isUndated ? [] : releases },
    tuning,
  );
}

/** The last 12 releases, each forecast two weeks before, on the day and a week after. */
function scoresOf(project: Project, tuning = TUNING, days = 28): Score[] {
  return judged(project)
    .filter((release) => release + days < project.faults.length)
    .slice(-12)
    .flatMap((release) =>
      [-14, 0, 7].map((offset) => {
        const [now, end] = [release + offset + 1, release + days + 1];
        const { quantile } = fitOn(project, now, release, tuning).predict(now, end);
        const [low, median, high] = [0.05, 0.5, 0.95].map((share) => Math.log1p(quantile(share)));
        const actual = Math.log1p(count(project, now, end));
        const [error, miss] = [Math.abs(median - actual), Math.max(low - actual, actual - high, 0)];
        // The weighted interval score, which rewards a near median and an honest range.
        const loss = error / 2 + 0.05 * (high - low) + miss;
        return { error, width: high - low, held: Number(miss === 0), loss };
      }),
    );
}

function print(label: string, scores: Score[]): void {
  const of = (key: keyof Score): number => mean(scores.map((score) => score[key]));
  console.log(
    `  ${label}: ${scores.length} forecasts, off by ${Math.exp(of("error")).toFixed(2)}, span ${Math.exp(of("width")).toFixed(1)}, held ${of("held").toFixed(2)}`,
  );
}

function chooseConstants(projects: Project[]): void {
  const tunings: Tuning[] = [7, 14].flatMap((quick) =>
    [70, 140, 280].flatMap((slow) =>
      [5, 20].flatMap((anchor) => [0.03, 0.06].map((noise) => ({ quick, slow, anchor, noise }))),
    ),
  );
  const trials = tunings.map((tuning) => ({
    tuning,
    scores: projects.map((project) => scoresOf(project, tuning)),
  }));
  const bestWithout = (left: number): (typeof trials)[number] => {
    const losses = trials.map(({ scores }) =>
      mean(scores.flatMap((each, at) => (at === left ? [] : each.map(({ loss }) => loss)))),
    );
    return trials[losses.indexOf(Math.min(...losses))];
  };
  console.log(`  best constants: ${JSON.stringify(bestWithout(-1).tuning)}`);
  print(
    "each project with constants chosen on the others",
    projects.flatMap((_, at) => bestWithout(at).scores[at]),
  );
}

/** No release is known to have been usual, so the share of alarms is an upper bound on the false ones. */
function alarms(projects: Project[]): void {
  const verdicts = projects.flatMap((project) =>
    judged(project).map((release) => {
      const { predict } = fitOn(project, release, release);
      return Array.from({ length: 14 }, (_, at) => release + at + 1).map(
        (end) => count(project, release, end) > predict(release, end).quantile(0.95),
      );
    }),
  );
  const share = (isAlarm: (days: boolean[]) => boolean): string =>
    `${(100 * mean(verdicts.map(isAlarm))).toFixed(0)}%`;
  console.log(
    `  "worse than usual", of ${verdicts.length} releases: ${share((days) => days[2])} on day 3, ${share((days) => days[6])} on day 7, ${share((days) => days[13])} on day 14, ${share((days) => days.includes(true))} on any of the 14`,
  );
}

/** The same for products whose tickets name their version, a week after each release. */
async function versionedAlarms(folder: string): Promise<void> {
  const dateOf = (day: number): string => new Date(day * 86_400_000).toISOString().slice(0, 10);
  const verdicts: boolean[] = [];
  for (const { product, release, now } of casesOf(readProducts(folder), [6], 15)) {
    if (release.day < product.firstDay + 196) continue;
    const rows = product.releases.flatMap(({ version, tickets }) =>
      tickets.map(({ day }) => `Bug,${dateOf(day)},${version}`),
    );
    const dates = product.releases.map(({ version, day }) => `${version},${dateOf(day)}`);
    const { history } = await readHistory(
      { name: product.name, content: ["Issue Type,Created,Affects Version/s", ...rows].join("\n") },
      {
        releases: { name: "dates", content: ["version,date", ...dates].join("\n") },
        version: [release.version],
        until: dateOf(now),
      },
    );
    verdicts.push(!(await createStudy({ history })).gate({ asUsual: true }).passed);
  }
  console.log(
    `  the same with versions, of ${verdicts.length} releases: ${(100 * mean(verdicts)).toFixed(0)}% on day 7`,
  );
}

export async function streams(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  const projects = readProjects(folder, "streams");
  const all = (list: Project[], days?: number): Score[] =>
    list.flatMap((project) => scoresOf(project, TUNING, days));
  for (const project of projects) print(project.name, scoresOf(project));
  print("all", all(projects));
  print("to 26 weeks after the release", all(projects, 182));
  print("with no release dates", all(projects.map((each) => ({ ...each, isUndated: true }))));
  print("versioned products, with the versions removed", all(readProjects(folder, "releases")));
  alarms(projects);
  await versionedAlarms(folder);
  chooseConstants(projects);
}
