import { createFaultModel, type FaultModelSpec } from "@shipwhen/core-models";
import { createEffortCurve, type EffortSpec } from "@shipwhen/effort-functions";
import type { Random } from "@shipwhen/numerics";
import paper from "../examples/paper.json";

export type Scenario = FaultModelSpec & { effort: EffortSpec };

export const paperScenario = paper as Scenario;

export function periodEnds(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at + 1);
}

/** Poisson counts in periods 1, 2, 3, given the expected running total. */
export function simulateCounts(
  expected: (time: number) => number,
  periods: number,
  random: Random,
): { time: number[]; faults: number[] } {
  const time = periodEnds(periods);
  return { time, faults: time.map((end) => random.poisson(expected(end) - expected(end - 1))) };
}

/** A scenario's history, with testing going on from the release until now. */
export function simulatePostRelease(
  scenario: Scenario,
  released: number,
  now: number,
  random: Random,
): Record<"time" | "faults" | "userFaults" | "effort", number[]> {
  const model = createFaultModel(scenario);
  const found = (time: number): ReturnType<typeof model.foundBy> =>
    model.foundBy({ policy: "fieldTesting", release: released, stopTesting: now }, time);
  const testers = simulateCounts(
    (time) => found(time).inHouse + found(time).fieldTesters,
    now,
    random,
  );
  const users = simulateCounts((time) => found(time).fieldUsers, now, random);
  return {
    time: testers.time,
    faults: testers.faults.map((count, at) => count + users.faults[at]),
    userFaults: users.faults,
    effort: testers.time.map(createEffortCurve(scenario.effort)),
  };
}

export function jiraDate(milliseconds: number): string {
  const [, day, month, year] = new Date(milliseconds).toUTCString().split(" ");
  return `${day}/${month}/${year.slice(2)} 10:38 AM`;
}
