import { toFigures, toPlace } from "../../../number/measure.js";
import { gap } from "../../../quantity/compare.js";
import { convert } from "../../../quantity/convert.js";
import { type Quantity, withMeasure, withTag } from "../../../quantity/quantity.js";
import { KELVIN, asChange, isTemperature } from "../../../quantity/temperature.js";
import { SigFloatError } from "../../../support/errors.js";
import { info } from "../../../support/notes.js";
import { carried } from "../../../units/tag.js";
import { NO_UNIT } from "../../../units/unit.js";
import { type Context, quiet } from "../context.js";
import { evaluateExpression } from "../expression.js";
import { converted, tidied } from "../result-unit.js";
import { holdsChange } from "../../name-suggests.js";
import { constantNamed } from "../../names.js";
import { type Expression, type Solve, nodesOf } from "../../syntax.js";
import { unknownName } from "../../unknown-name.js";
import { type Value, withFewest } from "../value.js";
import { type Bounds, Equation } from "./equation.js";
import { solveLinear } from "./linear.js";
import { type Rearranged, rearrange } from "./rearrange.js";
import { findUnknown } from "./unknown.js";

export interface Solved {
  readonly value: Value;
  /** What the unknown equals, when the equation could be rearranged. */
  readonly formula: Expression | undefined;
}

function finish(value: Value, { statement }: Equation, context: Context): Value {
  // With two substances, as in M1 V1 = M2 V2, nothing says which the unknown is of.
  const { tag } = value.quantity;
  const quantity = withTag(value.quantity, tag && !tag.perSubstance ? { ...tag, origin: carried(tag) } : undefined);
  const named = { ...value, quantity: holdsChange(statement.name) ? asChange(quantity) : quantity };
  return statement.target ? converted(named, statement.target, context, statement) : tidied(named, context, statement);
}

function isWithin(x: Quantity, { low, high }: Bounds): boolean {
  return gap(x, low).gte(0) && gap(x, high).lte(0);
}

function tryValue(solution: Expression, equation: Equation, needsCheck: boolean, context: Context): Value | undefined {
  try {
    const raw = evaluateExpression(solution, quiet(context));
    const value = finish(raw, equation, quiet(context));
    return !needsCheck || equation.holdsAt(raw.quantity) ? value : undefined;
  } catch (thrown) {
    if (thrown instanceof SigFloatError && thrown.code === "domain") return undefined;
    throw thrown;
  }
}

/** Of the solutions that differ by a sign, the one between the bounds. */
function chooseBetween(equation: Equation, { solutions, needsCheck }: Rearranged, context: Context): Expression {
  const found = solutions.flatMap((formula) => {
    const quantity = tryValue(formula, equation, needsCheck, context)?.quantity;
    return quantity && isWithin(quantity, equation.bounds(quantity.unit)!) ? [{ formula, quantity }] : [];
  });
  const distinct = found.filter(
    ({ quantity }, i) => found.findIndex((other) => gap(other.quantity, quantity).isZero()) === i,
  );
  return equation.onlyOne(distinct, ({ quantity }) => quantity).formula;
}

/** Another angle than the principal one is a half or whole turn away, so it is known to the same place. */
function otherAngle(equation: Equation, principal: Solved): Solved {
  const { quantity } = principal.value;
  const root = convert(equation.rootBetween(equation.bounds(quantity.unit)!), quantity.unit);
  const difference = gap(root, quantity);
  if (difference.isZero() || difference.e < root.measure.value.e - 15) return principal;
  const { figures, place } = quantity.measure;
  const measure =
    quantity.unit.dimension === "" ? toPlace(root.measure.value, place) : toFigures(root.measure.value, figures);
  return { value: { ...principal.value, quantity: withMeasure(quantity, measure) }, formula: undefined };
}

function byRearranging(equation: Equation, rearranged: Rearranged, context: Context): Solved {
  const { statement } = equation;
  const { solutions, isPeriodic, needsCheck } = rearranged;
  const formula = statement.between && !isPeriodic ? chooseBetween(equation, rearranged, context) : solutions[0]!;
  const raw = evaluateExpression(formula, context);
  if (needsCheck && !equation.holdsAt(raw.quantity))
    throw new SigFloatError("domain", `no value of ${statement.name} solves this equation`);
  const solved = { value: finish(raw, equation, context), formula };
  if (statement.between) return isPeriodic ? otherAngle(equation, solved) : solved;
  if (isPeriodic || solutions.length > 1) {
    const message = `took the ${isPeriodic ? "principal angle" : "positive root"}; add "between … and …" after "for ${statement.name}" for another solution`;
    context.onNote?.(info("principal-root", message, statement));
  }
  return solved;
}

function linearRoot(equation: Equation): Quantity | undefined {
  const { statement } = equation;
  const root = solveLinear(statement, equation.unknown, equation.peek);
  if (!root) return undefined;
  const unit = root.measure.value.isZero() && root.unit === NO_UNIT ? (statement.target?.unit ?? NO_UNIT) : root.unit;
  const isReading = isTemperature(root) && equation.scaleOfReading() !== undefined;
  // Kelvins and degrees mix freely in the slopes, so the root's temperature unit says nothing of its kind.
  const plain = { ...root, unit };
  return isTemperature(root)
    ? { ...convert(asChange(plain), KELVIN), thermal: isReading ? "reading" : undefined }
    : plain;
}

/** Bounds with no unit are in the unit asked for, unless the equation is one of pure numbers. */
function nonlinearRoot(equation: Equation): Quantity {
  const { name, between, target } = equation.statement;
  if (!between) {
    throw new SigFloatError(
      "domain",
      `this equation is not linear in ${name}, so say where to look: "for ${name} between … and …"`,
    );
  }
  try {
    return equation.rootBetween(equation.bounds(undefined)!);
  } catch (thrown) {
    if (!target || !(thrown instanceof SigFloatError) || thrown.code !== "dimension") throw thrown;
    return equation.rootBetween(equation.bounds(target.unit)!);
  }
}

function byRootFinding(equation: Equation, context: Context): Solved {
  const { statement } = equation;
  const linear = linearRoot(equation);
  const root = linear ?? nonlinearRoot(equation);
  const sides = equation.sidesAt(root, context);
  const scale = root.thermal === "reading" ? equation.scaleOfReading() : undefined;
  const plain = root.thermal === "reading" ? { ...root, thermal: undefined } : root;
  const value = finish(withFewest(scale && linear ? convert(plain, scale) : plain, sides), equation, {
    ...context,
    rule: "fewest",
  });
  if (linear && statement.between && !isWithin(value.quantity, equation.bounds(value.quantity.unit)!))
    equation.onlyOne([], () => root);
  return { value, formula: undefined };
}

export function solve(statement: Solve, context: Context): Solved {
  const unknown = findUnknown(statement);
  const { name, occurrences } = unknown;
  if (occurrences === 0) {
    const holder = nodesOf(statement)
      .filter((node) => node.kind === "name")
      .find((node) => node.name.includes(name) && !context.variables.get(node.name) && !constantNamed(node.name));
    if (holder) throw unknownName(holder, [...context.variables.keys(), name]);
    const hint = `after a number or a unit it needs an operator with spaces, as in 2.0 L / ${name}`;
    throw new SigFloatError("unknown-name", `${name} does not appear in the equation; ${hint}`);
  }
  const equation = new Equation(statement, unknown, context);
  const rearranged =
    occurrences === 1
      ? rearrange(statement, unknown, equation.peek, (each) => context.variables.get(each) !== undefined)
      : undefined;
  return rearranged ? byRearranging(equation, rearranged, context) : byRootFinding(equation, context);
}
