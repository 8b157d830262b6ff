import { describe, expect, it } from "vitest";
import { figures, planOf, project, simulatedTickets, studyOf, tandem } from "./support";

const cases = {
  "a history that is ready": [tandem, figures({ testingCost: 7000, escapeCost: 8000 })],
  "a release that only just keeps its date": [
    (await project()).history,
    figures({ testingCost: 9000, lateCost: 15_000, fixCost: 0 }),
  ],
  "a release that should slip": [
    await simulatedTickets(),
    figures({ testingCost: 9000, lateCost: 15_000, escapeCost: 9000 }),
  ],
};

describe.each(Object.keys(cases))("the sensitivity of %s", async (name) => {
  const [history, given] = cases[name];
  const { base, influences } = await (await studyOf(history, given)).sensitivity();
  const planAt = (path, value) =>
    planOf(studyOf(history, { ...given, "detection.afterRelease": "pool", [path]: value }));
  // To give a share that was assumed also narrows its range, which is another question.
  const levers = influences.filter(({ path }) => path !== "figures.usersShare");

  it("names values on either side of which a plan really differs", async () => {
    const [said, planned] = [[], []];
    for (const { path, value: present, flips, turns } of levers)
      for (const { value, ...outcome } of [...flips, ...turns]) {
        const [part] = Object.keys(outcome);
        // What counts is the share that does surface, which a tiny share's own 7% would hardly move.
        const step = path === "faults.neverSurface" ? Math.max(1.07, 1 + 0.01 / value) : 1.07;
        const margin = value > present ? step : 1 / step;
        for (const [at, expected] of [
          [value / margin, base[part]],
          [value * margin, outcome[part]],
        ]) {
          const { recommended, advice } = await planAt(path, at);
          said.push([path, at, expected]);
          planned.push([path, at, part === "recommended" ? recommended : advice.due.met]);
        }
      }
    expect(said.length).toBeGreaterThan(3);
    expect(planned).toEqual(said);
  });

  it("gives the release that a plan gives at each value tried, to a day", async () => {
    for (const { path, low, high } of levers)
      for (const { value, release } of [low, high]) {
        const { advice } = await planAt(path, value);
        expect(Math.abs(advice.release - release), `${path} at ${value}`).toBeLessThan(1 / 7);
      }
  });
});
