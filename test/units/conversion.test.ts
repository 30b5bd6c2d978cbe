import fc from "fast-check";
import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { forAll, oneOf, typedNumber } from "../helpers/properties.js";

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
