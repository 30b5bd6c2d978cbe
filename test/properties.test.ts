import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { SigFloat, evaluate, grade, sf } from "../src/index.js";
import { SYMBOLS } from "./support/all-units.js";
import { errorOf, seeded } from "./support/helpers.js";

const RUNS = 1500;
const UNITS = ["", "g", "mL", "K", "°C", "°F", "Δ°C", "J/(g*°C)", "m/s^2", "mol^-1", "m^0.5", "%", "deg"];

/** Typed values and the results of operations, which carry guard digits, carries and zeros. */
function anyQuantity(random) {
  const typed = sf(random.number(), random.pick([...UNITS, random.pick(SYMBOLS)]));
  return random.pick([
    () => typed,
    () => typed.div(random.number()),
    () => typed.sub(typed.withSigFigs(1).round()),
    () => typed.mul(sf(random.number(), random.pick(["s", "kg^-1", "L*atm"]))),
    () => typed.withPrecision(random.whole(-3, 3)),
  ])();
}

function forAll(seed, check) {
  const random = seeded(seed);
  for (let run = 0; run < RUNS; run++) check(random);
}

test("printed text reads back with the same figures and units", () =>
  forAll(1, (random) => {
    const q = anyQuantity(random);
    const back = sf(q.toString());
    expect([back.sigFigs, back.precision, back.units, back.toString()], q.toString()).toEqual([
      q.sigFigs,
      q.precision,
      q.units,
      q.toString(),
    ]);
  }));

test("JSON loses nothing", () =>
  forAll(2, (random) => {
    const q = random.next() < 0.2 ? anyQuantity(random).withSigFigs(Infinity) : anyQuantity(random);
    const back = SigFloat.fromJSON(JSON.parse(JSON.stringify(q)));
    expect([back.value.toString(), back.toJSON(), back.format({ rounding: "down" })]).toEqual([
      q.value.toString(),
      q.toJSON(),
      q.format({ rounding: "down" }),
    ]);
  }));

test("format version 1 opens", () => {
  const stored =
    '{"type":"SigFloat","version":1,"value":"9.349","sigFigs":2,"precision":1,"keep":"precision","units":{"K":1},"thermal":"change"}';
  expect(SigFloat.fromJSON(stored).to("°F").toString()).toBe("17 Δ°F");
  expect(JSON.stringify(SigFloat.fromJSON(stored))).toBe(stored);
  expect(errorOf(() => SigFloat.fromJSON(stored.replace(":1,", ":2,"))).message).toMatch(/version 1, not 2/);
});

test("products and same-unit sums commute", () =>
  forAll(3, (random) => {
    const [a, b, c] = [
      sf(random.number(), "g"),
      sf(random.number(), "g"),
      sf(random.pick([random.number(), "0.00"]), "s"),
    ];
    expect(a.add(b).toJSON()).toEqual(b.add(a).toJSON());
    expect(a.mul(c).toJSON()).toEqual(c.mul(a).toJSON());
  }));

test("values and conversions agree with mathjs's BigNumber units", () => {
  const math = create(all, { number: "BigNumber", precision: 64 });
  const families = [
    ["m", "km", "nm", "in", "ft", "mi", "yd"],
    ["g", "kg", "mg", "lb", "oz"],
    ["s", "ms", "min", "h", "day", "week"],
    ["Pa", "kPa", "atm", "bar"],
    ["J", "kJ", "Wh", "erg", "eV"],
    ["L", "mL", "cm^3", "m^3"],
  ];
  forAll(4, (random) => {
    const [top, bottom] = [random.pick(families), random.pick(families)];
    const [a, b, c] = [top, top, bottom].map((family) => [random.number(), random.pick(family)]);
    const target = `${random.pick(top)}/${random.pick(bottom)}`;
    const theirs = ([number, unit]) => math.unit(math.bignumber(number), unit);
    const sum = math.add(theirs(a), theirs(b)).toNumeric(target.split("/")[0]);
    const expected = sum.div(theirs(c).toNumeric(target.split("/")[1]));
    const ours = sf(...a)
      .add(sf(...b))
      .div(sf(...c))
      .to(target);
    // mathjs holds the sizes of its units as floats.
    expect(Math.abs(ours.value.div(expected.toString()).toNumber() - 1), `${a} ${b} ${c} ${target}`).toBeLessThan(
      1e-12,
    );
  });
});

test("the language and the methods agree", () =>
  forAll(5, (random) => {
    const [a, b, c] = [`${random.number()} m`, `${random.number()} ft`, `${random.number()} s`];
    expect(evaluate(`(${a} + ${b}) / (${c})^2`).toJSON()).toEqual(sf(a).add(b).div(sf(c).pow(2)).toJSON());
  }));

test("the printed key always passes", () =>
  forAll(6, (random) => {
    const key = random.next() < 0.2 ? anyQuantity(random).withSigFigs(Infinity) : anyQuantity(random);
    for (const printed of [key.toString(), key.format({ unicode: true })]) {
      expect(grade(printed, key, { unit: "same" }), `${printed} ${JSON.stringify(key)}`).toMatchObject({
        correct: true,
      });
    }
  }));
