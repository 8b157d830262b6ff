import type { Account } from "../basics/account";
import { InputError, quote } from "../basics/input-error";
import { decodeAll, encodingNamed } from "./decoders";
import { startsWith } from "./other-formats";

/** The legacy encodings that both the detector and every browser know, as the detector calls them. */
const LEGACY = [
  ...[
    "cp932",
    "euc-jis-2004",
    "gb18030",
    "big5hkscs",
    "cp949",
    "cp874",
    "cp866",
    "koi8-r",
    "mac-roman",
  ],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((digit) => `windows-125${digit}`),
];
/** A few accents fit many encodings about as well, and Windows-1252 is by far the commonest of them. */
const WESTERN_WEIGHT = 2.5;
const LATIN = /^(windows-125[0247]|macintosh)$/;
const CLEAR_LEAD = 1.5;
const SAMPLE_BYTES = 20_000;

/** Tells how bytes are encoded, and says so where it is not UTF-8. `isKnown` recognises a header. */
export async function detectEncoding(
  name: string,
  bytes: Uint8Array,
  account: Account,
  isKnown: (header: string) => boolean,
): Promise<string> {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]))
    throw new InputError(name, "This is text in UTF-32, which is not read.", "Save it as UTF-8.");
  const marked = markedEncoding(bytes);
  const encoding =
    marked ?? (isUtf8(bytes, account) ? "utf-8" : await legacyEncoding(bytes, account, isKnown));
  if (encoding !== "utf-8") account.infer("encoding", `The text is in ${encoding}.`);
  return encoding;
}

/** UTF-16 shows by its mark, or else by the zero byte in each plain character. XML may name its encoding. */
export function markedEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 200);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 4) return "utf-16le";
  if (zeros(0) > head.length / 4) return "utf-16be";
  const declared = /^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(String.fromCharCode(...head));
  return declared && encodingNamed(declared[1]);
}

/** Valid UTF-8 is almost never an accident, so a few bad bytes among many good ones are damage. */
function isUtf8(bytes: Uint8Array, account: Account): boolean {
  const { good, bad } = countSequences(bytes);
  if (bad === 0) return true;
  if (good < 4 * bad) return false;
  account.warn(
    "encoding-doubtful",
    `The text was read as UTF-8, but ${bad} of its characters could not be. If parts of it were saved in another encoding, save it all again as UTF-8.`,
  );
  return true;
}

/** The characters beyond ASCII that are well formed as UTF-8, and the bytes that are not. It is faster than decoding. */
function countSequences(bytes: Uint8Array): { good: number; bad: number } {
  let [good, bad] = [0, 0];
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0, last = bytes.length - 4; at < bytes.length; at++) {
    // Nearly all of a file is ASCII, which is passed over four bytes at a time.
    while (at < last && (words.getInt32(at) & 0x80808080) === 0) at += 4;
    const lead = bytes[at];
    if (lead < 0x80) continue;
    const more = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let found = 0;
    while (found < more && bytes[at + found + 1] >> 6 === 2) found++;
    if (more > 0 && found === more) good++;
    else bad++;
    at += found;
  }
  return { good, bad };
}

async function legacyEncoding(
  bytes: Uint8Array,
  account: Account,
  isKnown: (header: string) => boolean,
): Promise<string> {
  const { detectAll } = await import("jschardet");
  const sample = cellsBeyondAscii(bytes);
  const scores = new Map([["windows-1252", 0]]);
  for (const guess of detectAll(sample, { minimumThreshold: 0, detectEncodings: LEGACY })) {
    const encoding = encodingNamed(guess.encoding ?? "");
    if (encoding && !scores.get(encoding)) scores.set(encoding, guess.confidence);
  }
  const weighted = ({ encoding, score }: { encoding: string; score: number }): number =>
    encoding === "windows-1252" ? WESTERN_WEIGHT * score : score;
  const [best, ...others] = [...scores]
    .map(([encoding, score]) => {
      const cells = decodeAll(sample, encoding).split("\n");
      const known = cells
        .slice(0, 40)
        .filter((cell) => !cell.includes("\uFFFD") && isKnown(cell)).length;
      return { encoding, score, cells, known };
    })
    .sort((a, b) => b.known - a.known || weighted(b) - weighted(a));

  // Accents inside plain words are not another script's letters, however the detector scores them.
  const isLatin =
    LATIN.test(best.encoding) && /[a-z]\P{ASCII}|\P{ASCII}[a-z]/iu.test(best.cells[0]);
  const rival = others.find(
    ({ encoding, cells }) =>
      (!isLatin || LATIN.test(encoding)) && cells.some((cell, at) => cell !== best.cells[at]),
  );
  const isDoubtful =
    rival?.known === best.known &&
    (best.score < rival.score || weighted(best) < CLEAR_LEAD * rival.score);
  if (isDoubtful) {
    const at = rival.cells.findIndex((cell, index) => cell !== best.cells[index]);
    account.warn(
      "encoding-doubtful",
      `The text was read as ${best.encoding}, which gives ${quote(best.cells[at])}. It may have been meant as ${quote(rival.cells[at])}.`,
      [{ aim: `read it as ${rival.encoding}`, option: "encoding", value: rival.encoding }],
    );
  }
  return best.encoding;
}

/** The distinct cells that are not plain ASCII, one to a line. Digits and dates would drown them out. */
function cellsBeyondAscii(bytes: Uint8Array): Uint8Array {
  // None of these is ever part of a longer character.
  const isEdge = (at: number): boolean =>
    [0x09, 0x0a, 0x0d, 0x22, 0x2c, 0x3b, undefined].includes(bytes[at]);
  const cells = new Set<string>();
  let size = 0;
  for (
    let at = 0, tries = 0;
    at < bytes.length && size < SAMPLE_BYTES && tries < SAMPLE_BYTES;
    at++
  ) {
    if (bytes[at] < 0x80) continue;
    const found = at;
    let start = at;
    while (start > found - 30 && !isEdge(start - 1)) start--;
    while (!isEdge(at) && at < found + 500 && (at < found + 100 || bytes[at] !== 0x20)) at++;
    const cell = String.fromCharCode(...bytes.subarray(start, at));
    if (!cells.has(cell)) size += cell.length;
    cells.add(cell);
    tries++;
  }
  return Uint8Array.from([...cells].join("\n"), (character) => character.charCodeAt(0));
}
