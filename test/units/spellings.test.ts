import { expect, test } from "vitest";
import { SigFloat, exact, sf } from "../../src/index.js";
import { JOINABLE, SPELLED_WORDS, SPELLINGS } from "../../src/units/spellings.js";
import { unitOf } from "../../src/units/unit.js";
import { table } from "../helpers/table.js";

test("no word has two rows", () => {
  const words = SPELLINGS.flatMap((row) => row.words.split(", "));
  expect(words.filter((word, i) => words.indexOf(word) !== i)).toEqual([]);
  expect(SPELLED_WORDS).toEqual(expect.arrayContaining(words));
});

test("each word reads as its row says", () => {
  for (const { words, means, joins, counts } of SPELLINGS) {
    const shorthand = counts ? "" : (means ?? joins);
    if (shorthand === undefined) continue;
    const units = Object.fromEntries(unitOf(shorthand).terms.map(([{ symbol }, power]) => [symbol, power]));
    for (const word of words.split(", ")) expect(sf(`1.0 ${word}`).units, word).toEqual(units);
  }
});

test("every unit that the table names exists", () => {
  const named = SPELLINGS.flatMap(({ alsoMeans = "", hints = {} }) => [alsoMeans, ...Object.keys(hints)]);
  expect(() => [...named, ...JOINABLE.split(" ")].map(unitOf)).not.toThrow();
});

test.each(
  table(`
  kilo joules  => kJ
  Milli-grams  => mg
  kilo Pa      => kPa
  kilo         => kg
  kilo minutes => kg*min
  Beats/min    => min^-1
  lines/cm     => cm^-1
  decibels     => dB
`),
)("%s is %s", (typed, unit) => expect(sf(`1.0 ${typed}`).units).toEqual(sf("1.0", unit).units));

test.each(
  table(`
  carats => mg => 200
  barn => fm^2 => 100
  millibarns => m^2 => 1e-31
  kVA => W => 1000
  D => m^-1 => 1
`),
)("1 %s in %s is %s", (from, to, size) => expect(exact(1, from).to(to).toString()).toBe(`${size} ${to}`));

test.each(["D", "carats", "barns", "decibel", "turns", "carat", "dB", "kVA"])(
  "a stored value in the made-up unit %s keeps it",
  (name) => {
    const stored = { ...sf("2.0").toJSON(), units: { [name]: 1 } };
    expect(SigFloat.fromJSON(stored).toJSON()).toEqual(stored);
  },
);
