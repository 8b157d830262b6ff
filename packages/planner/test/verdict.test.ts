import { describe, expect, it } from "vitest";
import { createBelief } from "../src/belief/create-belief";
import { createStudy } from "../src/index";
import { advise } from "../src/questions/plan/advise";
import { withVerdict } from "../src/questions/plan/verdict";
import {
  describeAdvice,
  describeFlips,
  describeTrack,
  formatDay,
  standingsTable,
  toMarkdown,
} from "../src/wording";
import {
  changed,
  codes,
  evenDays,
  figures,
  firstPeriods,
  onCard,
  PLANNED,
  planOf,
  simulatedTickets,
  studyOf,
  tandem,
  weekly,
} from "./support";

const history = await simulatedTickets({ until: -22 });
const eve = await simulatedTickets({ until: -1 });
const reviewed = async (some, changes) =>
  (await studyOf(some, changes)).plan({ ranges: false, review: true });
const textOn = (plan, topic) =>
  describeAdvice(plan).find((finding) => finding.topic === topic)?.text;
const late = (lateCost, more) =>
  figures({ testingCost: 4000, lateCost, escapeCost: 8000, ...more });
const known = { usersShare: "40%", support: "2 years" };
/** The cost of lateness at which a week's delay breaks even. */
async function turnOf(some) {
  const { saving, cost } = (await planOf(studyOf(some, late(400_000)))).advice.breakEven;
  return Math.round(400_000 + saving - cost);
}
const [turn, lastTurn] = [await turnOf(history), await turnOf(eve)];
const close = await reviewed(history, late(turn));
const cheaperBy = (share) => Math.round((1 - share) * lastTurn);

describe("a promised date", () => {
  it("is kept where lateness is dear, with what a slip would lose", async () => {
    const plan = await reviewed(history, late(400_000));
    expect(onCard(plan, "delay")).toMatch(/^More testing past 1 Jun does not pay, unless /);
    expect(textOn(plan, "promise")).toMatch(
      /^A delay of 1 week would keep .*, but all told cost [\d,]+ more\. There is under a 5% chance that.* a delay will be the cheaper/,
    );
    expect(plan.advice.due).toMatchObject({ verdict: "keep", met: true, closeBecause: null });
  });

  it("is moved where lateness is cheap, with the saving from that move", async () => {
    const plan = await reviewed(history, late(1000));
    const kept = await planOf(
      studyOf(history, { ...late(1000), "constraints.latestRelease": PLANNED }),
    );
    const { due, releaseDate, costFromNow } = plan.advice;
    expect([due.verdict, plan.advice.summary.reasons.at(-1)]).toEqual(["move", "delay-pays"]);
    expect(onCard(plan, "delay")).toMatch(/^Pays\. Hold until 29 Jun, then look again/);
    // A date that far off is a guess.
    expect(textOn(plan, "promise")).not.toContain(formatDay(plan, releaseDate));
    expect([plan, close].map((each) => codes(each).includes("long-delay"))).toEqual([true, false]);
    expect(due.slipping.money).toBeCloseTo(kept.advice.costFromNow.total - costFromNow.total, -1);
    expect(textOn(plan, "promise")).toContain(
      `save ${Number(due.slipping.money.toPrecision(3)).toLocaleString("en")}.`,
    );
  });

  it("is a close call between the two, and the count that it gives settles it", async () => {
    const { due, ready, review } = close.advice;
    expect([due.verdict, due.closeBecause, review.date]).toEqual([
      "close-call",
      "chance",
      "2026-05-31",
    ]);
    expect(onCard(close, "delay")).toMatch(/close/);
    expect(onCard(close, "delay")).toContain(
      `pay if over ${ready.holdsUpTo} more bugs come by 31 May.`,
    );
    const metAfter = async (count) => {
      const then = await simulatedTickets({ until: -1, from: -21, more: evenDays(count, -22, -1) });
      return (await planOf(studyOf(then, late(turn)))).advice.due.met;
    };
    expect([await metAfter(ready.holdsUpTo), await metAfter(ready.holdsUpTo + 1)]).toEqual([
      true,
      false,
    ]);
    const gate = (await studyOf(history, {})).gate({ to: review.date, maxFaults: ready.holdsUpTo });
    expect(due.chance).toBeCloseTo(gate.checks[0].probability, 9);
    expect(textOn(close, "watch")).toBeUndefined();
  });

  it("grows likelier with each later date", () => {
    const { byDate, by50, by85, target } = close.advice.ready;
    expect(byDate[0]).toEqual(target);
    for (const name of ["time", "chance"]) {
      const values = byDate.map((point) => point[name]);
      expect(values).toEqual(values.toSorted((a, b) => a - b));
    }
    expect(by85.time).toBeGreaterThan(by50.time);
    expect(byDate.at(-1).chance).toBe(0.95);
  });

  it("is a close call even on the eve where a move saves little, and the figures are then for keeping it", async () => {
    const plan = await reviewed(eve, late(cheaperBy(0.15), known));
    const { due, escapes } = plan.advice;
    expect(due).toMatchObject({
      met: false,
      chance: 0,
      verdict: "close-call",
      closeBecause: "saves-little",
    });
    expect(onCard(plan, "delay")).toMatch(
      /^More testing past 1 Jun would save too little to move for/,
    );
    expect(due.kept.escapes.median).toBeGreaterThan(escapes.median);
    expect(textOn(plan, "escapes")).toContain(`About ${due.kept.escapes.median} new bugs`);
    expect(onCard(plan, "delay")).not.toMatch(/first planned|Record the new date/);
  });

  it("is a close call where an assumed value could undo the move, until that value is given", async () => {
    const [assumed, given] = [
      await reviewed(eve, late(cheaperBy(0.5))),
      await reviewed(eve, late(cheaperBy(0.5), { usersShare: "55%" })),
    ];
    expect([assumed.advice.due.closeBecause, given.advice.due.verdict]).toEqual([
      "figures.usersShare",
      "move",
    ]);
    const track = await (await studyOf(eve, late(cheaperBy(0.5)))).track({ steps: 2 });
    const inTrack = describeTrack(track).find(({ topic }) => topic === "advice").text;
    for (const text of [textOn(assumed, "promise"), inTrack]) {
      expect(text).toContain("turns on an assumed value: users' share of bugs.");
      expect(text).not.toMatch(/chance that.* a delay will/);
    }
  });

  it("is not moved firmly at an even chance, however much the move saves", async () => {
    const belief = await createBelief({ history, assumptions: changed({}, late(1000, known)) });
    const { advice, course } = advise(belief);
    const verdictAt = (chance) => withVerdict(belief, advice.due, course.schedule, chance);
    expect([0.5, 0.16, 0.15].map(verdictAt)).toMatchObject([
      { verdict: "close-call", closeBecause: "chance" },
      { verdict: "close-call", closeBecause: "chance" },
      { verdict: "move", closeBecause: null },
    ]);
  });

  it("is moved firmly where a constraint forces the move, though that saves nothing", async () => {
    const { advice } = await reviewed(eve, {
      ...late(400_000, known),
      "constraints.earliestRelease": "2026-06-15",
    });
    expect(advice.due).toMatchObject({ met: false, verdict: "move", closeBecause: null });
    expect(advice.due.kept.costFromNow.total).toBeLessThan(advice.costFromNow.total);
  });

  it("gets no verdict where any date would be a guess, nor before its chance is known", async () => {
    const flat = await reviewed(
      weekly([3, 2, 3, 3, 2, 3, 3, 2, 3, 3]),
      figures({ due: 14, lateCost: 1e6 }),
    );
    const quick = await planOf(studyOf(history, late(400_000)));
    for (const { advice } of [flat, quick])
      expect([advice.due.met, advice.due.verdict]).toEqual([true, null]);
    expect(onCard(flat, "delay")).toMatch(/^Keep testing\. The history does not yet say/);
    expect(textOn(quick, "promise")).not.toContain("chance");
  });

  it("has its assumed values in the sensitivity, over their plausible range", async () => {
    const sensitivity = await (await studyOf(eve, late(cheaperBy(0.5)))).sensitivity();
    const assumed = sensitivity.influences.filter(({ source }) => source === "placeholder");
    expect(
      Object.fromEntries(assumed.map(({ path, low, high }) => [path, [low.value, high.value]])),
    ).toEqual({
      "figures.usersShare": [0.1, 0.75],
      "figures.support": [365.25 / 7, 1461 / 7],
      "faults.neverSurface": [0, 0.4],
    });
    expect(describeFlips(sensitivity)).toContainEqual(
      expect.stringMatching(
        /^Users' share of bugs: below 0\.\d.*, a delay past the promised date does not pay/,
      ),
    );
  });
});

it("answers with the dates by which it is likely to be ready, where none is promised", async () => {
  const plan = await reviewed(firstPeriods(tandem, 8), figures({ testingCost: 7000 }));
  const { advice } = plan;
  const [even, likely] = [advice.ready.by50.time, advice.ready.by85.time];
  expect(plan.answer).toContain("it is too soon to ship");
  expect(textOn(plan, "promise")).toContain(
    `more testing has stopped paying reaches 50% by week ${Number(even.toPrecision(3))} and 85% by week ${Number(likely.toPrecision(3))}.`,
  );
  expect(advice.ready.byDate[0].time).toBeLessThan(even);
  expect(Math.abs(even - advice.release)).toBeLessThan(likely - even);
});

it("gives the end of testing as the window that costs within 1% of the best", async () => {
  const study = await studyOf(history, late(400_000));
  const { release, stopWindow, costFromNow } = (await planOf(study)).advice;
  for (const stopTesting of [stopWindow.from, stopWindow.to])
    expect(
      (0.99 * study.evaluate({ release, stopTesting }).costFromNow) / costFromNow.total,
    ).toBeCloseTo(1, 3);
});

describe("open faults", () => {
  const [blockers, critical] = eve.backlog.open.map(({ faults }) => faults);
  const openTickets = [
    { id: "T-1", severity: "Critical", url: "https://example.com/a_(b)" },
    { id: "T-[2]", severity: "Critical", url: null },
    { id: "T-3", severity: "Minor", url: null },
  ];
  const ruled = async (maxOpen, costs = late(400_000)) =>
    createStudy({
      history: eve,
      openTickets,
      assumptions: changed({}, { ...costs, "figures.maxOpen": maxOpen }),
    });

  it("are on the card, with their tickets, and no veto", async () => {
    const plan = await (await ruled(undefined)).plan({ ranges: false, review: true });
    expect(plan.advice.due.verdict).toBe("keep");
    expect(onCard(plan, "in-the-way")).toContain(`${critical} Critical.`);
    expect(textOn(plan, "backlog")).toContain("Users will meet those too unless they are fixed");
    expect(toMarkdown(plan)).toMatch(
      /- \[T-1\]\(https:\/\/example\.com\/a_%28b%29\).*\n.*- T-\\\[2\\\].*\n.*And 5 more\./,
    );
  });

  it("block the release while the team's rule is broken, which counts worse ones too", async () => {
    const open = blockers + critical;
    for (const costs of [late(400_000), {}]) {
      const plan = await planOf(ruled(`critical=${open - 1}`, costs));
      expect([plan.advice.due.verdict, plan.answer]).toEqual([
        "blocked",
        expect.stringContaining(`Blocked: ${open} Critical or worse bugs are in the way of 5.0`),
      ]);
    }
    const [met, broken] = [
      await ruled(`critical=${open}, 999`),
      await ruled(`critical=${open}; 1`),
    ];
    expect([
      (await planOf(met)).advice.due.verdict,
      met.gate({}).passed,
      broken.gate({}).passed,
    ]).toEqual([null, true, false]);
  });

  it("do not turn a close call into a firm one", async () => {
    const plan = await reviewed(history, late(turn, { maxOpen: 0 }));
    const { due, summary } = plan.advice;
    expect([due.verdict, due.closeBecause, summary.reasons]).toEqual([
      "blocked",
      "chance",
      ["in-the-way"],
    ]);
    expect(onCard(plan, "delay")).toMatch(/close/);
  });

  it.each(["blokker=0", "blocker", "blocker=-1", "blocker=0.5"])(
    "refuse the rule %j, and list the severities",
    async (rule) => {
      await expect(ruled(rule)).rejects.toThrow(
        "The severities are: Blocker, Critical, Major, Minor.",
      );
    },
  );
});

it("sets the release beside the earlier ones at the same distance, with no costs", async () => {
  const plan = await planOf(studyOf(history));
  const { headers, rows } = standingsTable(plan.standings);
  expect(headers).toEqual([
    "22 days before release",
    "Found so far",
    "In the last two weeks",
    "Open at Blocker or Critical, by version found in",
  ]);
  expect(textOn(plan, "standings")).toContain("by the version that they were found in");
  const foundBy = ({ days, faults }) =>
    faults.reduce((sum, count, at) => sum + (days[at] <= -22 ? count : 0), 0);
  const { current, others } = history.releases;
  expect(rows.map((row) => Number(row[1]))).toEqual([current, ...others.toReversed()].map(foundBy));
});

it("looks ahead from the logged effort where a fitted curve runs under it", async () => {
  const costs = figures({ testingCost: 100, lateCost: 0 });
  const { advice } = await reviewed(tandem, {
    ...costs,
    "fit.effortCurve": "best",
    "figures.due": 21,
  });
  expect(advice.review.time).toBe(21);
});
