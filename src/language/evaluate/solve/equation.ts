// An equation as something to try values in.
import { type Decimal, settle } from "../../../number/decimal.js";
import { exactly, toFigures } from "../../../number/measure.js";
import { closeTo, gap } from "../../../quantity/compare.js";
import { convert, requireAlike } from "../../../quantity/convert.js";
import { type Quantity, quantityOf, withMeasure, asExact } from "../../../quantity/quantity.js";
import { absolute, asChange, isTemperature } from "../../../quantity/temperature.js";
import { quantityText } from "../../../format/text.js";
import { SigFloatError } from "../../../support/errors.js";
import { NO_UNIT, type Unit } from "../../../units/unit.js";
import { type Context, quiet, withVariable } from "../context.js";
import { evaluateExpression } from "../expression.js";
import { holdsChange } from "../../name-suggests.js";
import { type Expression, type Solve, isNumber } from "../../syntax.js";
import { type Value, given } from "../value.js";
import { findRoots } from "./find-roots.js";
import { type Unknown, knownParts } from "./unknown.js";

export interface Bounds {
  readonly low: Quantity;
  readonly high: Quantity;
}

export class Equation {
  constructor(
    readonly statement: Solve,
    readonly unknown: Unknown,
    private readonly context: Context,
  ) {}

  /** The unit of the reading that the unknown is subtracted from, or the reverse. Such an unknown is a reading too. */
  scaleOfReading(): Unit | undefined {
    if (holdsChange(this.unknown.name)) return undefined;
    for (const node of this.unknown.holders) {
      const held =
        node.kind === "sum"
          ? node.links.find(({ operand }) => operand.kind === "name" && this.unknown.holders.has(operand))
          : undefined;
      if (!held || node.kind !== "sum") continue;
      const opposites = node.links.filter(
        ({ inverted, operand }) => inverted !== held.inverted && !this.unknown.holders.has(operand),
      );
      const scale = opposites.map(({ operand }) => this.peek(operand).unit).find((unit) => unit.isReading);
      if (scale) return scale;
    }
    return undefined;
  }

  readonly peek = (node: Expression): Quantity =>
    evaluateExpression(node, { ...quiet(this.context), rule: "fewest" }).quantity;

  /** Both sides under the fewest rule, with `x` as the unknown's exact value. */
  sidesAt(x: Quantity, context: Context): [Value, Value] {
    const { name, left, right } = this.statement;
    const bare = holdsChange(name) ? asChange(x) : absolute(x, undefined);
    const value = given({ quantity: asExact(bare) });
    const trial: Context = {
      ...context,
      rule: "fewest",
      variables: withVariable(context.variables, name, value),
    };
    const sides: [Value, Value] = [evaluateExpression(left, trial), evaluateExpression(right, trial)];
    // A bare 0 is zero in any unit.
    const zeroSide = [left, right].findIndex((side) => isNumber(side, 0));
    if (zeroSide >= 0)
      sides[zeroSide] = given({
        quantity: withMeasure(sides[1 - zeroSide]!.quantity, sides[zeroSide]!.quantity.measure),
      });
    requireAlike(
      sides[0].quantity.unit,
      sides[1].quantity.unit,
      (a, b) => `the left side is ${a}, but the right side is ${b}`,
    );
    return sides;
  }

  holdsAt(x: Quantity): boolean {
    const [left, right] = this.sidesAt(x, quiet(this.context));
    const difference = gap(left.quantity, right.quantity);
    return (
      closeTo(left.quantity, right.quantity, 1e-20, undefined) ||
      (difference.e < -30 && (left.quantity.measure.value.isZero() || right.quantity.measure.value.isZero()))
    );
  }

  /** The bounds in one unit. A bare number takes the other bound's unit, or else `fallback`. */
  bounds(fallback: Unit | undefined): Bounds | undefined {
    const ends = this.statement.between?.map(this.peek);
    if (!ends) return undefined;
    const unit = ends.find((end) => end.unit !== NO_UNIT)?.unit ?? fallback ?? NO_UNIT;
    const [a, b] = ends.map((end) => {
      const bound = quantityOf(exactly(end.measure.value), end.unit === NO_UNIT ? unit : end.unit);
      return holdsChange(this.unknown.name) ? asChange(bound) : bound;
    }) as [Quantity, Quantity];
    const other = convert(b, a.unit);
    return gap(a, other).gt(0) ? { low: other, high: a } : { low: a, high: other };
  }

  /** The one exact root between the bounds, in their unit. */
  rootBetween(bounds: Bounds): Quantity {
    const { left, right } = this.statement;
    const context = { ...quiet(this.context), rule: "fewest" as const, fixed: new Map(this.context.fixed) };
    for (const part of [...knownParts(left, this.unknown), ...knownParts(right, this.unknown)])
      context.fixed.set(part, evaluateExpression(part, context));
    const isReading = isTemperature(bounds.low) && this.scaleOfReading() !== undefined;
    const at = (x: Decimal): Quantity => ({
      ...withMeasure(bounds.low, exactly(x)),
      ...(isReading && { thermal: "reading" }),
    });
    const difference = (x: Decimal): Decimal | undefined => {
      try {
        const [a, b] = this.sidesAt(at(x), context);
        return gap(a.quantity, b.quantity);
      } catch (thrown) {
        if (thrown instanceof SigFloatError && (thrown.code === "domain" || thrown.code === "limit")) return undefined;
        throw thrown;
      }
    };
    return this.onlyOne(
      findRoots(difference, bounds.low.measure.value, bounds.high.measure.value).map(at),
      (root) => root,
    );
  }

  onlyOne<Root>(roots: readonly Root[], quantityOfRoot: (root: Root) => Quantity): Root {
    const { name } = this.unknown;
    if (roots.length === 1) return roots[0]!;
    if (roots.length === 0)
      throw new SigFloatError("domain", `no value of ${name} between these bounds solves the equation`);
    const shown = roots
      .slice(0, 2)
      .map(quantityOfRoot)
      .map((root) => quantityText(withMeasure(root, toFigures(settle(root.measure.value), 3))));
    throw new SigFloatError(
      "ambiguous",
      `several values of ${name} solve the equation, near ${shown.join(" and ")}; narrow the bounds to one`,
    );
  }
}
