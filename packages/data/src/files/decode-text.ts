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
  /** The file's size, in bytes or characters. */
  size: number;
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
  let decode = (): Iterable<string> => [content as string];
  if (typeof content !== "string") {
    const encoding = options.encoding
      ? givenEncoding(options.encoding)
      : await detectEncoding(name, content, account, isKnown);
    decode = () => decodePieces(content, encoding);
  }

  let head = "";
  for (const piece of inLines(decode())) {
    head += piece.slice(0, HEAD_CHARACTERS - head.length);
    if (head.length === HEAD_CHARACTERS) break;
  }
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
  const whole = (): string => [...pieces()].join("");
  if (!head.startsWith("```")) return { head, size: content.length, pieces, whole };
  const text = withoutFence(whole());
  return {
    head: text.slice(0, HEAD_CHARACTERS),
    size: text.length,
    pieces: () => [text],
    whole: () => text,
  };
}

function* inLines(pieces: Iterable<string>): Generator<string> {
  let waiting: string[] = [];
  let isFirst = true;
  const tidy = (): string => {
    const joined = waiting.join("");
    const text = isFirst ? joined.replace(/^\uFEFF+/, "") : joined;
    isFirst = false;
    const plain = text.includes(ESCAPE) ? text.replace(COLOUR, "") : text;
    return plain.includes("\r") ? plain.replace(/\r(?:\r?\n)?/g, "\n") : plain;
  };
  for (const piece of pieces) {
    const end = piece.lastIndexOf("\n") + 1;
    if (end > 0) {
      waiting.push(piece.slice(0, end));
      yield tidy();
      waiting = [];
    }
    waiting.push(piece.slice(end));
  }
  const last = tidy();
  yield last.endsWith("\x1a") ? last.slice(0, -1) : last;
}

/** Text copied from a chat or a wiki may keep its Markdown fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const close = text.lastIndexOf("\n```");
  return close < 0 ? text : text.slice(text.indexOf("\n"), close);
}
