import { plainLetters } from "../basics/wording";
import type { Words } from "./languages/vocabulary";

function foldKeepingBars(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower.replace(/[^a-z\d#|]+/g, "");
  return plainLetters(lower).replace(/[^\p{L}\p{N}#|]+/gu, "");
}

/** Text as it is compared: lower case, with no accents, spaces or punctuation. "Créé le" is "creele". */
export function fold(text: string): string {
  return foldKeepingBars(text.slice(0, 120).replaceAll("|", ""));
}

export function wordSet(...lists: (Words | undefined)[]): Set<string> {
  return new Set(foldKeepingBars(lists.join("|")).split("|").filter(Boolean));
}
