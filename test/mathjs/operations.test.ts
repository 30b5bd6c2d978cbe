import { execFileSync } from "node:child_process";
import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { installSigFloat } from "../../src/mathjs/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

const math = installSigFloat(create(all));

/** <2.0 m> stands for sf("2.0 m"). */
const run = (text) => math.evaluate(text.replace(/<([^ =][^>]*)>/g, 'sf("$1")'));

test.each(
  table(`
  <2.00 L> * 3 => 6.00 L
  <25 degC> * 2 => 596 K
  <3.0 ± 0.3 m> + <4.0 ± 0.4 m> => (7.0 ± 0.5) m
  norm([<3.0 ± 0.2 N>, <4.0 ± 0.2 N>]) => (5.0 ± 0.2) N
  det([<2.0 ± 0.1>, 1; 1, 3]) => 5.0 ± 0.3
  atan2(<1.00 ± 0.02>, 1) => (0.785 ± 0.010) rad
  <25.0> degC to K => 298.2 K
  <1.50 m> + 20 cm => 1.70 m
  add(1, 2, <3.0>) => 6.0
  <2.0> * fraction(1, 3) + bignumber(1) => 1.67
  -<7.30 m/s>^2 => -53.3 m^2/s^2
  nthRoot(<27.0 m^3>, 3) => 3.00 m
  -log10(<1.2e-3 M>) => 2.92
  cos(<0.500> * pi) => 0.00
  <4.5> * (1/3) * <1> => 2
  inv([<2.0 m>, 0; 0, <4.0 m>]) => [[0.50 m^-1, 0 m^-1], [0 m^-1, 0.25 m^-1]]
  log(<2.50>) => 0.916
  sin(<30.0 deg>) => 0.500
  atan2(<1.00 N>, <-1.00 N>) to deg => 135 deg
  [<1.0 m> < <120 cm>, <1.0 m> == 100 cm, <1.0 m> > 0] => [true, true, true]
  sum([<1.2 g>, <3.45 g>; <1.0 g>, <2.0 g>], 1) => [2.2 g, 5.5 g]
  mean(<20.0 °C>, <30.0 °C>) => 25.0 °C
  median([<3.0 s>, <1.0 s>, <2.00 s>]) => 2.00 s
  std([<2.00 g>, <4.00 g>, <6.00 g>]) => 2.00 g
  std([<2.00 g>, <6.00 g>], "uncorrected") => 2.00 g
  [min(<0.90 m>, <95 cm>), max([<0.90 m>, <95 cm>])] => [0.90 m, 95 cm]
  dot([<2.0 N>, 0], [<3.0 m>, <1.0 m>]) => 6.0 N*m
  cross([<1.0 m>, 0, 0], [0, <2.0 N>, 0]) => [0 m*N, 0 m*N, 2.0 m*N]
  norm([<3.0 N>, <4.0 N>, 0]) => 5.0 N
  [1, 2; 3, 4] * [<1.0 m>, <2.0 m>] => [5.0 m, 11.0 m]
  [<1.0 m>, <2.0 m>]' .* 2 => [2.0 m, 4.0 m]
  det([<2.00 m>, 0, 0; 0, <3.00 m>, <1.00 m>; 0, <1.00 m>, <2.00 m>]) => 10.0 m^3
  inv([<2.00 Ω>, <1.00 Ω>; <0.500 Ω>, <3.00 Ω>]) => [[0.545 Ω^-1, -0.182 Ω^-1], [-0.0909 Ω^-1, 0.364 Ω^-1]]
  lusolve([<2.00 Ω>, 0; <1.00 Ω>, <4.00 Ω>], [<6.00 V>, <11.0 V>]) => [[3.00 A], [2.00 A]]
  format(<1234.5 m>, {notation: "exponential"}) => "1.2345e3 m"
  [<1.0 m> <= 100 cm, <1.0 m> <= 99 cm, <1.0 m> <= 101 cm] => [true, false, true]
  [<1.0 m> < 100 cm, <1.0 m> < 99 cm, <1.0 m> < 101 cm] => [false, false, true]
  [<1.0 m> >= 100 cm, <1.0 m> >= 99 cm, <1.0 m> >= 101 cm] => [true, true, false]
  [<1.0 m> > 100 cm, <1.0 m> > 99 cm, <1.0 m> > 101 cm] => [false, true, false]
  [<1.0 m> != 100 cm, <1.0 m> != 99 cm, <1.0 m> == 99 cm, <1.0 m> == 101 cm] => [false, true, false, false]
  [compare(<1.0 m>, 100 cm), compare(<1.0 m>, 99 cm), compare(<1.0 m>, 101 cm)] => [0, 1, -1]
  <1.00 kg> to poundmass => 2.20 lb
  <1.00 m^2> to sqft => 10.8 ft^2
  <1.00 L> to cm3 => 1.00e3 cm^3
  <1.00 g/mL> to lbm/cuft => 62.4 lb/ft^3
  <1.00 atm> to mmHg => 760. mmHg
  <300.0 K> to celsius => 26.9 °C
  <10.0 mL> to "teaspoon" => 2.03 tsp
  <1.00> stone => 6.35 kg
  sf("2.0", sqft) => 2.0 ft^2
  map([1.5, 2.5], sf) => [1.5, 2.5]
  map(["1.50 g", "2.0 g"; "3 g", "4.000 g"], sf) * 2.00 => [[3.00 g, 4.0 g], [6 g, 8.000 g]]
  map(["1.50 g"], exact) / 3 => [0.5 g]
  typeOf(<1>) => "SigFloat"
`),
)("%s is %s", (text, expected) => expect(math.format(run(text))).toBe(expected));

test.each(
  table(`
  <2.0 m> + <1.0 s> => dimension
  sum([<2.0 m>, 1 s]) => dimension
  norm([<2.0 m>, <1.0 s>]) => dimension
  [<2.0>, 1] + [1, 2, 3] => dimension
  inv([<1.0>, 2; 2, <4.0>]) => domain
  <2.0> * i => domain
  <1.0 kg> to stone => unknown-unit
  <1.0 L> to teaspoon => unknown-unit
  <1.0 kg/s> to stone/s => unknown-unit
  <300 K> to degR => unknown-unit
  sf("1.0", stone) => unknown-unit
  <1.0 kg> to 2 g => domain
  sf([1.5, 2.5]) => syntax
`),
)("%s is a %s error", (text, code) => expect(errorOf(() => run(text)).code).toBe(code));

test.each([
  ["forces", "net force: [65.2 N, 48.4 N]\nsize: 81.2 N\ndirection: 36.6 deg\n"],
  ["circuit", "I1 = 2.23 A\nI2 = 1.55 A\n"],
  ["titration", "mean: 24.42 mL\nstandard deviation: 0.192 mL\n"],
])("the %s example", (name, printed) => {
  expect(execFileSync(process.execPath, [`examples/${name}.js`], { encoding: "utf8" })).toBe(printed);
});
