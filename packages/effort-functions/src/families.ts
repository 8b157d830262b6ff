/** Cumulative effort at a time: 0 at time 0, and never falling. */
export type EffortCurve = (time: number) => number;

export type EffortSpec =
  | { family: "linear"; rate: number }
  | { family: "exponential"; total: number; rate: number }
  | { family: "rayleigh"; total: number; scale: number }
  | { family: "weibull"; total: number; scale: number; shape: number }
  | { family: "logistic"; total: number; rate: number; shape: number };

export type EffortFamily = EffortSpec["family"];

/** Each family's parameters. All must be positive. */
export const effortFamilies: Readonly<Record<EffortFamily, readonly string[]>> = {
  linear: ["rate"],
  exponential: ["total", "rate"],
  rayleigh: ["total", "scale"],
  weibull: ["total", "scale", "shape"],
  logistic: ["total", "rate", "shape"],
};
