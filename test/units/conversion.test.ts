import fc from "fast-check";
import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { exact, sf } from "../../src/index.js";
import { forAll, oneOf, typedNumber } from "../helpers/properties.js";
import { table } from "../helpers/table.js";

const FAMILIES = [
  ["m", "km", "nm", "in", "ft", "mi", "yd"],
  ["g", "kg", "mg", "lb", "oz"],
  ["s", "ms", "min", "h", "day", "week"],
  ["Pa", "kPa", "atm", "bar"],
  ["J", "kJ", "Wh", "erg", "eV"],
  ["L", "mL", "cm^3", "m^3"],
];

test("values and conversions agree with mathjs's BigNumber units", () => {
  const math = create(all, { number: "BigNumber", precision: 64 });
  const theirs = ([number, unit], target) => math.unit(math.bignumber(number), unit).toNumeric(target);
  const valueIn = (family) => fc.tuple(typedNumber, oneOf(family));
  const inputs = fc
    .tuple(oneOf(FAMILIES), oneOf(FAMILIES))
    .chain(([top, bottom]) => fc.tuple(valueIn(top), valueIn(top), valueIn(bottom), oneOf(top), oneOf(bottom)));
  forAll(inputs, ([a, b, c, top, bottom]) => {
    const terms = [a, b].map((term) => theirs(term, top).div(theirs(c, bottom)));
    const ours = sf(...a)
      .add(sf(...b))
      .div(sf(...c))
      .to(`${top}/${bottom}`);
    const error = terms[0].plus(terms[1]).minus(ours.value.toString()).abs();
    // mathjs holds the sizes of its units as floats.
    expect(error.div(terms[0].abs().plus(terms[1].abs())).toNumber()).toBeLessThan(1e-12);
  });
});

test.each(
  table(`
  60.0 rpm => Hz => 1.00 Hz =>
  1.00 Hz => rpm => 60.0 rpm =>
  1.00 rev^2/s => rev*Hz => 1.00 rev*Hz =>
  1.00 rev*Hz => rad/s => 6.28 rad/s =>
  60.0 rpm => rad/s => 6.28 rad/s =>
  60.0 rpm => s^-1 => 6.28 s^-1 => rpm to s^-1 counts 2π rad in each revolution; use Hz to count revolutions per second
  1.00 Hz => rad/s => 1.00 rad/s => Hz to rad/s applies no factor of 2π: an angular frequency is 2 pi times the frequency
  1.00 rad/s => s^-1 => 1.00 s^-1 =>
  1.00 rev*m/s => m/s => 6.28 m/s =>
  1.00 rev*m => m => 6.28 m =>
`),
)("%s to %s is %s", (from, to, expected, note) => {
  const notes = [];
  const converted = sf(from).to(to, { onNote: ({ message }) => notes.push(message) });
  expect([converted.toString(), notes.join()]).toEqual([expected, note]);
});

test.each([
  ["u", "Da", Infinity],
  ["u^2", "Da*amu", Infinity],
  ["u/amu", "%", Infinity],
  ["u", "kg", 12],
  ["kg", "u", 12],
])("%s to %s keeps %d figures", (from, to, figures) => expect(exact(1, from).to(to).sigFigs).toBe(figures));
