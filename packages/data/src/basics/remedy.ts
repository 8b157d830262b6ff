/** An option that would settle a problem or a doubt. Each app names it in its own way. */
export interface Remedy {
  /** What it achieves, worded to follow "To": "count by day". */
  aim: string;
  /** A reading option or an assumption, as the libraries name it: "dateOrder", "escapeCost". */
  option: string;
  /** The value that does it, or true for a switch. Absent where only the user can say. */
  value?: string | readonly string[] | true;
}

/** A problem or a doubt, in parts that an app can lay out. */
export interface Finding {
  /** What is wrong, with any advice that needs no option. */
  finding: string;
  remedies: readonly Remedy[];
}

function asOption({ option, value }: Remedy): string {
  return `set the option "${option}"${value === undefined ? "" : ` to ${JSON.stringify(value)}`}`;
}

/**
 * A finding, then a sentence for each remedy.
 * @example
 * explain(error, ({ option }) => `change the ${option} field`);
 * // "… To count by day, change the period field."
 */
export function explain(
  { finding, remedies }: Finding,
  name: (remedy: Remedy) => string = asOption,
): string {
  const sentences = remedies.map((remedy) => `To ${remedy.aim}, ${name(remedy)}.`);
  return [finding, ...sentences].filter(Boolean).join(" ");
}

/** The values that a sentence speaks of, for a program that words it anew. */
export type Values = Readonly<Record<string, string | number | null | readonly string[]>>;

/** A doubt about an answer. `finding` and `remedies` are there where an option would settle it. */
export interface Warning extends Partial<Finding> {
  code: string;
  message: string;
  values?: Values;
}

/** A warning whose `message` is its finding and its remedies in the libraries' own terms. */
export function createWarning(
  code: string,
  finding: string,
  remedies: readonly Remedy[] = [],
  values?: Values,
): Warning {
  const parts = remedies.length > 0 && { finding, remedies };
  return { code, message: explain({ finding, remedies }), ...parts, ...(values && { values }) };
}
