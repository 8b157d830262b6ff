import { InputError, quote } from "../basics/input-error";

/** Small enough for each piece of text to be collected young, which keeps a large file's peak low. */
const PIECE_BYTES = 1 << 15;

/** Names that Windows, Python and trackers use, by the name that the Encoding Standard gives them. */
const ALIASES: Record<string, RegExp> = {
  "utf-8": /^(utf8(sig|bom)?|(cp|windows)65001)$/,
  "utf-16le": /^(utf16(le)?|ucs2|(cp|windows)1200)$/,
  "utf-16be": /^utf16be$/,
  "windows-1252": /^(ansi|latin1|western)$/,
  shift_jis: /^(shiftjis|sjis|(cp|ms|windows)932)$/,
  "euc-jp": /^eucjp$/,
  gb18030: /^(gbk|gb2312|(cp|ms|windows)936)$/,
  "euc-kr": /^(euckr|uhc|(cp|ms|windows)949)$/,
  big5: /^(cp|ms|windows)950$/,
  "windows-874": /^cp874$/,
  macintosh: /^macroman$/,
};

// Some Node releases decode these 32 bytes as Latin-1 control characters instead.
const WINDOWS_PUNCTUATION = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** An encoding's standard name, or null where it is not known. */
export function encodingNamed(label: string): string | null {
  const bare = label.toLowerCase().replace(/[-_ ]/g, "");
  const alias = Object.keys(ALIASES).find((name) => ALIASES[name].test(bare));
  try {
    return new TextDecoder(
      alias ?? label.replace(/^(?:cp|win|windows)?[-_ ]?(125\d)$/i, "windows-$1"),
    ).encoding;
  } catch {
    return null;
  }
}

export function givenEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (encoding) return encoding;
  throw new InputError(
    { option: "encoding" },
    `${quote(label)} is not a known encoding.`,
    "Give a name such as utf-8, windows-1251 or shift_jis.",
  );
}

/** The bytes as text, a piece at a time. What can't be decoded becomes U+FFFD. */
export function* decodePieces(
  bytes: Uint8Array,
  encoding: string,
  size = PIECE_BYTES,
): Generator<string> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const isUtf8 = encoding === "utf-8";
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + size;
    // UTF-8 is cut between characters, since a decoder is much faster when it need not stream.
    while (isUtf8 && bytes[end] >> 6 === 2 && end < start + size + 3) end++;
    const text = decoder.decode(bytes.subarray(start, end), {
      stream: !isUtf8 && end < bytes.length,
    });
    yield encoding === "windows-1252"
      ? text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_PUNCTUATION[byte.charCodeAt(0) - 0x80])
      : text;
  }
}

export function decodeAll(bytes: Uint8Array, encoding: string): string {
  return [...decodePieces(bytes, encoding)].join("");
}
