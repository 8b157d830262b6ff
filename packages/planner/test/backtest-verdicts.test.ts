import { expect, it } from "vitest";
import { createStudy } from "../src/index";
import { describeVerdictBacktest, verdictBacktestTable } from "../src/wording";
import { exampleText, paper, project, weekly } from "./support";

const figures = { testingCost: "3000/week", lateCost: "9000/week", escapeCost: 5000 };
const studyOf = async (options, more = {}, ...files) =>
  createStudy({
    history: (await project(options, ...files)).history,
    assumptions: { figures: { ...figures, ...more } },
  });
const replayed = await (await studyOf({})).backtestVerdicts({ releases: 1 });

it("gives each verdict as a plan on that day gave it, and says whether it stood", async () => {
  const [{ version, date, verdicts, eve }] = replayed.releases;
  expect([version, date]).toEqual(["3.4", "2025-11-28"]);
  expect([...verdicts, eve].map((each) => each.date.slice(5))).toEqual([
    "10-31",
    "11-14",
    "11-21",
    "11-27",
  ]);
  for (const { date: until, met, chance, verdict } of [verdicts[0], eve]) {
    const study = await studyOf({ version: ["3.4"], until });
    const { advice } = await study.plan({ ranges: false, review: true });
    expect(advice.due).toMatchObject({ date, met, chance, verdict });
  }
  const firm = verdicts.filter(({ verdict }) => verdict !== "close-call");
  const stood = firm.filter(({ verdict }) => (verdict === "keep") === eve.met);
  expect(replayed.counts).toEqual({ given: 3, firm: firm.length, stood: stood.length });
  expect(verdictBacktestTable(replayed).rows[0]).toHaveLength(5);
});

it("uses nothing from after each day, and a late burst reverses a firm verdict", async () => {
  const burst = Array.from({ length: 150 }, (_, at) => `X-${at},Bug,Major,Open,,2025-11-25,,3.4,`);
  const tickets = [exampleText("project-simulated.csv").trimEnd(), ...burst].join("\n");
  const more = { lateCost: "40k/week", due: "2026-06-30", maxOpen: 0 };
  const [calm, late] = [
    await (await studyOf({ until: "2025-11-28" }, { lateCost: more.lateCost })).backtestVerdicts({
      releases: 1,
    }),
    await (await studyOf({}, more, tickets)).backtestVerdicts({ releases: 1 }),
  ];
  const said = ({ releases }) => releases[0].verdicts.map(({ stood: _, ...rest }) => rest);
  expect(said(late)).toEqual(said(calm));
  expect([calm.counts, late.counts]).toEqual([
    { given: 3, firm: 3, stood: 3 },
    { given: 3, firm: 3, stood: 0 },
  ]);
  expect(late.answer).toMatch(
    /3 verdicts on 1 past release, 3 were firm, and 0 of those still stood/,
  );
  expect(describeVerdictBacktest(late)).toMatch(/firm verdict that was reversed/);
  expect(verdictBacktestTable(late).rows).toEqual([
    ["3.4", ...Array(3).fill("no delay *"), expect.stringMatching(/^hold/)],
  ]);
});

it("judges a release that slipped by the date that was first planned", async () => {
  const study = await studyOf({ firstPlanned: "3.4=2025-11-07" }, { lateCost: "1m/week" });
  const [{ date, eve }] = (await study.backtestVerdicts({ releases: 1 })).releases;
  expect([date, eve.date, eve.verdict]).toEqual(["2025-11-07", "2025-11-06", "keep"]);
});

it("says what is missing, and refuses a scenario and a bad count", async () => {
  const unpriced = await (await studyOf({}, { lateCost: undefined })).backtestVerdicts();
  expect([unpriced.missing, unpriced.releases]).toEqual([["lateCost"], []]);
  const bare = await createStudy({ history: weekly([9, 7, 5]), assumptions: { figures } });
  expect((await bare.backtestVerdicts()).answer).toMatch(/no past release/);
  await expect(bare.backtestVerdicts({ releases: -1 })).rejects.toThrow(/whole number/);
  await expect((await createStudy({ assumptions: paper })).backtestVerdicts()).rejects.toThrow(
    /needs a bug history/,
  );
});
