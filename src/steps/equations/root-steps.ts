// From a polynomial in one unknown to its roots: by a division, by the quadratic formula, or numerically.
import { type Polynomial, degreeOf, degreeOfTerm } from "../../language/evaluate/solve/polynomial.js";
import { ZERO } from "../../number/decimal.js";
import { exactly } from "../../number/measure.js";
import { convert } from "../../quantity/convert.js";
import { multiply, negate } from "../../quantity/products.js";
import { type Quantity, asExact, quantityOf } from "../../quantity/quantity.js";
import { asChange } from "../../quantity/temperature.js";
import { type Unit, divideUnits, multiplyUnits } from "../../units/unit.js";
import { simplifyUnit } from "../../units/simplify.js";
import type { Step } from "../board.js";
import {
  BINDING,
  type Box,
  PLUS_MINUS,
  atLeast,
  box,
  bracketed,
  breakableRow,
  fraction,
  prefixed,
  remarked,
  row,
  sumBox,
} from "../box.js";
import { productBox, raisedBox, rootBox } from "../expression-box.js";
import { derivation } from "../lines.js";
import { unroundedBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import { type StepStyle, suffixOf } from "../unit-box.js";
import { distinct } from "../working.js";
import { ZERO_BOX, coefficientBox, polynomialBox, upright } from "./polynomial-box.js";

/** An equation that is down to one unknown. */
export interface Reduced {
  /** It is zero. */
  readonly polynomial: Polynomial;
  readonly names: readonly string[];
  /** The place of that unknown among the names. */
  readonly free: number;
  /** The unit that the coefficients take it in. */
  readonly unit: Unit;
  /** With the figures that they are shown to. */
  readonly roots: readonly Quantity[];
  /** Those that the problem has a meaning for, and the quadratic formula must do without. */
  readonly takenLetters: ReadonlySet<string>;
}

const LETTERS = [["a", "b", "c"], ["A", "B", "C"], ["p", "q", "r"]] as const; // prettier-ignore
const [TWO, FOUR] = [box("2", "2"), box("4", "4")];
const OR = box(" \\quad \\textrm{or} \\quad ", " or ", BINDING.atom, 6);

function coefficientOf({ polynomial }: Reduced, power: number): Quantity {
  return upright(polynomial).find((term) => degreeOfTerm(term) === power)?.coefficient ?? quantityOf(exactly(ZERO));
}

function alternatives({ roots }: Reduced, style: StepStyle): Box {
  const boxes = roots.map((root) => unroundedBox(root, style));
  return breakableRow(boxes.flatMap((each, i) => (i === 0 ? each : prefixed(OR, each))), BINDING.sum); // prettier-ignore
}

/** A temperature is worked out on its own scale, where what is known has another size than in kelvins. */
function onScale(slope: Quantity, root: Quantity): [slope: Quantity, known: Quantity] {
  const degrees = asChange(root);
  const product = simplifyUnit(multiplyUnits(slope.unit, degrees.unit));
  const perDegree = convert(slope, divideUnits(product, degrees.unit));
  return [perDegree, convert(multiply(perDegree, asExact(degrees)), product)];
}

function linearSteps(reduced: Reduced, style: StepStyle): Step[] {
  const [root, name] = [reduced.roots[0]!, symbolBox(reduced.names[reduced.free]!)];
  const [slope, known] = root.unit.isReading
    ? onScale(coefficientOf(reduced, 1), root)
    : [coefficientOf(reduced, 1), negate(coefficientOf(reduced, 0))];
  const [below, above] = [coefficientBox(slope, style), coefficientBox(known, style)];
  const found = unroundedBox(root, style);
  if (below.text === "1") return [{ kind: "calculation", ...derivation(name, [found]) }];
  return [
    { kind: "equation", ...derivation(productBox([atLeast(BINDING.atom, below), name]), [above]) },
    { kind: "calculation", ...derivation(name, distinct([fraction(above, below), found])) },
  ];
}

function quadraticFormula(a: Box, b: Box, c: Box): Box {
  const discriminant = sumBox([[raisedBox(b, TWO), false], [productBox([FOUR, a, c]), true]]); // prettier-ignore
  return fraction(row([sumBox([[b, true]]), PLUS_MINUS, rootBox(discriminant, 2)], BINDING.sum), productBox([TWO, a]));
}

/** The coefficients go in as bare numbers, since their units leave just that of the unknown. */
function quadraticWorking(reduced: Reduced, style: StepStyle): Box[] {
  const [a, b, c] = [2, 1, 0].map((power) => quantityOf(coefficientOf(reduced, power).measure)) as [
    Quantity,
    Quantity,
    Quantity,
  ];
  const numberBox = (number: Quantity): Box => unroundedBox(number, style);
  const { latex, text } = suffixOf({ unit: reduced.unit, tag: undefined }, style);
  const withUnit = (number: Box): Box =>
    text === "" ? number : row([{ ...number, text: `(${number.text})` }, box(latex, text)], BINDING.product);
  if (b.measure.value.isZero()) {
    const square = numberBox(a).text === "1" ? numberBox(negate(c)) : fraction(numberBox(negate(c)), numberBox(a));
    return [withUnit(row([box("\\pm ", "±"), rootBox(square, 2)], BINDING.negative))];
  }
  const letters = LETTERS.find((three) => !three.some((letter) => reduced.takenLetters.has(letter)));
  return [
    ...(letters ? [quadraticFormula(symbolBox(letters[0]), symbolBox(letters[1]), symbolBox(letters[2]))] : []),
    withUnit(quadraticFormula(bracketed(numberBox(a)), atLeast(BINDING.atom, numberBox(b)), bracketed(numberBox(c)))),
  ];
}

export function rootSteps(reduced: Reduced, style: StepStyle): Step[] {
  const { polynomial, names, free } = reduced;
  const degree = degreeOf(polynomial);
  if (degree === 1) return linearSteps(reduced, style);
  const roots = alternatives(reduced, style);
  const found = degree === 2 ? [...quadraticWorking(reduced, style), roots] : [remarked(roots, "solved numerically")];
  return [
    { kind: "equation", ...derivation(polynomialBox(upright(polynomial), names, style), [ZERO_BOX]) },
    { kind: "calculation", ...derivation(symbolBox(names[free]!), found) },
  ];
}
