import { InputError, quote } from "../basics/input-error";
import type { ReadOptions } from "../basics/types";
import { languages } from "./languages/languages";
import { SEVERITY_STEPS, type Vocabulary } from "./languages/vocabulary";
import type { Tracker } from "./tracker";
import { fold, wordSet } from "./words";

/** What the values in one tracker's export mean. */
export interface Meanings {
  /** Whether a type is a kind of fault, as "Sub-bug" is. */
  isFaultType(type: string): boolean;
  /** Whether a type is the very word for a fault. */
  isPlainFault(type: string): boolean;
  isFaultLabel(label: string): boolean;
  isEmptyType(type: string): boolean;
  isRequest(typeOrSeverity: string): boolean;
  isRejected(verdict: string): boolean;
  /** Null where the word is not known. */
  isOpen(status: string): boolean | null;
  isUnset(value: string): boolean;
  /** False for a placeholder, such as "Unknown" or "No fix version". */
  isVersion(name: string): boolean;
  /** Whether a mark of who found a fault means a user. */
  isUser(mark: string): boolean;
  /** What the team said that a state means. */
  said(state: string): "closed" | "rejected" | null;
}

const FAULT =
  /(?<!de|not[-_ ]?a[-_ ]?|not[-_ ]|non[-_ ]?|no[-_ ])bug(?!zilla|[-_ ]?(bash|bounty))|defect|🐛|🐞|バグ|不具合|缺陷|дефект|ошибк/iu;
/** What may stand before a verdict, as in "Closed - Duplicate" and "Resolution-By Design". */
const BEFORE_VERDICT = /^(closed|resolved|verified|resolution|status|state)(as)?/;

/** A dash or the like, or a spreadsheet's error. */
const NO_VALUE = /^([-–—?.\s]*|#(div\/0|ref|value|name|num)[!?])$/i;

const lastPart = (text: string): string => text.split(/[:/]/).at(-1) ?? "";

export function meaningsOf(tracker: Tracker, options: ReadOptions): Meanings {
  const [faults, requests, rejected, open, closed, unset, negations, users] = (
    ["faultTypes", "requests", "rejected", "open", "closed", "unset", "negations", "users"] as const
  ).map((kind) => wordSet(...[tracker, ...languages].map((words: Vocabulary) => words[kind])));
  // A state may be a sign alone, which folds to nothing.
  const keyOf = (state: string): string => fold(state) || state.trim();
  const [ownClosed, ownRejected] = [options.closed, options.rejected].map(
    (states) => new Set(states?.map(keyOf)),
  );
  const both = options.closed?.find((state) => ownRejected.has(keyOf(state)));
  if (both !== undefined)
    throw new InputError(
      { option: "closed" },
      `${quote(both)} is given as rejected too.`,
      "A closed ticket counts as a bug and a rejected one does not, so choose one.",
    );
  const said: Meanings["said"] = (state) =>
    ownRejected.has(keyOf(state)) ? "rejected" : ownClosed.has(keyOf(state)) ? "closed" : null;
  const isUnset = (value: string): boolean => NO_VALUE.test(value) || unset.has(fold(value));
  const [ownOpen, emptyTypes] = [wordSet(tracker.open), wordSet(tracker.emptyTypes)];
  const isRejected = (verdict: string): boolean =>
    said(verdict)
      ? said(verdict) === "rejected"
      : [fold(verdict), fold(lastPart(verdict)), fold(verdict).replace(BEFORE_VERDICT, "")].some(
          (word) => rejected.has(word),
        ) || /^duplicate of\b/i.test(verdict);
  return {
    isFaultType: (type) => faults.has(fold(type)) || FAULT.test(type),
    isPlainFault: (type) => faults.has(fold(type)),
    // A label "error" is as often a topic.
    isFaultLabel: (label) =>
      FAULT.test(label) || (faults.has(fold(lastPart(label))) && !/errors?$/i.test(label)),
    isEmptyType: (type) => emptyTypes.has(fold(type)),
    isRequest: (text) => requests.has(fold(text)),
    isRejected,
    isOpen(status) {
      const word = fold(status).replace(/^\d+/, "");
      if (ownOpen.has(word)) return true;
      if (closed.has(word) || isRejected(status) || /^(closed|resolved)/.test(word)) return false;
      return open.has(word) ? true : null;
    },
    isUnset,
    isVersion(name) {
      if (isUnset(name)) return false;
      // Chinese and Japanese put no space after a word, so a first character may be one.
      const words = [...name.split(/[\s_]+/), ...(/^\p{sc=Han}/u.exec(name) ?? [])].map(fold);
      return /\d/.test(name) || !words.some((word) => unset.has(word) || negations.has(word));
    },
    isUser: (mark) => users.has(fold(mark)),
    said,
  };
}

const LEVEL = String.raw`[\s:/_-]+(.+)`;
const LABELS = {
  severity: new RegExp(`^(?:severity|sev)${LEVEL}$|^(s(?:ev)?\\d\\b.*)$|^(.+)[ -]severity$`, "i"),
  priority: new RegExp(
    `^(?:priority|prio|p(?=\\W))${LEVEL}$|^(p\\d\\b.*)$|^(.+)[ -]priority$`,
    "i",
  ),
};

/** The level that labels such as "priority::high", "P1" and "severity: critical" give, or "". */
export function levelInLabels(labels: readonly string[], kind: keyof typeof LABELS): string {
  const levels = labels.flatMap((label) => LABELS[kind].exec(label)?.slice(1).find(Boolean) ?? []);
  return levels.sort((a, b) => severityRank(a) - severityRank(b))[0] ?? "";
}

/** The level in labels that are known to hold one, where a bare "critical" serves too. */
export function anyLevelIn(labels: readonly string[]): string {
  const bare = labels
    .filter((label) => !/\d/.test(label) && severityRank(label) < SEVERITY_STEPS.length)
    .sort((a, b) => severityRank(a) - severityRank(b));
  return levelInLabels(labels, "severity") || levelInLabels(labels, "priority") || (bare[0] ?? "");
}

let steps: Set<string>[] | undefined;

/**
 * Lower is more severe. The word decides before the number, since Azure DevOps counts down from
 * "1 - Critical" and ALM up to "5-Urgent". A bare number counts down, as P0 to P4 do.
 */
export function severityRank(name: string): number {
  steps ??= SEVERITY_STEPS.map((step) =>
    wordSet(...languages.map(({ severities }) => severities[step])),
  );
  const word = fold(
    name.replace(/\b(p|s|sev|severity|priority|prio)?\W*\d+|\b(priority|severity)\b/gi, ""),
  );
  const step = steps.findIndex((words) => words.has(word));
  if (step >= 0) return step;
  const number = /\d+/.exec(name)?.[0];
  if (number === undefined) return steps.length;
  return Math.min(
    Number(number) + Number(Number(number) > 1),
    steps.length - 1 / (1 + Number(number)),
  );
}
