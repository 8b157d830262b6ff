/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import { InputError } from "../basics/input-error";
import { damagedWorkbook } from "./other-formats";

/** By name, without the namespace's prefix. */
export type Attributes = Record<string, string | undefined>;

export interface Handlers {
  open?(tag: string, attributes: () => Attributes): void;
  text?(text: string): void;
  /** False stops the walk. */
  close?(tag: string): boolean | undefined;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Walks XML without building a tree. Tags come without their prefixes. */
export function walkXml(
  place: string,
  xml: string,
  { open, text, close }: Handlers,
  damaged = damagedWorkbook,
): void {
  const parser = new Parser();
  parser.on("openTag", (tag, attributes, decode) =>
    open?.(local(tag), () => {
      const [written, found]: Attributes[] = [attributes(), {}];
      for (const key in written) found[local(key)] ??= decode(written[key] ?? "");
      return found;
    }),
  );
  parser.on("text", (value, decode) => text?.(decode(value)));
  parser.on("cdata", (value) => text?.(value));
  parser.on("closeTag", (tag) => close?.(local(tag)) === false && parser.stop());
  try {
    parser.parse(xml);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(place);
  }
}
