import fc from "fast-check";
import { expect, test } from "vitest";
import { Dec, PI, TRUSTED_DIGITS } from "../../src/number/decimal.js";
import { atan, cos, sin } from "../../src/number/kernels/circular.js";
import { exp, ln, log10, pow } from "../../src/number/kernels/exponential.js";
import { cbrt, sqrt } from "../../src/number/kernels/roots.js";
import { INVERSE_CIRCULAR } from "../../src/number/trigonometry.js";
import { forAll } from "../helpers/properties.js";

const { asin, acos } = INVERSE_CIRCULAR;
const KERNELS = { sqrt, cbrt, exp, ln, log10, pow, sin, cos, atan, asin, acos };

/** With digits to spare, since decimal.js itself loses some at the hard points. */
const Reference = Dec.clone({ precision: 130 });

const whole = (min, max) => fc.integer({ min, max });
const digits = fc.string({ unit: fc.constantFrom(..."0012345678999"), maxLength: 49, size: "max" });
const positive = (least, most) =>
  fc.tuple(whole(1, 9), digits, whole(least, most)).map(([lead, rest, power]) => new Dec(`${lead}.${rest}e${power}`));
const signed = (least, most) =>
  fc.tuple(positive(least, most), fc.boolean()).map(([x, isNeg]) => (isNeg ? x.neg() : x));
const near = (points) => fc.tuple(points, signed(-50, -1)).map(([point, share]) => point.plus(point.times(share)));
const nearOne = near(fc.constant(new Dec(1)));
const nearPowerOfTen = near(whole(-9999, 9998).map((power) => new Dec(`1e${power}`)));
const nearQuarterTurn = near(fc.oneof(whole(-8, 8), whole(-1e9, 1e9)).map((turns) => PI.times(turns || 1).div(2)));
const nearPower = (degree) => near(positive(-99, 99).map((x) => x.toSignificantDigits(12).pow(degree)));
const upToOne = fc.oneof(signed(-30, -1), nearOne.filter((x) => x.lte(1)), nearOne.filter((x) => x.lte(1)).map((x) => x.neg())); // prettier-ignore

test.each([
  ["sqrt", "the whole range", positive(-9999, 9999)],
  ["sqrt", "near squares and powers of ten", fc.oneof(nearPower(2), nearPowerOfTen)],
  ["cbrt", "the whole range", positive(-9999, 9999)],
  ["cbrt", "near cubes and powers of ten", fc.oneof(nearPower(3), nearPowerOfTen)],
  ["exp", "the whole range", fc.oneof(signed(-9999, -60), signed(-60, 3), whole(-23_000, 23_000).map((x) => new Dec(x)))],
  ["exp", "near multiples of ln 10", near(whole(-9000, 9000).map((tens) => Dec.ln(10).times(tens)))],
  ["ln", "the whole range", fc.oneof(positive(-9999, 9999), positive(-2, 1))],
  ["ln", "near 1 and powers of ten", fc.oneof(nearOne, nearPowerOfTen)],
  ["log10", "the whole range", fc.oneof(positive(-9999, 9999), positive(-2, 1))],
  ["log10", "near 1 and powers of ten", fc.oneof(nearOne, nearPowerOfTen)],
  ["pow", "the whole range", fc.oneof(fc.tuple(positive(-9999, 9999), signed(-60, -1)), fc.tuple(positive(-9, 9), signed(-2, 2)))],
  ["pow", "huge powers near 1", fc.tuple(nearOne, signed(0, 2)).filter(([x]) => !x.eq(1)).map(([x, y]) => [x, y.div(x.minus(1))])],
  ["sin", "the whole range", fc.oneof(signed(-26, 14), signed(-1, 1))],
  ["sin", "near multiples of π/2", nearQuarterTurn],
  ["cos", "the whole range", fc.oneof(signed(-26, 14), signed(-1, 1))],
  ["cos", "near multiples of π/2", nearQuarterTurn],
  ["atan", "the whole range", fc.oneof(signed(-26, 26), signed(-2, 1))],
  ["atan", "near 1 and the steps of its table", fc.oneof(nearOne, near(whole(1, 128).map((n) => new Dec(n).div(128))))],
  ["asin", "the whole range", upToOne.map((x) => x.toSignificantDigits(36))],
  ["acos", "the whole range", upToOne.map((x) => x.toSignificantDigits(36))],
])("%s agrees with decimal.js to the trusted digits, for %s", (name, _, inputs) =>
  forAll(inputs, (input) => {
    const args = [input].flat();
    const [ours, theirs] = [KERNELS[name](...args), Reference[name](...args)];
    expect(theirs.minus(ours).abs().lte(theirs.abs().times(`1e-${TRUSTED_DIGITS + 5}`)), `${ours} for ${theirs}`).toBe(true);
    expect(ours.sd()).toBeLessThanOrEqual(Dec.precision);
  }, 100),
); // prettier-ignore

test.each([
  ["sqrt", ["0"], "0"],
  ["sqrt", ["1e-9998"], "1e-4999"],
  ["cbrt", ["0.027"], "0.3"],
  ["exp", ["0"], "1"],
  ["ln", ["1"], "0"],
  ["log10", ["1"], "0"],
  ["log10", ["1e-7"], "-7"],
  ["log10", ["1e9999"], "9999"],
  ["pow", ["32", "0.2"], "2"],
  ["pow", ["10000", "-0.25"], "0.1"],
  ["sin", ["0"], "0"],
  ["cos", ["0"], "1"],
  ["atan", ["0"], "0"],
  ["acos", ["1"], "0"],
])("%s of %j is exactly %s", (name, args, expected) =>
  expect(KERNELS[name](...args.map((arg) => new Dec(arg))).toString()).toBe(expected),
);

test("the root of a square or a cube is exact", () =>
  forAll(positive(-999, 999), (long) => {
    const [x, y] = [long.toSignificantDigits(25), long.toSignificantDigits(16)];
    expect([sqrt(x.pow(2)), cbrt(y.pow(3))].map(String)).toEqual([x, y].map(String));
  }));
