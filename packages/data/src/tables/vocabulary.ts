import { memoized } from "../basics/lists";
import { inEnglish } from "./in-english";

/** A header as lower-case words: "createdAt" and "Created_At" are both "created at". */
export function wordsOf(header: string): string {
  return header
    .slice(0, 200)
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#%]+/gu, " ")
    .trim();
}

// Finding the header asks about the same few cells many times.
const translated = memoized(inEnglish);

/** A header as lower-case English words, which is how its role is told. */
export function meaningOf(header: string): string {
  return translated(wordsOf(header));
}

const FAULT =
  /\b(faults?|bugs?|defects?|failures?|errors?|issues?|incidents?|problems?|anomaly|anomalies)\b/;
const BARE_COUNT =
  /^((number|no|total|new|cum|cumulative|weekly|daily) ){0,2}(c?fc|counts?|found|detected|new|opened|created|reported|cumulative|total|n)( (count|total|cumulative|per (day|week|month)))?$/;
const OTHER_COUNT =
  /\b(fix|fixed|closed|resolved|corrected|removed|open|remaining|backlog|reopened)\b/;
const NOT_A_COUNT =
  /\b(rate|density|id|key|type|time|times|(?<!to )date|expected|predicted|planned|average|mean|age|age?ing|score|cost)\b|%/;
/** Headers that speak of one fault: its number, its day, or something else about it. */
const ONE_FAULT =
  /^(failure|fault|bug|defect|issue|error) (number|no|#|severity|priority)$|^faults no$|^day of (failure|fault)$|\b(description|summary|title|name|status|category|cause|link|url|owner)$|^description faults$/;
const UNIT =
  /\b(second|minute|hour|day|week|month|quarter|year|sprint|iteration|cycle|build|period|interval)s?\b/;
const EFFORT =
  /\b(effort|hours?|hrs?|cpu|(person|man|staff|tester) (days?|weeks?|months?)|(test|testing|execution|exec) time|time spent|(tests|test cases) (run|executed))\b|^(e|(man|person)hours)$/;

export const RUNNING_TOTAL =
  /\b(cumulative|cumulated|cumul|cum|accumulated|total|running|to date|so far)\b|^cfc$/;
/** Words by which faults are split into columns that add up. */
export const GRADE =
  /\b(blocker|critical|major|minor|trivial|cosmetic|high|medium|low|(sev|severity|s|p) ?\d)\b/;
export const LENGTH = /\b(length|duration)\b/;
export const PER_PERIOD = /\b(new|per|weekly|daily|monthly|this)\b|^(fc|e)$/;

type Test = (words: string) => boolean;

const isCount: Test = (words) =>
  (FAULT.test(words) || BARE_COUNT.test(words) || /^found by \w/.test(words)) &&
  !NOT_A_COUNT.test(words) &&
  !OTHER_COUNT.test(words) &&
  !ONE_FAULT.test(words) &&
  !isGap(words);
const byFinder =
  (finder: RegExp): Test =>
  (words) =>
    finder.test(words) &&
    (isCount(words) ||
      words
        .replace(finder, "")
        .replace(/\b(found|reported|reports|by|per|new|cumulative|count)\b/g, "")
        .trim() === "");
const byTesters = byFinder(/\b((field )?testers?|qa|internal|in house)\b/);
const byUsers = byFinder(/\b((field )?users?|customers?|external|field(?! test))\b/);
const isGap: Test = (words) =>
  /^(if|m?tbf|gaps?)$|\b(between failures?|inter ?failure|inter ?arrival|since (last|previous) failure)\b|^gap\b|^failure intervals?\b/.test(
    words,
  );
const isFailureTime: Test = (words) =>
  !isGap(words) && /^ft$|\b(failure|fault) times?\b|\btimes? (of|at) failures?\b/.test(words);
const isEffort: Test = (words) =>
  EFFORT.test(words) &&
  !FAULT.test(words) &&
  !isGap(words) &&
  !/^time\b(?! spent)|\b(planned|estimated?|budget|fix|fixing|repair|debug|debugging|resolve|resolution|response|downtime|outage|age)\b/.test(
    words,
  );
const isPlain: Test = (words) => !isCount(words) && !isEffort(words);

/** Whether a header's words fit each role in a table. */
export const roles = {
  faults: (words) => isCount(words) && !byTesters(words) && !byUsers(words),
  testerFaults: byTesters,
  userFaults: byUsers,
  effort: isEffort,
  date: (words) =>
    /\b(date|dates|ending|starting|beginning|commencing|week (of|start|end)|(start|end) week|timestamp)\b/.test(
      words,
    ) &&
    !/\bto date\b/.test(words) &&
    isPlain(words),
  period: (words) => (UNIT.test(words) || words === "wk") && isPlain(words),
  time: (words) => /^t$|\b(time|length|duration)\b/.test(words) && isPlain(words),
  gap: isGap,
  failureTime: isFailureTime,
  timeToFailure: (words) => /^ttf$|\btimes? to (next )?failures?\b/.test(words),
  indicator: (words) => words === "indicator",
} satisfies Record<string, Test>;

/** Whether a column that was not read could be further faults, such as the testers' beside a general count. */
export function mayHoldFaults(words: string): boolean {
  return isCount(words) && !byUsers(words) && !RUNNING_TOTAL.test(words);
}

export type Role = keyof typeof roles;

export function unitNamedIn(text: string): string | null {
  return UNIT.exec(meaningOf(text).replace(/\bwk\b/, "week"))?.[1] ?? null;
}

/** Whether a header fits any role in a table of counts or failure times. */
export function hasRole(header: string): boolean {
  const words = meaningOf(header);
  return Object.values(roles).some((fits) => fits(words));
}
