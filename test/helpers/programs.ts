// Well-formed calculations, which reach the evaluator as a soup of pieces seldom does.
import fc from "fast-check";
import { oneOf, text, typedNumber } from "./properties.js";

const UNITS = ["m", "g", "K", "°C", "Δ°C", "J/(g*K)", "M", "deg", "%"];
const OF_ONE = "sqrt cbrt ln log exp tan acos acosh coth abs measured exact sigfigs".split(" ");
const OF_TWO = "mean min sum round roundTo random".split(" ");

const number = fc.oneof({ arbitrary: oneOf(["0", "0.0", "1", "2", "-3.5", "250", "1e-900"]), weight: 7 }, typedNumber);
const literal = text`${number} ${oneOf(["", "", "", ...UNITS])}`;

export function expression(depth) {
  if (depth === 0) return fc.oneof({ arbitrary: oneOf(["x", "x", "y", "R"]), weight: 4 }, literal);
  const inner = expression(depth - 1);
  return fc.oneof(
    text`${inner} ${oneOf([..."+-*/"])} ${inner}`,
    text`(${inner}) ${oneOf([..."+-*/^"])} (${inner})`,
    text`-(${inner})`,
    text`(${inner} to ${oneOf(["1", ...UNITS])})`,
    text`${oneOf(OF_ONE)}(${inner})`,
    text`${oneOf(OF_TWO)}(${inner}, ${inner})`,
  );
}

const side = fc.oneof(...[0, 1, 2, 3].map(expression));
const statements = fc.oneof({ arbitrary: text`x = 1.5; ${side}`, weight: 2 }, text`solve ${side} = ${side} for x`);

export const program = text`y = ${fc.oneof(oneOf(["2.0", "R"]), literal)}; ${statements}`;

const amountUnit = oneOf([
  "g",
  "mg",
  "mol",
  "molecules",
  "atoms",
  "L",
  "M",
  "g/L",
  "kJ/mol",
  "kJ/g",
  "molal",
  "%",
  "amu",
]);
const labelled = text`${amountUnit} ${oneOf(["H2", "H2", "O2", "O2", "H2O", "Fe", "water", ""])}`;
const amount = fc.oneof(
  text`${oneOf(["2.50", "0", "1", "3.0e23"])} ${labelled}`,
  oneOf(["2", "y", "[H2]", "K", "molarMass(H2)", "massPercent(H, H2O)"]),
);

function chemical(depth) {
  if (depth === 0) return amount;
  const inner = chemical(depth - 1);
  const converted = text`(${inner} to ${labelled})`;
  const call = text`${oneOf(["limiting", "excess", "min"])}(${inner}, ${inner})`;
  return fc.oneof(amount, converted, converted, call, text`${inner} ${oneOf([..."+*/"])} ${inner}`);
}

const chemicalStatement = fc.oneof(
  { arbitrary: text`${oneOf(["", "x = ", "[O2] = "])}${chemical(2)}`, weight: 6 },
  text`solve x = ${chemical(1)} for x to ${labelled}`,
  text`equilibrium ${amount}; ${chemical(1)}`,
  text`f = empiricalFormula(${chemical(1)}, ${chemical(1)}); molarMass(f)`,
);

export const chemistry = text`reaction H2 + O2 <=> H2O; y = 4.0 g H2; K = 2.0; [H2] = 0.50 M; [O2] = 0.10 M; ${chemicalStatement}`;

const size = oneOf([
  "2.0 N",
  "0",
  "3",
  "-1.50 kN",
  "4.0 ± 0.2 N",
  "(1.0 ± 0.1)e-9",
  "0.0 ± 0.1",
  "20.0 ± 0.5 °C",
  "x",
  "y",
]);
const direction = oneOf(["30.0°", "90°", "-120°", "(45 ± 1)°", "π/6", "y"]);

function vectorExpression(depth) {
  if (depth === 0)
    return fc.oneof(
      oneOf(["v", "w", "(3.0, 4.0) N", "(1, 0, 2)"]),
      text`(${size}, ${size})`,
      text`(${size} at ${direction})`,
    );
  const [vector, scalar] = [vectorExpression(depth - 1), scalarExpression(depth - 1)];
  return fc.oneof(
    vector,
    text`(${vector} ${oneOf([..."+-"])} ${vector})`,
    text`(${vector} ${oneOf([..."*/"])} ${scalar})`,
    text`(-${vector})`,
    text`(${vector} to kN)`,
    text`${oneOf(["cross", "mean"])}(${vector}, ${vector})`,
  );
}

function scalarExpression(depth) {
  if (depth === 0) return size;
  const [vector, scalar] = [vectorExpression(depth - 1), scalarExpression(depth - 1)];
  return fc.oneof(
    scalar,
    text`(${scalar} ${oneOf([..."+-**/"])} ${scalar})`,
    text`${oneOf(["abs", "angle"])}(${vector})`,
    text`${vector}.${oneOf([..."xyz"])}`,
    text`dot(${vector}, ${vector})`,
    text`${oneOf(["trials", "hypot", "atan2"])}(${scalar}, ${scalar})`,
  );
}

const [vector, scalar] = [vectorExpression(2), scalarExpression(2)];
const physicalStatement = fc.oneof(
  text`${oneOf(["", "a = "])}${fc.oneof(vector, scalar)}`,
  text`solve ${scalar} * x + ${scalar} = ${oneOf(["x * x", "x", "1 / x", "0"])} for x`,
  text`solve x + y = ${scalar}, ${scalar} = x ${oneOf([..."-*/"])} y for x, y`,
  text`solve ${vector} + x at 20° = y at 70° for x, y`,
  text`solve ${vector} + z = ${vector} for z`,
);

/** Vectors, systems and uncertainties. */
export const physics = text`x = 2.0 N; y = 0.50 ± 0.01; v = (1.0, -2.0) N; w = 5.0 N at 30.0°; ${physicalStatement}`;
