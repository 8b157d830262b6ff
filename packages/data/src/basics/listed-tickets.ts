/** The most tickets in either of a reading's lists. */
export const MOST_LISTED = 1000;
export const LONGEST_TITLE = 200;
/** Tickets that were closed in so many days up to the data's end are listed. */
export const RECENT_DAYS = 7;

const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\s]+/gu;

/** A user's text as one plain line, which can neither steer a terminal nor turn the text around it. */
export function plainLine(text: string, longest: number): string {
  return text
    .replace(UNPRINTABLE, " ")
    .trim()
    .slice(0, longest)
    .replace(/[\ud800-\udbff]$/, "")
    .trimEnd();
}

/** Whether an address is a web page's, with no password in it. */
export function isPlainLink(link: string): boolean {
  return /^https?:\/\/[^\s"<>@/\\]+\/[^\s"<>\\]*$/i.test(link) && plainLine(link, 2000) === link;
}
