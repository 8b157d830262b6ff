import { formatMoney, formatNumber, formatPercent, formatWhen } from "../assumptions/format";
import type { UnwordedComparison, UnwordedOption } from "../questions/compare/compare";
import type { Cause, CostPart } from "../questions/compare/difference";
import { capitalized, meanFaults, oneMore } from "./counts";
import { formatGap } from "./shifts";

const PARTS: Record<CostPart, string> = {
  testing: "testing",
  lateness: "lateness",
  fixes: "fixes",
  escapes: "escaped faults",
  other: "other costs",
};

export function describeCauses(facts: UnwordedComparison, option: UnwordedOption): string {
  return option.causes.map((cause) => sentenceOf(facts, option, cause)).join(" ");
}

function sentenceOf(facts: UnwordedComparison, option: UnwordedOption, cause: Cause): string {
  const { costFromNow } = option.difference;
  const money = (value = 0): string => formatMoney(facts, Math.abs(value));
  const faults = (mean: number): string => meanFaults(Math.abs(mean));
  switch (cause.code) {
    case "stops-sooner":
      return `On the same dates, the larger team would keep ${faults(cause.onSameDates)} from users on average. But it costs more to keep on and runs out of faults faster, so it pays to finish sooner, and that lets ${faults(cause.byDates)} through.`;
    case "tests-longer":
      return `On the same dates, the smaller team would let ${faults(cause.onSameDates)} through on average. But it costs less to keep on, so it pays to go on for longer, and that keeps ${faults(cause.byDates)} from users.`;
    case "too-late":
      if (cause.time !== facts.now)
        return `Testing ends ${formatWhen(facts, cause.time)}, before the team changes.`;
      if (option.stopTesting !== null)
        return "With that team it is best to stop testing now, so its size makes no difference.";
      return `Stopping now leaves the team no time to make a difference. With it, ${oneMore(facts, facts.period)} of testing would keep ${faults(option.savedPerPeriod)} from users, in place of ${formatNumber(facts.base.savedPerPeriod, 2)}.`;
    case "date-matters-little": {
      const effect = `${capitalized(formatGap(facts, cause.by))} ${cause.by > 0 ? "later" : "sooner"} changes what users meet by only ${formatPercent(Math.abs(cause.faults) / cause.of)}`;
      return cause.isTestedOn
        ? `${effect}, because testers who stay on after the earlier release catch many of the same faults.`
        : `${effect}, because most of the faults that are left take longer than that to find.`;
    }
    case "stop-outweighs":
      return `It then pays to stop testing ${formatGap(facts, cause.by)} ${cause.by > 0 ? "later" : "sooner"}, which matters more than the release date does.`;
    case "waiting-pays-more":
      return "The release is later, because the same lateness now buys more testing.";
    case "waiting-pays-less":
      return "The release is sooner, because the same lateness now buys less testing.";
    case "testers-find-more":
      return "More faults surface just after the release, but it is your testers who find them.";
    case "no-plan":
      return "Ease a constraint, such as the budget or the latest end of testing, to see this option.";
    case "other-prices":
      return "The prices differ, so the difference in cost is not a saving or a loss that you can choose.";
    case "not-by-cost":
      return "The plan as it stands is not the cheapest, because it also weighs reliability and meets your constraints.";
    case "release-pinned":
      return cause.to === "now"
        ? "The release does not move, since waiting still costs more than it saves."
        : "The release stays on the promised date, where lateness starts to cost.";
    case "trade":
      return `You pay ${money(costFromNow?.[cause.rises])} more for ${PARTS[cause.rises]}, and ${money(costFromNow?.[cause.falls])} less for ${PARTS[cause.falls]}.`;
  }
}
