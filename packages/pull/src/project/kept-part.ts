import { counted, createWarning, type InputFile } from "@shipwhen/data";
import type { PulledTicket, PullOptions } from "../basics/types";
import { at, parseJson, time } from "../basics/values";
import type { Mark } from "../paging/collect";
import { detailsGivenUp, detailsOnlyIn, withoutDetails } from "./details";
import type { Heading } from "./pull-file";
import { isSameProject, isTicket, readHeading, textOf, whyNotUpdatable } from "./read-previous";

// A kept part is lines of JSON: a heading, then each page's tickets as they came. The pages are
// numbered, so that a line which a kill tore can be passed over, while a lost one shows.

const FORMAT = "shipwhen-pull-part";

/** The tickets that an unfinished pull got. */
interface Kept {
  pulledAt: string;
  tickets: PulledTicket[];
  mark: Mark<PulledTicket>;
  pages: number;
  /** Whether the part has details, such as titles, that this pull gives up. It is then written anew. */
  hadMore: boolean;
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
export function openPart(
  { part: store, full, onNotice }: PullOptions,
  heading: Heading,
  old: Heading | null,
): Part {
  const name = store?.kept?.name;
  const found =
    store?.kept &&
    (full ? "is from before this pull of every ticket" : readPart(store.kept, heading, old));
  const kept = typeof found === "object" ? found : null;
  let pages = kept?.pages ?? 0;
  function add(tickets: PulledTicket[], bookmark?: string): void {
    const { pulledAt } = part.kept ?? heading;
    if (pages === 0)
      store?.append(JSON.stringify({ format: FORMAT, version: 1, ...heading, pulledAt }));
    store?.append(`\n${JSON.stringify({ page: ++pages, bookmark, tickets })}`);
  }
  function clear(): void {
    if (pages > 0) store?.setAside();
    pages = 0;
  }
  const part: Part = {
    kept,
    add,
    discard() {
      clear();
      part.kept = null;
    },
  };

  if (typeof found === "string") {
    const finding = `${name} ${found}, so it was set aside, and this pull does without it.`;
    store?.setAside();
    onNotice?.(createWarning("part-set-aside", finding));
  } else if (kept) {
    const finding = `Going on from the ${counted(kept.tickets.length, "ticket")} that an unfinished pull kept in ${name}.`;
    onNotice?.(createWarning("part-resumed", finding));
    if (kept.hadMore) {
      clear();
      add(kept.tickets, kept.mark.bookmark);
    }
  }
  return part;
}

/** The heading of a kept part, if it has one. */
export function headingOfPart(kept?: InputFile): Heading | null {
  const first = kept && parseJson(textOf(kept).split("\n", 1)[0]);
  return at(first, "format") === FORMAT ? readHeading(first) : null;
}

/** What a part holds, or why it can't be used. */
function readPart(input: InputFile, wanted: Heading, old: Heading | null): Kept | string {
  const [first, ...pages] = textOf(input)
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
  if (old && Date.parse(heading.pulledAt) < Date.parse(old.pulledAt))
    return "is older than the saved pull";
  const distinct = [...new Map(all.map((ticket) => [ticket.id, ticket])).values()];
  return {
    pulledAt: heading.pulledAt,
    tickets: withoutDetails(distinct, detailsGivenUp(wanted)),
    hadMore: detailsOnlyIn(heading, wanted).length > 0,
    mark: { last, bookmark: typeof bookmark === "string" ? bookmark : undefined },
    pages: pages.length,
  };
}
