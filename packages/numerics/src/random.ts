import { checkNumber } from "./checks";
import { logGamma } from "./gamma";

/** A stream of random draws. */
export interface Random {
  /** Strictly between 0 and 1. */
  uniform(): number;
  /** Of mean 0 and standard deviation 1. */
  normal(): number;
  /** A count with this mean, which is 0 or more. */
  poisson(mean: number): number;
}

/**
 * Draws that depend on the seed alone. The generator is a Weyl sequence through Murmur3's mixer.
 *
 * @example
 * createRandom(1).poisson(4); // the same count on every run
 */
export function createRandom(seed: number): Random {
  checkNumber("seed", seed);
  let state = mix(seed);

  function uniform(): number {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) + 0.5) / 2 ** 32;
  }

  function normal(): number {
    return Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  }

  // Inversion, walking outwards from the mode: exact at any mean, in about √mean steps.
  function poisson(mean: number): number {
    // A mean that is a difference of two others may round to a little under 0.
    if (typeof mean === "number" && mean <= 0 && mean > -1e-6) return 0;
    checkNumber("mean", mean, { atLeast: 0 });
    let below = Math.floor(mean);
    let above = below;
    let massBelow = Math.exp(below * Math.log(mean) - mean - logGamma(below + 1));
    let massAbove = massBelow;
    let left = uniform() - massBelow;
    while (left > 0 && massAbove + massBelow > 1e-17) {
      massBelow *= below / mean;
      below = Math.max(below - 1, 0);
      left -= massBelow;
      if (left <= 0) return below;
      above++;
      massAbove *= mean / above;
      left -= massAbove;
    }
    return above;
  }

  return { uniform, normal, poisson };
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
