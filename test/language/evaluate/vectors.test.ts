import fc from "fast-check";
import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { evaluate, evaluateAll } from "../../../src/index.js";
import { errorOf, outcome, reading } from "../../helpers/outcomes.js";
import { forAll } from "../../helpers/properties.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
    (3.0 N, 4.0 N, 0)                          => (3.0, 4.0, 0) N
    (3, 4) m                                   => (3, 4) m
    (-1.5, +2.0) km                            => (-1.5, 2.0) km
    m = 2.0 kg; x = (3.0, 4.0) m               => (3.0, 4.0) m
    (1.0 + 2.0, 4.0) N                         => (3.0, 4.0) N
    (30,40) N                                  => 30.40 N !separator
    (3.00, 4.00) N - (1.0, 2.0) N              => (2.0, 2.0) N
    (300., 400.) N + (1.000, 2.000) kN         => (1300., 2400.) N
    v = (3.0, 4.0) m/s; -2 v                   => (-6.0, -8.0) m/s
    v = (3.0, 4.0) m/s; v / |v|                => (0.60, 0.80)
    v = (3.0, 4.0) m/s; v.x + v.y              => 7.0 m/s
    (5.0 N at 30.0°).y                         => 2.5 N
    5.0 N at -30.0°                            => (4.3, -2.5) N
    5.0 N at π/6                               => (4.3, 2.5) N
    5.0 N at 0.50 rad                          => (4.4, 2.4) N
    5.0 N at 180°                              => (-5.0, 0) N
    5.0 N at 30.0° + 3.0 N at 120.°            => (2.8, 5.1) N
    2.0 kg * 9.8 m/s^2 at 270°                 => (0, -20.) N
    5.0 N at 30.0° / 2.0 kg                    => (2.2, 1.3) m/s^2
    5.0 N at 30.0° * 2                         => (8.7, 5.0) N !argument
    at = 3; 2 at                               => 6 exact
    a = 2.0 m/s^2; t = 3.0 s; 1.0 m/s + at     => 7.0 m/s
    |(3, 4)|                                   => 5 exact
    |(3.0, 4.00) N|                            => 5.0 N
    |(0.3, 12.0) N|                            => 12.0 N
    |(1.0, 2.0, 2.0) m|                        => 3.0 m
    |5.00 N at 1°|                             => 5.00 N
    angle((3.0, 4.0) N)                        => 53 deg
    angle((-3.0, -4.0) N)                      => -127 deg
    angle((-3.0, 0) N)                         => 180 deg exact
    angle((-300., -0.01) N)                    => -179.998 deg
    angle(250. N at 210.°)                     => -150. deg
    angle(2 N at 135.5°)                       => 135.5 deg
    angle(2.0 N at -180°)                      => 180 deg exact
    angle(-2.00 N at 30.0°)                    => -150.0 deg
    F = (3.0, 4.0) N; G = 2 F                  => 2 F !hidden-variable
    angle((0, -2.0) m)                         => -90 deg exact
    cross((1, 0, 0), (0, 1, 0))                => (0, 0, 1)
    cross((0.30, 0.40) m, (5.0, -2.0) N)       => (0, 0, -2.6) N*m
    q = 1.6e-19 C; E = (2.0e6, 0) N/C; q E     => (3.2e-13, 0) N
    mean((1.0, 2.0) m, (3.0, 6.0) m)           => (2.0, 4.0) m
    round((1.26, 2.34) m, 2)                   => (1.3, 2.3) m
    F = (2.0, 4.0) N; solve F = 2.0 kg * a for a => (1.0, 2.0) m/s^2
    (20.0 ± 0.5) m/s at (30.0 ± 1.0)°          => (17.3 ± 0.5, 10.0 ± 0.4) m/s
    angle = 2.0; dot = 3.0; angle * dot        => 6.0
  `),
)("%s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test("the options hold for vectors", () => {
  expect(outcome("(1,5; 2,5) N * 2", { decimalMark: "," })).toBe("(3.0, 5.0) N");
  expect(outcome("(10.25, 5.00) m - (10.1, 1.00) m", { rule: "fewest" })).toBe("(0.150, 4.00) m");
  expect(outcome("atan2(1.00, 1.00)", { angles: "deg" })).toBe("45.0 deg");
});

test.each(
  table(`
    (3.0,4.0) N                        => syntax    => a comma needs a space
    (3.0 N,4.0 N)                      => syntax    => a comma needs a space
    (1, 2, 3, 4)                       => syntax    => two or three components
    (1.0 m, 2.0 s)                     => dimension => must be alike
    hypot(3.0 m, 4.0 s)                => dimension => must be alike
    (20.0, 30.0) °C                    => dimension => temperature reading
    (1.0, 2.0) m + 3.0 m               => dimension => only to a vector
    (1.0, 2.0) m + (1.0, 2.0, 3.0) m   => dimension => write a 0
    (1, 2) * (3, 4)                    => dimension => dot(a, b) or cross(a, b)
    1 / (3, 4)                         => dimension => cannot divide by a vector
    sqrt((3, 4))                       => dimension => |v| for its size
    v = (3, 4); v.z                    => dimension => no z component
    v = (3, 4); v_y                    => unknown-name => write v.y
    25 m/s at 30° north of east        => syntax    => counts from +x
    25 m/s at 30 degrees N of W        => syntax    => counts from +x
    dot(2, (3, 4))                     => dimension => takes vectors
    5.0 N at 30                        => ambiguous => at 30 deg
    5.0 N at 3.0 m                     => dimension => must be an angle
    angle((0, 0))                      => domain    => no direction
    angle((1, 2, 3))                   => domain    => leaves the xy plane
    (3, 4)                             => domain    => evaluateAll
  `),
)("%s is refused as %s: %s", (text, code, reason) => {
  expect(errorOf(() => evaluate(text))).toMatchObject({ code, message: expect.stringContaining(reason) });
});

test("a scope takes an array of two or three", () => {
  expect(
    evaluateAll("v", { v: ["3.0 m", 0] })
      .variables.get("v")
      .map(String),
  ).toEqual(["3.0 m", "0 m"]);
  expect(errorOf(() => evaluate("|v|", { v: [1] })).message).toContain("two or three");
});

test("products and sizes agree with mathjs on floats", () => {
  const math = create(all);
  const vector = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 3, maxLength: 3 });
  const check = ([a, b]) => {
    const found = (text) => [evaluateAll(text, { a, b }).answer].flat().map((each) => each.toNumber() + 0);
    expect(found("cross(a, b)")).toEqual(math.cross(a, b).map((each) => each + 0));
    expect(found("dot(a, b)")).toEqual([math.dot(a, b) + 0]);
    expect(found("|a - 2 b|")[0]).toBeCloseTo(math.norm(math.subtract(a, math.multiply(2, b))), 9);
  };
  forAll(fc.tuple(vector, vector), check, 100);
});

test("components give back the size and the angle that made them", () => {
  const check = ([size, degrees]) => {
    const v = `v = 1 * (exact(${size} N) at exact(${degrees} deg))`;
    expect(evaluate(`${v}; |v|`).toNumber()).toBeCloseTo(size, 9);
    expect(evaluate(`${v}; angle(v)`).toNumber()).toBeCloseTo(degrees, 9);
  };
  forAll(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -179, max: 180 })), check, 100);
});
