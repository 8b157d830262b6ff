export type Matrix = number[][];

/** The inverse of a small symmetric matrix, or null unless it is positive definite. */
export function invert(matrix: Matrix): Matrix | null {
  const size = matrix.length;
  const rows = matrix.map((row, at) => [...row, ...row.map((_, column) => Number(column === at))]);
  for (let at = 0; at < size; at++) {
    const pivot = rows[at][at];
    if (!(pivot > 1e-12 * matrix[at][at] && pivot > 0 && Number.isFinite(pivot))) return null;
    const row = rows[at];
    for (let column = 0; column < 2 * size; column++) row[column] /= pivot;
    for (let other = 0; other < size; other++) {
      if (other === at) continue;
      const factor = rows[other][at];
      for (let column = 0; column < 2 * size; column++) rows[other][column] -= factor * row[column];
    }
  }
  return rows.map((row) => row.slice(size));
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

export function times(matrix: Matrix, vector: readonly number[]): number[] {
  return matrix.map((row) => dot(row, vector));
}

/** Σ factor·column */
export function combine(columns: Matrix, factors: readonly number[]): number[] {
  return columns[0].map((_, row) => {
    let total = 0;
    for (let at = 0; at < columns.length; at++) total += columns[at][row] * factors[at];
    return total;
  });
}

/** Each column with its rows weighted. */
export function withWeights(columns: Matrix, weights: readonly number[]): Matrix {
  return columns.map((column) => column.map((value, row) => value * weights[row]));
}

export function moved(point: readonly number[], axis: number, by: number): number[] {
  return point.map((value, at) => (at === axis ? value + by : value));
}

/** The gradient and Hessian by central differences. The point must be `step` clear of any wall. */
export function derivatives(
  f: (point: readonly number[]) => number,
  point: readonly number[],
  step: number,
  value = f(point),
): { gradient: number[]; hessian: Matrix } {
  const ahead = point.map((_, axis) => f(moved(point, axis, step)));
  const behind = point.map((_, axis) => f(moved(point, axis, -step)));
  const bend = point.map((_, axis) => ahead[axis] + behind[axis] - 2 * value);
  const hessian = point.map((_, row) =>
    point.map((_, column) => (row === column ? bend[row] / step ** 2 : 0)),
  );
  for (let row = 0; row < point.length; row++) {
    for (let column = 0; column < row; column++) {
      const diagonal = (by: number): number => f(moved(moved(point, row, by), column, by));
      const cross =
        (diagonal(step) + diagonal(-step) - 2 * value - bend[row] - bend[column]) / (2 * step ** 2);
      hessian[row][column] = cross;
      hessian[column][row] = cross;
    }
  }
  return { gradient: point.map((_, axis) => (ahead[axis] - behind[axis]) / (2 * step)), hessian };
}
