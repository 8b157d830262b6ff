import { dateAt } from "@shipwhen/data";
import type { TimeAxis } from "@shipwhen/planner";
import type { Design } from "../svg/lay-out";
import { MONTHS, type Scale } from "../svg/scales";

const DATE = new RegExp(`\\b(\\d\\d?) (${MONTHS.join("|")})\\b(?: (\\d{4})\\b)?`, "g");

/** The design with each date reworded. That comes before the layout, which measures the labels. */
export function withDates(
  design: Design,
  axis: TimeAxis,
  writeDate: (date: string) => string,
): Design {
  const today = axis.calendar && axis.now !== null && dateAt(axis.calendar, axis.now);
  if (!today) return design;
  const reworded = (text: string): string =>
    text.replace(DATE, (_, day: string, month: string, year = today.slice(0, 4)) =>
      writeDate(
        [year, MONTHS.indexOf(month) + 1, day]
          .map((part) => String(part).padStart(2, "0"))
          .join("-"),
      ),
    );
  const scaleOf = (scale: Scale): Scale => ({
    ...scale,
    ticks: (count) => scale.ticks(count).map((tick) => ({ ...tick, text: reworded(tick.text) })),
  });
  return {
    ...design,
    across: scaleOf(design.across),
    up: scaleOf(design.up),
    legend: design.legend?.map((each) => each && { ...each, label: reworded(each.label) }),
    milestones: design.milestones?.map((each) => each && { ...each, when: reworded(each.when) }),
    readouts: () =>
      design.readouts().map((each) => ({
        ...each,
        title: reworded(each.title),
        lines: each.lines.map(reworded),
      })),
  };
}
