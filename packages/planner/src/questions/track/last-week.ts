import type { ListedTicket } from "@shipwhen/data";
import type { Belief } from "../../belief/belief";
import { dayOf } from "../../belief/inputs/releases";
import { todayOf, topSeverities } from "../meeting/in-the-way";
import { type OpenWeek, weekUpTo } from "../meeting/open-by-week";

/** The severe faults in the way that came and went in the data's last seven days. */
export interface LastWeek extends OpenWeek {
  /** The severities that are counted. Empty where every fault is. */
  severities: string[];
  /** The tickets behind the counts, where they are known. One may be in both. */
  openedTickets: ListedTicket[];
  closedTickets: ListedTicket[];
}

/** Null where the tickets don't say when they were closed. */
export function severeLastWeek(belief: Belief): LastWeek | null {
  const [week, severities] = [weekUpTo(belief, 0), topSeverities(belief)];
  const [open, closed] = [belief.openTickets, belief.closedTickets].map((tickets) =>
    tickets.filter(({ severity }) => severities.length === 0 || severities.includes(severity)),
  );
  const isNew = ({ created = "" }: ListedTicket): boolean => dayOf(created) > todayOf(belief) - 7;
  return (
    week && {
      ...week,
      severities,
      openedTickets: [...open, ...closed].filter(isNew),
      closedTickets: closed,
    }
  );
}
