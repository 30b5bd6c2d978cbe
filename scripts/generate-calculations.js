// Calculations that mix variables, constants and units with the same letters, as the record of a release needs them.
import fc from "fast-check";

const oneOf = (items) => fc.constantFrom(...items);
const words = (list) => oneOf(list.split(" "));
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const often = (arbitrary, weight) => ({ arbitrary, weight });

/** Each name is also a unit, a constant or an element, and holds what a textbook would put in it. */
// prettier-ignore
const GIVENS = {
  m: "2.50 kg", g: "9.80 m/s^2", h: "12.0 m", d: "35.0 cm", t: "4.00 s", L: "1.20 m", T: "298 K", V: "2.24 L",
  A: "0.150 m^2", C: "47.0 µF", N: "12.5 N", K: "1.8e-5", F: "36.0 N", R: "220. Ω", c: "4.184 J/(g*°C)", s: "8.00 m",
  M: "0.100 mol/L", W: "450. J", P: "1.05 atm", n: "0.250 mol", v: "7.30 m/s", a: "1.60 m/s^2", ΔT: "15.0 °C",
};

const UNITS = "m g h d t L T V A C N K F s M W kg mg J mol mL cm atm °C min Pa";
const COMPOUNDS = [
  ...["m/s", "m/s^2", "km/h", "g/mol", "g/mL", "g/L", "N/m", "N*m", "N m", "Nm", "kg m/s", "m^2", "m s^-1", "V/m"],
  ...["J/mol K", "J/(g*K)", "J/g°C", "mol/L", "L atm/(mol K)", "kJ mol-1", "N/C", "W h", "g NaCl", "mol H2O", "M HCl"],
];

const unit = fc.oneof(often(words(UNITS), 2), oneOf(COMPOUNDS));
const coefficient = words("2 3 4 0.5 1/2");
const number = fc.oneof(often(words("2.0 0.250 12.5 100 250 60. 9.81 1.5e3 6.02e23 -4.50"), 3), coefficient);
const quantity = text`${number}${oneOf([" ", " ", " ", " ", ""])}${unit}`;

/** Formulas as they stand on a board. `*` is a product, and `/` a quotient, written in any way. */
// prettier-ignore
const FORMULAS = [
  "m*g*h", "1/2*m*v^2", "0.5*m*v^2", "sqrt(2*g*h)", "v^2/(2*d)", "2*d/t^2", "1/2*a*t^2", "1/2*g*t^2", "n*R*T/V", "P*V/(R*T)",
  "m*c*ΔT", "F/A", "F*d/t", "2*pi*sqrt(L/g)", "2*m*g", "2*L", "m*g*sin(30.0 deg)", "M*V", "m/V", "h*c/d", "W/t", "v*t + s",
  "3*R*T/2", "F - m*g", "2*N/m", "R*C", "-log(K)", "R*T*ln(K)", "s/t + a*t", "G*m^2/d^2", "4*pi*d^2", "2*h + 3*d", "n*F",
];

/** A formula with its signs in one of the ways that people type them, and some of its names replaced by their values. */
const formula = fc
  .tuple(
    oneOf(FORMULAS),
    oneOf(["*", " * ", " * ", " ", " ", "·", ""]),
    oneOf(["/", " / "]),
    words("m g h d t V T - - -"),
  )
  .map(([shape, times, over, replaced]) =>
    shape.replace(
      /[*/]|\p{L}+/gu,
      (piece) => ({ "*": times, "/": over, [replaced]: GIVENS[replaced] })[piece] ?? piece,
    ),
  );

const name = fc.oneof(often(oneOf(Object.keys(GIVENS)), 6), words("h c R F G e pi N_A k_B g_0"));
const factor = fc.oneof(
  often(name, 4),
  often(quantity, 5),
  number,
  text`${coefficient}${oneOf([" ", ""])}${name}`,
  text`${name}^2`,
  text`(${quantity})`,
);
const sign = oneOf([" * ", " * ", " / ", " / ", "*", "/", " ", " × "]);
const term = fc.oneof(
  text`${factor}${sign}${factor}`,
  text`${factor}${sign}${factor}${sign}${factor}`,
  text`${factor} / (${factor}${oneOf([" ", " * ", "*"])}${factor})`,
);

// prettier-ignore
const ALIKE = [
  "h d L s m cm ft", "t s h min", "m g kg mg t", "F N kN", "V L mL", "T K °C", "W J kJ", "P atm Pa torr", "n mol mmol",
].map((family) => family.split(" "));

const sumOrConversion = oneOf(ALIKE).chain((family) => {
  const like = fc.oneof(oneOf(family), often(text`${number} ${oneOf(family)}`, 3));
  return fc.oneof(text`${like} ${words("+ -")} ${like}`, text`${like} to ${oneOf(family)}`);
});

const statement = fc.oneof(
  often(formula, 4),
  often(term, 8),
  often(sumOrConversion, 2),
  text`x = ${quantity}`,
  text`${words("sqrt abs ln")}(${term})`,
  fc.tuple(formula, quantity, name).map(([left, right, unknown]) => `solve ${left} = ${right} for ${unknown}`),
  fc
    .tuple(
      oneOf(["F = m*a", "P*V = n*R*T", "W = m*g*h", "s = 1/2*a*t^2", "v^2 = 2*g*h"]),
      oneOf([" * ", " "]),
      fc.nat(),
    )
    .map(([equation, times, pick]) => {
      const names = equation.match(/[A-Za-z]/g);
      return `solve ${equation.replaceAll("*", times)} for ${names[pick % names.length]}`;
    }),
);

/** Most names whose letters stand in the statement are defined, be they meant as names or as units. */
const calculation = fc.tuple(statement, fc.subarray(Object.keys(GIVENS), { maxLength: 8 })).map(([last, missing]) => {
  const letters = last.replace(/sqrt|solve|for|abs|sin|deg|log|ln|mol|atm|to/g, " ");
  const defined = Object.keys(GIVENS).filter((each) => letters.includes(each) && !missing.includes(each));
  return [...defined.map((each) => `${each} = ${GIVENS[each]}`), last].join("; ");
});

export function generateCalculations(count) {
  const sample = fc.sample(calculation, { seed: 1, numRuns: count * 2, unbiased: true });
  return [...new Set(sample)].slice(0, count);
}
