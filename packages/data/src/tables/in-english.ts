import { plainLetters } from "../basics/wording";
import { FOREIGN_WORDS } from "./foreign-words";

interface Entry {
  english: string;
  spelling: string;
  /** The part of the spelling that any match holds as it stands. */
  stem: string;
}

const UNSPACED = /[\u3040-\u9fff]/;

/** Longest first, so that a phrase is taken before the words in it. */
const ENTRIES: Entry[] = Object.values(FOREIGN_WORDS)
  .flatMap((words) => Object.entries(words))
  .flatMap(([english, spellings]) =>
    plainLetters(spellings)
      .split("|")
      .map((spelling) => ({ english, spelling, stem: spelling.replaceAll("~", "").split("*")[0] })),
  )
  .sort((a, b) => b.spelling.length - a.spelling.length);

function patternOf(spelling: string): RegExp {
  const word = spelling.replaceAll("~", "").replaceAll("*", "[^ ]*");
  if (UNSPACED.test(word)) return new RegExp(word, "g");
  const before = spelling.startsWith("~") ? "" : "(?<![^ ])";
  return new RegExp(`${before}${word}${spelling.endsWith("~") ? "" : "(?![^ ])"}`, "g");
}

/** Lower-case words, with each foreign one that is known put into English. */
export function inEnglish(words: string): string {
  // Latin letters and digits may run straight into Japanese or Chinese, as in "Bug数".
  let text = plainLetters(words).replace(/[\u3040-\u9fff]+/g, " $& ");
  for (const { english, spelling, stem } of ENTRIES) {
    // Capitals keep what is translated from being translated again.
    if (text.includes(stem)) text = text.replace(patternOf(spelling), ` ${english.toUpperCase()} `);
  }
  return text.toLowerCase().replace(/ +/g, " ").trim();
}
