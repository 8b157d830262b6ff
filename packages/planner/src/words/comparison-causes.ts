import { formatPercent, formatWhen } from "../assumptions/format";
import type { UnwordedComparison, UnwordedOption } from "../questions/compare/compare";
import type { GivenCause } from "../questions/compare/difference";
import { capitalized } from "./sentences";
import { formatGap } from "./shifts";

export function describeCauses(facts: UnwordedComparison, option: UnwordedOption): string {
  return option.causes.map((cause) => sentenceOf(facts, cause)).join(" ");
}

function sentenceOf(facts: UnwordedComparison, cause: GivenCause): string {
  switch (cause.code) {
    case "too-late":
      return cause.time === facts.now
        ? "With that team it is best to stop testing now, so its size makes no difference."
        : `Testing ends ${formatWhen(facts, cause.time)}, before the team changes.`;
    case "date-matters-little": {
      const effect = `${capitalized(formatGap(facts, cause.by))} ${cause.by > 0 ? "later" : "sooner"} changes what users meet by only ${formatPercent(Math.abs(cause.faults) / cause.of)}`;
      return cause.isTestedOn
        ? `${effect}, because testers who stay on after the earlier release catch many of the same faults.`
        : `${effect}, because most of the faults that are left take longer than that to find.`;
    }
    case "waiting-pays-more":
      return "The release is later, because the same lateness now buys more testing.";
    case "waiting-pays-less":
      return "The release is sooner, because the same lateness now buys less testing.";
    case "no-plan":
      return "Ease a constraint, such as the budget or the latest end of testing, to see this option.";
    case "other-prices":
      return "The prices differ, so the difference in cost is not a saving or a loss that you can choose.";
    case "not-by-cost":
      return "The plan as it stands is not the cheapest, because it also weighs reliability and meets your constraints.";
  }
}
