import type { DetectionFamily } from "@shipwhen/core-models";
import {
  createEffortCurve,
  type EffortFamily,
  type EffortSpec,
  effortFamilies,
} from "@shipwhen/effort-functions";
import { checkHistory, type History } from "../basics/history";
import { dot } from "../basics/matrix";
import { closeness, leastSquares, type Points } from "./criteria";
import { MOST_TIMES_FOUND } from "./estimates";
import { outlinePoints } from "./outline";
import { searchFamily } from "./search-family";
import { parametersAt } from "./search-spaces";

/** A fitted effort curve. `{ family, ...parameters }` is an `EffortSpec`, and `rmse` is in units of effort. */
export type EffortFit = { family: EffortFamily } & (
  | {
      status: "ok" | "limit";
      parameters: Record<string, number>;
      rmse: number;
      r2: number | null;
      aic: number;
    }
  | { status: "failed"; parameters: null; rmse: null; r2: null; aic: null }
);

interface Shape {
  /** The detection family with this curve's form, whose search is borrowed. */
  like: DetectionFamily;
  /** Effort that is rayleigh in time is exponential in time squared. */
  power: number;
  parameters(total: number, found: Record<string, number>): Record<string, number>;
}

const shapes: Record<Exclude<EffortFamily, "linear">, Shape> = {
  exponential: {
    like: "exponential",
    power: 1,
    parameters: (total, { rate }) => ({ total, rate }),
  },
  rayleigh: {
    like: "exponential",
    power: 2,
    parameters: (total, { rate }) => ({ total, scale: rate ** -0.5 }),
  },
  weibull: {
    like: "weibull",
    power: 1,
    parameters: (total, { scale, shape }) => ({ total, scale, shape }),
  },
  logistic: {
    like: "truncated-logistic",
    power: 1,
    parameters(height, { location, scale }) {
      const shape = Math.exp(location / scale);
      return { total: height * (1 + 1 / shape), rate: 1 / scale, shape };
    },
  },
};

/**
 * Least-squares fits of cumulative effort against time, best AIC first; none where the history has
 * no effort. A curve whose total runs off is still a usable curve, so its status is `limit`.
 */
export function fitEffortCurves(history: History): EffortFit[] {
  checkHistory(history);
  if ("failureTimes" in history || !history.effort) return [];
  const points = { x: history.time, y: history.effort };
  const count = points.x.length;
  const floor = 1e-9 * points.y[count - 1];

  const fits = (Object.keys(effortFamilies) as EffortFamily[]).map((family): EffortFit => {
    const size = effortFamilies[family].length;
    const fit = count >= size ? fitCurve(family, points) : null;
    if (
      !fit ||
      !Object.values(fit.parameters).every((value) => Number.isFinite(value) && value > 0)
    ) {
      return { family, status: "failed", parameters: null, rmse: null, r2: null, aic: null };
    }
    const { rmse, r2 } = closeness(
      points,
      createEffortCurve({ family, ...fit.parameters } as EffortSpec),
    );
    const aic = count * (Math.log(2 * Math.PI * Math.max(rmse, floor) ** 2) + 1) + 2 * (size + 1);
    return { family, ...fit, rmse, r2, aic };
  });
  return fits.sort((a, b) => (a.aic ?? Number.MAX_VALUE) - (b.aic ?? Number.MAX_VALUE));
}

function fitCurve(
  family: EffortFamily,
  { x, y }: Points,
): { status: "ok" | "limit"; parameters: Record<string, number> } | null {
  if (family === "linear") return { status: "ok", parameters: { rate: dot(x, y) / dot(x, x) } };
  const { like, power, parameters } = shapes[family];
  const end = x[x.length - 1];
  const scaled = { x: x.map((time) => (time / end) ** power), y };
  const criterion = leastSquares(scaled);
  const found = searchFamily(like, criterion, leastSquares(outlinePoints(scaled)));
  if (!found) return null;
  const total = criterion.total(found.distribution);
  return {
    status: found.edge || total > MOST_TIMES_FOUND * y[y.length - 1] ? "limit" : "ok",
    parameters: parameters(total, parametersAt(like, found.point, end ** power)),
  };
}
