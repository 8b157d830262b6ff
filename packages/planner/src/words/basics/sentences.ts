type Absent = false | 0 | "" | null | undefined;

/** Tickets of several releases have no answer until one is chosen. */
export const CHOOSE_A_VERSION = "Choose a version first.";

/** The parts that apply, where each is written `condition && part`. */
export function present<Part>(...parts: (Part | Absent)[]): Part[] {
  return parts.filter((part): part is Part => Boolean(part));
}

/** The sentences that apply, as a paragraph. */
export const joined = (...sentences: (string | Absent)[]): string =>
  present(...sentences).join(" ");

/** "a, b and c" */
export function listOf(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const uncapitalized = (text: string): string =>
  text.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** The user's text, cut to so many characters with an ellipsis. */
export function cutTo(text: string, length: number): string {
  const letters = [...text];
  return letters.length > length
    ? `${letters
        .slice(0, length - 1)
        .join("")
        .trimEnd()}…`
    : text;
}
