import type { Design } from "../svg/lay-out";
import type { Scale } from "../svg/scales";

/** The design with each date reworded. That comes before the layout, which measures the labels. */
export function withDates(design: Design, writeDate: (date: string) => string): Design {
  const reworded = (text: string): string =>
    text.replace(/\b\d{4}-\d\d-\d\d\b/g, (date) => writeDate(date));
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
