import { readHistory } from "@shipwhen/data";
import { createStudy, openInput } from "@shipwhen/planner";
import { expect, it } from "vitest";
import { fromFragment } from "../apps/web/src/state/share-link";
import { readText } from "./workspace";

// The files in released/formats were saved by a release. Never edit one: add a newer one beside it.

const saved = (name) => readText("test/released/formats", name);
const open = (name) => openInput({ name, content: saved(name) });
const { version: _, ...history } = JSON.parse(saved("history-v1.json"));

it("opens a version 1 scenario whole, and means the same by it", async () => {
  const { assumptions } = await open("scenario-v1.json");
  expect(assumptions).toEqual(JSON.parse(saved("scenario-v1.json")));
  const { utility, cost } = (await createStudy({ assumptions })).evaluate({
    release: 35,
    stopTesting: 75,
  });
  expect([utility, cost]).toEqual([expect.closeTo(0.4018787, 6), expect.closeTo(291122.14, 1)]);
});

it("opens a version 1 history and assumptions whole, and plans from them", async () => {
  const [{ reading }, { assumptions }] = [
    await open("history-v1.json"),
    await open("assumptions-v1.json"),
  ];
  expect([reading.history, assumptions]).toEqual([
    history,
    JSON.parse(saved("assumptions-v1.json")),
  ]);
  const plan = await (await createStudy({ history, assumptions })).plan();
  expect(plan.policies.fieldTesting.releaseDate).toBe("2026-02-08");
  expect(plan.placeholders).toContain("costs.inHouseFix");
});

it("opens a version 1 share link whole", async () => {
  const { source, assumptions } = await fromFragment(saved("share-link-v1.txt").trim());
  expect([(await readHistory(source.file)).history, assumptions]).toEqual([
    history,
    JSON.parse(saved("assumptions-v1.json")),
  ]);
});

it("opens assumptions and a link with the users' share, a rule and a first planned date whole", async () => {
  const recorded = JSON.parse(saved("assumptions-v1-pool.json"));
  const { source, assumptions } = await fromFragment(saved("share-link-v1-pool.txt").trim());
  expect([assumptions, (await open("assumptions-v1-pool.json")).assumptions]).toEqual([
    recorded,
    recorded,
  ]);
  const { history: shared } = await readHistory(source.file);
  expect(shared).toEqual((await open("history-v1-finders.json")).reading.history);
  const plan = await (await createStudy({ history: shared, assumptions })).plan({ ranges: false });
  expect([plan.figures.usersShare, plan.assumptions["faults.neverSurface"].value]).toEqual([
    0.6, 0.2,
  ]);
});
