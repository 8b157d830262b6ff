import { createRandom, type Random } from "@shipwhen/numerics";
import { inventSubject } from "./simulate-titles";

export interface StreamShape {
  releases: number;
  /** The days between them. */
  gap: number;
  /** Reports a day, away from a release. */
  level: number;
}

const LAST_DAY = Date.UTC(2026, 3, 24) / 86_400_000;
const DAYS_TO_GO = 11;
const WEEKDAYS = [1.2, 1.1, 0.5, 0.5, 1.2, 1.3, 1.2];
const dateOf = (day: number): string => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** A GitHub project as `shipwhen pull` saves it. Its last release is still to come. */
export function simulatePull({ releases, gap, level }: StreamShape, random: Random): string {
  const planned = Array.from({ length: releases }, (_, at) => ({
    version: `2.${at}`,
    day: LAST_DAY + DAYS_TO_GO - gap * (releases - 1 - at),
    burst: 1.3 * Math.exp(0.3 * random.normal()),
  }));
  const after = (day: number): number => Math.floor((day - planned[0].day) / gap) + 1;
  const tickets: object[] = [];
  // Words have a stream of their own, so that they move no date or count.
  const wording = createRandom(2);
  for (let day = planned[0].day - gap; day <= LAST_DAY; day++) {
    const latest = planned[after(day) - 1];
    const burst = latest ? latest.burst * Math.exp((latest.day - day) / 7) : 0;
    const rate = level * (1 + 0.15 * Math.sin(day / 110)) * (1 + burst) * WEEKDAYS[day % 7];
    for (let left = Math.max(random.poisson(rate), Number(day === LAST_DAY)); left > 0; left--) {
      const closed = day + Math.floor(9 * Math.exp(1.4 * random.normal()));
      const isOpen = closed > LAST_DAY;
      const severity = random.uniform();
      const hasMilestone = random.uniform() < (isOpen ? 0.2 : 0.6);
      const { title, component } = inventSubject(severity < 0.4, wording);
      tickets.push({
        id: String(tickets.length + 1),
        created: dateOf(day),
        resolved: isOpen ? null : dateOf(closed),
        open: isOpen,
        labels: [
          "bug",
          `severity: ${severity < 0.06 ? "critical" : severity < 0.4 ? "major" : "minor"}`,
        ],
        fixVersions: hasMilestone ? [planned[after(Math.min(closed, LAST_DAY))].version] : [],
        ...(isOpen && { title }),
        components: [component],
        fields: { author_association: random.uniform() < 0.18 ? "MEMBER" : "NONE" },
      });
    }
  }
  const head = {
    format: "shipwhen-pull",
    version: 1,
    note: "SIMULATED in the layout of a pull from GitHub. It is not a real project's data.",
    tracker: "github",
    pulledAt: `${dateOf(LAST_DAY)}T18:00:00.000Z`,
    releases: planned.map(({ version, day }) => ({ version, date: dateOf(day) })),
  };
  const lines = tickets.map((ticket) => JSON.stringify(ticket));
  return `${JSON.stringify(head).slice(0, -1)},"tickets":[\n${lines.join(",\n")}\n]}\n`;
}
