declare module "fmin/src/nelderMead.js" {
  export function nelderMead(
    objective: (point: number[]) => number,
    start: number[],
    options: {
      maxIterations: number;
      zeroDelta: number;
      minErrorDelta: number;
      minTolerance: number;
    },
  ): { x: number[]; fx: number };
}
