// What the property tests are made of. Every run sees the same inputs, unless PROPERTY_SEED names another seed.
import fc from "fast-check";
import { expect } from "vitest";
import { SigFloatError, sf } from "../../src/index.js";
import { SYMBOLS } from "./all-units.js";

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);

export function forAll(inputs, check, runs = 1000) {
  const property = fc.property(inputs, (input) => void check(input));
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(runs * SCALE) });
}

export function forAllAsync(inputs, check, runs) {
  return fc.assert(fc.asyncProperty(inputs, check), { seed: SEED, numRuns: Math.ceil(runs * SCALE) });
}

/** For a check that is too slow to run on each input by itself. */
export function samples(inputs, count) {
  return fc.sample(inputs, { seed: SEED, numRuns: Math.ceil(count * SCALE) });
}

/** Any input gives a result or a SigFloatError. Both must come up, or the inputs miss what they are meant to try. */
export function expectNoCrash(inputs, run, runs = 3000) {
  const seen = new Set();
  const check = (input) => {
    try {
      run(input);
      seen.add("a result");
    } catch (thrown) {
      if (!(thrown instanceof SigFloatError)) throw thrown;
      seen.add("an error");
    }
  };
  forAll(inputs, check, runs);
  expect([...seen].sort()).toEqual(["a result", "an error"]);
}

export function expectPrintable(quantity) {
  expect(quantity.toLatex()).not.toMatch(/NaN|Infinity|undefined/);
}

export function oneOf(items) {
  return fc.constantFrom(...items);
}

/** Like a template literal whose values are arbitraries. */
export function text(strings, ...parts) {
  return fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
}

/** Pieces in any order, with or without spaces between them. */
export function soup(pieces) {
  const some = fc.array(oneOf([...pieces, " ", " ", " "]), { minLength: 1, maxLength: 10 });
  return fc.tuple(some, oneOf(["", " "])).map(([chosen, gap]) => chosen.join(gap));
}

export const NUMBER_PIECES =
  "0 1 2 10 0.5 2.50 273.15 0.00 100 1,234 . , e E- x × ^ ** ⁻³ ² - − + 1e9999 1e-9999 9999999999999999999999 ' ½".split(
    " ",
  );
export const UNIT_PIECES =
  "m s kg g °C Δ°C K mol L M h % ° rpm Hz u eV c / * · per ( ) ^-1 ^0.5 ^(1/3) ^999 -2 H2O C Hg square atoms ft in \ud800 constructor".split(
    " ",
  );

// Extra zeros and nines make carries and trailing zeros common.
const decimals = fc.string({ unit: oneOf([..."00123456789999"]), maxLength: 7 });
const whole = (min, max) => fc.integer({ min, max });

export const typedNumber = text`${oneOf(["", "", "-"])}${whole(1, 9)}.${decimals}e${whole(-8, 8)}`;

const COMMON_UNITS = ["", "g", "mL", "K", "°C", "°F", "Δ°C", "J/(g*°C)", "m/s^2", "mol^-1", "m^0.5", "%", "deg"];
const unit = fc.oneof({ arbitrary: oneOf(COMMON_UNITS), weight: 6 }, oneOf(SYMBOLS));
const typed = fc.tuple(typedNumber, unit).map(([number, units]) => sf(number, units));

/** Typed values and the results of operations, which carry guard digits, carries and zeros. */
export const measurement = fc.oneof(
  typed,
  fc.tuple(typed, typedNumber).map(([q, divisor]) => q.div(divisor)),
  typed.map((q) => q.sub(q.withSigFigs(1).round())),
  fc.tuple(typed, typedNumber, oneOf(["s", "kg^-1", "L*atm"])).map(([q, ...factor]) => q.mul(sf(...factor))),
  fc.tuple(typed, whole(-3, 3)).map(([q, place]) => q.withPrecision(place)),
);

export const quantity = fc.oneof(
  { arbitrary: measurement, weight: 4 },
  measurement.map((q) => q.withSigFigs(Infinity)),
);
