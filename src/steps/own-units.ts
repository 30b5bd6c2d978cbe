// A constant in the problem's own units: R as 62.36… L·mmHg/(mol·K), and not in joules with a factor that nobody writes.
import type { NodeValues } from "../language/evaluate/node-values.js";
import { type Chain, type Expression, type Factor, factorsOf, nodesIn } from "../language/syntax.js";
import { convert } from "../quantity/convert.js";
import type { Quantity } from "../quantity/quantity.js";
import { definitionOf } from "../units/definitions.js";
import { DIMENSION } from "../units/dimensions.js";
import { simplifyUnit } from "../units/simplify.js";
import { type Term, type Unit, divideUnits, multiplyUnits, raiseUnit, unitOf, unitOfTerms } from "../units/unit.js";
import { ratiosIn } from "./conversion-box.js";

export interface OwnUnits {
  /** A constant, or a power of one, as it is shown. */
  readonly constants: ReadonlyMap<Expression, Quantity>;
  /** The unit that the expression has with those. */
  readonly unit: Unit;
}

interface Setting {
  readonly values: NodeValues;
  readonly isConstant: (name: string) => boolean;
  readonly constants: Map<Expression, Quantity>;
}

/** These were chosen for their unit. */
const NAMED_FOR_A_UNIT = ["R_atm", "R_mmHg"];

function isAdaptable(node: Expression, { isConstant }: Setting): boolean {
  const base = node.kind === "power" && node.exponent.kind === "literal" ? node.base : node;
  return base.kind === "name" && isConstant(base.name) && !NAMED_FOR_A_UNIT.includes(base.name);
}

/** As tables print it: per mole and not per molarity, in litres and not in millilitres, and with the volume first. */
function asInTables({ terms }: Unit): Unit {
  const plain = terms.flatMap(([definition, power]): readonly Term[] => {
    if (definition.root === "M") return raiseUnit(unitOf("mol L-1"), power).terms;
    return [[definition.root === "L" ? definitionOf("L") : definition, power]];
  });
  const rank = ([{ dimension }]: Term): number => [DIMENSION.amount, DIMENSION.volume].indexOf(dimension);
  return unitOfTerms(plain.sort((a, b) => rank(b) - rank(a)));
}

function adaptProduct(node: Chain, target: Unit, setting: Setting): Unit | undefined {
  const quantityAt = (each: Expression): Quantity => setting.values.get(each)!.quantity;
  const raw = setting.values.unitAt(node);
  const candidates = factorsOf(node).filter((factor) => isAdaptable(factor.node, setting));
  if (candidates.length === 0 || raw.dimension !== target.dimension || target.isReading) return undefined;
  const { mixture } = ratiosIn(divideUnits(target, raw));
  const absorbs = (factor: Factor): boolean =>
    quantityAt(factor.node).unit.terms.some(([own]) => mixture?.terms.some(([each]) => each === own));
  const found = candidates.find(absorbs);
  if (!mixture || !found) return undefined;
  const constant = quantityAt(found.node);
  const unit = asInTables(multiplyUnits(constant.unit, raiseUnit(mixture, found.power)));
  setting.constants.set(found.node, convert(constant, unit));
  return multiplyUnits(raw, raiseUnit(divideUnits(unit, constant.unit), found.power));
}

/** A term with a constant goes into the unit of one without. */
function adaptSum({ links }: Chain, target: Unit, setting: Setting): Unit | undefined {
  const terms = links.map(({ operand }) => operand);
  const plain = terms.find((term) => !nodesIn([term]).some((node) => isAdaptable(node, setting)));
  const common = plain ? simplifyUnit(setting.values.unitAt(plain)) : target;
  const [first] = terms.map((term) => adapt(term, common, setting));
  return first && common;
}

function adapt(node: Expression, target: Unit, setting: Setting): Unit | undefined {
  if (node.kind === "negate") return adapt(node.operand, target, setting);
  if (node.kind === "sum") return adaptSum(node, target, setting);
  return node.kind === "product" ? adaptProduct(node, target, setting) : undefined;
}

/** For an expression whose value is wanted in `target`. */
export function inOwnUnits(
  node: Expression,
  target: Unit,
  values: NodeValues,
  isConstant: Setting["isConstant"],
): OwnUnits {
  const constants = new Map<Expression, Quantity>();
  const unit = adapt(node, target, { values, isConstant, constants }) ?? values.unitAt(node);
  return { constants, unit };
}
