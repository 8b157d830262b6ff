import { detectionFamilies } from "@shipwhen/core-models";
import { effortFamilies } from "@shipwhen/effort-functions";
import * as v from "valibot";
import { describeBounds, type Figure, type FigurePath, figures } from "./figures";

type Schema = v.GenericSchema;
type Bounds = Parameters<typeof describeBounds>[0];

const LARGEST = 1e100;
const described = (schema: Schema, help: string): Schema => v.pipe(schema, v.description(help));

/** Each message completes "It must be …". */
function number(bounds: Bounds = {}): Schema {
  const message = `a number${describeBounds(bounds)}`;
  const { above, atLeast = -LARGEST, below, atMost = LARGEST } = bounds;
  return v.pipe(
    v.number(message),
    above === undefined ? v.minValue(atLeast, message) : v.gtValue(above, message),
    below === undefined ? v.maxValue(atMost, message) : v.ltValue(below, message),
  );
}

function time(bounds: Bounds): Schema {
  const message = `a number${describeBounds(bounds)}, or a date like "2026-03-31"`;
  return v.union(
    [number(bounds), v.pipe(v.string(), v.regex(/^\d{4}-\d\d-\d\d$/, message))],
    message,
  );
}

function choice(...options: string[]): Schema {
  return v.picklist(options, `one of ${options.map((option) => `"${option}"`).join(", ")}`);
}

function text(longest: number): v.GenericSchema<string> {
  const message = `text of at most ${longest} characters`;
  return v.pipe(v.string(message), v.maxLength(longest, message));
}

function object(entries: Record<string, Schema>): v.StrictObjectSchema<v.ObjectEntries, string> {
  return v.strictObject(entries, `an object with fields among: ${Object.keys(entries).join(", ")}`);
}

function optionals(entries: Record<string, Schema>): Schema {
  return object(
    Object.fromEntries(Object.entries(entries).map(([key, schema]) => [key, v.optional(schema)])),
  );
}

function figure(path: FigurePath): Schema {
  const { kind, label, help, ...bounds }: Figure = figures[path];
  return described(kind === "time" ? time(bounds) : number(bounds), `${label}. ${help}`);
}

/** A section's figures from the table, and whatever else it holds. */
function section(name: string, help: string, others: Record<string, Schema> = {}): Schema {
  const own = (Object.keys(figures) as FigurePath[]).filter((path) => path.startsWith(`${name}.`));
  return described(
    optionals({
      ...Object.fromEntries(own.map((path) => [path.slice(name.length + 1), figure(path)])),
      ...others,
    }),
    help,
  );
}

function family(families: Record<string, Record<string, Bounds>>): Schema {
  const options = Object.entries(families).map(([name, parameters]) =>
    object({
      family: v.literal(name),
      ...Object.fromEntries(
        Object.entries(parameters).map(([key, bounds]) => [key, number(bounds)]),
      ),
    }),
  );
  return v.variant(
    "family",
    options as unknown as v.VariantOptions<"family">,
    `a family among: ${Object.keys(families).join(", ")}`,
  );
}

function formula(variables: string): Schema {
  return object({
    formula: described(
      text(500),
      `Arithmetic in ${variables}, such as "5000 * max(0, release - 30)".`,
    ),
    variables: v.optional(
      described(
        v.record(text(40), time({}), "an object of names and numbers"),
        "Names of your own for the formula to use.",
      ),
    ),
  });
}

/** A formula or the plain form. Checking picks one by the value, so that an error speaks of that one alone. */
function orFormula(plain: Schema, variables: string): Schema {
  const written = formula(variables);
  return v.lazy((input) => {
    if (input === undefined) return v.union([plain, written]);
    return typeof input === "object" &&
      input !== null &&
      !("family" in input) &&
      Object.keys(input).some((key) => /^f[ou]|^var/i.test(key))
      ? written
      : plain;
  });
}

function range(help: string, bounds: Bounds): Schema {
  return described(
    v.strictTuple([number(bounds), number(bounds)], "a pair of numbers, like [0.6, 1]"),
    help,
  );
}

export function buildSchema(): Schema {
  const distribution = family(detectionFamilies);
  const curve = orFormula(
    family(
      Object.fromEntries(
        Object.entries(effortFamilies).map(([name, keys]) => [
          name,
          Object.fromEntries(keys.map((key) => [key, { above: 0 }])),
        ]),
      ),
    ),
    "t",
  );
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
    costs: section("costs", "Money, in any one currency.", {
      delay: described(
        orFormula(number({ atLeast: 0 }), costVariables),
        `${figures["costs.delay"].label}. ${figures["costs.delay"].help} A formula gives the whole cost instead.`,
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
        "removed: the share of all faults gone when testing stops. windows: the chance of no failure just after release and just after testing.",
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
    faults: section("faults", "The faults, and how well they are fixed."),
    detection: section("detection", "How faults are found.", {
      inHouse: described(
        distribution,
        "The distribution of the effort that finds a fault before release.",
      ),
      fieldTesters: described(
        distribution,
        "The same for testers after release. It replaces testerHazardRatio.",
      ),
      users: described(
        distribution,
        "The distribution of the usage that finds a fault. It replaces userHazardRatio.",
      ),
      userClock: described(
        choice("continue", "restart"),
        "Whether the users' clock goes on when testing stops, or restarts as in the paper's tables.",
      ),
    }),
    fit: section("fit", "How a history is fitted.", {
      model: described(
        choice(...Object.keys(detectionFamilies)),
        "Plan from this one fitted family, with no ranges.",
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
