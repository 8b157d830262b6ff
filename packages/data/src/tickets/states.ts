import { quoteAll } from "../basics/input-error";
import type { Reading } from "../basics/types";
import { counted } from "../basics/wording";
import { compareText } from "../releases/version-name";
import { fold } from "../trackers/words";
import { isClosed, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

type Listed = NonNullable<Reading["available"]["states"]>[number];

/** A column with more values than this holds free text. */
const MOST_STATES = 40;

/** Lists how each state was taken, and says where that is in doubt. `tickets` are faults, rejected or not. */
export function accountForStates(tickets: readonly Ticket[], context: TicketContext): void {
  const { options, account, of } = context;
  const states = (["status", "verdict"] as const).flatMap((role) => {
    const named = new Map<string, Listed>();
    for (const ticket of of[role].length > 0 ? tickets : []) {
      const name = ticket.state[role];
      if (name === "") continue;
      let row = named.get(name);
      if (!row) {
        row = { name, role, open: 0, closed: 0, rejected: 0 };
        if (named.set(name, row).size > MOST_STATES) return [];
      }
      if (!options.keepRejected && (ticket.state.rejection ?? ticket.labels.rejection))
        row.rejected++;
      else if (isClosed(ticket)) row.closed++;
      else row.open++;
    }
    const sizeOf = ({ open, closed, rejected }: Listed): number => open + closed + rejected;
    return [...named.values()].sort((a, b) => sizeOf(b) - sizeOf(a) || compareText(a.name, b.name));
  });
  if (states.length > 0) account.available.states = states;

  const known = [...new Set(states.map(({ name }) => name))];
  for (const about of ["closed", "rejected"] as const)
    for (const name of options[about] ?? []) {
      const isIt = (text: string | null): boolean => fold(text ?? "") === fold(name);
      if (known.some(isIt) || tickets.some(({ labels }) => isIt(labels.rejection))) continue;
      account.unused(
        about,
        `No bug is in the state ${quoteAll([name])}. ${known.length > 0 ? `The states are ${quoteAll(known)}.` : "No states were found."}`,
      );
    }

  if (of.verdict.length + of.resolved.length > 0) return;
  const unknown = tickets.filter(({ state }) => state.isOpen === null && state.status !== "");
  if (unknown.length === 0) return;
  const names = quoteAll([...new Set(unknown.map(({ state }) => state.status))].sort());
  const finding = tickets.some(({ state }) => state.isOpen !== null)
    ? `${counted(unknown.length, "bug")} in state ${names} ${unknown.length === 1 ? "counts" : "count"} as open.`
    : `None of the states ${names} is known, so open bugs are not counted.`;
  if (options.closed?.length) account.infer("closed", finding);
  else
    account.warn("unknown-states", finding, [
      { aim: "say which states are closed", option: "closed" },
      { aim: "say which states mean no bug", option: "rejected" },
    ]);
}
