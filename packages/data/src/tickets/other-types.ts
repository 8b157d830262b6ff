import { quote } from "../basics/input-error";
import { sum } from "../basics/lists";
import { formatNumber } from "../basics/wording";
import { compareText } from "../releases/version-name";
import type { Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

/** Types that some teams count as faults and others don't. */
const PERHAPS_A_FAULT =
  /incident|problem|exception|regression|crash|cosmetic|vulnerab|failure|escape|hot.?fix|outage|\w\W+issue|问题|問題|故障|проблем|инцидент/i;
/** Work that is plainly no fault, besides the requests that each language lists. */
const OTHER_WORK =
  /task|story|epic|feature|request|improve|initiative|theme|spike|chore|debt|wish|\btest|\bdoc|depend|umbrella|backlog item|requirement|research|design|idea|support|release|risk|impediment|review|proposal|patch/i;
const MOST_NAMED = 5;
/** Types that are not known are worth a warning once they hold this many tickets for each fault. */
const NOTABLE = 0.1;

/** Names the types of which no ticket counts, and warns of those that may well be faults. */
export function accountForOtherTypes(
  tickets: readonly Ticket[],
  isFault: (ticket: Ticket) => boolean,
  { account, options, meanings, of }: TicketContext,
): void {
  if (of.type.length === 0) return;
  const isKept = (ticket: Ticket): boolean =>
    options.type?.length ? !ticket.filtered.outside : isFault(ticket);
  const [kept, left] = [new Map<string, number>(), new Map<string, number>()];
  for (const ticket of tickets) {
    const sizes = isKept(ticket) ? kept : left;
    sizes.set(ticket.type, (sizes.get(ticket.type) ?? 0) + 1);
  }
  const others = [...left]
    .filter(([type]) => type !== "" && !kept.has(type))
    .sort(([a, sizeA], [b, sizeB]) => sizeB - sizeA || compareText(a, b));
  if (others.length === 0) return;
  account.infer("type", `Tickets of other types are not counted: ${listed(others)}.`);
  if (options.type?.length) return;

  const unknown = others.filter(
    ([type]) => !meanings.isRequest(type) && !meanings.isFaultType(type) && !OTHER_WORK.test(type),
  );
  const isNotable = sum(unknown.map(([, size]) => size)) >= NOTABLE * sum([...kept.values()]);
  const doubtful = others.filter(
    (other) => PERHAPS_A_FAULT.test(other[0]) || (isNotable && unknown.includes(other)),
  );
  if (doubtful.length === 0) return;
  const value = [...[...kept.keys()].filter(Boolean).sort(), ...doubtful.map(([type]) => type)];
  account.warn(
    "types-left-out",
    `Tickets of these types are not counted as bugs: ${listed(doubtful)}.`,
    [{ aim: "count those types too", option: "type", value }],
  );
}

function listed(types: readonly [string, number][]): string {
  const named = types
    .slice(0, MOST_NAMED)
    .map(([type, size]) => `${quote(type)} (${formatNumber(size)})`);
  const more = types.length - named.length;
  return named.join(", ") + (more > 0 ? ` and ${more} more` : "");
}
