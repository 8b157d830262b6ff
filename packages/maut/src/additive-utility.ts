import {
  checkFunction,
  checkList,
  checkNumber,
  checkNumbers,
  checkObject,
} from "@shipwhen/numerics/checks";
import type { Utility } from "./single-attribute";

/** One thing that matters to a decision, such as cost. */
export interface Attribute {
  /** Relative importance. The weights are scaled to add up to 1. */
  weight: number;
  utility: Utility;
}

/**
 * Σ weight·utility(value) / Σ weight, as a function of the attributes' values in the same order.
 *
 * @example
 * const rent = { weight: 3, utility: linearUtility({ worst: 2000, best: 1000 }) };
 * const area = { weight: 1, utility: linearUtility({ worst: 30, best: 90 }) };
 * additiveUtility([rent, area])([1500, 90]); // 0.625
 */
export function additiveUtility(
  attributes: readonly Attribute[],
): (values: readonly number[]) => number {
  checkList("attributes", attributes);
  attributes.forEach((attribute, index) => {
    checkObject(`attributes[${index}]`, attribute);
    checkNumber(`attributes[${index}].weight`, attribute.weight, { atLeast: 0 });
    checkFunction(`attributes[${index}].utility`, attribute.utility);
  });
  const totalWeight = attributes.reduce((sum, { weight }) => sum + weight, 0);
  checkNumber("The sum of the weights", totalWeight, { above: 0 });
  return (values) => {
    if (values?.length !== attributes.length) {
      checkNumbers("values", values, { endless: true });
      throw new RangeError(
        `Give one value per attribute: ${attributes.length}, not ${values.length}.`,
      );
    }
    let sum = 0;
    for (let index = 0; index < attributes.length; index++) {
      const { weight, utility } = attributes[index];
      if (weight > 0) sum += weight * utility(values[index]);
    }
    if (Number.isNaN(sum)) checkNumbers("values", values, { endless: true });
    return sum / totalWeight;
  };
}
