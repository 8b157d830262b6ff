import { readFileSync } from "node:fs";
import { readHistory } from "@shipwhen/data";
import paperJson from "../../../examples/paper.json";
import { createStudy, setAssumption } from "../src/index";

export const paper = paperJson;

export async function example(name) {
  return (
    await readHistory({
      name,
      content: readFileSync(new URL(`../../../examples/${name}`, import.meta.url)),
    })
  ).history;
}

export const weekly = (faults) => ({
  time: faults.map((_, at) => at + 1),
  faults,
  unit: "week",
});

/** `base` with fields set by dotted path. */
export const changed = (base, changes) =>
  Object.entries(changes).reduce(
    (result, [path, value]) => setAssumption(result, path, value),
    base,
  );
export const paperStudy = (changes = {}) => createStudy({ assumptions: changed(paper, changes) });
export const studyOf = (history, changes = {}) =>
  createStudy({ history, assumptions: changed({}, changes) });
export const planOf = async (study, ranges = false) => (await study).plan({ ranges });
export const codes = ({ warnings }) => warnings.map(({ code }) => code);
