import { quote } from "../basics/input-error";
import { holdsAny, itemsIn, parseConditions, type RowTest } from "../tables/conditions";
import { remember } from "./remember";
import type { TicketContext } from "./ticket-context";

/** Membership tells nothing where users report no more than this share of the tickets. */
const FEW_OUTSIDERS = 0.1;

/** Tells whether a user found a row's fault. Only that is kept, and never who it was. */
export function userTest({ options, table, of, meanings }: TicketContext): RowTest {
  const { foundByUsers = [], userFaults } = options;
  const labelOf = (mark: string): string | null =>
    /^[^=]*$|(?<=^labels?=).*$/is.exec(mark)?.[0] ?? null;
  const labels = foundByUsers.flatMap((mark) => labelOf(mark) ?? []);
  const conditions = foundByUsers.filter((mark) => labelOf(mark) === null);
  const marked = [...of.labels, ...of.foundBy];
  const tests = [
    ...(labels.length > 0 ? [remember(marked, holdsAny(marked, labels))] : []),
    ...parseConditions(table, conditions, "foundByUsers").map(({ test }) => test),
  ];
  if (userFaults === "none") return () => false;
  return tests.length > 0
    ? (cells) => tests.some((test) => test(cells))
    : remember(of.foundBy, (cells) => itemsIn(cells, of.foundBy).some(meanings.isUser));
}

/** Says how users' finds were told, and wipes marks that tell nothing. */
export function settleFinders(
  faults: readonly { isByUser: boolean }[],
  context: TicketContext,
): void {
  const { options, account, of, table, tracker, chosen } = context;
  const byUsers = faults.filter(({ isByUser }) => isByUser).length;
  const column = quote(table.headers[of.foundBy[0]]);
  const marking = [{ aim: "say what marks a user's find", option: "foundByUsers" }];
  if (options.userFaults === "none") {
    if (options.foundByUsers?.length)
      account.unused("foundByUsers", "It has no effect, since users' bugs are not read.");
  } else if (options.foundByUsers?.length) {
    if (byUsers === 0)
      account.warn("no-user-faults", {
        about: "foundByUsers",
        finding: "No bug matches it, so every one counts as the testers'.",
      });
  } else if (
    tracker.marksMembers &&
    of.foundBy.length > 0 &&
    !chosen.has("foundBy") &&
    byUsers <= FEW_OUTSIDERS * faults.length
  ) {
    for (const fault of faults) fault.isByUser = false;
    account.infer(
      "foundByUsers",
      `Nearly every reporter is a member of the team, so ${column} does not say which bugs users found.`,
    );
  } else if (byUsers > 0)
    account.infer(
      "foundByUsers",
      `${column} says that users found ${Math.ceil((100 * byUsers) / faults.length)}% of the bugs. The rest count as the team's.`,
    );
  else if (chosen.has("foundBy") && of.foundBy.length > 0)
    account.warn("no-user-faults", `No bug has a word such as "user" in ${column}.`, marking);
}
