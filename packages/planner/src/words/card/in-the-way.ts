import { counted, formatDay, formatNumber } from "../../assumptions/format";
import type { Range } from "../../belief/inputs/range";
import type { InTheWay, OpenRule, TicketInTheWay } from "../../questions/meeting/in-the-way";
import { withRange } from "../basics/counts";
import { formatOdds } from "../basics/odds";
import { capitalized, joined, listOf, present } from "../basics/sentences";
import { bugNoun, bugsOf, describeAllowed, listKinds, severityName } from "../basics/severities";
import type { Advised, CardTicket, Said } from "./types";

export function describeInTheWay(plan: Advised): Said {
  const { inTheWay, isReleased } = plan.advice;
  if (!inTheWay) return null;
  const { all, severe, rule, tickets, hasClosingDates, nearestVersions, daysLeft } = inTheWay;
  if (nearestVersions)
    return {
      text: `Can't be told. The nearest names in the tracker are ${listOf(nearestVersions)}.`,
    };
  const shown = severe ?? all;
  const isSevere = ({ severity }: TicketInTheWay): boolean =>
    !severe || severe.kinds.some(({ name }) => name === severity);
  const needsDate = !isReleased && hasClosingDates && !plan.advice.due;
  return {
    text: joined(describeCount(inTheWay), rule && describeChance(inTheWay, rule)),
    details: present(
      rule && !isReleased && hasClosingDates && describeWhen(plan, rule),
      daysLeft && describeOnTheDay(inTheWay),
      !isReleased &&
        !hasClosingDates &&
        (plan.advice.due !== null || shown.open > 0) &&
        "With no resolution dates, this can't be forecast.",
      needsDate && "Give the release date to forecast that day.",
    ),
    remedies: present(
      needsDate && { aim: "give the release date", option: "due" },
      !rule && !isReleased && { aim: "set a limit on open bugs", option: "maxOpen" },
    ),
    list: {
      tickets: tickets.filter(isSevere).map(toCardTicket),
      count: shown.open,
      note: noteOf(inTheWay),
    },
  };
}

function describeCount({ all, severe, component }: InTheWay): string {
  const { open } = severe ?? all;
  const place =
    component &&
    `, ${component.faults === open ? "all" : `${formatNumber(component.faults)} of them`} in ${component.name}`;
  if (!severe) return `${capitalized(bugsOf(open, null))}${place ?? ""}.`;
  if (open > 0) return `${listKinds(severe.kinds)}${place ?? ""}.`;
  return all.open > 0 ? `No severe bug, and ${counted(all.open, "milder one")}.` : "No bug.";
}

const ruleIn = ({ severe }: InTheWay, { limits }: OpenRule): string =>
  limits.length > 1 ? "meeting your rule" : describeAllowed(limits[0], severe?.kinds[0]?.name);

function describeChance(inTheWay: InTheWay, rule: OpenRule): string {
  if (rule.chance === null || !inTheWay.daysLeft) return "";
  const [{ open, limit, severity }, another] = rule.limits;
  const isOwn = !rule.isAssumed && !another;
  // With none open today, the chance would be a riddle without its cause.
  if (!another && open + limit === 0) {
    const kind = bugNoun(severity, severity !== inTheWay.severe?.kinds[0]?.name);
    return `${capitalized(formatOdds(1 - rule.chance))} chance that a new ${kind} is open on the day${isOwn ? ", against your rule" : ""}.`;
  }
  return `${capitalized(formatOdds(rule.chance))} chance of ${ruleIn(inTheWay, rule)} on the day${isOwn ? ", as your rule requires" : ""}.`;
}

/** Left out where the promised day is itself that likely, and where there is nothing to wait for. */
function describeWhen(plan: Advised, rule: OpenRule): string {
  const { chance, by50, by85, limits } = rule;
  const isMet = limits.every(({ open, limit }) => open <= limit);
  if (chance === null ? isMet : chance >= 0.85) return "";
  const { inTheWay } = plan.advice;
  const hasChance = chance !== null && inTheWay?.daysLeft && !isMet;
  const what = hasChance || !inTheWay ? "That" : `The chance of ${ruleIn(inTheWay, rule)}`;
  if (!by50) return `${what} won't reach 50% at this pace.`;
  const surer = by85 && `85% by ${formatDay(plan, by85)}`;
  if ((chance ?? 0) >= 0.5) return surer ? `${what} reaches ${surer}.` : "";
  return `${what} reaches 50% by ${formatDay(plan, by50)}, ${surer ? `and ${surer}` : "but never 85% at this pace"}.`;
}

const expected = (range: Range): string =>
  range.low === range.high ? formatNumber(range.median) : withRange(range);

/** Teams close some and defer the rest, and only the closing can be forecast. */
function describeOnTheDay({ severe, all }: InTheWay): string {
  const { open, stillOpen, onTheDay } = severe ?? all;
  if (!stillOpen || !onTheDay || onTheDay.median === 0) return "";
  const inAll = expected(onTheDay);
  if (open === 0) return `Expect ${inAll} new ones left to defer or wait for.`;
  const withNew = onTheDay.median > stillOpen.median ? `, or ${inAll} with new ones` : "";
  return `Expect ${expected(stillOpen)} of these left to defer or wait for${withNew}.`;
}

function noteOf({ version, basis, severe, all }: InTheWay): string {
  const { deferred, elsewhere } = severe ?? all;
  const name = version ?? "the release";
  const counts = {
    "aimed-or-found": `those aimed at or found in ${name}`,
    aimed: `those aimed at ${name}`,
    found: `those found in ${name}`,
    all: elsewhere > 0 ? "the bugs since the start given" : "the whole tracker",
  };
  const others = present(
    deferred > 0 && `${formatNumber(deferred)} deferred`,
    elsewhere > 0 && `${formatNumber(elsewhere)} elsewhere`,
  );
  const rest =
    others.length > 0
      ? `Not counted: ${others.join(", ")}.`
      : basis !== "all" && "None deferred or elsewhere.";
  return joined(`Counts ${counts[basis]}.`, rest);
}

function formatAge(days: number): string {
  if (days === 0) return "today";
  if (days < 100) return counted(days, "day");
  return days < 700
    ? counted(Math.round(days / 30.44), "month")
    : counted(Math.round(days / 365.25), "year");
}

function toCardTicket(ticket: TicketInTheWay): CardTicket {
  const { id, url, severity, age, component = "", title = "" } = ticket;
  return {
    id,
    url: url && /^https?:\/\//i.test(url) ? url : null,
    severity: severity === "all" ? "" : severityName(severity),
    age: age === null ? "" : formatAge(age),
    component,
    title,
  };
}
