import { InputError } from "@shipwhen/data";
import type { PullOptions } from "../basics/types";
import { at, parseJson } from "../basics/values";
import { withCause } from "../basics/with-cause";
import type { TokenChoice } from "./choose-token";
import { exchange, type Received } from "./exchange";
import { detailOf, explainRefusal, signInAdvice, tokenOffer } from "./explain-refusal";
import { pause } from "./pause";
import { isRateLimit, pauseAsked } from "./rate-limits";
import { type Advice, Refusal } from "./refusal";
import { createRedactor } from "./secrets";

const SECOND = 1000;
/** A little over the hour for which GitHub's limit lasts. */
const LONGEST_WAIT = 3900 * SECOND;
/** How long an outage or a rate limit is waited out at least, and the longest pause between two tries. */
const [PATIENCE, LONGEST_PAUSE] = [600 * SECOND, 30 * SECOND];
const MOST = { redirects: 5, askedWaits: 12, guessedWaits: 6, pageRetries: 2 };

/** 501 says that the server will never do this. */
const mayPass = (status: number): boolean => status === 408 || (status >= 500 && status !== 501);

/** A request's parameters. Undefined ones are left out. */
export type Query = Record<string, string | number | undefined>;

/** A successful reply, parsed. */
export interface Reply {
  body: unknown;
  headers: Headers;
  /** Where it came from, after any redirects. */
  url: URL;
}

/** What is peculiar to a tracker's HTTP. */
export interface Dialect {
  /** Where a request carries the token. */
  sign(token: string): { headers: Record<string, string>; query?: Query };
  headers?: Record<string, string>;
  /** The status that a reply should have had, such as 401 for a failed sign-in sent as a success. */
  trueStatus?(status: number, headers: Headers, body: unknown): number | false;
  /** The first wait, in seconds, for a rate limit that names none. Default: 1. */
  firstWait?: number;
  /** A further remedy for a refusal, by its status. */
  advice?: Record<number, string>;
}

/** A POST's body after so many failed tries, or null to make no further try. */
type Search = (failures: number) => object | null;

/** Reads from one origin, and from no other. */
export interface Client {
  /** Replaced by a tracker that learns which edition of itself it has met. */
  dialect: Dialect;
  /** A GET, or a POST where there is a `search` to send. Both only read, so both are retried. */
  read(url: string, query?: Query, search?: object | Search): Promise<Reply>;
  /** A page that is not JSON, or null where the tracker does not give it. */
  readText(url: string, query?: Query): Promise<string | null>;
  /** The list at a path in a reply. Anything else there is a refusal. */
  rows(reply: Reply, ...path: string[]): unknown[];
  /** An error about this project. */
  error(problem: string, remedy: Advice): InputError;
  /** When the first reply was sent, in milliseconds since 1970. */
  startedAt(): number;
}

type Means = Pick<PullOptions, "fetch" | "onProgress" | "clock" | "timeout" | "signal">;

/** A client for a project's API at `origin`. `place` is the project's name in errors. */
export function createClient(
  { place, origin, dialect }: { place: string; origin: string; dialect: Dialect },
  choice: TokenChoice,
  means: Means,
): Client {
  const { clock = Date, onProgress } = means;
  const redactor = createRedactor(choice.token);
  const created = clock.now();
  let firstReplyAt: number | undefined;
  let owedPause = 0;

  const error = (problem: string, remedy: Advice): InputError =>
    new InputError(place, redactor.message(problem), remedy);

  function refusal(status: number, body: unknown): Refusal {
    const detail = redactor.message(detailOf(body));
    const [problem, remedy] = explainRefusal(status, detail, choice, client.dialect.advice);
    return new Refusal(place, problem, remedy, status, detail);
  }

  const rateLimited = (problem: string): InputError =>
    error(problem, `Pull again later. ${tokenOffer(choice)}`.trim());

  async function wait(step: "rate-limit" | "retry", milliseconds: number): Promise<void> {
    if (milliseconds > LONGEST_WAIT)
      throw rateLimited(
        `The tracker's rate limit asks for a wait of ${Math.round(milliseconds / 60 / SECOND)} minutes.`,
      );
    onProgress?.({ step, seconds: Math.ceil(milliseconds / SECOND) });
    await pause(milliseconds, means);
  }

  /** Every request leaves through here, so this is the one place that keeps a token to its origin. */
  function send(url: URL, search: object | null, isText: boolean): ReturnType<typeof exchange> {
    if (url.origin !== origin) {
      const problem = `The tracker pointed to another address, ${url.protocol}//${url.host}, which was not followed.`;
      const remedy = `If the project has moved, give its new address. ${signInAdvice(choice)}`;
      throw new Refusal(place, redactor.message(problem), remedy, 302, "");
    }
    const signature = choice.token ? client.dialect.sign(choice.token) : { headers: {} };
    redactor.learn(signature.headers);
    const headers = {
      accept: isText ? "*/*" : "application/json",
      "user-agent": "shipwhen",
      ...(search && { "content-type": "application/json" }),
      ...client.dialect.headers,
      ...signature.headers,
    };
    const body = search ? JSON.stringify(search) : undefined;
    const address = withQuery(origin + url.pathname + url.search, signature.query).href;
    return exchange(address, { method: search ? "POST" : "GET", headers, body }, means);
  }

  async function read(address: URL, search?: object | Search, isText = false): Promise<Reply> {
    let url = address;
    let [retries, redirects, waits, outage, limited] = [0, 0, 0, 0, 0];
    const bodyNow = (): object | null =>
      typeof search === "function" ? search(retries) : (search ?? null);
    async function retry(failure: InputError, since: number, asked = 0): Promise<void> {
      const length = Math.max(asked, Math.min(LONGEST_PAUSE, (SECOND / 2) * 2 ** retries++));
      const isDispensable = isText && failure instanceof Refusal && retries > MOST.pageRetries;
      if (outage >= PATIENCE || isDispensable || (search && !bodyNow())) throw failure;
      outage += Math.max(0, clock.now() - since) + length;
      await wait("retry", length);
    }
    /** The waits grow even where the tracker names short ones, so that the tries last. */
    async function waitOutLimit(asked: number | null): Promise<void> {
      if (limited >= PATIENCE && waits >= (asked === null ? MOST.guessedWaits : MOST.askedWaits))
        throw rateLimited("The tracker's rate limit did not lift.");
      const growing = Math.min(LONGEST_PAUSE, SECOND * 2 ** waits++);
      const length =
        asked === null ? (client.dialect.firstWait ?? 1) * growing : Math.max(asked, growing);
      limited += length;
      await wait("rate-limit", length);
    }
    if (owedPause > 0) await wait("rate-limit", owedPause);
    owedPause = 0;

    for (;;) {
      const sentAt = clock.now();
      const received = await send(url, bodyNow(), isText);
      if ("problem" in received) {
        const failure = withCause(
          error(received.problem, received.remedy),
          redactor.cause(received.cause),
        );
        // Until the tracker has answered once, the likelier cause is a wrong address.
        const most = firstReplyAt === undefined ? received.retries : Number.POSITIVE_INFINITY;
        if (received.retries === null || retries >= (most ?? 0)) throw failure;
        await retry(failure, sentAt);
        continue;
      }
      const { headers } = received;
      firstReplyAt ??= Date.parse(headers.get("date") ?? "") || created;
      const text = redactor.data(received.text);
      const body = isText ? text : parseJson(text);
      const status = client.dialect.trueStatus?.(received.status, headers, body) || received.status;
      const isLimited = isRateLimit(status, headers, detailOf(body));
      const asked = pauseAsked(headers, clock.now(), isLimited);
      const location = status >= 300 && status < 400 && headers.get("location");

      if (isLimited) await waitOutLimit(asked);
      else if (location && URL.canParse(location, url.href)) {
        if (redirects++ >= MOST.redirects) throw refusal(200, undefined);
        url = new URL(location, url);
      } else if (mayPass(status)) await retry(refusal(status, body), sentAt, asked ?? 0);
      else if (status === 200 && isCutShort(received, body))
        await retry(error("The tracker's reply was cut short.", "Pull again later."), sentAt);
      else if (status !== 200 || body === undefined || at(body, "error"))
        throw refusal(status, body);
      else {
        owedPause = asked ?? 0;
        return { body, headers, url };
      }
    }
  }

  const client: Client = {
    dialect,
    read: (url, query, search) => read(withQuery(url, query), search),
    readText: (url, query) =>
      read(withQuery(url, query), undefined, true).then(
        ({ body }) => String(body),
        (failure) => (failure instanceof Refusal ? null : Promise.reject(failure)),
      ),
    rows({ body }, ...path) {
      const rows = at(body, ...path);
      if (Array.isArray(rows)) return rows;
      throw refusal(200, body);
    },
    error,
    startedAt: () => firstReplyAt ?? created,
  };
  return client;
}

function withQuery(address: string, query: Query = {}): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.set(name, String(value));
  // Azure's parameters begin with $, which its documentation never encodes.
  url.search = url.search.replace(/([?&])%24/g, "$1$$");
  return url;
}

/** Whether a successful reply is empty, or begins as JSON and does not end so. */
function isCutShort({ text }: Received, body: unknown): boolean {
  return body === undefined && /^\s*([[{]|$)/.test(text);
}
