import { type FaultHistory, InputError, type Warning } from "@shipwhen/data";
import { type Assumptions, parseAssumptions } from "@shipwhen/planner";
import { findingOf } from "../words/finding-of";
import type { Work } from "./work";

// A link's fragment is "#v1." and then JSON, deflated, in base64url. Browsers never send a fragment.
const PREFIX = "#v1.";
const MOST_UNPACKED_BYTES = 20_000_000;

async function pipe(
  bytes: Uint8Array<ArrayBuffer>,
  transform: CompressionStream | DecompressionStream,
): Promise<Uint8Array<ArrayBuffer>> {
  let size = 0;
  const capped = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_UNPACKED_BYTES) throw new RangeError("too large");
      controller.enqueue(chunk);
    },
  });
  return new Uint8Array(
    await new Response(
      new Blob([bytes]).stream().pipeThrough(transform).pipeThrough(capped),
    ).arrayBuffer(),
  );
}

/** These say what is yet to be chosen, which whoever opens the link can do for themselves. */
const PASSING_DOUBTS = ["many-versions", "release-dates-missing", "option-unused", "no-faults-yet"];
const OF_ENCODING = "Some of the file's text may have been read in the wrong encoding.";

/** A link holds no file to read again, so its doubts come without their remedies. */
export function doubtsToShare(warnings: readonly Warning[]): Warning[] {
  return warnings
    .filter(({ code }) => !PASSING_DOUBTS.includes(code))
    .map((doubt) => ({
      code: doubt.code,
      // That doubt quotes a cell from any column, which may well be a ticket's title.
      message: doubt.code === "encoding-doubtful" ? OF_ENCODING : findingOf(doubt),
    }));
}

/** Only the counts travel, never the file: a tracker export holds titles and names. So do the doubts about it. */
export async function toFragment(
  name: string | null,
  history: FaultHistory | null,
  assumptions: Assumptions,
  extras: { doubts?: Warning[]; testers?: number } = {},
): Promise<string> {
  const packed = await pipe(
    new TextEncoder().encode(JSON.stringify({ name, history, assumptions, ...extras })),
    new CompressionStream("deflate"),
  );
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function fromFragment(fragment: string): Promise<Work> {
  if (!fragment.startsWith(PREFIX))
    throw new InputError(
      "The link",
      "It was made by a later release of Shipwhen.",
      "Open it with that release.",
    );
  let shared: Partial<Record<"name" | "assumptions" | "doubts" | "testers", unknown>> & {
    history?: object;
  };
  try {
    const bytes = Uint8Array.from(
      atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/")),
      (character) => character.charCodeAt(0),
    );
    shared = {
      ...JSON.parse(
        new TextDecoder().decode(await pipe(bytes, new DecompressionStream("deflate"))),
      ),
    };
  } catch {
    throw new InputError(
      "The link",
      "It is damaged, or was cut short.",
      "Ask for the whole link again.",
    );
  }
  const file = {
    name: String(shared.name ?? "shared history").slice(0, 200),
    content: JSON.stringify({ ...shared.history, version: 1 }),
  };
  const doubts = (Array.isArray(shared.doubts) ? shared.doubts : [])
    .filter((doubt) => typeof doubt?.code === "string" && typeof doubt.message === "string")
    .map(({ code, message }) => ({ code, message }));
  return {
    source: shared.history ? { file, options: {}, doubts } : null,
    assumptions: parseAssumptions(shared.assumptions, "The link"),
    testers: Number(shared.testers) > 0 ? Number(shared.testers) : undefined,
  };
}
