import { writtenDate } from "../basics/calendar";
import { sum } from "../basics/lists";
import type { Remedy } from "../basics/remedy";
import { dayOfReport, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

/** Fewer tickets than this, on either side of a change, show nothing. */
const FEW = 8;
/** How far the share of unmarked tickets must move for the labelling to have changed. */
const SHIFT = 0.5;
/** Twice the log likelihood ratio that a change must reach. Chance gives about 12 at the most. */
const CONVINCING = 18;
const LABEL_THEM = "Label them in the tracker and export again.";
export const COUNT_ALL: Remedy = { aim: "count every ticket", option: "type", value: ["any"] };

/** Warns where faults may hide among tickets that nobody typed or labelled. A lapse looks just like growth. */
export function warnOfLabelling(
  tickets: readonly Ticket[],
  isFault: (ticket: Ticket) => boolean,
  { account }: TicketContext,
): void {
  const isUnmarked = ({ type, labels }: Ticket): boolean =>
    type === "" && labels.names.length === 0;
  if (tickets.every(({ type }) => type !== "")) return;
  const dated = tickets
    .filter(({ created }) => created.day !== null)
    .sort((a, b) => dayOfReport(a) - dayOfReport(b));
  const unmarked = tickets.filter(isUnmarked).length;
  const change = unmarked > 0 && likeliestChange(dated.map(isUnmarked));
  if (change) {
    const { at, before, after } = change;
    const percent = (share: number): string => `${Math.round(100 * share)}%`;
    account.warn(
      "labelling-changed",
      `Labelling ${after > before ? "stopped" : "began"} around ${writtenDate(dayOfReport(dated[at]))}: ${percent(before)} of tickets have no label or type before then, and ${percent(after)} after. Bugs among them are missed, which ${after > before ? "looks like" : "hides"} growth. ${LABEL_THEM}`,
      [COUNT_ALL],
    );
    return;
  }
  if (2 * unmarked > tickets.length) {
    account.warn(
      "mostly-unlabelled",
      `${unmarked} of ${tickets.length} tickets have no label or type, so bugs among them are missed. ${LABEL_THEM}`,
      [COUNT_ALL],
    );
    return;
  }

  // A label that was renamed leaves a run with no fault, in which a label appears that was never used before.
  const last = dated.findLastIndex(isFault);
  const [earlier, run] = [dated.slice(0, last + 1), dated.slice(last + 1)];
  if (last < 0 || run.length < FEW) return;
  const share = earlier.filter(isFault).length / earlier.length;
  const used = new Set(earlier.flatMap(({ labels }) => labels.names));
  const fresh = run.filter(
    ({ type, labels }) => type === "" && labels.names.some((name) => !used.has(name)),
  );
  if ((1 - share) ** run.length < 0.001 && 2 * fresh.length >= share * run.length)
    account.warn(
      "labelling-changed",
      `None of the ${run.length} tickets after ${writtenDate(dayOfReport(dated[last]))} is labelled as a bug, and new labels appear among them. Bugs may have a new label.`,
      [{ aim: "name both the old label and the new", option: "label" }],
    );
}

/** The place at which the share of true values shifts, if it convincingly does. */
function likeliestChange(
  values: readonly boolean[],
): { at: number; before: number; after: number } | null {
  const fit = (hits: number, size: number): number =>
    sum([hits, size - hits].map((count) => (count > 0 ? count * Math.log(count / size) : 0)));
  const total = values.filter(Boolean).length;
  let best = null;
  let [hits, record] = [0, fit(total, values.length) + CONVINCING / 2];
  for (let at = 1; at <= values.length - FEW; at++) {
    hits += Number(values[at - 1]);
    const [before, after] = [hits / at, (total - hits) / (values.length - at)];
    if (at < FEW || Math.abs(after - before) < SHIFT) continue;
    const likelihood = fit(hits, at) + fit(total - hits, values.length - at);
    if (likelihood > record) [best, record] = [{ at, before, after }, likelihood];
  }
  return best;
}
