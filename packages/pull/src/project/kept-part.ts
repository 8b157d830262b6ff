import { counted, createWarning, type InputFile } from "@shipwhen/data";
import type { PulledTicket, PullOptions } from "../basics/types";
import { at, parseJson, time } from "../basics/values";
import type { Mark } from "../paging/collect";
import type { Heading } from "./pull-file";
import { isSameProject, isTicket, readHeading, whyNotUpdatable } from "./read-previous";

// A kept part is lines of JSON: a heading, then each page's tickets as they came. The pages are
// numbered, so that a line which a kill tore can be passed over, while a lost one shows.

const FORMAT = "shipwhen-pull-part";

/** The tickets that an unfinished pull got. */
interface Kept {
  pulledAt: string;
  tickets: PulledTicket[];
  mark: Mark<PulledTicket>;
  pages: number;
}

/** Where a pull of every ticket keeps its progress. */
export interface Part {
  /** What this pull can go on from. */
  kept: Kept | null;
  add(tickets: PulledTicket[], bookmark?: string): void;
  /** Begins again with nothing. */
  discard(): void;
}

/** Takes up the part that the last run left, or sets it aside and says why. */
export function openPart({ part: store, onNotice }: PullOptions, heading: Heading): Part {
  const found = store?.kept && readPart(store.kept, heading);
  const kept = typeof found === "object" ? found : null;
  let pages = kept?.pages ?? 0;
  if (typeof found === "string") {
    const finding = `${store?.kept?.name} ${found}, so it was set aside, and this pull does without it.`;
    store?.setAside();
    onNotice?.(createWarning("part-set-aside", finding));
  } else if (kept) {
    const finding = `Going on from the ${counted(kept.tickets.length, "ticket")} that an unfinished pull kept in ${store?.kept?.name}.`;
    onNotice?.(createWarning("part-resumed", finding));
  }
  return {
    kept,
    add(tickets, bookmark) {
      if (pages === 0) store?.append(JSON.stringify({ format: FORMAT, version: 1, ...heading }));
      store?.append(`\n${JSON.stringify({ page: ++pages, bookmark, tickets })}`);
    },
    discard() {
      if (pages > 0) store?.setAside();
      pages = 0;
    },
  };
}

/** What a part holds, or why it can't be used. */
function readPart({ content }: InputFile, wanted: Heading): Kept | string {
  const text = typeof content === "string" ? content : new TextDecoder().decode(content);
  const [first, ...pages] = text
    .split("\n")
    .map(parseJson)
    .filter((line) => line !== undefined);
  const isWhole =
    at(first, "format") === FORMAT &&
    at(first, "version") === 1 &&
    time(at(first, "pulledAt")) &&
    pages.every((page, index) => {
      const tickets = at(page, "tickets");
      return at(page, "page") === index + 1 && Array.isArray(tickets) && tickets.every(isTicket);
    });
  const all = isWhole ? pages.flatMap((page) => at(page, "tickets") as PulledTicket[]) : [];
  const [last, bookmark] = [all.at(-1), at(pages.at(-1), "bookmark")];
  if (!last) return "is damaged";
  const heading = readHeading(first);
  if (!isSameProject(heading, wanted)) return "is part of another project";
  const obstacle = whyNotUpdatable(heading, wanted);
  if (obstacle) return `was fetched ${obstacle}`;
  return {
    pulledAt: heading.pulledAt,
    tickets: [...new Map(all.map((ticket) => [ticket.id, ticket])).values()],
    mark: { last, bookmark: typeof bookmark === "string" ? bookmark : undefined },
    pages: pages.length,
  };
}
