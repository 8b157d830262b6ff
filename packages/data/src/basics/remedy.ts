/** An option, and what to set it to. */
export interface Setting {
  /** A reading option or an assumption, as the libraries name it: "dateOrder", "escapeCost". */
  option: string;
  /**
   * The value that does it, as the option takes it, so a list is given whole. True turns a switch
   * on, and false leaves the option out. Absent where only the user can say.
   */
  value?: string | readonly string[] | boolean;
}

/** An option that would settle a problem or a doubt. Each app names it in its own way. */
export interface Remedy extends Setting {
  /** What it achieves, worded to follow "To" and to stand alone on a button: "count by day". */
  aim: string;
  /** A second option that must be set with it. */
  also?: Setting;
}

/** A problem or a doubt, in parts that an app can lay out. */
export interface Finding {
  /** The option whose own value is at fault. It is named first, so the finding may call it "It". */
  about?: string;
  /** What is wrong, with any advice that needs no option. */
  finding: string;
  remedies: readonly Remedy[];
}

function asOption({ option, value, also }: Setting & Partial<Remedy>): string {
  if (value === false) return `leave out the option "${option}"`;
  const first = `set the option "${option}"${value === undefined ? "" : ` to ${JSON.stringify(value)}`}`;
  return also ? `${first} and ${asOption(also)}` : first;
}

/**
 * A finding, then a sentence for each remedy. `act` words a remedy's action, and `name` names the
 * option that the finding is about.
 * @example
 * explain(error, ({ option }) => `change the ${option} field`);
 * // "… To count by day, change the period field."
 */
export function explain(
  found: Finding | Warning,
  act: (remedy: Remedy) => string = asOption,
  name = (option: string): string => `options.${option}`,
): string {
  const { about, remedies = [], finding = "message" in found ? found.message : "" } = found;
  const sentences = remedies.map((remedy) => `To ${remedy.aim}, ${act(remedy)}.`);
  return [about && `${name(about)}:`, finding, ...sentences].filter(Boolean).join(" ");
}

/** The values that a sentence speaks of, for a program that words it anew. */
export type Values = Readonly<Record<string, string | number | null | readonly string[]>>;

/** A doubt about an answer. `finding` and `remedies` are there where it speaks of an option. */
export interface Warning extends Partial<Finding> {
  code: string;
  message: string;
  values?: Values;
}

/**
 * A warning whose `message` is its finding and its remedies in the libraries' own terms.
 * @example
 * createWarning("short", "Weeks are few.", [{ aim: "count by day", option: "period", value: "day" }]);
 * createWarning("option-unused", { about: "sheet", finding: "It has no effect." });
 */
export function createWarning(
  code: string,
  found: string | Omit<Finding, "remedies">,
  remedies: readonly Remedy[] = [],
  values?: Values,
): Warning {
  const parts = { ...(typeof found === "string" ? { finding: found } : found), remedies };
  const message = explain(parts);
  return { code, message, ...(message !== parts.finding && parts), ...(values && { values }) };
}
