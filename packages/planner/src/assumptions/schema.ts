import { detectionFamilies } from "@shipwhen/core-models";
import { effortFamilies } from "@shipwhen/effort-functions";
import { classicFamilies } from "@shipwhen/fitting/classic";
import * as v from "valibot";
import { type PlainFigure, plainFigures } from "./plain-figures";
import { scenarioFields } from "./scenario-fields";
import {
  choice,
  described,
  family,
  figure,
  formula,
  mapValues,
  number,
  object,
  optionals,
  orFormula,
  range,
  type Schema,
  section,
  text,
  time,
  written,
} from "./schema-parts";

function plainFigure({ question, help, example }: PlainFigure, name: string): Schema {
  const one = written(example);
  const bySeverity = v.union(
    [one, v.record(text(80), one)],
    "an amount, or an object of severities and amounts",
  );
  const schema = name === "escapeCost" ? bySeverity : one;
  return described(schema, `${question} ${help} For example, "${example}".`);
}

export function buildSchema(): Schema {
  const distribution = family(detectionFamilies);
  const positive = (keys: readonly string[]) =>
    Object.fromEntries(keys.map((key) => [key, { above: 0 }]));
  const curve = orFormula(family(mapValues(effortFamilies, positive)), "t");
  const costVariables = "release, stop, effort, inHouse, fieldTesters, fieldUsers and postTesting";
  const staffing = v.pipe(
    v.array(
      object({ from: time({ atLeast: 0 }), pace: number({ atLeast: 0 }) }),
      "a list of rows like { from, pace }",
    ),
    v.maxLength(1000, "a list of at most 1,000 rows"),
  );

  return optionals({
    $schema: described(text(2000), "Where an editor finds this schema."),
    version: described(
      v.literal(1, "1, the only version that this release reads"),
      "The file format's version.",
    ),
    name: described(text(200), "A title for reports."),
    unit: described(text(20), 'What one unit of time is called, such as "week".'),
    figures: section(
      "figures",
      "What a team knows. They stand for the costs and the lifecycle below.",
      mapValues(plainFigures, plainFigure),
    ),
    costs: section("costs", "Money, in any one currency.", {
      delay: described(
        orFormula(number({ atLeast: 0 }), costVariables),
        `${scenarioFields["costs.delay"].label}. ${scenarioFields["costs.delay"].help} A formula gives the whole cost instead.`,
      ),
      extra: described(formula(costVariables), "Any further cost, as a formula."),
    }),
    lifecycle: figure("lifecycle"),
    released: figure("released"),
    hindsight: described(
      v.boolean("true or false"),
      "Allow a release earlier than the end of the data.",
    ),
    constraints: section("constraints", "Limits that every plan must meet."),
    preferences: section("preferences", "How reliability, cost and risk are traded.", {
      reliabilityRange: range(
        "The lowest acceptable reliability, and the ideal one. They score 0 and 1.",
        { atLeast: 0, atMost: 1 },
      ),
      costRange: range("The ideal cost and the highest acceptable one, as shares of the budget.", {
        atLeast: 0,
      }),
    }),
    reliability: section("reliability", "How reliability is measured.", {
      measure: described(
        choice("removed", "windows"),
        "removed: the share of all bugs gone when testing stops. windows: the chance of no failure just after release and just after testing.",
      ),
    }),
    effort: described(
      curve,
      "Cumulative test effort by time. With a history, it applies from the end of the data.",
    ),
    futureEffort: section("futureEffort", "Test effort that is still to come.", {
      staffing: described(
        staffing,
        "Each row's pace holds from its time until the next row's. The last goes on for ever.",
      ),
    }),
    usage: described(curve, "Cumulative use, by time since release."),
    faults: section("faults", "The bugs, and how well they are fixed."),
    detection: section("detection", "How bugs are found.", {
      inHouse: described(
        distribution,
        "The distribution of the effort that finds a bug before release.",
      ),
      fieldTesters: described(
        distribution,
        "The same for testers after release. It replaces testerHazardRatio.",
      ),
      users: described(
        distribution,
        "The distribution of the usage that finds a bug. It replaces userHazardRatio.",
      ),
      afterRelease: described(
        choice("pool", "split"),
        "pool: testers and users look for the same bugs. split: each can reach only their own share while testing lasts, as in the paper.",
      ),
      userClock: described(
        choice("continue", "restart"),
        "Whether the users' clock goes on when testing stops, or restarts as in the paper's tables.",
      ),
    }),
    fit: section("fit", "How a history is fitted.", {
      model: described(
        choice(...Object.keys(detectionFamilies), ...Object.keys(classicFamilies)),
        "Use this one fitted family or classic model, with no ranges. One with no finite total can forecast, but not plan.",
      ),
      method: described(choice("likelihood", "least-squares"), "How single families are fitted."),
      effortCurve: described(
        choice(...Object.keys(effortFamilies), "best"),
        "Use one fitted curve for both effort and usage, as the paper does.",
      ),
    }),
    placeholders: described(
      v.record(
        text(80),
        v.union([v.number(), v.array(v.number()), v.string()], "a number, a pair or a word"),
        "an object",
      ),
      "A field that still has the value listed here is reported as a placeholder. Delete its line to vouch for the value.",
    ),
  });
}
