// A formula as it stands on the board has the value of its tidy form, or else a warning or an error.
import fc from "fast-check";
import { expect, test } from "vitest";
import { SigFloatError, evaluate, sf } from "../../src/index.js";
import { kindOf } from "../../src/units/kinds.js";
import { parseUnit } from "../../src/units/read/parse-unit.js";
import { forAll, oneOf } from "../helpers/properties.js";

const GIVENS = {
  m: "2.30 kg", g: "9.80 m/s^2", h: "1.70 m", d: "0.370 m", t: "4.10 s", L: "1.30 m",
  T: "290. K", V: "2.90 L", A: "0.530 m^2", C: "0.610 F", N: "7.10 N", K: "3.70 J",
}; // prettier-ignore
const SCOPE = Object.fromEntries(Object.entries(GIVENS).map(([name, text]) => [name, sf(text)]));

const factors = fc.uniqueArray(fc.tuple(oneOf(Object.keys(GIVENS)), oneOf(["", "", "", "^2"])), {
  minLength: 1,
  maxLength: 3,
  selector: ([name]) => name,
});

/** `numbers` are the ways to write a leading number on the board, with the space after it. */
function formulas(numbers, plainShape) {
  const group = fc.record({ number: oneOf(numbers), factors, gap: oneOf(["", " "]) });
  const term = fc.record({ top: group, bottom: fc.option(group), isBracketed: fc.boolean() });
  return fc.record({ term, shape: oneOf([plainShape, plainShape, "sqrt(x)", "x + x", "(x)^2"]) });
}

function tidy({ term: { top, bottom }, shape }) {
  const product = ({ number, factors }) =>
    [number.trim() && `(${number.trim()})`, ...factors.map((each) => each.join(""))].filter(Boolean).join(" * ");
  return shape.replaceAll("x", bottom ? `(${product(top)}) / (${product(bottom)})` : product(top));
}

function onTheBoard({ term: { top, bottom, isBracketed }, shape }) {
  const product = ({ number, factors, gap }) => number + factors.map((each) => each.join("")).join(gap);
  if (!bottom) return shape.replaceAll("x", product(top));
  const needsBrackets = isBracketed || bottom.number.includes("/");
  return shape.replaceAll("x", `${product(top)}/${needsBrackets ? `(${product(bottom)})` : product(bottom)}`);
}

function verdictOn(formula) {
  const meant = evaluate(tidy(formula), SCOPE);
  let warned = false;
  try {
    const got = evaluate(onTheBoard(formula), SCOPE, { onNote: ({ level }) => (warned ||= level === "warning") });
    if (warned) return "a warning";
    const isAlike = parseUnit(got.units).dimension === parseUnit(meant.units).dimension;
    return isAlike && got.closeTo(meant, { relative: 1e-20 }) ? "the same" : `${got} for ${meant}`;
  } catch (thrown) {
    if (thrown instanceof SigFloatError) return "an error";
    throw thrown;
  }
}

function expectNeverSilent(inputs, runs) {
  const counts = { "the same": 0, "a warning": 0, "an error": 0 };
  const check = (formula) => {
    const verdict = verdictOn(formula);
    expect(Object.keys(counts), onTheBoard(formula)).toContain(verdict);
    counts[verdict]++;
  };
  forAll(inputs, check, runs);
  // Warning of everything would pass too.
  expect(counts["the same"]).toBeGreaterThan((counts["a warning"] + counts["an error"]) / 4);
}

test("any formula whose coefficients touch their names", () =>
  expectNeverSilent(formulas(["", "", "2", "3", "0.5", "1/2 "], "x"), 1000));

// With a space, `4 A` is a current if only that gives a known kind, and `2.5 m` is a length. So these must give one.
// The brackets keep `12 m` from being a plain given.
test("any formula of a known kind, however its numbers are written", () => {
  const isOfKnownKind = (formula) => kindOf(parseUnit(evaluate(tidy(formula), SCOPE).units)) !== undefined;
  const all = formulas(["", "", "2", "2 ", "4 ", "0.5 ", "1/2 ", "1/12 ", "12 ", "2.5", "2.5 "], "(x)");
  expectNeverSilent(all.filter(isOfKnownKind), 600);
});
