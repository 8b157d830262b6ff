import { counted } from "@shipwhen/data";
import type { Analysis } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Design, Form } from "../svg/lay-out";
import { bars, between, type Series } from "../svg/marks";
import { countScale, endTicks, fewTicks, type Scale } from "../svg/scales";

const SERIES: Record<"found" | "fixed", Series> = {
  found: { label: "Found", colour: "orange", mark: "area" },
  fixed: { label: "Fixed", colour: "blue", mark: "area" },
};

/** Bugs found against faults fixed, in the latest periods. */
export function backlogChart({ plan }: Analysis, { isBrief }: Form): Design | null {
  const periods = plan.evidence?.backlog?.periods ?? [];
  if (periods.length === 0) return null;
  const unit = plan.unit === "day" ? "week" : (plan.unit ?? "period");
  const last = periods.length - 1;
  // By position and not by time, so that a last period that is cut short has bars of the same width.
  const across: Scale = {
    from: -0.5,
    to: last + 0.5,
    label: `Last day counted in each ${unit}`,
    ticks: (count) =>
      periods
        .map(({ time }, value) => ({ value, text: formatTime(plan, time) }))
        .filter(({ value }) => (last - value) % Math.ceil(periods.length / count) === 0),
  };
  const up = countScale(
    isBrief ? "" : "Bugs",
    periods.flatMap(({ found, fixed }) => [found, fixed]),
  );
  const days = periods[last].partDays;
  const part: Series = { label: `Part ${unit}, in outline`, colour: "grey", mark: "thin" };
  return {
    title: `Found against fixed, by ${unit}`,
    caption: `Where more are found than fixed, the backlog of open bugs is growing.${days ? ` The latest ${unit} has only ${counted(days, "day")} so far.` : ""}`,
    across: isBrief ? { ...endTicks(across), label: undefined } : across,
    up: isBrief ? fewTicks(up) : up,
    legend: [...Object.values(SERIES), periods.some(({ partDays }) => partDays) && part],
    height: 150,
    marks: (["found", "fixed"] as const).flatMap((name, side) =>
      periods.map((period, at) =>
        bars(name, [between([at, 0], [at + (side ? 0.38 : -0.38), period[name]])], {
          ...SERIES[name],
          ...(period.partDays && { mark: "thin" }),
        }),
      ),
    ),
    readouts: () =>
      periods.map(({ time, found, fixed, partDays }, at) => ({
        title: `${partDays ? `Only ${counted(partDays, "day")}, up` : "Up"} to ${formatTime(plan, time)}`,
        lines: [`Found: ${formatNumber(found)}`, `Fixed: ${formatNumber(fixed)}`],
        points: [
          [at - 0.19, found],
          [at + 0.19, fixed],
        ],
        area: between([at - 0.5, 0], [at + 0.5, Infinity]),
        isFirst: at === last,
      })),
  };
}
