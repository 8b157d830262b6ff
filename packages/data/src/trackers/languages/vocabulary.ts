/** Spellings with bars between them, as their tracker writes them: "Created|Opened on". */
export type Words = string;

/** What a column of an export can say of a ticket. */
export const FIELDS = [
  "created",
  "resolved",
  "id",
  "title",
  "component",
  "type",
  "labels",
  "verdict",
  "status",
  "isOpen",
  "isClosed",
  "severity",
  "priority",
  "affects",
  "fixVersions",
  "duplicateOf",
  "pullRequest",
  "url",
  "link",
  "foundBy",
  "changed",
] as const;

export type Field = (typeof FIELDS)[number];

/** What Redmine and Mantis call a component. Elsewhere a category may be any kind of grouping. */
export const CATEGORY: Words =
  "Category|Categoría|Catégorie|Kategorie|Категория|カテゴリ|カテゴリー|类别|分类|Kategoria|범주";

/** The words of one language or of one tracker. */
export interface Vocabulary {
  headers?: Partial<Record<Field, Words>>;
  faultTypes?: Words;
  /** Types, and severities, that ask for something new. */
  requests?: Words;
  /** Verdicts that say that there was no new fault. "Won't fix" is not among them. */
  rejected?: Words;
  open?: Words;
  closed?: Words;
  /** What stands in a field that has no value. */
  unset?: Words;
  /** Words that make a name with no number a placeholder, as in "No fix version". */
  negations?: Words;
  /** Marks that say that a user found a fault. */
  users?: Words;
}

/** A language adds the names of severities, in steps from the worst, and its plain word for a date. */
export interface Language extends Vocabulary {
  date: Words;
  severities: Partial<Record<(typeof SEVERITY_STEPS)[number], Words>>;
}

export const SEVERITY_STEPS = [
  "blocker",
  "critical",
  "severe",
  "major",
  "normal",
  "minor",
  "tweak",
  "text",
  "trivial",
] as const;
