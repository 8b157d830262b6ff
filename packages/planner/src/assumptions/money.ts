import { AssumptionError } from "./assumption-error";
import { daysPerUnit, lengthOfUnit, unitNamed } from "./spans";
import type { TimeAxis } from "./time-axis";
import type { Money } from "./types";

export interface Amount {
  value: number;
  /** A sign such as "$" or a code such as "EUR", where one was written. */
  currency: string | null;
}

const MULTIPLES = new Map([
  ["k", 1e3],
  ["thousand", 1e3],
  ["m", 1e6],
  ["mio", 1e6],
  ["million", 1e6],
  ["bn", 1e9],
  ["billion", 1e9],
]);
const CURRENCY_WORDS = new Map([
  ["dollar", "$"],
  ["euro", "€"],
  ["pound", "£"],
  ["yen", "¥"],
  ["rupee", "₹"],
]);
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr|zł|Kč|Rs|(?:dollar|euro|pound|yen|rupee)s?`;
const AMOUNT = new RegExp(
  String.raw`^(${CURRENCY})? ?(\.?\d(?:[\d.,' ]*\d)?(?:e\d+)?) ?(?:(${[...MULTIPLES.keys()].join("|")})\b)? ?(${CURRENCY})?$`,
  "iu",
);
/** Three letters that follow an amount and are no currency. */
const NOT_CURRENCIES = /^(day|wks|hrs|yrs|mth|mil|per)$/i;

/** Null where the marks fit no convention. "5.000" fits two. */
function readDigits(text: string, hasMultiple: boolean): number | "ambiguous" | null {
  const grouped = (mark: string, point: string): RegExp =>
    new RegExp(`^[1-9]\\d{0,2}(${mark}\\d{2,3})*${mark}\\d{3}(${point}\\d+)?$`);
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text) && !hasMultiple) return "ambiguous";
  if (/^\d*\.?\d+(e\d+)?$/i.test(text)) return Number(text);
  if (grouped("[,' ]", "\\.").test(text)) return Number(text.replace(/[,' ]/g, ""));
  if (grouped("[.' ]", ",").test(text) || /^\d+,\d\d?$/.test(text))
    return Number(text.replace(/[.' ]/g, "").replace(",", "."));
  return null;
}

/** An amount as people write it: 5000, "$5,000", "5k" or "5 000 €". */
export function toAmount(field: string, money: Money): Amount {
  if (typeof money === "number") return { value: money, currency: null };
  const text = money.replace(/\s+/g, " ").replace(/’/g, "'").trim();
  const [, before, digits = "", multiple, after] = AMOUNT.exec(text) ?? [];
  const value = readDigits(digits, multiple !== undefined);
  if (value === "ambiguous") {
    throw new AssumptionError(
      field,
      `"${digits}" could be ${digits.replace(".", "")} or ${Number(digits)}.`,
      "Write it with no mark between the thousands.",
    );
  }
  const written = before ?? after;
  if (value === null || value > 1e15 || NOT_CURRENCIES.test(written ?? "")) {
    throw new AssumptionError(
      field,
      `"${text.slice(0, 40)}" is not an amount of money.`,
      `Write it like 5000, "$5,000" or 5k.${/^[,.]|^$/.test(text) ? " A shell drops a $ and the digit after it, unless they are in single quotes." : ""}`,
    );
  }
  const code = written?.length === 3 ? written.toUpperCase() : written;
  return {
    value: value * (MULTIPLES.get(multiple?.toLowerCase()) ?? 1),
    currency: CURRENCY_WORDS.get(written?.toLowerCase().replace(/s$/, "")) ?? code ?? null,
  };
}

const PER = /^(.*?)(?: ?\/ ?| (?:per|an?|each|every) | (?=[a-z]+ly$))([a-z]+)$/i;

/** The same text with its unit spelt out, so that it means the same whatever the history is counted by. */
export function withUnit(rate: Money, { unit }: TimeAxis): Money {
  return PER.test(String(rate).trim()) || !unit ? rate : `${rate}/${unit}`;
}

/** A cost for a stretch of time, such as "9000/week" or "2k per week", as a cost per unit of the history's time. */
export function toRate(field: string, rate: Money, axis: TimeAxis): Amount {
  const [, money, word] = PER.exec(String(rate).replace(/\s+/g, " ").trim()) ?? [];
  const { value, currency } = toAmount(field, money ?? rate);
  const own = daysPerUnit(axis);
  if (value === 0) return { value, currency };
  // Weeks are what people mean by default. Taking the history's unit would let --period change the cost.
  if (!word && (own === null || own === 7)) return { value, currency };
  if (!word)
    throw new AssumptionError(
      field,
      `It does not say what stretch of time ${rate} is for.`,
      `Add that, as in "${rate}/week".`,
    );
  if ((unitNamed(word)?.days ?? 1) < 1 && (own ?? 0) >= 1) {
    throw new AssumptionError(
      field,
      `A cost per ${unitNamed(word)?.name} does not say how many of them are worked.`,
      'Give the cost of a whole week, as in "9000/week".',
    );
  }
  return { value: value / lengthOfUnit(field, word, axis), currency };
}
