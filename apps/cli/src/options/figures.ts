import { type PlainFigureName, plainFigures } from "@shipwhen/planner";
import { Option } from "commander";
import { flagOf } from "../io/flags";

const ARGUMENTS: Record<PlainFigureName, string> = {
  testingCost: "rate",
  lateCost: "rate",
  escapeCost: "amount",
  due: "time",
  fixCost: "amount",
  support: "length",
  usersShare: "share",
  maxOpen: "rule",
};

/** The team's own figures. They are read by the planner, which knows the history's unit and dates. */
export function figureOptions(): { option: Option; path: string }[] {
  return (Object.keys(ARGUMENTS) as PlainFigureName[]).map((name) => {
    const { label, example } = plainFigures[name];
    const option = new Option(
      `${flagOf(name)} <${ARGUMENTS[name]}>`,
      `${label.toLowerCase()}, such as "${example}"`,
    );
    // Given again, each of these adds a severity.
    if (name === "escapeCost" || name === "maxOpen")
      option.argParser((value, earlier?: string) =>
        earlier && `${earlier}${value}`.includes("=") ? `${earlier}; ${value}` : value,
      );
    return { option, path: `figures.${name}` };
  });
}
