import { compare } from "../quantity/compare.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import { rescale } from "../quantity/rescale.js";
import { asChange, isChange } from "../quantity/temperature.js";
import { SigFloatError, locate } from "../support/errors.js";
import { NO_UNIT } from "../units/unit.js";
import type { Context, Trace } from "./context.js";
import { evaluateExpression, tidied, typedDigitsOf } from "./evaluate-expression.js";
import { coefficientNotes, coulombNotes, exactIntegerNotes, labelNotes, trailingZeroNotes } from "./guesses.js";
import { holdsChange } from "./names.js";
import type { EvaluateOptions } from "./options.js";
import { solve } from "./solve/solve.js";
import {
  type Calculation,
  type Comparison,
  type Expression,
  type Relation,
  type Require,
  type Solve,
  isNumber,
} from "./syntax.js";
import type { Value } from "./value.js";

/** What one statement gave. */
export interface Outcome {
  readonly statement: Calculation | Solve;
  readonly value: Value;
  /** The expression that gave the value: the statement's own, or an equation rearranged. None if a root was searched for. */
  readonly formula: Expression | undefined;
}

const HOLDS: Readonly<Record<Relation, readonly number[]>> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "==": [0],
  "!=": [-1, 1],
};

/** `1000 mL / 1 L` is worth 1, but a variable that holds it is meant to convert. */
function isConversionFactor({ quantity: { measure, unit } }: Value, expression: Expression): boolean {
  const isRatio =
    expression.kind === "product" &&
    expression.links.length === 2 &&
    expression.links.every(({ operand }) => operand.kind === "literal");
  return (
    isRatio &&
    unit.dimension === "" &&
    unit.terms.length > 1 &&
    rescale(measure, unit, NO_UNIT).value.minus(1).abs().lt(0.005)
  );
}

/** In a comparison, a bare 0 is zero in any unit, and a typed 3 °C beside a change is a change. */
function fitted(node: Expression, quantity: Quantity, other: Quantity): Quantity {
  if (isNumber(node, 0)) return withMeasure(other, quantity.measure);
  return node.kind === "literal" && isChange(other) ? asChange(quantity) : quantity;
}

/** A value as a variable holds it: a change if the name says so, and known by that name if it is a measurement. */
export function asVariable(name: string, value: Value): Value {
  const held = (quantity: Quantity): Quantity => (holdsChange(name) ? asChange(quantity) : quantity);
  const quantity = held(value.quantity);
  const only = value.origin === "computed" ? undefined : value.limits[0];
  return {
    quantity,
    limits:
      only && only.name === undefined
        ? [{ quantity: held(only.quantity), name, literal: only.literal, placeholders: only.placeholders }]
        : value.limits,
    figures: quantity.unit === value.quantity.unit ? value.figures : Math.min(value.figures, quantity.measure.figures),
    // From here on a computed reading converts as any reading does.
    origin: quantity.unit.isReading && value.origin === "computed" ? "given" : value.origin,
    isAntilog: value.isAntilog,
    typedDigits: value.typedDigits,
  };
}

/** Runs statements one by one, and keeps their variables. */
export class Interpreter {
  readonly variables: Map<string, Value> = new Map();

  /** `isAnswer` asks for the notes that are due only on a result that is shown. */
  run(statement: Calculation | Solve, options: EvaluateOptions, isAnswer: boolean, trace?: Trace): Outcome {
    const context = this.context(options, trace);
    try {
      const { value: raw, formula } =
        statement.kind === "solve" ? solve(statement, context) : this.calculate(statement, context);
      const value = statement.name === undefined ? raw : asVariable(statement.name, raw);
      if (statement.name !== undefined) this.variables.set(statement.name, value);
      if (options.onNote)
        for (const note of [...coulombNotes(statement, value, context), ...labelNotes(statement, context)])
          options.onNote(note);
      if (isAnswer && options.onNote) {
        const integerNotes =
          statement.kind === "calculation" ? exactIntegerNotes(statement.expression, value, context) : [];
        for (const note of [...integerNotes, ...trailingZeroNotes(value), ...coefficientNotes(value)])
          options.onNote(note);
      }
      return { statement, value, formula };
    } catch (thrown) {
      throw locate(thrown, statement);
    }
  }

  holds(statement: Require, options: EvaluateOptions): boolean {
    const context = this.context({ ...options, onNote: undefined }, undefined);
    const isTrue = ({ left, relation, right }: Comparison): boolean => {
      const [a, b] = [evaluateExpression(left, context).quantity, evaluateExpression(right, context).quantity];
      const [x, y] = [fitted(left, a, b), fitted(right, b, a)];
      return HOLDS[relation].includes(compare(x, y, options.rounding));
    };
    try {
      return statement.anyOf.some((allOf) => allOf.every(isTrue));
    } catch (thrown) {
      throw locate(thrown, statement);
    }
  }

  insist(statement: Require, options: EvaluateOptions): void {
    if (!this.holds(statement, options)) throw new SigFloatError("domain", "this requirement does not hold", statement);
  }

  private calculate({ expression, name }: Calculation, context: Context): Omit<Outcome, "statement"> {
    const value = evaluateExpression(expression, context);
    const keepsUnit = name !== undefined && isConversionFactor(value, expression);
    const result = keepsUnit ? value : tidied(value, context, expression);
    const typedDigits = typedDigitsOf(expression, context);
    // Copying every value would slow a short calculation by a sixth.
    return { value: typedDigits === result.typedDigits ? result : { ...result, typedDigits }, formula: expression };
  }

  private context(options: EvaluateOptions, trace: Trace | undefined): Context {
    return {
      variable: (name) => this.variables.get(name),
      variableNames: () => this.variables.keys(),
      rule: options.rule ?? "stepwise",
      options,
      onNote: options.onNote,
      written: new Set(),
      fixed: new Map(),
      trace,
    };
  }
}
