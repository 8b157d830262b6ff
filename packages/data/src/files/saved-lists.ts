import { isIsoDate } from "../basics/calendar";
import type { Refuse } from "../basics/input-error";
import { isPlainLink, LONGEST_TITLE, MOST_LISTED, plainLine } from "../basics/listed-tickets";
import type { ListedTicket, TicketLists } from "../basics/types";
import { type Fields, isObject } from "../trackers/tracker";

/** The tickets that a saved reading lists. Anyone may have written the file, so its text is made plain again. */
export function readSavedLists(saved: Fields, refuse: Refuse): TicketLists {
  const lists: TicketLists = {};
  for (const field of ["openTickets", "closedTickets"] as const) {
    const list = saved[field];
    if (list === undefined || list === null) continue;
    if (!Array.isArray(list)) return refuse(field, "a list of tickets");
    lists[field] = list.slice(0, MOST_LISTED).map((ticket, at): ListedTicket => {
      const { id, severity, url, created, title, component }: Fields = isObject(ticket)
        ? ticket
        : {};
      if (typeof id !== "string" || typeof severity !== "string")
        return refuse(`${field}[${at}]`, "a ticket with an id and a severity");
      const hasTitle = field === "openTickets" && typeof title === "string";
      return {
        id: plainLine(id, 60),
        severity,
        url: typeof url === "string" && isPlainLink(url) ? url : null,
        ...(isIsoDate(created) && { created }),
        ...(hasTitle && { title: plainLine(title, LONGEST_TITLE) }),
        ...(typeof component === "string" && { component: plainLine(component, LONGEST_TITLE) }),
      };
    });
  }
  return lists;
}
