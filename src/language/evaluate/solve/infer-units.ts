// The units of the unknowns, which follow from all terms of an equation being alike.
import { requireAlike } from "../../../quantity/convert.js";
import { rescale } from "../../../quantity/rescale.js";
import { KELVIN } from "../../../quantity/temperature.js";
import { NEWTON_METRE } from "../../../quantity/vectors.js";
import { simplifyUnit } from "../../../units/simplify.js";
import { NO_UNIT, type Unit, divideUnits, multiplyUnits, raiseUnit } from "../../../units/unit.js";
import { type Polynomial, type Term, degreeOf, degreeOfTerm } from "./polynomial.js";

/** The unknowns' units to these powers multiply to `unit`. */
interface Constraint {
  readonly powers: readonly number[];
  readonly unit: Unit;
}

const NEARLY_ZERO = 1e-9;

/** An equation of torques is not one of energies. */
export function simplifiedTerm(unit: Unit): Unit {
  return unit.key === NEWTON_METRE.key ? unit : simplifyUnit(unit);
}

function productOfPowers(units: readonly Unit[], powers: readonly number[]): Unit {
  return powers.reduce(
    (product, power, i) => (power === 0 ? product : multiplyUnits(product, raiseUnit(units[i]!, power))),
    NO_UNIT,
  );
}

function lowestTerm(polynomial: Polynomial): Term | undefined {
  return polynomial.toSorted((a, b) => degreeOfTerm(a) - degreeOfTerm(b))[0];
}

function constraintsOf(polynomial: Polynomial): Constraint[] {
  const base = lowestTerm(polynomial);
  if (!base) return [];
  return polynomial.map(({ powers, coefficient }) => ({
    powers: powers.map((power, i) => power - base.powers[i]!),
    unit: simplifyUnit(divideUnits(base.coefficient.unit, coefficient.unit)),
  }));
}

function weightOf({ powers }: Constraint): number {
  return powers.reduce((total, power) => total + Math.abs(power), 0);
}

/** Eliminates one unknown by the simplest constraint, and finds its unit once the others have theirs. */
function unitsUnder(constraints: readonly Constraint[], free: readonly Unit[]): readonly Unit[] {
  const [pivot, ...rest] = constraints
    .filter((each) => weightOf(each) > NEARLY_ZERO)
    .sort((a, b) => weightOf(a) - weightOf(b));
  if (!pivot) return free;
  const index = pivot.powers.findIndex((power) => Math.abs(power) > NEARLY_ZERO);
  const own = pivot.powers[index]!;
  const without = ({ powers, unit }: Constraint): Constraint => {
    const share = powers[index]! / own;
    return {
      powers: powers.map((power, i) => (i === index ? 0 : power - share * pivot.powers[i]!)),
      unit: share === 0 ? unit : simplifyUnit(divideUnits(unit, raiseUnit(pivot.unit, share))),
    };
  };
  const units = unitsUnder(rest.map(without), free);
  const raised = simplifyUnit(divideUnits(pivot.unit, productOfPowers(units, pivot.powers.with(index, 0))));
  return units.with(index, own === 1 ? raised : simplifyUnit(raiseUnit(raised, 1 / own)));
}

function isCoherent({ terms }: Unit): boolean {
  return terms.every(([{ factor }]) => factor.eq(1));
}

/** `fallback` is the unit of the last unknown, if the equations leave that open. */
export function inferUnits(polynomials: readonly Polynomial[], unknowns: number, fallback: Unit): Unit[] {
  // Kelvins and degrees mix freely in the coefficients, so a temperature's unit says nothing of its kind.
  const plain = (unit: Unit): Unit => (unit.dimension === KELVIN.dimension ? KELVIN : unit);
  const free = Array.from({ length: unknowns }, (_, i) => (i === unknowns - 1 ? plain(fallback) : NO_UNIT));
  const constraints = polynomials.flatMap(constraintsOf);
  // Between a speed in km/h and an acceleration in m/s², a time is found in seconds.
  const isCurve = unknowns === 1 && polynomials.some((each) => degreeOf(each) > 1);
  const inSi = isCurve ? constraints.filter((each) => weightOf(each) > 0 && isCoherent(each.unit)) : [];
  return unitsUnder(inSi.length > 0 ? inSi : constraints, free).map(plain);
}

/** With each coefficient in the unit that lets their bare numbers be added, for unknowns in `units`. */
export function inMatchingUnits(polynomial: Polynomial, units: readonly Unit[]): Polynomial {
  const unitOfTerm = ({ coefficient, powers }: Term): Unit =>
    multiplyUnits(coefficient.unit, productOfPowers(units, powers));
  const base = lowestTerm(polynomial);
  const common = base ? simplifiedTerm(unitOfTerm(base)) : NO_UNIT;
  return polynomial.map((term) => {
    const { coefficient, powers } = term;
    requireAlike(
      common,
      unitOfTerm(term),
      (a, b) => `no unit for the unknown makes all terms alike: one would be ${a}, and another ${b}`,
    );
    const unit = divideUnits(common, productOfPowers(units, powers));
    return {
      powers,
      coefficient: { ...coefficient, measure: rescale(coefficient.measure, coefficient.unit, unit), unit },
    };
  });
}
