import type { PolicyName } from "@shipwhen/core-models";
import type { Analysis } from "@shipwhen/planner";
import type { Design } from "../svg/lay-out";
import { dots, line, type Point, type Series } from "../svg/marks";
import { amountScale, timeScale } from "../svg/scales";
import { clamp } from "../svg/text";
import { policySeries } from "./policy-series";
import { milestone } from "./running-total";
import type { Cell, Marker } from "./surface";
import { formatUtility, timeTitle } from "./wording";

const BEST: Series = { label: "Best", colour: "ink", mark: "ring" };
const BLOCKED: Series = { label: "Not feasible", colour: "grey", mark: "dot" };

/** The best cell at each time. A feasible one beats any that is not. */
function ridgeOf(cells: readonly Cell[], time: "release" | "stopTesting"): Cell[] {
  const ridge = new Map<number, Cell>();
  for (const cell of cells) {
    const rival = ridge.get(cell[time]);
    if (!rival || (cell.feasible === rival.feasible ? cell.utility > rival.utility : cell.feasible))
      ridge.set(cell[time], cell);
  }
  return [...ridge.values()];
}

/** The conventional policy's curve beside field testing's ridge. After release, utility by stop time. */
export function utilityChart({ plan, surface }: Analysis, marker?: Marker): Design | null {
  if (!surface) return null;
  const isReleased = surface.conventional.length === 0;
  const time = isReleased ? "stopTesting" : "release";
  const names: PolicyName[] = isReleased ? ["fieldTesting"] : ["fieldTesting", "conventional"];
  const ridges = names.map((name) => ridgeOf(surface[name], time));
  const placeOf = (cell: Cell): Point => [cell[time], cell.utility];
  const blocked = ridges.flat().filter(({ feasible }) => !feasible);
  const best = Object.values(plan.policies).filter((policy) => policy.feasible);
  const picked = marker && marker[time] >= surface.from ? marker[time] : null;
  return {
    title: isReleased ? "Utility by stop time" : "Utility by release time",
    caption: isReleased
      ? "The release is past, so only the end of testing is left to choose."
      : "The conventional policy, beside field testing with the best stop for each release.",
    across: timeScale(plan, [surface.from, surface.to], isReleased ? "Stop testing" : "Release"),
    up: amountScale(
      "Utility",
      [...ridges.flat(), ...best].map(({ utility }) => utility),
    ),
    legend: [
      ...names.map((name) => policySeries[name]),
      best.length > 0 && BEST,
      blocked.length > 0 && BLOCKED,
    ],
    milestones: [milestone(plan, "Your pick", picked, "ink")],
    height: (width) => clamp(0.55 * width, 200, 330),
    marks: [
      ...names.map((name, at) => line(name, ridges[at].map(placeOf), policySeries[name])),
      dots("blocked", blocked.map(placeOf), BLOCKED),
      dots("best", best.map(placeOf), BEST, 5),
    ],
    readouts: () =>
      ridges[0].map((cell, at) => ({
        title: timeTitle(plan, cell[time]),
        lines: names.map((name, ridge) => {
          const { utility, feasible } = ridges[ridge][at];
          return `${policySeries[name].label}: ${feasible ? formatUtility(utility) : "not feasible"}`;
        }),
        points: ridges.map((ridge) => placeOf(ridge[at])),
      })),
  };
}
