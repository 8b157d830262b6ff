import { type EffortCurve, type EffortSpec, effortFamilies } from "./families";

/** W(t) for a family and its parameters. */
export function createEffortCurve(spec: EffortSpec): EffortCurve {
  check(spec);
  switch (spec.family) {
    case "linear":
      return (time) => spec.rate * time;
    case "exponential":
      return (time) => -spec.total * Math.expm1(-spec.rate * time);
    case "rayleigh":
      return (time) => -spec.total * Math.expm1(-((time / spec.scale) ** 2));
    case "weibull":
      return (time) => -spec.total * Math.expm1(-((time / spec.scale) ** spec.shape));
    case "logistic": {
      // total/(1 + shape·e^(−rate·t)) − total/(1 + shape), over one denominator so nothing cancels.
      const ceiling = (spec.total * spec.shape) / (1 + spec.shape);
      return (time) =>
        (-ceiling * Math.expm1(-spec.rate * time)) / (1 + spec.shape * Math.exp(-spec.rate * time));
    }
  }
}

function check(spec: EffortSpec): void {
  if (!Object.hasOwn(effortFamilies, spec.family)) {
    const known = Object.keys(effortFamilies).join(", ");
    throw new RangeError(`Unknown effort family "${spec.family}". Use one of: ${known}.`);
  }
  const values: Record<string, unknown> = spec;
  for (const name of effortFamilies[spec.family]) {
    const value = values[name];
    if (typeof value !== "number" || !Number.isFinite(value) || value <= 0) {
      throw new RangeError(
        `The ${spec.family} effort curve needs a positive ${name}, not ${value}.`,
      );
    }
  }
}
