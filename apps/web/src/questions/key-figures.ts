import { counted } from "@shipwhen/data";
import type { Plan, Range } from "@shipwhen/planner";
import { describeCustomers, formatMoney, formatNumber } from "@shipwhen/planner/wording";
import { isUndated } from "../state/shown";
import { shortDate } from "../words/short-date";

export interface KeyFigure {
  label: string;
  value: string;
  note: string;
}

const MOST_FIGURES = 4;

const likely = ({ low, high }: Range): string =>
  `likely ${formatNumber(low)} to ${formatNumber(high)}`;

/** The three or four figures that go with the verdict. They hold a date only where the advice does. */
export function keyFigures(plan: Plan): KeyFigure[] {
  const { advice, evidence, now, unit } = plan;
  if (!advice) return scenarioFigures(plan);
  const { action, release, stopTesting, afterRelease, costFromNow, due, isReleased } = advice;
  const stopsAtRelease = stopTesting === release && !isReleased;
  const isOver = action === "stop-testing" || (action === "release" && stopsAtRelease);
  const ahead = (time: number): string => {
    const left = Number((time - (now ?? 0)).toPrecision(2));
    return left > 0 ? `in ${counted(left, unit ?? "time unit")}` : "by the end of the data";
  };
  const promise =
    due && (due.met ? "keeps the promise" : `promised for ${shortDate(plan, due.time)}`);
  const { byUsers } = afterRelease;

  const figures: (KeyFigure | false | null | undefined)[] = [
    release !== null &&
      !isReleased && {
        label: "Release",
        value: action === "release" ? "Now" : shortDate(plan, release),
        note: promise ?? ahead(release),
      },
    stopTesting !== null && {
      label: "Stop testing",
      value: isOver ? "Now" : shortDate(plan, stopTesting),
      note: stopsAtRelease ? "at the release" : ahead(stopTesting),
    },
    {
      label: `Faults in the ${describeCustomers(plan, advice).stretch}`,
      value: formatNumber(afterRelease.median),
      note: `${likely(afterRelease)}${byUsers.median < afterRelease.median ? `; users find ${formatNumber(byUsers.median)}` : ""}`,
    },
    costFromNow && {
      label: "Cost from now on",
      value: formatMoney(plan, costFromNow.total),
      note: "escaped faults included",
    },
    evidence && {
      label: "Found so far",
      value: formatNumber(evidence.faults),
      note: `faults in ${counted(Math.ceil(now ?? 0), unit ?? "time unit")}`,
    },
    evidence?.backlog && {
      label: "Open now",
      value: formatNumber(evidence.backlog.open),
      note: "found and not yet fixed",
    },
    evidence?.remaining &&
      plan.status === "ok" && {
        label: "Not yet found",
        value: formatNumber(evidence.remaining.median),
        note: likely(evidence.remaining),
      },
  ];
  return figures.filter((figure) => !!figure).slice(0, MOST_FIGURES);
}

function scenarioFigures(plan: Plan): KeyFigure[] {
  const best = plan.recommended && plan.policies[plan.recommended];
  if (!best?.feasible || isUndated(plan)) return [];
  const { release, stopTesting, cost, reliability } = best;
  return [
    { label: "Release", value: shortDate(plan, release), note: "from the start of testing" },
    {
      label: "Stop testing",
      value: shortDate(plan, stopTesting),
      note: "from the start of testing",
    },
    { label: "Cost", value: formatMoney(plan, cost), note: "over the life cycle" },
    { label: "Reliability", value: formatNumber(reliability), note: "from 0 to 1" },
  ];
}
