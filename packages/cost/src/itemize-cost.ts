import { checkCosting } from "./check-costing";
import type { Activity, Cost, CostRates } from "./types";

/**
 * A policy's cost, term by term: effort·W(T) + delay·τ² + each phase's faults times its price + extra.
 * This is the paper's equation (17). Its (18) is the case where testing stops at release.
 * `rates` may have further fields, as a scenario's `costs` has `budget`.
 *
 * @example
 * const fixes = { inHouseFix: 60, fieldTesterFix: 80, fieldUserFix: 140, postTestingFix: 2000 };
 * const faults = { inHouse: 40, fieldTesters: 64, fieldUsers: 25, postTesting: 48 };
 * const activity = { release: 10, stopTesting: 47, effort: 5400, faults };
 * itemizeCost({ effort: 20, delay: 16, ...fixes }, activity).total; // 216620
 */
export function itemizeCost(rates: CostRates, activity: Activity): Cost {
  checkCosting(rates, activity);
  const { faults, release } = activity;
  const effort = rates.effort * activity.effort;
  const delay =
    typeof rates.delay === "function" ? rates.delay(activity) : rates.delay * release * release;
  const inHouseFix = rates.inHouseFix * faults.inHouse;
  const fieldTesterFix = rates.fieldTesterFix * faults.fieldTesters;
  const fieldUserFix = rates.fieldUserFix * faults.fieldUsers;
  const postTestingFix = rates.postTestingFix * faults.postTesting;
  const extra = rates.extra ? rates.extra(activity) : 0;

  const components = {
    effort,
    delay,
    inHouseFix,
    fieldTesterFix,
    fieldUserFix,
    postTestingFix,
    extra,
  };
  const total =
    effort + delay + inHouseFix + fieldTesterFix + fieldUserFix + postTestingFix + extra;
  if (!Number.isFinite(total)) refuseComponents(components);
  return { total, components };
}

function refuseComponents(components: Cost["components"]): never {
  const [name] = Object.entries(components).find(([, cost]) => !Number.isFinite(cost)) ?? ["total"];
  throw new RangeError(`The ${name} cost is not a finite number. Check its rate and its quantity.`);
}
