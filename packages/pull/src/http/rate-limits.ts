const SECOND = 1000;
/** A reset below this many seconds is a span, and one above it is a time since 1970. */
const LONGEST_SPAN = 1e9;

const limitHeader = (headers: Headers, name: string): string | null =>
  headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);

/** Jira Data Center sends a `Retry-After` of 0 with replies of every kind, so that says nothing. */
export function retryAfter(headers: Headers): string | null {
  const asked = headers.get("retry-after");
  return asked === null || Number(asked) <= 0 ? null : asked;
}

/** Whether a refusal means "too many requests". GitHub says so with a 403. */
export function isRateLimit(status: number, headers: Headers, detail: string): boolean {
  return (
    status === 429 ||
    (status === 403 &&
      (retryAfter(headers) !== null ||
        limitHeader(headers, "remaining") === "0" ||
        /rate limit|abuse detection/i.test(detail)))
  );
}

/** How long the tracker asks to be left alone, in milliseconds, or null where it does not say. */
export function pauseAsked(headers: Headers, now: number, isLimited: boolean): number | null {
  const remaining = limitHeader(headers, "remaining");
  const isSpent = remaining === "0" || (isLimited && remaining === null);
  const asked = retryAfter(headers) ?? (isSpent ? limitHeader(headers, "reset") : null);
  if (!asked) return null;
  const seconds = Number(asked);
  if (seconds < LONGEST_SPAN) return Math.max(0, seconds * SECOND);
  const until = Number.isNaN(seconds) ? Date.parse(asked) : seconds * SECOND;
  if (Number.isNaN(until)) return null;
  // By the tracker's own clock, since ours may be wrong. Both are cut to the second, so add one.
  return Math.max(0, until - (Date.parse(headers.get("date") ?? "") || now)) + SECOND;
}
