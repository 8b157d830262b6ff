import type { FaultModel } from "@shipwhen/core-models";
import { allFaults } from "../sources/source";

/** Times since the pool's start, close together at first and ever further apart. */
export interface Steps {
  edges: number[];
  placeOf(since: number): Place;
}

/** A time as its step, and how far along that it is, from 0 to 1. */
export interface Place {
  step: number;
  along: number;
}

/** The two hazards at present staffing, integrated over the steps. */
export interface Hazards {
  /** Up to each edge. */
  users: number[];
  /** Within each step. */
  testers: number[];
  /** How the rate changes across each step, from −1 (it falls to 0) to 1 (it rises from 0). */
  slopes: number[];
}

const STEPS = 36;
// A plan makes thousands of these, and typed arrays are far dearer to make and to free.
const ZEROS = Array.from({ length: STEPS + 1 }, () => 0.5).fill(0);

/** A 0 for each edge. */
export const zeros = (): number[] => ZEROS.slice();

/** Even up to about `scale`, and geometric from there to `span`. */
export function stepsOver(scale: number, span: number): Steps {
  const growth = Math.log1p(span / scale) / STEPS;
  const edges = zeros().map((_, step) => scale * Math.expm1(step * growth));
  return {
    edges,
    placeOf(since) {
      const step = Math.min(Math.floor(Math.log1p(Math.max(since, 0) / scale) / growth), STEPS - 1);
      const along = (since - edges[step]) / (edges[step + 1] - edges[step]);
      return { step, along: Math.min(Math.max(along, 0), 1) };
    },
  };
}

/** The share of a step's hazard that has passed by a time. A rate that fell in jumps would make every plan stop on an edge. */
export function partOf({ slopes }: Hazards, { step, along }: Place): number {
  return along * (1 + slopes[step] * (along - 1));
}

/** The users' hazard up to a time. */
export function usersBy(hazards: Hazards, place: Place): number {
  const { users } = hazards;
  return users[place.step] + partOf(hazards, place) * (users[place.step + 1] - users[place.step]);
}

export interface Course {
  /** With testers who stay on at present staffing. */
  model: FaultModel;
  release: number;
  start: number;
  neverSurface: number;
  /** The users' share of a step's faults, given the model's own. */
  usersShare(step: number, own: number): number;
}

/** What is found in each step, over what is left, so that at present staffing the pool follows the same course. */
export function hazardsOf({ edges }: Steps, course: Course): Hazards {
  const { model, release, start, neverSurface, usersShare } = course;
  const [users, testers, rates] = [zeros(), zeros(), zeros()];
  const { remaining } = model.outcome({ policy: "fieldTesting", release, stopTesting: start });
  const schedule = { policy: "fieldTesting", release, stopTesting: start + edges[STEPS] } as const;
  let left = remaining / (1 - neverSurface);
  // Below this, what is left is lost in the rounding of what was found.
  const trace = 1e-9 * left;
  let before = model.foundBy(schedule, start);
  for (let step = 0; step < STEPS; step++) {
    const after = model.foundBy(schedule, start + edges[step + 1]);
    const found = Math.min(allFaults(after) - allFaults(before), left - trace);
    const both = found > 0 ? -Math.log1p(-found / left) : 0;
    const own = Math.min(Math.max((after.fieldUsers - before.fieldUsers) / found, 0), 1);
    const theirs = both > 0 ? both * usersShare(step, own) : 0;
    users[step + 1] = users[step] + theirs;
    testers[step] = both - theirs;
    rates[step] = both / (edges[step + 1] - edges[step]);
    left -= Math.max(found, 0);
    before = after;
  }
  return { users, testers, slopes: slopesOf(edges, rates) };
}

function slopesOf(edges: number[], rates: number[]): number[] {
  const slopes = zeros();
  for (let step = 0; step < STEPS; step++) {
    const earlier = Math.max(step - 1, 0);
    const later = Math.min(step + 1, STEPS - 1);
    const apart = edges[later] + edges[later + 1] - edges[earlier] - edges[earlier + 1];
    const length = edges[step + 1] - edges[step];
    const slope = (Math.log(rates[later] / rates[earlier]) * length) / apart;
    slopes[step] = Math.min(Math.max(slope || 0, -1), 1);
  }
  return slopes;
}
