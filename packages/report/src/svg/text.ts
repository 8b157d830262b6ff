import { type Attributes, type Shape, shape } from "./shape";

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 14;
const BOLD = 1.17;

/** There is no layout engine outside a browser. These widths, in ems, suit the widest common system font. */
function emsOf(character: string): number {
  if (" iljI.,:;'|".includes(character)) return 0.34;
  if ("ftr()-/".includes(character)) return 0.42;
  if ("mMW%@".includes(character)) return 1;
  if (character >= "0" && character <= "9") return 0.64;
  if (character >= "a" && character <= "z" && character !== "w") return 0.63;
  if (character >= "A" && character <= "Z") return 0.79;
  return character < "\u0250" ? 0.86 : 1.15;
}

/** A report measures thousands of labels, so the usual characters are looked up. */
const ASCII_EMS = Float64Array.from({ length: 128 }, (_, code) => emsOf(String.fromCharCode(code)));

/** The most pixels that a text may take. */
export function widthOf(text: string, isBold = false): number {
  let ems = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isSecondHalf = code >= 0xdc00 && code <= 0xdfff;
    if (!isSecondHalf) ems += code < 128 ? ASCII_EMS[code] : emsOf(text[at]);
  }
  return ems * FONT_SIZE * (isBold ? BOLD : 1);
}

/** The text, cut short with an ellipsis if it is wider than `room` pixels. */
export function shortened(text: string, room: number, isBold = false): string {
  if (widthOf(text, isBold) <= room + 1e-6) return text;
  let [kept, used] = ["", widthOf("…", isBold)];
  for (const character of text) {
    used += widthOf(character, isBold);
    if (used > room) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** One line of text, whose middle is at the height `y`. */
export function label(text: string, x: number, y: number, attributes: Attributes = {}): Shape {
  return shape("text", { x, y: y + 0.35 * FONT_SIZE, ...attributes }, text);
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/**
 * Centres for labels in a row or a column, in their order and near where they are wanted, so that none
 * overlaps another. Their sizes must add up to no more than `to - from`.
 */
export function spreadOut(
  labels: readonly { at: number; size: number }[],
  from: number,
  to: number,
): number[] {
  // Labels that touch move as one block, centred on where its members want to be.
  const blocks: { start: number; size: number; count: number; wanted: number }[] = [];
  for (const { at, size } of labels) {
    let block = { start: 0, size, count: 1, wanted: at - size / 2 };
    for (;;) {
      block.start = clamp(block.wanted / block.count, from, to - block.size);
      const before = blocks.at(-1);
      if (!before || before.start + before.size <= block.start) break;
      blocks.pop();
      block = {
        start: 0,
        size: before.size + block.size,
        count: before.count + block.count,
        wanted: before.wanted + block.wanted - block.count * before.size,
      };
    }
    blocks.push(block);
  }
  const centres: number[] = [];
  for (const { start, count } of blocks) {
    let edge = start;
    for (const { size } of labels.slice(centres.length, centres.length + count)) {
      centres.push(edge + size / 2);
      edge += size;
    }
  }
  return centres;
}
