import { InputError, quoteAll } from "../basics/input-error";
import { counted } from "../basics/wording";
import { COUNT_ALL, warnOfLabelling } from "./labelling-doubts";
import { labelsOf, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

const SOUNDS_BROKEN = /crash|regression|panic|segfault|data.?loss|\b(hangs?|broken)\b/i;
const NAME_TYPES = { aim: "name the types that are bugs", option: "type" };

/** The test of whether a ticket is a fault. Its type decides, and its labels where it has no type. */
export function chooseFaults(
  tickets: readonly Ticket[],
  context: TicketContext,
): (ticket: Ticket) => boolean {
  const { options, account, meanings, table, of, tracker } = context;
  if (options.type?.length) return () => true;
  const types = [...new Set(of.type.length > 0 ? tickets.map(({ type }) => type) : [])]
    .filter(Boolean)
    .sort();
  const isUntyped = ({ type }: Ticket): boolean => type === "";
  const isLabelGiven = Boolean(options.label?.length);
  const faultTypes = types.filter(meanings.isFaultType);

  // In a list of defects, types such as "UI bug" and "Performance" are all kinds of fault.
  const isLog = tracker.marks.length === 0;
  const isCategories =
    context.holdsOnlyFaults ||
    (isLog && of.severity.length > 0 && types.length > 0 && !types.some(meanings.isRequest));
  if (isCategories && !types.some(meanings.isPlainFault)) {
    const requests = new Set(types.filter(meanings.isRequest));
    if (context.holdsOnlyFaults)
      account.infer(
        "type",
        `This is a list of bugs, so every ticket counts${requests.size > 0 ? ` but those of type ${quoteAll([...requests])}` : ""}.`,
      );
    else
      account.warn(
        "every-ticket-counted",
        `The types ${quoteAll(types)} are taken for kinds of bug, so every ticket counts.`,
        [NAME_TYPES, { ...COUNT_ALL, aim: "confirm that all are bugs" }],
      );
    return ({ type, levels }) => !requests.has(type) && !levels.isRequest;
  }

  if (faultTypes.length > 0) {
    account.infer("type", `Bugs are the tickets of type ${quoteAll(faultTypes)}.`);
    const isByLabel =
      !isLabelGiven && tickets.some((each) => isUntyped(each) && each.labels.marksFault);
    if (isByLabel)
      account.infer(
        "label",
        'Of tickets with no type, bugs are those with a label that contains "bug" or "defect".',
      );
    const countsUntyped = isLabelGiven || context.holdsOnlyFaults;
    const isTypedFault = new Set(faultTypes);
    const isFault = ({ type, labels, levels }: Ticket): boolean =>
      !levels.isRequest && (type ? isTypedFault.has(type) : countsUntyped || labels.marksFault);
    if (!countsUntyped) warnOfLabelling(tickets, isFault, context);
    if (!isLabelGiven) warnOfOtherLabels(tickets, isFault, false, context);
    return isFault;
  }
  if (isLabelGiven) return ({ levels }) => !levels.isRequest;
  if (tickets.some(({ labels }) => labels.marksFault)) {
    account.infer("label", 'Bugs are those with a label that contains "bug" or "defect".');
    const isFault = ({ labels, levels }: Ticket): boolean => labels.marksFault && !levels.isRequest;
    warnOfLabelling(tickets, isFault, context);
    warnOfOtherLabels(tickets, isFault, true, context);
    return isFault;
  }
  if (2 * tickets.filter(isUntyped).length < tickets.length) {
    throw new InputError(
      table.name,
      `No ticket's type is a bug or defect. The types are ${quoteAll(types)}.`,
      [NAME_TYPES, COUNT_ALL],
    );
  }
  const labels = labelsOf(tickets);
  account.warn(
    "every-ticket-counted",
    `No type or label marks bugs, so every ticket${types.length > 0 ? ` but those of type ${quoteAll(types)}` : ""} counts as a bug. ${labels.length > 0 ? `The labels are ${quoteAll(labels)}.` : "Export each ticket's type too."}`,
    [
      ...(labels.length > 0 ? [{ aim: "name the labels of bugs", option: "label" }] : []),
      { ...COUNT_ALL, aim: "confirm that all are bugs" },
    ],
  );
  return ({ type, levels }) => type === "" && !levels.isRequest;
}

/** Where types decide, a filter by label would drop the typed faults, so it is no remedy. */
function warnOfOtherLabels(
  tickets: readonly Ticket[],
  isFault: (ticket: Ticket) => boolean,
  isByLabel: boolean,
  { account, meanings }: TicketContext,
): void {
  const others = tickets.filter((ticket) => !isFault(ticket) && !ticket.filtered.outside);
  const doubtful = labelsOf(others).filter(
    (name) => SOUNDS_BROKEN.test(name) && !/test|suite|lytics/i.test(name),
  );
  if (doubtful.length === 0) return;
  const total = others.filter(({ labels }) => labels.names.some((name) => doubtful.includes(name)));
  const value = [...new Set([...labelsOf(tickets).filter(meanings.isFaultLabel), ...doubtful])];
  account.warn(
    "labels-left-out",
    `${counted(total.length, "ticket")} labelled ${quoteAll(doubtful)} ${total.length === 1 ? "is" : "are"} left out, as nothing marks ${total.length === 1 ? "it as a bug" : "them as bugs"}.${isByLabel ? "" : " Give any that are bugs that type in the tracker."}`,
    isByLabel ? [{ aim: "count those labels too", option: "label", value }] : [],
  );
}
