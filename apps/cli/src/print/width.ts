import { safe } from "../io/safe";

/** East Asian letters and pictographs take two columns of a terminal, and combining marks none. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\p{Emoji_Presentation}]/u;
const MARK = /\p{M}/u;

function columnsOf(letter: string): number {
  if (letter < "\u0300") return 1;
  return MARK.test(letter) ? 0 : 1 + Number(WIDE.test(letter));
}

export function widthOf(text: string): number {
  return [...safe(text)].reduce((width, letter) => width + columnsOf(letter), 0);
}

/** The user's text made safe, and cut with an ellipsis to so many columns. */
export function fitted(text: string, width: number): string {
  const letters = [...safe(text)];
  if (widthOf(text) <= width) return letters.join("");
  let used = 1;
  const kept = letters.filter((letter) => {
    used += columnsOf(letter);
    return used <= width;
  });
  return `${kept.join("").trimEnd()}…`;
}
