import type { PullOptions } from "../basics/types";
import { at, word } from "../basics/values";
import type { Advice } from "./refusal";

const LARGEST_REPLY = 100_000_000;
const DEFAULT_TIMEOUT = 30;

/** A whole reply. */
export interface Received {
  status: number;
  headers: Headers;
  text: string;
}

/** Why no whole reply came. */
export interface Lost {
  problem: string;
  remedy: Advice;
  /** How many further attempts are worth making while the tracker has never answered. Null where none ever is. */
  retries: number | null;
  /** What `fetch` threw. */
  cause?: unknown;
}

const CHECK_NETWORK = "Check the address, your network and any proxy, and pull again.";

/** One request and its whole reply, within a time in seconds. It follows no redirect. */
export async function exchange(
  url: string,
  init: RequestInit,
  { fetch, timeout = DEFAULT_TIMEOUT, signal }: Pick<PullOptions, "fetch" | "timeout" | "signal">,
): Promise<Received | Lost> {
  signal?.throwIfAborted();
  const control = new AbortController();
  const stop = (): void => control.abort();
  const timer = setTimeout(stop, timeout * 1000);
  signal?.addEventListener("abort", stop);
  try {
    const response = await fetch(url, { ...init, redirect: "manual", signal: control.signal });
    const text = await readText(response);
    if (text !== null) return { status: response.status, headers: response.headers, text };
    return {
      problem: "Its reply is over 100 MB, far more than a page of tickets.",
      remedy: "Check that the address is a tracker's.",
      retries: null,
    };
  } catch (cause) {
    signal?.throwIfAborted();
    if (!control.signal.aborted) return { ...explainLoss(cause), cause };
    return {
      problem: `The request timed out: no whole reply came within ${timeout} s.`,
      remedy: ["Pull again later.", { aim: "allow each request longer", option: "timeout" }],
      retries: 1,
      cause,
    };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
}

async function readText({ body }: Response): Promise<string | null> {
  if (!body) return "";
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > LARGEST_REPLY) return reader.cancel().then(() => null);
  }
  return text + decoder.decode();
}

/** Only the error's code is shown, since its message may quote an address with a key in it. */
function explainLoss(error: unknown): Lost {
  const causes = [at(error, "cause", "cause"), at(error, "cause"), error];
  const code = causes.map((cause) => at(cause, "code")).find((found) => typeof found === "string");
  const messages = causes.map((cause) => word(at(cause, "message"))).join(" ");
  const proxyStatus = /Proxy (?:response|Authentication Required) \((\d+)\)/.exec(messages)?.[1];
  if (proxyStatus)
    return {
      problem: `The proxy refused the connection (HTTP ${proxyStatus}).`,
      remedy: "Check HTTPS_PROXY and HTTP_PROXY, or list the host in NO_PROXY.",
      retries: Number(proxyStatus) >= 500 ? 2 : 0,
    };
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(String(code)))
    return {
      problem: `Its certificate is not trusted (${code}).`,
      remedy:
        "If your organisation issues its own certificates, name its authority's file in NODE_EXTRA_CA_CERTS.",
      retries: 0,
    };
  if (/^ERR_SSL/.test(String(code)))
    return {
      problem: `No secure connection could be made (${code}).`,
      remedy: "Check the port, and whether the address should begin with http://.",
      retries: 0,
    };
  if (code === "ENOTFOUND")
    return { problem: "The host's name was not found.", remedy: CHECK_NETWORK, retries: 0 };
  if (code === "ECONNREFUSED")
    return { problem: "The connection was refused.", remedy: CHECK_NETWORK, retries: 2 };
  return {
    problem: `The connection failed${code ? ` (${code})` : ""}.`,
    remedy: CHECK_NETWORK,
    retries: /TIME/.test(String(code)) ? 1 : 4,
  };
}
