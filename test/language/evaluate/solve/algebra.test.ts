import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, evaluateAll, exact } from "../../../../src/index.js";
import { errorOf, notesOf, reading } from "../../../helpers/outcomes.js";
import { forAll, oneOf } from "../../../helpers/properties.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(`
    solve 45.0 m + 12.0 m/s * t = 4.90 m/s^2 * t^2 for t       => 4.49 s ?principal-root
    solve 4500. cm + 43.2 km/h * t = 4.90 m/s^2 * t^2 for t    => 4.49 s ?principal-root
    solve 45.00 m + 43.2 km/h * t = 4.90 m/s^2 * t^2 for t     => 4.49 s ?principal-root
    solve x^2 - 3.0 x = 0 for x                                => 3.0 ?principal-root
    solve x^2 + 2 x + 1 = 0 for x                              => -1 exact
    solve x^3 - 2.00 x = 5.00 for x                            => 2.09
    solve (x - 1)^3 + 0 x = 0 for x                            => 1 exact
    solve x^2 / (0.100 - x) = 1.0e-30 for x                    => 3.2e-16 ?principal-root
    solve (x^2 - 4.0) / (x - 2.0) = 5.0 for x                  => 3.0 ?principal-root
    solve 1/x = 1/(10.0 Ω) + 1/(x + 5.0 Ω) for x to kΩ         => 0.0050 kΩ ?principal-root
    solve x^2 + 6 = 5 x for x between 2.5 and 10               => 3 exact
    solve 1/(21.0 cm) = 1/x + 1/(1.00 m - x) for x between 0 cm and 50 cm => 30.0 cm
    solve x^12 + x = 2 for x                                   => 1 exact ?principal-root
  `),
)("%s gives %s", (text, expected) => expect(reading(text)).toBe(expected));

const ATWOOD = "m1 = 3.00 kg; m2 = 5.00 kg; g = 9.80 m/s^2";
const COLLISION = "m1 = 2.0 kg; m2 = 4.0 kg; v0 = 3.0 m/s; solve m1 v0 = m1 x + m2 y, m1 v0^2 = m1 x^2 + m2 y^2";
const LOOPS = "solve x + y = z, 12.0 V = (4.0 kΩ) x + (6.0 kΩ) z, 9.0 V = (2.0 kΩ) y + (6.0 kΩ) z";

test.each([
  [`${ATWOOD}; solve x - m1 g = m1 y, m2 g - x = m2 y for x, y`, "36.8 N, 2.45 m/s^2"],
  [`${ATWOOD}; solve x - m1 g = m1 y and m2 g - x = m2 y for y and x to kN`, "0.0368 kN, 2.45 m/s^2"],
  [`${LOOPS} for x, y, z to mA`, "0.95 mA, 0.41 mA, 1.4 mA"],
  [`${COLLISION} for x, y`, "-1.0 m/s, 2.0 m/s"],
  [`${COLLISION} for y, x between 1 and 5`, "3.0 m/s, 0.0 m/s"],
  ["solve x + y = 3,\n  x - y = 1\n  for x, y", "2, 1"],
  ["solve x + y = 3, x - y = 1, 2 x = 4 for x, y", "2, 1"],
  ["solve x + cos(x) = y, y = 2.00 for y, x between 0 and 4", "2.99, 2.00"],
  ["solve x at 150.° + y at 45.0° + (0, -100.) N = 0 for x, y", "73.2 N, 89.7 N"],
  ["w = 49.0 N; solve -(0, w) + x at 120.° = 5.00 kg * (y at 210.°) for x, y", "42.4 N, 4.90 m/s^2"],
  ["solve (x, y) = (1.0, 2.0) m + (3.0, 4.0) m for x, y", "4.0 m, 6.0 m"],
])("%s gives %s", (text, expected) => {
  const { variables } = evaluateAll(text);
  expect(["x", "y", "z"].flatMap((name) => variables.get(name) ?? []).join(", ")).toBe(expected);
});

test("the other solution of a system gets a warning", () => {
  expect(notesOf(`${COLLISION} for x, y`)).toMatchObject([
    { level: "warning", message: expect.stringContaining("not (x = 3.00 m/s, y = 0 m/s)") },
  ]);
});

const names = (count) => Array.from({ length: count }, (_, i) => `x${i}`);
const THIRTEEN = `solve ${names(13)
  .map((name) => `${name} = 1`)
  .join(", ")} for ${names(13).join(", ")}`;

test.each([
  ...table(`
    solve x^2 + 6 = 5 x for x                     => ambiguous => x = 2.00 or x = 3.00
    solve x^2 + 3 x + 2 = 0 for x                 => ambiguous => x = -2.00 or x = -1.00
    solve (x - 1) (x - 1.0001) = 0 for x          => ambiguous => x = 1.0000 or x = 1.0001
    solve x y = 6, x + y = 5 for x, y             => ambiguous => (x = 3.00, y = 2.00) or (x = 2.00, y = 3.00)
    solve x^2 + x + 1 = 0 for x                   => domain    => no real solution
    solve x/(x - 2) = 2/(x - 2) for x             => domain    => x = 2.00 would divide by zero
    solve x + 1 = x + 2 for x                     => domain    => no value solves it
    solve 2 x = x + x for x                       => domain    => every value solves it
    solve x + y = 3, x + y = 4 for x, y           => domain    => no solution
    solve x + y = 3, 2 x + 2 y = 6 for x, y       => domain    => many solutions
    solve x/3 + y/7 = 1, 7 x + 3 y = 21 for x, y  => domain    => many solutions
    solve x + y = 3 for x, y                      => domain    => fewer equations than unknowns
    solve x y = 6, x^2 + y^2 = 13 for x, y        => domain    => all equations but one must be linear
    solve x^13 + x = 2 for x                      => domain    => say where to look
    solve x + y = 1.0 m, x - y = 2.0 s for x, y   => dimension => makes all terms alike
    solve x + y = 3, x - y = 1 for x, z           => unknown-name => z does not appear
  `),
  [THIRTEEN, "limit", "12"],
])("%s is refused as %s: %s", (text, code, reason) => {
  expect(errorOf(() => evaluate(text))).toMatchObject({ code, message: expect.stringContaining(reason) });
});

// These are the values of the first release, on which stored seeds depend.
test.each(
  table(`
    solve (x - random(1.00, 2.00)) * random(3.00, 4.00) / random(5.00, 6.00) = random(1.00, 2.00) - x for x => 1.43
    solve x^2 * random(1.00, 2.00) + x = random(3.00, 4.00) for x between random(0.00, 0.10) and random(8.0, 9.0) => 1.21
    solve x * random(1.00, 2.00) + cos(x) = random(3.00, 4.00) for x between random(0.00, 0.10) and random(8.0, 9.0) => 3.43
  `),
)("%s draws its values in the order it always has", (text, expected) => {
  let count = 0;
  expect(String(evaluate(text, {}, { rng: () => (++count * 0.37) % 1 }))).toBe(expected);
});

const whole = fc.integer({ min: -30, max: 30 });
const nonzero = whole.filter((n) => n !== 0);

/** Puts the solution back in, and compares the sides unrounded. */
function expectSatisfied(equations, { variables }) {
  const scope = new Map([...variables].map(([name, value]) => [name, value.withSigFigs(Infinity)]));
  for (const equation of equations) {
    const [left, right] = equation.split("=").map((side) => evaluate(`exact(${side})`, scope));
    expect(Math.abs(left.sub(right).toNumber()), equation).toBeLessThan(1e-25);
  }
}

test("a linear system is solved, whatever the units of its unknowns", () => {
  const UNITS = ["m", "km", "s", "N", "mA", "kg"];
  const system = fc.integer({ min: 2, max: 6 }).chain((count) => {
    const listOf = (item, length = count) => fc.array(item, { minLength: length, maxLength: length });
    return fc.tuple(listOf(listOf(nonzero, count + 1)), listOf(oneOf(UNITS)));
  });
  const check = ([rows, units]) => {
    const unknowns = names(units.length);
    const equations = rows.map((row, i) => {
      // A large diagonal keeps it from being singular.
      const terms = unknowns.map((name, j) => `exact(${i === j ? 200 : row[j]} J/${units[j]}) * ${name}`);
      return `${terms.join(" + ")} = exact(${row.at(-1)} kJ)`;
    });
    expectSatisfied(equations, evaluateAll(`solve ${equations.join(", ")} for ${unknowns.join(", ")}`));
  };
  forAll(system, check, 100);
});

test("the one positive root of a polynomial is found among negative ones", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 2, maxLength: 6 });
  const check = ([positive, ...negative]) => {
    const factors = [`(7 x - ${positive})`, ...negative.map((size) => `(3 x + ${size})`)];
    expect(
      evaluate(`solve ${factors.join(" * ")} = 0 for x`)
        .sub(exact(positive).div(7))
        .abs()
        .toNumber(),
    ).toBeLessThan(1e-25);
  };
  forAll(sizes, check, 150);
});

test("whatever solves a line and a curve satisfies both", () => {
  let solved = 0;
  const curves = [
    ([a, b, c]) => `${a} * x^2 + ${b} * y^2 = ${c} * 20`,
    ([a, b, c]) => `${a} * x * y + ${b} * y = ${c}`,
    ([a, b, c]) => `${a} / x + ${b} / (y + 1) = ${c}`,
    ([a, b, c]) => `${a} * y^3 + ${b} * x = ${c}`,
  ];
  const triple = fc.tuple(nonzero, nonzero, whole);
  const check = ([[a, b, c], numbers, curve]) => {
    const equations = [`${a} * x + ${b} * y = ${c}`, curve(numbers)];
    let result;
    try {
      result = evaluateAll(`solve ${equations.join(", ")} for x, y`);
    } catch (thrown) {
      return expect(["domain", "ambiguous"]).toContain(thrown.code);
    }
    solved++;
    return expectSatisfied(equations, result);
  };
  forAll(fc.tuple(triple, triple, oneOf(curves)), check, 200);
  expect(solved).toBeGreaterThan(60);
});
