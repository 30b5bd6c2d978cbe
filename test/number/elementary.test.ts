import { describe, expect, test } from "vitest";
import { exact } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

describe("every function agrees with Math", () => {
  const { sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
  const direct = {
    sin,
    cos,
    tan,
    asin,
    acos,
    atan,
    sinh,
    cosh,
    tanh,
    asinh,
    acosh,
    atanh,
    ln: Math.log,
    log10: Math.log10,
    exp: Math.exp,
    sqrt: Math.sqrt,
    cbrt: Math.cbrt,
  };
  const reciprocals = { sec: cos, csc: sin, cot: tan, sech: cosh, csch: sinh, coth: tanh };
  const inverses = { asec: acos, acsc: asin, acot: atan, asech: acosh, acsch: asinh, acoth: atanh };
  test.each([
    ...Object.entries(direct),
    ...Object.entries(reciprocals).map(([name, f]) => [name, (x) => 1 / f(x)]),
    ...Object.entries(inverses).map(([name, f]) => [name, (x) => f(1 / x)]),
  ])("%s", (name, reference) => {
    for (const x of [-7.5, -0.4, 0.003, 0.62, 1.7, 42]) {
      if (Number.isNaN(reference(x))) expect(errorOf(() => exact(x)[name]()).code).toBe("domain");
      else expect(exact(x)[name]().toNumber() / reference(x)).toBeCloseTo(1, 11);
    }
  });
});
