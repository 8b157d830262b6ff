import type { PolicyName } from "@shipwhen/core-models";
import { policyNames } from "@shipwhen/planner/wording";
import type { Series } from "../svg/marks";

/** The conventional policy is dashed too, so that colour is never the only cue. */
export const policySeries: Record<PolicyName, Series> = {
  fieldTesting: { label: policyNames.fieldTesting, colour: "blue", mark: "line" },
  conventional: { label: policyNames.conventional, colour: "vermilion", mark: "dashes" },
};
