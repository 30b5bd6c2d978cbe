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
