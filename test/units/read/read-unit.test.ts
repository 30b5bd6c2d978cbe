import { expect, test } from "vitest";
import { sf } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  N-m              => N*m
  N.m              => N*m
  ( m / s )^2      => m^2/s^2
  cm3              => cm^3
  m squared        => m^2
  m cubed          => m^3
  m^(3/2)          => m^1.5
  cubic  ft        => ft^3
  kJ mol-1         => kJ/mol
  um               => µm
  dekametres       => dam
  Gyr              => Gyr
  MeV/c            => MeV/c_0
  g K              => g
  mol/L K          => mol/L
  J/mol K          => J/(mol*K)
  J/(mol K)        => J/(mol*K)
  kg K/mol         => kg*K/mol
  g K/mol          => g/mol
  kg K^-1          => kg/K
  L Pa             => L*Pa
  J K              => J*K
  atoms C          =>
`),
)("%s is %s", (typed, unit) => expect(sf(`1.0 ${typed}`).units).toEqual(sf("1.0", unit).units));

test.each(
  table(`
  m1          => unknown-unit => m1
  m5          => unknown-unit => m5
  My          => unknown-unit => My
  kin         => unknown-unit => kin
  J/c         => unknown-unit => c
  MeV*c       => unknown-unit => c
  m per mool  => unknown-unit => mool
  J/g C       => ambiguous    => C
  m^2^3       => syntax       => ^2^
  (m/s        => syntax       => (m/s
  m ? mool    => syntax       => ? mool
  m^1001      => limit        => m
  m^0.123457  => dimension    => m
`),
)("%s is a mistake of %s, at %s", (typed, code, place) => {
  const error = errorOf(() => sf("1.0", typed));
  expect([error.code, typed.slice(error.span.start, error.span.end)]).toEqual([code, place]);
});

test("brackets nest at most 200 deep", () => {
  const nested = (depth) => `${"(".repeat(depth)}m${")".repeat(depth)}`;
  expect([sf("1.0", nested(200)).units, errorOf(() => sf("1.0", nested(201))).code]).toEqual([{ m: 1 }, "limit"]);
});

test.each([
  ["J/g*K", []],
  ["km/h s", []],
  ["m/s^2 kg", ["warning denominator"]],
  ["kg water", ["info label"]],
])("%s gets the notes %j", (unit, expected) => {
  const notes = [];
  sf(`1.0 ${unit}`, undefined, { onNote: ({ level, code }) => notes.push(`${level} ${code}`) });
  expect(notes).toEqual(expected);
});

test.each(
  table(`
  3 1/2 in => 3.5 in
  5'11" => 71 in
  30°15' => 1815 arcmin
  4.5 billion years => 4.5e9 yr
  35.7 g/100 mL => 0.357 g/mL
  40.0 % C => 40.0 %
  25 C => 25 C
`),
)("sf reads %s as %s", (text, expected) => expect(sf(text).toString()).toBe(expected));
