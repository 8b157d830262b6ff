import type {
  ConditionalNode,
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  RelationalNode,
  SymbolNode,
} from "mathjs";
import { create, parseDependencies } from "mathjs/number";
import { AssumptionError } from "../assumption-error";
import { formatNumber } from "../format";
import { didYouMean } from "../suggest";
import { functions, type Operation, operators, smooth } from "./operations";

export interface CompiledFormula {
  /** Takes the variables' values in order. Throws where the result is not finite. */
  evaluate(values: readonly number[]): number;
  /** Changes wherever the formula takes another branch, and so may have a kink or a step. */
  branchesAt(values: readonly number[]): number;
}

type Term = (values: readonly number[]) => number;

const MOST_NODES = 200;

// Only mathjs's parser is used. Nothing that a user writes is ever handed to its evaluator.
const { parse } = create({ parseDependencies });

/** Turns a formula into plain closures. Whatever is not listed here is refused, since formulas arrive in links. */
export function compileFormula(
  field: string,
  text: string,
  variables: readonly string[],
  constants: ReadonlyMap<string, number>,
): CompiledFormula {
  const refuse = (problem: string, remedy: string): never => {
    throw new AssumptionError(field, problem, remedy);
  };
  const notAllowed = (node: MathNode): never =>
    refuse(
      `"${node.toString().slice(0, 60)}" is not allowed in a formula.`,
      "Use numbers, variables, + - * / ^, comparisons, a ? b : c and the listed functions.",
    );
  const known = new Map([["e", Math.E], ["pi", Math.PI], ...constants]);
  let [nodes, branches] = [0, 0];

  function applied({ apply, branch }: Operation, terms: Term[]): Term {
    const pair =
      (first: Term, second?: Term): Term =>
      (values) => {
        const a = first(values);
        const b = second ? second(values) : 0;
        const result = apply(a, b);
        if (branch) branches = (Math.imul(branches, 1_000_003) + branch(a, b, result)) | 0;
        return result;
      };
    return terms.length === 1 ? pair(terms[0]) : terms.reduce((a, b) => pair(a, b));
  }

  function compile(node: MathNode): Term {
    if (++nodes > MOST_NODES) refuse(`The formula has over ${MOST_NODES} parts.`, "Shorten it.");
    switch (node.type) {
      case "ParenthesisNode":
        return compile((node as ParenthesisNode).content);
      case "ConstantNode": {
        const { value } = node as ConstantNode;
        return typeof value === "number" && Number.isFinite(value) ? () => value : notAllowed(node);
      }
      case "SymbolNode": {
        const { name } = node as SymbolNode;
        const [index, constant] = [variables.indexOf(name), known.get(name)];
        if (index >= 0) return (values) => values[index];
        return constant === undefined
          ? refuse(
              `"${name}" is not a variable.`,
              didYouMean(name, [...variables, ...constants.keys()]),
            )
          : () => constant;
      }
      case "OperatorNode": {
        const { fn, args } = node as OperatorNode;
        return applied(operators.get(fn) ?? notAllowed(node), args.map(compile));
      }
      case "RelationalNode": {
        const { conditionals, params } = node as RelationalNode;
        const terms = params.map(compile);
        const links = conditionals.map((name, at) =>
          applied(operators.get(name) ?? notAllowed(node), terms.slice(at, at + 2)),
        );
        // Each inner term is computed twice, so it counts twice: nesting must not double the work for free.
        for (const inner of params.slice(1, -1)) compile(inner);
        return applied(
          smooth((a, b) => a * b, 2),
          links,
        );
      }
      case "ConditionalNode": {
        const { condition, trueExpr, falseExpr } = node as ConditionalNode;
        const [when, then, otherwise] = [condition, trueExpr, falseExpr].map(compile);
        return (values) => {
          const answer = when(values);
          return Number.isNaN(answer) ? answer : answer ? then(values) : otherwise(values);
        };
      }
      case "FunctionNode": {
        const { fn, args } = node as FunctionNode;
        if (fn.type !== "SymbolNode") return notAllowed(node);
        const operation =
          functions.get(fn.name) ??
          refuse(
            `"${fn.name}" is not a listed function.`,
            didYouMean(fn.name, [...functions.keys()]),
          );
        const [least, most] = operation.arity;
        if (args.length < least || args.length > most)
          refuse(
            `${fn.name} was given ${args.length} values.`,
            `Give it ${least}${most > least ? ` to ${most}` : ""}.`,
          );
        return applied(operation, args.map(compile));
      }
      default:
        return notAllowed(node);
    }
  }

  // Within brackets, "50,000" would pass for two values.
  const [thousands] = /(?<![\w.])\d{1,3}(,\d{3})+(?!\d)/.exec(text) ?? [];
  if (thousands)
    refuse(
      `${thousands} could be one number or several.`,
      `Write ${thousands.replaceAll(",", "")} for one, or put a space after each comma for several.`,
    );

  let tree: MathNode;
  try {
    tree = parse(text);
  } catch (error) {
    const cause =
      error instanceof SyntaxError
        ? error.message.replace(/ \(char (\d+)\)/, " at character $1")
        : "It can't be read";
    return refuse(
      `The formula is malformed. ${cause}.`,
      'Write it like "5000 * max(0, release - 30)".',
    );
  }
  const root =
    text.trim() === ""
      ? refuse("The formula is empty.", "Write one, or leave the field out.")
      : compile(tree);

  return {
    evaluate(values) {
      const result = root(values);
      if (Math.abs(result) < 1e100) return result;
      const where = variables.flatMap((name, at) =>
        new RegExp(`\\b${name}\\b`).test(text) ? [`${name} = ${formatNumber(values[at])}`] : [],
      );
      return refuse(
        `The formula has no finite value${where.length > 0 ? ` at ${where.join(", ")}` : ""}.`,
        "Guard against dividing by 0, logs and roots of negatives, and overflow, with max() or a ? b : c.",
      );
    },
    branchesAt(values) {
      branches = 0;
      root(values);
      return branches;
    },
  };
}
