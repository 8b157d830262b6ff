import { formatMoney } from "../../assumptions/format";
import { plainFigures } from "../../assumptions/plain-figures";
import type { Advice } from "../../questions/plan/advice";
import { joined, listOf, present } from "../basics/sentences";
import type { Advised, Said } from "./types";

export const READ_BACK = "You said";

/** The team's costs in one line, so that a slip of the pen shows. `isEscapeNamed` follows a sentence about that cost. */
export function readBack(plan: Advised, isEscapeNamed: boolean): string {
  const { testingCost, lateCost, escapeCost, fixCost } = plan.figures;
  const money = (value: number): string => formatMoney(plan, value, 4);
  const rates = present(
    testingCost !== null && `testing ${money(testingCost)}`,
    lateCost !== null && !plan.advice.isReleased && `lateness ${money(lateCost)}`,
  );
  const isBySeverity = /[=:]/.test(String(plan.assumptions["figures.escapeCost"]?.value));
  const costs = present(
    escapeCost !== null &&
      joined(
        money(escapeCost),
        isEscapeNamed ? "a bug" : "an escaped bug",
        isBySeverity && "on average",
      ),
    fixCost !== null && `${money(fixCost)} a fix`,
    rates.length > 0 &&
      `${listOf(rates)} ${plan.unit === "hour" ? "an" : "a"} ${plan.unit ?? "period"}`,
  );
  return costs.length > 0 ? `${READ_BACK} ${costs.join(", ")}.` : "";
}

/** One line on how to get a part that needs costs. `lead` is what can be said without them. */
export function askForCosts(missing: Advice["missing"], purpose: string, lead = ""): Said {
  const names = missing.filter((name) => name !== "version");
  const wanted =
    names.length === 1 ? `the ${plainFigures[names[0]].label.toLowerCase()}` : "your costs";
  return {
    text: joined(lead, `Give ${wanted} to see ${purpose}.`),
    remedies: names.map((option) => ({
      aim: `give the ${plainFigures[option].label.toLowerCase()}`,
      option,
    })),
  };
}
