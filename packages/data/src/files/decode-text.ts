import type { Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import { checkSize } from "../basics/limits";
import type { InputFile } from "../basics/types";
import { decodePieces, givenEncoding } from "./decoders";
import { detectEncoding } from "./detect-encoding";
import { refuseOtherFormats } from "./other-formats";

/** A file's text, without its byte-order mark and with every line end as "\n". */
export interface Text {
  /** Enough of the start to tell the format by. */
  head: string;
  /** The text in pieces that end with a line, decoded anew on each call so that none is held. */
  pieces(): Iterable<string>;
  whole(): string;
}

const HEAD_CHARACTERS = 1 << 18;
const DETECT = { aim: "have the encoding detected", option: "encoding", value: false };
const ESCAPE = "\x1b";
/** Output captured from a terminal may keep its colours. */
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*m`, "g");

/** `isKnown` recognises a header, which is the best sign of a legacy encoding. */
export async function decodeText(
  { name, content }: InputFile,
  { options, account }: Context,
  isKnown: (header: string) => boolean = () => false,
): Promise<Text> {
  checkSize(name, content.length);
  refuseOtherFormats(name, content);
  let decode: (pieceBytes?: number) => Iterable<string> = () => [content as string];
  if (typeof content !== "string") {
    const encoding = options.encoding
      ? givenEncoding(options.encoding)
      : await detectEncoding(name, content, account, isKnown);
    decode = (pieceBytes) => decodePieces(content, encoding, pieceBytes);
  }

  // A file may be one long line, of which only the start is wanted here.
  let raw = "";
  for (const piece of decode()) {
    raw += piece.slice(0, 2 * HEAD_CHARACTERS);
    if (raw.length >= 2 * HEAD_CHARACTERS) break;
  }
  const head = tidied(raw).slice(0, HEAD_CHARACTERS);
  const start = head.slice(0, 4096);
  if (start.split("\0").length - 1 > Math.max(start.length / 500, 1)) {
    const remedies = options.encoding ? [DETECT] : [];
    throw new InputError(name, "This is not a text file.", [
      "Save it as CSV, JSON or .xlsx.",
      ...remedies,
    ]);
  }
  if (options.encoding && typeof content !== "string" && head.includes("\uFFFD")) {
    account.warn("encoding-doubtful", `Some of the text is not valid in ${options.encoding}.`, [
      DETECT,
    ]);
  }

  const pieces = (): Iterable<string> => inLines(decode());
  const whole = (): string => tidied([...decode(content.length)].join(""));
  if (!head.startsWith("```")) return { head, pieces, whole };
  const text = withoutFence(whole());
  return {
    head: text.slice(0, HEAD_CHARACTERS),
    pieces: () => [text],
    whole: () => text,
  };
}

function* inLines(pieces: Iterable<string>): Generator<string> {
  let waiting: string[] = [];
  let isFirst = true;
  for (const piece of pieces) {
    const end = piece.lastIndexOf("\n") + 1;
    if (end > 0) {
      yield tidied([...waiting, piece.slice(0, end)].join(""), isFirst);
      [waiting, isFirst] = [[], false];
    }
    waiting.push(piece.slice(end));
  }
  yield tidied(waiting.join(""), isFirst);
}

function tidied(piece: string, isFirst = true): string {
  const text = isFirst ? piece.replace(/^\uFEFF+/, "") : piece;
  const plain = text.includes(ESCAPE) ? text.replace(COLOUR, "") : text;
  const lines = plain.includes("\r") ? plain.replace(/\r(?:\r?\n)?/g, "\n") : plain;
  return lines.endsWith("\x1a") ? lines.slice(0, -1) : lines;
}

/** Text copied from a chat or a wiki may keep its Markdown fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const close = text.lastIndexOf("\n```");
  return close < 0 ? text : text.slice(text.indexOf("\n"), close);
}
