import * as Plot from "@observablehq/plot";
import type { Analysis } from "@shipwhen/planner";
import { costNames, formatNumber, phaseNames, policyNames } from "@shipwhen/planner/wording";
import { type Colour, colour } from "../theme";
import {
  amountScale,
  type Chart,
  compact,
  DASHES,
  defineChart,
  halo,
  milestone,
  policyColours,
  timeScale,
} from "./chart";
import type { LegendEntry } from "./legend";

type PolicyName = keyof typeof policyNames;
type Phase = keyof typeof phaseNames;

const phaseColours: Record<Phase, Colour> = {
  inHouse: "blue",
  fieldTesters: "sky",
  fieldUsers: "orange",
  postTesting: "vermilion",
};

export function policyLegend(
  names: readonly PolicyName[],
  mark?: LegendEntry["mark"],
): LegendEntry[] {
  return names.map((name) => ({
    label: policyNames[name],
    colour: policyColours[name],
    mark: mark ?? (name === "conventional" ? "dashes" : "line"),
  }));
}

export function policyLine(name: PolicyName): Plot.LineOptions {
  return {
    stroke: colour(policyColours[name]),
    strokeWidth: 2.5,
    strokeDasharray: name === "conventional" ? DASHES : undefined,
  };
}

/** The paper's Figures 1 and 2. */
export function phasesChart({ plan, timeline }: Analysis, name: PolicyName): Chart | null {
  const [policy, points] = [plan.policies[name], timeline.phases[name]];
  if (!policy.feasible || !points) return null;
  const phases: Phase[] =
    name === "conventional" ? ["inHouse", "postTesting"] : (Object.keys(phaseColours) as Phase[]);
  const layers = points.flatMap((point) =>
    phases.map((phase) => ({
      time: point.time,
      value: point[phase],
      fill: colour(phaseColours[phase]),
    })),
  );
  const ends = Object.values(timeline.phases).map((series) => series[series.length - 1]);
  const top = Math.max(
    ...ends.map((end) => end.inHouse + end.fieldTesters + end.fieldUsers + end.postTesting),
  );
  const sideOf = (time: number): "start" | "end" => (time > 0.7 * ends[0].time ? "end" : "start");
  const { release, stopTesting } = policy;
  return defineChart({
    id: name,
    title: `Who finds the faults: ${policyNames[name].toLowerCase()}`,
    caption:
      name === "conventional"
        ? "Testing stops at release, and users find the rest."
        : "Testing goes on after release, so testers find some faults before users do.",
    legend: phases.map((phase) => ({
      label: phaseNames[phase],
      colour: phaseColours[phase],
      mark: "area",
    })),
    plot: (width) => ({
      x: timeScale(plan, width),
      y: { ...amountScale("Expected faults"), domain: [0, 1.2 * top] },
      color: { type: "identity" },
      marks: [
        Plot.areaY(layers, { x: "time", y: "value", fill: "fill", z: "fill" }),
        release === stopTesting
          ? milestone(release, "Release and stop", sideOf(release))
          : [
              milestone(stopTesting, "Stop testing", sideOf(stopTesting), 1),
              milestone(release, "Release", release > 0.25 * ends[0].time ? "end" : "start"),
            ],
        Plot.ruleY([0]),
      ],
    }),
  });
}

export function costChart({ plan }: Analysis): Chart | null {
  const policies = Object.values(plan.policies).filter((policy) => policy.feasible);
  if (policies.length === 0) return null;
  const components = (Object.keys(costNames) as (keyof typeof costNames)[]).filter((name) =>
    policies.some(({ costs }) => costs[name] !== 0),
  );
  // Each component takes one row for its name and one for each policy's bar.
  const stride = policies.length + 1.5;
  const bars = components.flatMap((component, group) =>
    policies.map(({ policy, costs }, at) => ({
      row: group * stride + at + 1,
      value: costs[component],
      fill: colour(policyColours[policy]),
    })),
  );
  return defineChart({
    id: "cost",
    title: "Where the cost lies",
    caption:
      "The expected cost of each policy's best plan, by component, counting what is already spent.",
    legend: policyLegend(
      policies.map(({ policy }) => policy),
      "area",
    ),
    plot: () => ({
      height: components.length * stride * 13 + 50,
      marginTop: 6,
      marginLeft: 10,
      marginRight: 50,
      x: { ...amountScale("Cost"), ticks: 4, zero: true },
      y: { axis: null, domain: [components.length * stride, -0.3] },
      color: { type: "identity" },
      marks: [
        Plot.rect(bars, {
          x1: 0,
          x2: "value",
          y1: "row",
          y2: ({ row }) => row + 0.9,
          fill: "fill",
        }),
        Plot.text(bars, {
          x: ({ value }) => Math.max(value, 0),
          y: ({ row }) => row + 0.45,
          text: ({ value }) => compact(Number(value.toPrecision(3))),
          textAnchor: "start",
          dx: 4,
          fontSize: 11,
        }),
        Plot.text(components, {
          frameAnchor: "left",
          y: (_, group) => group * stride + 0.35,
          text: (name: keyof typeof costNames) => costNames[name],
          ...halo,
        }),
      ],
    }),
  });
}

export function frontierChart({ plan, frontier }: Analysis): Chart | null {
  if (!frontier?.points.length) return null;
  const names = [...new Set(frontier.points.map(({ policy }) => policy))];
  const best = plan.recommended && plan.policies[plan.recommended];
  const at = { x: "reliability", y: "cost" };
  return defineChart({
    id: "frontier",
    title: "What reliability costs",
    caption:
      "The cheapest plan that reaches each level of reliability. Lower and further right is better.",
    legend: [
      ...policyLegend(names),
      ...(best ? [{ label: "Recommended", colour: "ink", mark: "ring" } as const] : []),
    ],
    plot: () => ({
      x: {
        ...amountScale("Reliability"),
        grid: false,
        inset: 10,
        tickFormat: (value: number) => formatNumber(value),
      },
      y: { ...amountScale("Cost"), nice: true },
      marks: [
        Plot.ruleY([frontier.budget], { stroke: colour("grey"), strokeWidth: 1.5 }),
        Plot.text([frontier.budget], {
          y: Plot.identity,
          frameAnchor: "left",
          dx: 4,
          dy: -9,
          text: () => "Budget",
          ...halo,
        }),
        names.map((name) =>
          Plot.line(
            frontier.points.filter(({ policy }) => policy === name),
            { ...at, ...policyLine(name) },
          ),
        ),
        Plot.dot(frontier.points, {
          ...at,
          r: 2,
          fill: ({ policy }: { policy: PolicyName }) => colour(policyColours[policy]),
        }),
        Plot.dot(best ? [best] : [], { ...at, r: 6, stroke: colour("ink"), strokeWidth: 2.5 }),
      ],
      color: { type: "identity" },
    }),
  });
}

const MOST_INFLUENCES = 8;

export function sensitivityChart({ sensitivity }: Analysis): Chart | null {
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
  const bars = influences.flatMap((influence, group) =>
    (["low", "high"] as const).map((side, at) => ({
      row: group * 3.5 + at + 1,
      value: (influence[side][time] ?? base[time] ?? 0) - (base[time] ?? 0),
      fill: colour(side === "low" ? "blue" : "orange"),
    })),
  );
  const reach = Math.max(...bars.map(({ value }) => Math.abs(value)));
  return defineChart({
    id: "sensitivity",
    title: "Which assumptions matter most",
    caption: `How far the best ${what} moves when one assumption changes and the rest stay.`,
    legend: [
      { label: `${100 * change}% lower`, colour: "blue", mark: "area" },
      { label: `${100 * change}% higher`, colour: "orange", mark: "area" },
    ],
    plot: () => ({
      height: influences.length * 40 + 50,
      marginTop: 6,
      marginLeft: 20,
      x: {
        ...amountScale(`Change in the ${what} (${unit ?? "time unit"}s)`),
        domain: [-reach, reach],
        nice: true,
      },
      y: { axis: null, domain: [influences.length * 3.5, -0.4] },
      color: { type: "identity" },
      marks: [
        Plot.rect(bars, {
          x1: 0,
          x2: "value",
          y1: "row",
          y2: ({ row }) => row + 0.9,
          fill: "fill",
        }),
        Plot.ruleX([0], { stroke: colour("grey") }),
        Plot.text(influences, {
          x: 0,
          y: (_, group) => group * 3.5 + 0.25,
          text: "label",
          ...halo,
        }),
      ],
    }),
  });
}
