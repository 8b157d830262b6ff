import { readFileSync } from "node:fs";
import { readHistory } from "@shipwhen/data";
import { expect, it } from "vitest";
import { inventProject } from "./mocks/project";
import { serve } from "./mocks/serve";
import { pull, standInPart } from "./pull";

// Releases saved these files. Never edit one: add a newer one beside it.
const read = (file) =>
  readFileSync(new URL(`../../../test/released/formats/${file}`, import.meta.url), "utf8");
const name = "pull-v1.json";
const content = read(name);

it("opens a version 1 pull whole, with its release dates", async () => {
  const { history } = await readHistory({ name, content }, { version: ["2.0"] });
  // Of 2.0's 13 tickets, 3 are stories and 1 is a duplicate.
  expect(history.faults.reduce((sum, count) => sum + count)).toBe(9);
  expect(history.releases).toMatchObject({
    current: { version: "2.0", date: "2025-04-28" },
    others: [{ version: "1.0", date: "2025-02-17" }],
  });
});

it("gives every ticket of a version 1 pull its component, says why it fetches all, and loses nothing", async () => {
  const site = await serve("jiraCloud", { project: inventProject(30, 110) });
  const [moved, notices] = [content.replace("https://jira.example.test", site.origin), []];
  const onNotice = ({ code }) => notices.push(code);
  const { file, ...changes } = await pull(site, { previous: { name, content: moved }, onNotice });
  expect(changes).toMatchObject({ full: true, added: 0, changed: 0, removed: 0 });
  expect(file).toMatchObject({ ...JSON.parse(moved), pulledAt: file.pulledAt });
  expect([file.tickets[0].components, notices]).toEqual([["Search"], ["fetching-again"]]);
});

it("reads a pull by its choices, with its own fields and a first planned date", async () => {
  const file = { name, content: read("pull-v1-choices.json") };
  const { history } = await readHistory(file, { version: ["2.0"] });
  // Of 2.0's 5 tickets, 1 is a story, and its one customer's ticket is that story.
  expect(history.severities).toEqual(
    expect.arrayContaining([
      { name: "11", faults: 2 },
      { name: "12", faults: 2 },
    ]),
  );
  expect(history.releases.current).toMatchObject({
    date: "2025-05-26",
    firstPlanned: "2025-04-28",
  });
  // The pull was cut five days before 1.0's first ticket, so nothing is learnt from that release.
  expect(history.releases.others).toEqual([]);
  // Of 1.0's 6, the second is a customer's duplicate, and the sixth a customer's bug.
  const first = (await readHistory(file, { version: ["1.0"] })).history;
  expect(first.userFaults.reduce((sum, count) => sum + count)).toBe(1);
});

/** The project that the files were pulled from, and a way to read each as if from this server. */
async function serveAgain() {
  const project = { ...inventProject(12, 240), hasOwnFields: true, perPage: 5 };
  project.versions[1].date = "2025-05-26";
  project.tickets[3].target = "2.0";
  const site = await serve("jiraDataCenter", { project });
  return { site, moved: (file) => read(file).replace("https://jira.example.test", site.origin) };
}

it("updates a pull with choices, and replaces a part that has no components, losing nothing", async () => {
  const { site, moved } = await serveAgain();
  const previous = { name, content: moved("pull-v1-choices.json") };
  const old = JSON.parse(previous.content);
  const { file } = await pull(site, { previous });
  expect(file).toMatchObject({ ...old, pulledAt: file.pulledAt });

  const store = standInPart(moved("pull-part-v1.txt"));
  const resumed = await pull(site, { ...old.choices, part: store.open() });
  expect([resumed.file.tickets, store.asides]).toEqual([file.tickets, [moved("pull-part-v1.txt")]]);
});

it("opens a pull with targets, components and titles, updates it, and goes on from its part", async () => {
  const { site, moved } = await serveAgain();
  const previous = { name, content: moved("pull-v1-titles.json") };
  const { openTickets } = await readHistory(previous, { version: ["2.0"] });
  expect(openTickets).toMatchObject([{ id: "SHOP-4", title: "Private title", component: "Cart" }]);
  const old = JSON.parse(previous.content);
  const { file, full } = await pull(site, { previous, titles: true });
  expect([full, file]).toEqual([false, { ...old, pulledAt: file.pulledAt }]);

  const store = standInPart(moved("pull-part-v1-titles.txt"));
  const resumed = await pull(site, { titles: true, part: store.open() });
  expect([resumed.file.tickets, store.asides]).toEqual([old.tickets, []]);
});
