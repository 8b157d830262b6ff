import type { Utility } from "./single-attribute";

export interface Attribute {
  /** Relative importance. The weights are scaled to add up to 1. */
  weight: number;
  utility: Utility;
}

/** The weighted mean of the attributes' utilities, as a function of their values in the same order. */
export function additiveUtility(
  attributes: readonly Attribute[],
): (values: readonly number[]) => number {
  const totalWeight = attributes.reduce((sum, { weight }) => sum + weight, 0);
  if (
    attributes.some(({ weight }) => weight < 0) ||
    !(Number.isFinite(totalWeight) && totalWeight > 0)
  ) {
    throw new RangeError("Weights must be numbers of 0 or more, and at least one must be above 0.");
  }
  return (values) => {
    if (values.length !== attributes.length) {
      throw new RangeError(
        `Give one value per attribute: ${attributes.length}, not ${values.length}.`,
      );
    }
    let sum = 0;
    for (let index = 0; index < attributes.length; index++) {
      const { weight, utility } = attributes[index];
      if (weight > 0) sum += weight * utility(values[index]);
    }
    return sum / totalWeight;
  };
}
