import { checkList, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import { elapsed } from "./elapsed";
import type { EffortCurve } from "./families";

/**
 * W(t) from a table of paces: each row's pace (effort per unit of time) holds from its time until
 * the next row's, and the last one goes on for ever. Nothing is spent before the first row.
 *
 * @example
 * createPacedCurve([{ from: 0, pace: 120 }, { from: 4, pace: 40 }])(6); // 560
 */
export function createPacedCurve(rows: readonly { from: number; pace: number }[]): EffortCurve {
  checkList("The pace table", rows);
  const spent = new Float64Array(rows.length);
  rows.forEach((row, index) => {
    const [name, previous] = [`Row ${index + 1} of the pace table`, rows[index - 1]];
    checkObject(name, row);
    const { from, pace } = row;
    checkNumber(`${name}: from`, from, previous ? { above: previous.from } : { atLeast: 0 });
    checkNumber(`${name}: pace`, pace, { atLeast: 0 });
    if (previous) spent[index] = spent[index - 1] + previous.pace * (from - previous.from);
  });

  return (at) => {
    const time = elapsed(at);
    let [low, high] = [-1, rows.length - 1];
    if (high >= 0 && time >= rows[high].from) low = high;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (rows[middle].from <= time) low = middle;
      else high = middle - 1;
    }
    return low < 0 ? 0 : spent[low] + rows[low].pace * (time - rows[low].from);
  };
}
