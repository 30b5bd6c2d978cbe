// One equation or several, as something to try values in.
import { type Measure, exactly } from "../../../number/measure.js";
import { negated, sum } from "../../../number/significance.js";
import { closeTo, gap } from "../../../quantity/compare.js";
import { convert, requireAlike } from "../../../quantity/convert.js";
import { type Quantity, asExact, quantityOf, withMeasure } from "../../../quantity/quantity.js";
import { rescale } from "../../../quantity/rescale.js";
import { absolute, asChange } from "../../../quantity/temperature.js";
import { NO_UNIT, type Unit } from "../../../units/unit.js";
import { holdsChange } from "../../name-suggests.js";
import { type Equation, type Expression, type Solve, isNumber, sidesOf } from "../../syntax.js";
import { type Context, quiet, withVariables } from "../context.js";
import { evaluateExpression, evaluateScalar } from "../expression.js";
import { type Scalar, given } from "../scalar.js";
import type { Value } from "../value.js";
import { type Unknowns, findUnknowns, knownParts } from "./unknowns.js";

export interface Bounds {
  readonly low: Quantity;
  readonly high: Quantity;
}

/** An exact value for each unknown. */
export type Point = readonly Quantity[];
export type Sides = readonly [left: Scalar, right: Scalar];

export function isWithin(x: Quantity, { low, high }: Bounds): boolean {
  return gap(x, low).gte(0) && gap(x, high).lte(0);
}

/** The left side less the right. Readings count from absolute zero. */
export function misfitOf(sides: Sides): Measure {
  const [left, right] = sides.map(({ quantity }) => absolute(quantity, undefined)) as [Quantity, Quantity];
  return sum(left.measure, negated(rescale(right.measure, right.unit, left.unit)));
}

function sidesIn({ left, right }: Equation, context: Context): Sides {
  const [a, b] = [evaluateScalar(left, context), evaluateScalar(right, context)];
  // A bare 0 is zero in any unit.
  const zeroLike = (other: Scalar, zero: Scalar): Scalar =>
    given({ quantity: withMeasure(other.quantity, zero.quantity.measure) });
  if (isNumber(left, 0)) return [zeroLike(b, a), b];
  if (isNumber(right, 0)) return [a, zeroLike(a, b)];
  requireAlike(
    a.quantity.unit,
    b.quantity.unit,
    (one, other) => `the left side is ${one}, but the right side is ${other}`,
  );
  return [a, b];
}

export class System {
  readonly unknowns: Unknowns;
  /** For trial evaluations. */
  readonly silent: Context;

  constructor(
    readonly statement: Solve,
    context: Context,
  ) {
    this.unknowns = findUnknowns(statement);
    this.silent = { ...quiet(context), rule: "fewest" };
  }

  readonly peek = (node: Expression): Quantity => evaluateScalar(node, this.silent).quantity;

  readonly peekValue = (node: Expression): Value => evaluateExpression(node, this.silent);

  /** For many trials, which need not work out the known parts each time. */
  withKnownPartsFixed(): Context {
    const context = { ...this.silent, fixed: new Map(this.silent.fixed) };
    for (const part of sidesOf(this.statement.equations).flatMap((side) => knownParts(side, this.unknowns)))
      context.fixed.set(part, evaluateExpression(part, context));
    return context;
  }

  /** The unit of the reading that an unknown is subtracted from, or the reverse. Such an unknown is a reading too. */
  scaleOfReading(name: string): Unit | undefined {
    if (holdsChange(name)) return undefined;
    const { holders } = this.unknowns;
    for (const node of holders) {
      const links = node.kind === "sum" ? node.links : [];
      const held = links.find(({ operand }) => operand.kind === "name" && operand.name === name);
      const opposites = held
        ? links.filter(({ inverted, operand }) => inverted !== held.inverted && !holders.has(operand))
        : [];
      const scale = opposites.map(({ operand }) => this.peek(operand).unit).find((unit) => unit.isReading);
      if (scale) return scale;
    }
    return undefined;
  }

  /** Under the fewest rule. */
  sidesAt(point: Point, context: Context, equations: readonly Equation[] = this.statement.equations): Sides[] {
    const values = this.unknowns.names.map((name, i): [string, Value] => {
      const x = point[i]!;
      return [name, given({ quantity: holdsChange(name) ? asChange(x) : absolute(x, undefined) })];
    });
    const trial: Context = { ...context, rule: "fewest", variables: withVariables(context.variables, new Map(values)) };
    return equations.map((equation) => sidesIn(equation, trial));
  }

  /** For a single unknown. */
  holdsAt(x: Quantity): boolean {
    return this.sidesAt([asExact(x)], this.silent).every(([{ quantity: left }, { quantity: right }]) => {
      const hasZeroSide = left.measure.value.isZero() || right.measure.value.isZero();
      return closeTo(left, right, 1e-20, undefined) || (hasZeroSide && gap(left, right).e < -30);
    });
  }

  /** The bounds in one unit. A bare number takes the other bound's unit, or else `fallback`. */
  bounds(fallback: Unit | undefined): Bounds | undefined {
    const ends = this.statement.between?.map(this.peek);
    if (!ends) return undefined;
    const unit = ends.find((end) => end.unit !== NO_UNIT)?.unit ?? fallback ?? NO_UNIT;
    const [a, b] = ends.map((end) => {
      const bound = quantityOf(exactly(end.measure.value), end.unit === NO_UNIT ? unit : end.unit);
      return holdsChange(this.statement.name) ? asChange(bound) : bound;
    }) as [Quantity, Quantity];
    const other = convert(b, a.unit);
    return gap(a, other).gt(0) ? { low: other, high: a } : { low: a, high: other };
  }
}
