import { expect, test } from "vitest";
import { evaluate, grade } from "../../../src/index.js";
import { table } from "../../helpers/table.js";

const readingOf = (answer) => {
  const { value, unit, readAs } = grade(answer, "5.0 J");
  return value === "unreadable" ? value : `${readAs}${unit === "unknown" ? " ?" : ""}`;
};

test.each(
  table(`
  5.0 J NaCl          => 5.0 J
  5.0 J  of  H2O      => 5.0 J
  5.0 H2O             => 5.0
  5.0 NaCl            => 5.0 ?
  5.0 J (total)       => 5.0 J
  5.0 J of heat       => 5.0 J
  5.0 J lost          => 5.0 J
  5.0 J litter        => 5.0 ?
  5.0 J mool          => 5.0 ?
  5.0 J per bottle    => 5.0 ?
  5.0 bottles         => 5.0 ?
  -  5.0 jools        => -5.0 ?
  5.0  pOH            => 5.0
  5.0 J 6.0 J         => unreadable
  5.0 x 2             => unreadable
  5.0 J.              => 5.0 J
  200.                => 200.
`),
)("%s is read as %s", (answer, expected) => expect(readingOf(answer)).toBe(expected));

test("an answer has at most 500 characters", () => {
  expect([500, 501].map((length) => readingOf("5.0 J".padStart(length)))).toEqual(["5.0 J", "unreadable"]);
});

test("a misspelled unit is found behind a sign", () =>
  expect(grade("5.0 J/(mool)", "5.0 J/mol").feedback).toContain('"mol"'));

test.each(
  table(`
  25C => 25 °C => 25 °C
  77 F => 25 °C => 77 °F
  25 C => 25 C => 25 C
  0.385 J/g*C => 0.385 J/(g*°C) => 0.385 J/(g*°C)
  9.8 ms^-2 => 9.8 m/s^2 => 9.8 m/s^2
  0.50 m => 0.50 mol/kg => 0.50 molal
  12 lb => 12 lbf => 12 lbf
  12 m/s kg => 12 kg*m/s => 12 m*kg/s
`),
)("%s is right for %s, as %s", (answer, key, readAs) =>
  expect(grade(answer, key)).toMatchObject({ correct: true, readAs }),
);

test("a second meaning that does not fit the key is not taken", () =>
  expect(grade("25 C", "25 m")).toMatchObject({ unit: "wrong", readAs: "25 C" }));

test.each(
  table(`
  The mass of 2.0 mol of H2O is about 36 g.  => 36 g
  My answer is: 36 g                         => 36 g
  (b) 36 g                                   => 36 g
  n = 2.0 mol, m = 36 g                      => 36 g
  2.0 mol × 18 g/mol = 36.03 g ≈ 36 g        => 36 g
  2.0 mol -> 36 g                            => 36 g
  it's roughly 36 g!                         => 36 g
  "36 g"                                     => 36 g
  36 g (0.036 kg)                            => 36 g
  36 g, or about 40 g                        => 36 g
  36 g (40 g to 1 s.f.)                      => 36 g
  36 g, or 3.6e1 g                           => 36 g
  36 g to 2 significant figures              => 36 g
  36 g of water vapor produced               => 36 g
  36 g copper(II) sulfate                    => 36 g
  36 g of sucralose                          => 36 g
  3.6EE1 g                                   => 36 g
  3.6 times 10^1 g                           => 36 g
  minus 36 kJ                                => -36 kJ
  36 mLs                                     => 36 mL
  36 degrees celcius                         => 36 °C
  36oC                                       => 36 °C
  97 deg. F                                  => 36 °C
  0.385 J/g C                                => 0.385 J/(g*°C)
  0.385 J/gC                                 => 0.385 J/(g*°C)
  3.6 M ohms                                 => 3.6e6 ohm
  760. mm of Hg                              => 760. mmHg
  3/4 cup                                    => 0.75 cup
  -¾                                         => -0.75
  four                                       => 4
  4 s.f.                                     => 4
  4.20pH                                     => 4.20
  36 N down the ramp                         => 36 N
  36 km/h NW                                 => 36 km/h
  36° S of W                                 => 36 deg
  36 cm in front of the mirror               => 36 cm
  48.2 Ω (± 0.9 Ω)                           => 48.2 ± 0.9 Ω
  <p>3.6&nbsp;&times; 10<sup>-2</sup> m<sup>2</sup></p> => 0.036 m^2
  \\(3.6\\cdot10^{1}\\ \\text{g}\\)          => 36 g
  \\boxed{36\\,\\mathrm{g\\ H_2O}}           => 36 g H2O
  \\frac{3}{4}                               => 0.75
  \\qty{3.6e1}{kg.m^{-3}}                    => 36 kg/m^3
`),
)("%s is right for %s", (answer, key) => {
  expect(grade(answer, key)).toEqual(expect.objectContaining({ correct: true }));
  expect(grade(answer, key).review).toBeUndefined();
});

test.each(
  table(
    `
  36 °C below zero        | 36 °C    | unreadable | below zero
  36 g or more            | 36 g     | unreadable | or more
  36 g or 40 g            | 36 g     | unreadable | or 40 g
  40 g or 36 g            | 40 g     | unreadable | or 36 g
  1.5 kg or 2000 g        | 1.5 kg   | unreadable | or 2000 g
  36 g or 37 g            | 36 g     | unreadable | or 37 g
  36 g (37 g)             | 36 g     | unreadable | (37 g)
  3.6 (million)           | 3.6      | unreadable | (million)
  m != 36 g               | 36 g     | unreadable | !=
  m < 36 g                | 36 g     | unreadable | <
  m \\geq 36 g            | 36 g     | unreadable | ≥
  it is not 36 g          | 36 g     | unreadable | could not be read
  less than half is 36 g  | 36 g     | unreadable | less
  m = 35 g or m = 36 g    | 36 g     | unreadable | or
  m = 35 g, m = 36 g      | 36 g     | unreadable | m = 35 g
  36 m each second        | 36 m     | ok         | each second
  36 g too much           | 36 g     | ok         | too much
  36 kJ per bottle        | 36000 J  | ok         | per bottle
  36 m of Hg              | 36 m     | ok         | of Hg
`,
    "|",
  ),
)("%s is not right for %s: its value is %s, and both hear of %s", (answer, key, value, words) => {
  expect(grade(answer, key)).toMatchObject({
    correct: false,
    value,
    feedback: expect.stringContaining(words),
    review: expect.stringContaining(words),
  });
});

test("what has no digit needs no review", () => expect(grade("no idea", "36 g").review).toBeUndefined());

test("a word that may stand for the sign gets a review", () => {
  expect(grade("57.2 kJ released", "-57.2 kJ")).toMatchObject({ value: "sign", review: expect.stringMatching(/sign/) });
});

test.each(
  table(`
  2.5 KJ       => 2500 J       => ok
  2.5 KJ/Mol   => 2500 J/mol   => ok
  2.5 mpa      => 2.5 MPa      => ok
  2.5 Km       => 2.5 m        => power-of-ten
`),
)("%s is judged as it was meant against %s, but its unit stays unknown", (answer, key, value) => {
  expect(grade(answer, key)).toMatchObject({ value, unit: "unknown" });
});

test.each(
  table(`
  4.18 J/g K         => 4.18 J/g
  36 W N             => 36 W
  36 g of O2         => 36 g H2O
  36 g o2            => 36 g H2O
  36 g (O2)          => 36 g H2O
  377 Hz             => 377 rad/s
  377 Bq             => 377 Hz
  2.0 Sv             => 2.0 Gy
`),
)("%s has the wrong unit for %s", (answer, key) => expect(grade(answer, key).unit).toBe("wrong"));

test.each(["60.0 s^-1", "3.60e3 rpm"])("%s is right for hertz", (answer) =>
  expect(grade(answer, "60.0 Hz").correct).toBe(true),
);

test("a computed unit is no ground for marking a swap down", () => {
  expect(grade("377 rad/s", evaluate("2π * 60.0 Hz"))).toMatchObject({
    correct: true,
    review: expect.stringMatching(/Hz/),
  });
});

test("a bar marks the last significant zero", () => {
  const figuresOf = (latex) => grade(latex, "3.00e4", { trailingZeros: "strict" }).sigFigs;
  expect(["30\\bar{0}00", "3\\bar{0}000"].map(figuresOf)).toEqual(["ok", "too-few"]);
});
