import { readHistory } from "@shipwhen/data";
import { createStudy, type Range } from "@shipwhen/planner";
import { referenceFolder } from "../harness";
import { type Case, casesOf, readProducts, ticketsUntil } from "./real-releases";
import { describeScores } from "./scores";

const dateOf = (day: number): string => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** The forecast to 26 weeks after the release, from files like those that a user would give. */
async function splitOf({
  product,
  release,
  now,
  earlier,
}: Case): Promise<(Range & { name: string })[]> {
  const known = [...earlier, release];
  const tickets = known.flatMap(({ version, tickets: own }) =>
    own
      .filter(({ day }) => day <= now)
      .map(({ day, severity }) => `Bug,${severity},${version},${dateOf(day)}`),
  );
  const table = known.map(({ version, day }) => `${version},${dateOf(day)}`);
  const { history } = await readHistory(
    {
      name: product.name,
      content: ["Issue Type,Priority,Affects Version/s,Created", ...tickets].join("\n"),
    },
    {
      version: [release.version],
      until: dateOf(now),
      releases: { name: "releases", content: ["version,date", ...table].join("\n") },
    },
  );
  return (await createStudy({ history })).forecast({ to: dateOf(release.day + 182) }).bySeverity;
}

/** Scores each severity's part of the forecast, on release day. */
export async function severities(): Promise<void> {
  const folder = referenceFolder();
  if (!folder) return;
  const scores: (Range & { name: string; actual: number })[] = [];
  for (const each of casesOf(readProducts(folder), [0], 15)) {
    const later = ticketsUntil(each, 182).map(({ severity }) => severity.toLowerCase());
    for (const part of await splitOf(each))
      scores.push({
        ...part,
        actual: later.filter((name) => name === part.name.toLowerCase()).length,
      });
  }
  const severe = scores.filter(({ name }) => /blocker|critical/i.test(name));
  console.log(`  every severity (${scores.length}): ${describeScores(scores)}`);
  console.log(`  blocker and critical (${severe.length}): ${describeScores(severe)}`);
}
