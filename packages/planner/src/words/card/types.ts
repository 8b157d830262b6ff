import type { Remedy } from "@shipwhen/data";
import type { Status } from "../../questions/meeting/summary";
import type { Advice } from "../../questions/plan/advice";
import type { Plan } from "../../questions/plan/plan";

/** The answer for a release meeting. The terminal, the page, the report and the Markdown only lay it out. */
export interface Card {
  /** Null for a scenario, and for any plan that is not advice from now on. */
  status: Status | null;
  /** The status in a word or two, with which the headline starts, before a colon. Null like `status`. */
  label: string | null;
  /** The status and its main reason, in one sentence. */
  headline: string;
  /** In order. One that has nothing to say is left out. */
  parts: CardPart[];
  /** What was counted, such as "110 bugs for 2.1, up to 29 May 2026". Empty for a scenario. */
  source: string;
}

export interface CardPart {
  topic: "in-the-way" | "after-release" | "delay" | "testers" | "track-record" | "note";
  label: string;
  /** What to say where there is room for nothing else. */
  text: string;
  /** Further sentences, weightiest first. */
  details: string[];
  /** Whether it is one of the reasons that the release is at risk or blocked. */
  isReason: boolean;
  /** The options that would give it more to say, or act on it. `text` or the last detail says what for. */
  remedies: Remedy[];
  /** For the bugs in the way. */
  list?: CardList;
}

export interface CardList {
  /** The severe ones, or all where there are no severities: most severe first, then oldest first. */
  tickets: CardTicket[];
  /** How many there are, whether or not `tickets` has them all. */
  count: number;
  /** How many more there are than `tickets`, what was counted, and what was not. */
  note: string;
}

/** All of it is the user's text. One that the tracker lacks is empty. */
export interface CardTicket {
  id: string;
  /** A web address, or null. */
  url: string | null;
  severity: string;
  /** Such as "3 days". */
  age: string;
  component: string;
  title: string;
}

/** A plan with no sentences yet. */
export type Facts = Omit<Plan, "answer" | "explanation">;
export type Advised = Facts & { advice: Advice };

/** What one part has to say. Null where that is nothing. */
export type Said =
  (Pick<CardPart, "text"> & Partial<Pick<CardPart, "details" | "remedies" | "list">>) | null;
