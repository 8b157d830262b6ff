import fc from "fast-check";
import { expect, it } from "vitest";
import { createStudy } from "../src/index";
import { formatDay, toMarkdown } from "../src/wording";
import { example, paperStudy } from "./support";

const history = await example("jira-simulated.csv");
const figures = {
  testingCost: "$9,000/week",
  lateCost: "15k/week",
  escapeCost: 5000,
  due: "Aug 3",
};
const study = await createStudy({ history, assumptions: { figures } });
const [plan, track] = [await study.plan(), await study.track({ steps: 2 })];
const warned = (...messages) =>
  toMarkdown({ ...plan, warnings: messages.map((message) => ({ code: "any", message })) }, track);
const shown = (message) => /### Warnings\n\n- (.*)/.exec(warned(message))[1];

it("leads with the status, and says what changed", () => {
  const text = toMarkdown(plan, track);
  expect(text.split("\n")[0]).toBe(`## ${plan.answer}`);
  expect(text).toMatch(/^- \*\*Since last week:\*\* \d+ new bugs\.$/m);
  expect(text).toContain("testing $9,000 and lateness $15,000 a week");
  expect(toMarkdown(plan)).not.toContain("Since last week");
});

it("keeps to 30 lines, and counts the warnings that do not fit", () => {
  const text = warned(...Array.from({ length: 40 }, (_, at) => `Warning\n${at}`));
  expect(text.split("\n")).toHaveLength(30);
  expect(text.match(/^- Warning/gm).length + Number(/^- (\d+) more/m.exec(text)[1])).toBe(40);
});

it("names no date but the data's end where figures are missing", async () => {
  const bare = await createStudy({ history });
  const text = toMarkdown(await bare.plan(), await bare.track({ steps: 2 }));
  // The days by which the open bugs should be closed need no costs.
  const dates = text.replace(/^- \*\*In the way.*/m, "").match(/\d+ [A-Z][a-z]{2}\b/g);
  expect(dates).toEqual([formatDay(plan, track.steps[1].date)]);
  expect(text).toContain("Give your costs");
});

it("gives a scenario's answer", async () => {
  expect(toMarkdown(await (await paperStudy()).plan({ ranges: false }))).toMatch(/^## Release/);
});

it.each([
  ["<img src=x onerror=go()> <!channel>", /[<>]/],
  ["@everyone @org/team me@example.com", /@\w/],
  ["#12 GH-12 !12", /[#!-]\d/],
  ["https://example.com www.example.com example.com :smile:", /:\/|\.\w|:s/],
  ["[a](b) ![a](b) *a* _a_ `a` ~~a~~ a|b $x$", /(?<!\\)[[\]*_`~|$]/],
  ["&#64;you a\u202eb \u001b[31m", /&#|[\u202e\p{Cc}]/u],
])("shows %j as plain text", (message, markup) => {
  expect(shown(message)).not.toMatch(markup);
});

it("escapes the names of severities and versions too", async () => {
  const named = await createStudy({
    history: {
      ...history,
      tally: undefined,
      backlog: {
        open: [
          { name: "<b>@all", faults: 1 },
          { name: "x", faults: 1 },
        ],
        fixed: null,
      },
    },
  });
  expect(toMarkdown(await named.plan({ ranges: false }))).toContain("&lt;b&gt;@\u200ball");
});

it("loses nothing of any printable text", () => {
  const plain = (text) =>
    text
      .replaceAll("\u200b", "")
      .replace(/\\(.)/g, "$1")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&");
  fc.assert(
    fc.property(fc.string(), (text) => {
      expect(plain(shown(text))).toBe(text.replace(/ +/g, " "));
    }),
  );
});
