export interface GridPoint {
  across: number;
  up: number;
  value: number;
}

/** The points of a grid over the unit square that no neighbour beats, lowest first. */
export function gridMinima(
  objective: (across: number, up: number) => number,
  columns: number,
  rows: number,
): GridPoint[] {
  const position = (index: number, count: number): number => (count > 1 ? index / (count - 1) : 0);
  const values = new Float64Array(columns * rows);
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      values[column * rows + row] = objective(position(column, columns), position(row, rows));
    }
  }

  // On a plateau only the first point counts, or equal points would crowd out other valleys.
  function isBeaten(column: number, row: number): boolean {
    const index = column * rows + row;
    for (let c = Math.max(column - 1, 0); c <= Math.min(column + 1, columns - 1); c++) {
      for (let r = Math.max(row - 1, 0); r <= Math.min(row + 1, rows - 1); r++) {
        const other = c * rows + r;
        if (values[other] < values[index] || (values[other] === values[index] && other < index))
          return true;
      }
    }
    return false;
  }

  const minima: GridPoint[] = [];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      if (isBeaten(column, row)) continue;
      minima.push({
        across: position(column, columns),
        up: position(row, rows),
        value: values[column * rows + row],
      });
    }
  }
  return minima.sort((a, b) => a.value - b.value);
}
