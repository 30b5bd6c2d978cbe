import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, exact, grade, sf } from "../../src/index.js";
import { SYMBOLS, samplesOf } from "../helpers/all-units.js";
import { NUMBER_PIECES, UNIT_PIECES, forAll, oneOf, quantity, soup, text } from "../helpers/properties.js";

const HEAT = sf(2468.4, "J", { sigFigs: 3 });
const CHANGE = evaluate("31.4 °C - 22.1 °C");

test.each([
  ["2470 J", HEAT, {}, "ok ok ok"],
  ["2.47 kJ", HEAT, {}, "ok ok ok"],
  ["q = 2.46 x 10^3 joules.", HEAT, {}, "ok ok ok"],
  ["2.48 kJ", HEAT, {}, "ok ok ok"],
  ["2.49 kJ", HEAT, {}, "wrong ok ok"],
  ["2.49 kJ", HEAT, { tolerance: { percent: 1 } }, "ok ok ok"],
  ["590. cal", HEAT, {}, "ok ok ok"],
  ["2.5 kJ", HEAT, {}, "ok ok too-few"],
  ["2.5 kJ", HEAT, { sigFigs: "ignore" }, "wrong ok ok"],
  ["2.5 kJ", HEAT, { sigFigs: { min: 2, max: 4 } }, "ok ok ok"],
  ["2468.4 J", HEAT, {}, "ok ok too-many"],
  ["2468.4 J", HEAT, { sigFigs: "at-least" }, "ok ok ok"],
  ["-2470 J", HEAT, {}, "sign ok ok"],
  ["2.47 J", HEAT, {}, "power-of-ten ok ok"],
  ["2470", HEAT, {}, "ok missing ok"],
  ["2470 W", HEAT, {}, "ok wrong ok"],
  ["2470 jools", HEAT, {}, "ok unknown ok"],
  ["2.47 kJ", HEAT, { unit: "same" }, "ok wrong ok"],
  ["2,47 kJ", HEAT, {}, "ok ok ok"],
  ["0 J", HEAT, {}, "wrong ok too-few"],
  ["3 g", "2 g", {}, "wrong ok ok"],
  ["600 g", "6.0e2 g", {}, "ok ok ok"],
  ["600 g", "6.0e2 g", { trailingZeros: "strict" }, "ok ok too-few"],
  ["5.0 g NaCl", "5.0 g", {}, "ok ok ok"],
  ["5.0 g of salt", "5.0 g", {}, "ok ok ok"],
  ["17 m/s up", "17 m/s", {}, "ok ok ok"],
  ["0.061 M (aq)", "0.061 M", {}, "ok ok ok"],
  ["q = mcΔT = 1900 J", "1900 J", {}, "ok ok ok"],
  ["2.76 pH", "2.76", {}, "ok ok ok"],
  ["14.9", "0.260 rad", {}, "ok missing ok"],
  ["100 g", "149 g", {}, "ok ok too-few"],
  ["150 g", "149 g", {}, "ok ok ok"],
  ["1000", 1234, {}, "ok ok too-few"],
  ["26.2 °C", "25.0 °C", { tolerance: { percent: 5 } }, "ok ok ok"],
  ["300.0 K", "25.0 °C", { tolerance: { percent: 5 } }, "wrong ok ok"],
  ["0.0 °C", "273.2 K", {}, "ok ok ok"],
  ["9.3 °C", CHANGE, {}, "ok ok ok"],
  ["9.3 K", CHANGE, {}, "ok ok ok"],
  ["282.5 K", CHANGE, {}, "wrong ok too-many"],
  ["298.2 K", "25.0 °C", {}, "ok ok ok"],
  ["0.824", "82.4 %", {}, "ok ok ok"],
  ["82.4", "82.4 %", {}, "ok missing ok"],
  ["0.00 m", "0.00 m", {}, "ok ok ok"],
  ["0.01 m", "0.00 m", {}, "wrong ok ok"],
  ["0.333", exact(1).div(3), {}, "ok ok ok"],
  ["0.33", exact(1).div(3), {}, "ok ok too-few"],
  ["12", 12, {}, "ok ok ok"],
  ["761 torr", exact("760 torr"), {}, "wrong ok ok"],
  ["600 g", "6.00e2 g", { trailingZeros: "strict" }, "ok ok too-few"],
  ["600 g", "6e2 g", { trailingZeros: "strict" }, "ok ok ok"],
  ["600 g", "6.0e2 g", { trailingZeros: "significant" }, "ok ok too-many"],
  ["600 g", "6.00e2 g", { trailingZeros: "significant" }, "ok ok ok"],
  ["2.5 kJ", HEAT, { sigFigs: { min: 3 } }, "ok ok too-few"],
  ["2468.4 J", HEAT, { sigFigs: { min: 3 } }, "ok ok ok"],
  ["2468.4 J", HEAT, { sigFigs: { max: 4 } }, "ok ok too-many"],
  ["2.47 kJ", HEAT, { sigFigs: { min: 3, max: 3 }, tolerance: { percent: 0 } }, "ok ok ok"],
  ["10.00", evaluate("-log(1.02e-10 * 1.0)"), {}, "ok ok ok"],
  ["10.00", evaluate("-log(1.02e-10 * 1.0)"), { sigFigs: { max: 3 } }, "ok ok too-many"],
  ["10.00 g", evaluate("3.33 g * 3"), {}, "ok ok too-many"],
  ["9.3 Δ°C", "9.3 °C", {}, "ok wrong ok"],
  ["25.0 Δ°C", "25.0 K", {}, "ok ok ok"],
  ["17 °F", CHANGE, {}, "ok ok ok"],
  ["2.39 °C", evaluate("100. J / (10.0 g * 4.184 J/(g*K))"), {}, "ok ok ok"],
  ["25.0 °C", "25.0 K", {}, "wrong ok ok"],
  ["0.260", "0.260 rad/s", {}, "ok missing ok"],
  ["14.9", "0.260 rad/s", {}, "wrong missing ok"],
  ["0.824 pct", "82.4 %", {}, "power-of-ten unknown ok"],
  ["0 m", "0.00 m", {}, "ok ok ok"],
  ["0.00 m", exact("0 m"), {}, "ok ok ok"],
  ["0.312", exact(5).div(16), {}, "ok ok ok"],
  ["0.313", exact(5).div(16), {}, "ok ok ok"],
  ["0.312", exact(5).div(16), { tolerance: { digits: 0 } }, "wrong ok ok"],
  ["0.313", exact(5).div(16), { tolerance: { digits: 0 } }, "ok ok ok"],
  ["2.46 kJ", HEAT, { tolerance: { digits: 0 } }, "wrong ok ok"],
  ["2.47 kJ", HEAT, { tolerance: { digits: 0 } }, "ok ok ok"],
  ["2.5 kJ", HEAT, { tolerance: { digits: 0 } }, "wrong ok too-few"],
  ["2.49 kJ", HEAT, { tolerance: { digits: 2 } }, "ok ok ok"],
  ["2.50 kJ", HEAT, { tolerance: { digits: 2 } }, "wrong ok ok"],
  ["0 °C", "25 °C", {}, "wrong ok ok"],
  ["-0.01 m", "0.00 m", {}, "wrong ok ok"],
  ["9.99e5 g", "1.00 g", {}, "power-of-ten ok ok"],
  ["1.00e5 g", "9.99e-3 g", {}, "power-of-ten ok ok"],
  [12.5, "12.5", {}, "ok ok ok"],
  [sf("2.47 kJ"), HEAT, {}, "ok ok ok"],
  ["6.0 apples/kg ", sf("6.0", { apples: 1, kg: -1 }), {}, "ok ok ok"],
  ["6.0 kg", sf("6.0", { apples: 1 }), {}, "ok wrong ok"],
  ["6.0 apples", sf("6.0", { apples: 1 }), {}, "ok ok ok"],
])("%s against %s with %j is %s", (answer, key, options, expected) => {
  const { correct, value, unit, sigFigs } = grade(answer, key, options);
  expect([[value, unit, sigFigs].join(" "), correct]).toEqual([expected, expected === "ok ok ok"]);
});

test.each([
  "",
  "  ",
  null,
  { toString: () => "2470 J" },
  "no idea",
  "2470 J or 2480 J",
  "1235 * 2 J",
  "=1+1",
  "1e99999 J",
])("%j is unreadable", (answer) => {
  expect(grade(answer, HEAT)).toMatchObject({
    correct: false,
    value: "unreadable",
    unit: "missing",
    sigFigs: "ok",
    readAs: "",
  });
});

test.each([
  ["4.50e-4 m", "ok wrong"],
  ["4.50 × 10⁻⁴ m", "ok wrong"],
  ["45.0e-5 m", "wrong wrong"],
  ["0.000450 m", "wrong ok"],
])("as scientific and as plain, the form of %s is %s", (answer, expected) => {
  const verdicts = ["scientific", "plain"].map((form) => grade(answer, "4.50e-4 m", { form }));
  expect(verdicts.map(({ form }) => form).join(" ")).toBe(expected);
  for (const { correct, form } of verdicts) expect(correct).toBe(form === "ok");
});

test("the printed key passes in every notation and unit style, as text and as LaTeX", () => {
  const style = fc.record({
    notation: oneOf(["auto", "plain", "scientific", "engineering"]),
    units: oneOf(["exponent", "fraction", "slash"]),
    locale: oneOf(["en", "en", "de"]),
    grouping: fc.boolean(),
  });
  const uncertain = fc
    .tuple(quantity, oneOf(["3e-4", "0.02", "1.5", "40"]))
    .map(([q, size]) => q.withUncertainty(size));
  const check = ([key, options]) => {
    const demands = { unit: "same", decimalMark: options.locale === "de" ? "," : "." };
    for (const printed of [key.format(options), key.format({ ...options, unicode: true }), key.toLatex(options)])
      expect(grade(printed, key, demands), printed).toMatchObject({ correct: true });
  };
  forAll(fc.tuple(fc.oneof({ arbitrary: quantity, weight: 5 }, uncertain), style), check, 2000);
});

test("so does every unit, in each style", () => {
  const failures = samplesOf(SYMBOLS).flatMap((key) =>
    ["exponent", "fraction", "slash"]
      .flatMap((units) => [key.format({ units }), key.toLatex({ units })])
      .filter((printed) => !grade(printed, key, { unit: "same" }).correct),
  );
  expect(failures).toEqual([]);
});

test("no answer throws", () => {
  const answers = text`${oneOf(["", "2.5 ", "V = "])}${soup([...NUMBER_PIECES, ...UNIT_PIECES, ..."= { } \\frac \\bar{0} <sup> </sup> ± or is N KJ & $".split(" ")])}`;
  const inputs = fc.tuple(answers, oneOf(["2.5 m", "25 °C", "0.0", 3]));
  forAll(inputs, ([answer, key]) => expect(grade(answer, key).feedback).toMatch(/^[A-Z].*\.$/s), 3000);
});

test("a conversion that leaves the range of numbers is unreadable", () => {
  expect(grade("1 qm^100", "1e9990 Qm^100").value).toBe("unreadable");
});
