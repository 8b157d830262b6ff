import type { Plan } from "@shipwhen/planner";

const BASES = {
  scenario: "The bugs and detection rates are those given. No doubt about them is allowed for.",
  "single-fit": "Every figure rests on one fitted curve, as if it were certain.",
  "weighted-curves":
    "Every figure rests on one set of growth curves, drawn by how well each explains the history. Recent periods count more, erratic counts count less, and the discovery rate may drift. Each range holds 90% of the outcomes.",
  "field-fit":
    "The in-house curve and the rates since release are estimated together from the history, and the discovery rate may drift. Every figure rests on all the curves that the history leaves plausible.",
  "earlier-releases":
    "The bugs to come are forecast from this release's own so far and from the product's earlier releases, lined up on their release dates.",
  stream:
    "The reports to come are their recent pace, with the shape that earlier releases gave it.",
  none: "No curve could be fitted.",
};

/** How the plan is chosen. Null where none is, for want of costs or of growth. */
function describeChoice({ assumptions, recommended, status }: Plan): string | null {
  if (!recommended && status !== "infeasible") return null;
  const cost = "Cost adds up test effort, delay and fixes until the release goes out of use.";
  if (!("preferences.reliabilityWeight" in assumptions))
    return `${cost} The cheapest plan is recommended.`;
  const measure =
    assumptions["reliability.measure"]?.value === "windows"
      ? "the chance of no failure in short windows after release and after testing"
      : "the share of all bugs that are gone when testing stops";
  return `${cost} Reliability is ${measure}. Utility weighs the two on the scales among the assumptions, and the policy with the higher utility is recommended.`;
}

/** The method, a paragraph at a time. */
export function describeMethod(plan: Plan): string[] {
  return [
    "Bugs are found ever more slowly as test effort is spent. Testers find them before release; testers and users both find them until testing stops; then only users do.",
    BASES[plan.evidence?.basis ?? "scenario"],
    describeChoice(plan),
    "The model assumes that the software and the way that it is tested stay as they are. New features, a new kind of testing or a change in how bugs are logged can make any forecast wrong.",
    "It follows Kumar, Panwar, Kapur and Singh (2021), Optimal decisions on software release and post-release testing: a unified approach, Yugoslav Journal of Operations Research 31(2), doi:10.2298/YJOR200218001K.",
  ].filter((text) => text !== null);
}
