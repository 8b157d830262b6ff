/** What a release policy does, as far as cost is concerned. */
export interface Activity {
  release: number;
  stopTesting: number;
  /** Test effort spent by `stopTesting`. */
  effort: number;
  faults: { inHouse: number; fieldTesters: number; fieldUsers: number; postTesting: number };
}

export interface CostRates {
  /** Per unit of test effort. */
  effort: number;
  /** A number is multiplied by the square of the release time. A function gives the cost itself. */
  delay: number | ((activity: Activity) => number);
  /** Per fault, by who finds it and when. */
  inHouseFix: number;
  fieldTesterFix: number;
  fieldUserFix: number;
  postTestingFix: number;
  /** Any further cost. */
  extra?: (activity: Activity) => number;
}

export interface Cost {
  total: number;
  components: Record<keyof CostRates, number>;
}

/** The paper's equation (17), term by term. Its (18) is the case where testing stops at release. */
export function itemizeCost(rates: CostRates, activity: Activity): Cost {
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
  if (!Number.isFinite(total)) {
    const [name] = Object.entries(components).find(([, cost]) => !Number.isFinite(cost)) ?? [
      "total",
    ];
    throw new RangeError(
      `The ${name} cost is not a finite number. Check its rate and its quantity.`,
    );
  }
  return { total, components };
}
