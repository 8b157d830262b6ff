import { readFileSync } from "node:fs";
import { readHistory } from "@shipwhen/data";
import { expect, it } from "vitest";
import { doubtsToShare, fromFragment, toFragment } from "../src/state/share-link";

const saved = (name) =>
  readFileSync(new URL(`../../../test/released/formats/${name}`, import.meta.url), "utf8");
const history = {
  time: [0.5, 1.5],
  faults: [1, 2],
  effort: [4, 9],
  userFaults: [0, 1],
  unit: "week",
  calendar: { start: "2026-01-08", step: "day", length: 7 },
};

it("carries a history and assumptions whole", async () => {
  const assumptions = { name: "Größe ✓", costs: { budget: 5 } };
  const work = await fromFragment(await toFragment("a.csv", history, assumptions));
  expect([work.assumptions, (await readHistory(work.source.file)).history]).toEqual([
    assumptions,
    history,
  ]);
});

it("explains a link that is cut short, from a later release, or wrong inside", async () => {
  await expect(fromFragment((await toFragment(null, history, {})).slice(0, -9))).rejects.toThrow(
    /cut short/,
  );
  await expect(fromFragment("#v2.abc")).rejects.toThrow(/later release/);
  await expect(fromFragment(await toFragment(null, null, { cost: {} }))).rejects.toThrow(
    /Did you mean "costs"/,
  );
});

it("opens a recorded link with releases, figures, doubts and the team's size whole", async () => {
  const { version: _, ...recorded } = JSON.parse(saved("history-v1-releases.json"));
  const { source, assumptions, testers } = await fromFragment(
    saved("share-link-v1-releases.txt").trim(),
  );
  expect((await readHistory(source.file)).history).toMatchObject(recorded);
  expect([assumptions, testers, source.doubts]).toEqual([
    {
      figures: {
        testingCost: "$9,000/week",
        lateCost: "15k/week",
        escapeCost: 5000,
        due: "May 15",
      },
    },
    4,
    [{ code: "export-cut-short", message: "The export looks cut short." }],
  ]);
});

it("opens a recorded link whose bugs have fix versions whole", async () => {
  const { source, assumptions } = await fromFragment(saved("share-link-v1-aims.txt").trim());
  const { warnings, tally, backlog } = JSON.parse(saved("history-v1-aims.json"));
  expect(source.doubts).toEqual(doubtsToShare(warnings));
  expect((await readHistory(source.file)).history).toMatchObject({ tally, backlog });
  expect(assumptions).toEqual({ figures: { maxOpen: "blocker=0" } });
});

it("passes on a doubt about the encoding without the title that it quotes", async () => {
  const text =
    "ID,Created,Status,Summary\n1,2026-03-14,Open,Secret \xe8ist\xfd \xf8\xe1dek\n2,2026-03-20,Open,Other";
  const { warnings } = await readHistory({ name: "a.csv", content: Buffer.from(text, "latin1") });
  expect(JSON.stringify(warnings)).toContain("Secret");
  const shared = JSON.stringify(doubtsToShare(warnings));
  expect(shared).toContain("encoding-doubtful");
  expect(shared).not.toContain("Secret");
});
