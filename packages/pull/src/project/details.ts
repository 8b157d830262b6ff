import type { PulledTicket } from "../basics/types";
import { ASSOCIATION } from "../trackers/github-members";
import type { Heading } from "./pull-file";

// An update fetches only the tickets that changed. So a detail must be on all of a file's tickets or
// on none: one that is gained means fetching everything, and one that is given up is removed.

type Holder = Pick<Heading, "holds">;

/** The details that `one` holds and `other` does not. */
export function detailsOnlyIn({ holds = [] }: Holder, other: Holder): string[] {
  return holds.filter((detail) => !other.holds?.includes(detail));
}

/** What a pull removes from earlier tickets. An earlier release saved GitHub's mark without listing it. */
export function detailsGivenUp(wanted: Holder): string[] {
  return detailsOnlyIn({ holds: ["title", "targetVersions", ASSOCIATION] }, wanted);
}

/** The tickets less some details, each of which may be a key of a ticket or of its `fields`. */
export function withoutDetails(
  tickets: PulledTicket[],
  details: readonly string[],
): PulledTicket[] {
  if (details.length === 0) return tickets;
  const isKept = (key: string): boolean => !details.includes(key);
  return tickets.map(({ targetVersions, components, title, fields = {}, ...ticket }) => {
    const own = Object.entries(fields).filter(([name]) => isKept(name));
    return {
      ...ticket,
      ...(targetVersions && isKept("targetVersions") && { targetVersions }),
      ...(components && isKept("components") && { components }),
      ...(title && isKept("title") && { title }),
      ...(own.length > 0 && { fields: Object.fromEntries(own) }),
    };
  });
}
