import type { EffortCurve } from "./families";

/**
 * W(t) from a table of paces: each row's pace (effort per unit of time) holds from its time until
 * the next row's, and the last one goes on for ever. Nothing is spent before the first row.
 */
export function createPacedCurve(rows: readonly { from: number; pace: number }[]): EffortCurve {
  const spent = new Float64Array(rows.length);
  rows.forEach(({ from, pace }, index) => {
    const previous = rows[index - 1];
    if (!(Number.isFinite(pace) && pace >= 0 && (previous ? from > previous.from : from >= 0))) {
      throw new RangeError(
        `Row ${index + 1} of the pace table needs a pace of 0 or more, and a later time than the row before.`,
      );
    }
    if (previous) spent[index] = spent[index - 1] + previous.pace * (from - previous.from);
  });

  return (time) => {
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
