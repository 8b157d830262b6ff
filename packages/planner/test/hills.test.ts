import { optimizePolicy } from "@shipwhen/optimizer";
import { expect, it } from "vitest";
import { createBelief } from "../src/belief/create-belief";
import { createProblem } from "../src/questions/plan/problem";
import { searchBest } from "../src/questions/plan/search";
import { changed, figures, project, simulatedTickets } from "./support";

const histories = { simulated: await simulatedTickets(), example: (await project()).history };

// In each, shipping when testing ends and shipping sooner with testing on cost within 1% of each other.
it.each([
  ["simulated", 11_000, 8300, 5000],
  ["simulated", 20_000, 15_000, 9000],
  ["example", 8000, 5000, 7500],
  ["example", 6400, 5000, 5000],
])(
  "finds the cheaper of two hills for the %s project at %i, %i and %i",
  async (name, testingCost, lateCost, escapeCost) => {
    const assumptions = changed({}, figures({ testingCost, lateCost, escapeCost, fixCost: 0 }));
    const belief = await createBelief({ history: histories[name], assumptions });
    const problem = createProblem(belief);
    const whole = optimizePolicy(problem, "fieldTesting", { gridSize: 24, tolerance: 1e-8 });
    const found = searchBest(belief, problem, "full");
    expect(found.release).toBeCloseTo(whole.release, 0);
    expect(found.stopTesting).toBeCloseTo(whole.stopTesting, 0);
  },
);
