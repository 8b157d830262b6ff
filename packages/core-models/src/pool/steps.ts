export const STEPS = 36;

/** Times since the pool's start. They are even up to about `scale`, and geometric from there to `span`. */
export class Steps {
  readonly edges: number[];
  private readonly growth: number;

  constructor(
    private readonly scale: number,
    span: number,
  ) {
    this.growth = Math.log1p(span / scale) / STEPS;
    this.edges = Array.from(
      { length: STEPS + 1 },
      (_, step) => scale * Math.expm1(step * this.growth),
    );
  }

  /** A time as its step, and how far along that it is, from 0 to 1. */
  placeOf(since: number): Place {
    const { edges, scale, growth } = this;
    const step = Math.min(Math.floor(Math.log1p(Math.max(since, 0) / scale) / growth), STEPS - 1);
    const along = (since - edges[step]) / (edges[step + 1] - edges[step]);
    return { step, along: Math.min(Math.max(along, 0), 1) };
  }
}

export interface Place {
  step: number;
  along: number;
}
