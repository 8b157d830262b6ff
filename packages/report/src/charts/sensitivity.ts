import type { Analysis } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { pairedBars } from "./paired-bars";

const MOST_INFLUENCES = 7;

/** How far each assumption moves the release or the stop, whichever moves more. */
export function sensitivityChart({ sensitivity }: Analysis): Design | null {
  const influences =
    sensitivity?.influences.filter(({ swing }) => swing > 0).slice(0, MOST_INFLUENCES) ?? [];
  if (!sensitivity || influences.length === 0) return null;
  const { base, change, unit } = sensitivity;
  const moves = (time: "release" | "stopTesting"): number =>
    influences.reduce(
      (sum, { low, high }) => sum + Math.abs((high[time] ?? 0) - (low[time] ?? high[time] ?? 0)),
      0,
    );
  const time = moves("release") > moves("stopTesting") ? "release" : "stopTesting";
  const what = time === "release" ? "release" : "end of testing";
  const from = base[time] ?? 0;
  function shiftTo(to: number | null): { value: number; text: string } {
    if (to === null) return { value: 0, text: "no plan" };
    const value = Math.abs(to - from) < (base.stopTesting ?? 0) / 1000 ? 0 : to - from;
    return { value, text: `${value > 0 ? "+" : ""}${formatNumber(value, 2)}` };
  }
  return {
    title: "Which assumptions matter most",
    caption: `How far the best ${what} moves when one value changes by ${100 * change}%, or an assumed one over its plausible range.`,
    ...pairedBars(
      `Change in ${unit ?? "time unit"}s`,
      [
        { label: "Lower", colour: "blue", mark: "area" },
        { label: "Higher", colour: "orange", mark: "area" },
      ],
      influences.map(({ label, low, high }) => ({
        name: label,
        bars: [shiftTo(low[time]), shiftTo(high[time])],
      })),
    ),
  };
}
