import { reactionText } from "../../chemistry/reaction/reaction.js";
import { compare } from "../../quantity/compare.js";
import { type Quantity, exactNumber, withMeasure } from "../../quantity/quantity.js";
import { asChange, isChange } from "../../quantity/temperature.js";
import {
  type Calculation,
  type Comparison,
  type Equilibrium,
  type Expression,
  type Relation,
  type Require,
  type Solve,
  type Statement,
  isNumber,
} from "../syntax.js";
import { evaluateEquilibrium } from "./chemistry/equilibrium.js";
import type { Context } from "./context.js";
import { evaluateExpression, evaluateScalar, typedDigitsOf } from "./expression.js";
import { asNamed, isConversionFactor, tidied, tidiedScalar } from "./result-unit.js";
import type { Algebra } from "./solve/algebra.js";
import { solve } from "./solve/solve.js";
import { given } from "./scalar.js";
import { type Value, heldAs, mapScalars } from "./value.js";

export interface Result {
  /** That of a requirement is 1 if it holds, and 0 if not. */
  readonly value: Value;
  /** The expression that gave the value: the statement's own, or an equation rearranged. */
  readonly formula: Expression | undefined;
  /** The variables that it assigns beside its own. */
  readonly alsoSets?: ReadonlyMap<string, Value> | undefined;
  /** How equations that could not be rearranged were solved. None if a root was searched for. */
  readonly algebra?: Algebra | undefined;
  /** What was solved in the place of equations of vectors. */
  readonly byComponents?: Solve | undefined;
}

const HOLDS: Readonly<Record<Relation, readonly number[]>> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "==": [0],
  "!=": [-1, 1],
};

/** In a comparison, a bare 0 is zero in any unit, and a typed 3 °C beside a change is a change. */
function fitted(node: Expression, quantity: Quantity, other: Quantity): Quantity {
  if (isNumber(node, 0)) return withMeasure(other, quantity.measure);
  return node.kind === "literal" && isChange(other) ? asChange(quantity) : quantity;
}

function holds({ anyOf }: Require, context: Context): boolean {
  const isTrue = ({ left, relation, right }: Comparison): boolean => {
    const [a, b] = [evaluateScalar(left, context).quantity, evaluateScalar(right, context).quantity];
    return HOLDS[relation].includes(compare(fitted(left, a, b), fitted(right, b, a), context.options.rounding));
  };
  return anyOf.some((allOf) => allOf.every(isTrue));
}

function calculate({ expression, name }: Calculation, context: Context): Result {
  const value = evaluateExpression(expression, context);
  if (value.kind !== "scalar") return { value: tidied(value, context, expression), formula: expression };
  const keepsUnit = name !== undefined && isConversionFactor(value, expression);
  const result = keepsUnit ? value : tidiedScalar(value, context, expression);
  const typedDigits = typedDigitsOf(expression, context);
  // Copying every value would slow a short calculation by a sixth.
  return { value: typedDigits === result.typedDigits ? result : { ...result, typedDigits }, formula: expression };
}

function resultOf(statement: Calculation | Solve | Equilibrium, context: Context): Result {
  if (statement.kind === "calculation") return calculate(statement, context);
  return statement.kind === "solve" ? solve(statement, context) : evaluateEquilibrium(statement, context);
}

export function evaluateStatement(statement: Statement, context: Context): Result {
  if (statement.kind === "reaction") {
    const { reaction } = statement;
    return { value: { kind: "text", text: reactionText(reaction), reaction }, formula: undefined };
  }
  if (statement.kind === "require") {
    const quantity = exactNumber(Number(holds(statement, { ...context, onNote: undefined })));
    return { value: given({ quantity }), formula: undefined };
  }
  const result = resultOf(statement, context);
  const { name } = statement;
  if (name === undefined) return result;
  const named = mapScalars(result.value, (each) => asNamed(each, name, context));
  return { ...result, value: heldAs(name, named) };
}
